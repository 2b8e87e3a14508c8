// A dump: { "!": state, "$": message, "(": current hashes, ")": obsolete hashes, "*": part sets, "+": extra }.
import { ByteMap } from "../base/byte-map";
import { Bytes, ascii } from "../base/bytes";
import { Char } from "../base/chars";
import { Fault, fail } from "../base/failure";
import { nowMs } from "../base/host";
import { sortedBy } from "../base/sort";
import { Writer } from "../base/writer";
import { Reader } from "../codec/bencode-reader";
import { writeIntegerAfter, writeString, writeStringAfter, writeStrings } from "../codec/bencode-writer";
import { endDict } from "../codec/signed-dict";
import { lowerCased } from "../codec/text";
import { Config, State } from "./config";
import { Kind } from "./kind";
import { MAX_SEQNO, parseMessage } from "./message";
import { PartSets, openPartSets } from "./multipart";

const PENDING_SENDS = "pending_send_ids";

export function dump(config: Config): Bytes {
  const snapshot = config.held.snapshot(), message = endDict(snapshot.writeUnsigned(), snapshot.signature);
  const out = new Writer(message.length + config.partSets.length + 1024);
  if (config.isReadOnly) config.obsolete.clear();
  writeIntegerAfter(out, "d1:!", config.state);
  writeStringAfter(out, "1:$", message);
  out.ascii("1:(");
  writeStrings(out, config.current.keys());
  out.ascii("1:)");
  writeStrings(out, config.obsolete.keys());
  out.ascii("1:*");
  out.raw(openPartSets(config.partSets.view, nowMs()).encode());
  out.ascii("1:+d");
  if (config.pendingSends.size) {
    writeString(out, ascii(PENDING_SENDS));
    writeStrings(out, config.pendingSends.keys());
  }
  out.ascii("ee");
  return out.written;
}

/** Into a new config, which is of no use if this fails. */
export function loadDump(config: Config, dumped: Bytes): bool {
  const reader = new Reader(dumped), sets = new PartSets(nowMs());
  reader.enterDict();
  const state = reader.require("!").integer(), bytes = reader.require("$").string();
  if (reader.seek("(")) {
    // Before multipart messages there was one current hash, and it stood alone.
    if (reader.peek() == Char.L) fill(config.current, reader.strings());
    else config.current.add(reader.string());
    config.current.delete(Bytes.empty());
    fill(config.obsolete, reader.require(")").strings());
  }
  if (reader.seek("*")) sets.read(reader);
  if (reader.seek("+")) readExtra(reader, config);
  reader.leaveDict();
  const message = !reader.failed && u64(state) <= u64(State.Waiting) ? parseMessage(bytes, Bytes.empty(), true) : null;
  if (!message) return fail("The dump is damaged, or is not that of a config", Fault.InvalidDump);

  for (let i = 0; i < config.current.size; i++) config.obsolete.delete(config.current.keyAt(i));
  config.partSets.assign(sets.encode());
  config.state = i32(state);
  config.held.holdClosed(message);
  if (state == State.Dirty && message.seqno < MAX_SEQNO) config.held.increment(message);
  else if (state == State.Dirty) config.state = State.Waiting;
  return true;
}

/** Sorted first, so that a long list takes no longer than it must. */
function fill(set: ByteMap, items: Bytes[]): void {
  set.addAll(sortedBy<Bytes>(items, (a, b) => a.compare(b)));
}

function readExtra(reader: Reader, config: Config): void {
  for (reader.enterDict(); reader.hasItem(); ) {
    if (reader.string().equals(ascii(PENDING_SENDS)) && config.kind == Kind.GroupMembers) {
      fill(config.pendingSends, reader.strings().map<Bytes>((id) => lowerCased(id)));
    } else reader.skip();
  }
  reader.leave();
}
