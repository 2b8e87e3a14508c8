// Loading a rekey, { "#": nonce, "G": generation, "K": admins' box, "k": members' boxes }, or a supplement,
// { "#": nonce, "+": members' boxes, "G": generation }.
import { markArena, rewindArena } from "../base/arena";
import { Bytes, equal32 } from "../base/bytes";
import { Fault, failed } from "../base/failure";
import { Writer } from "../base/writer";
import { Reader } from "../codec/bencode-reader";
import { leaveSignedDict } from "../codec/signed-dict";
import { Config } from "../config/config";
import { Aead, NONCE_BYTES } from "../crypto/aead";
import { adminKey, ownMemberKey } from "./derivation";
import { readKeyList } from "./key-dump";
import { ENTRY_BYTES, GroupKeys, entryAt, writeEntry } from "./keys";
import { MAX_KEY_MESSAGE_BYTES, SLOT_BYTES, SLOT_MULTIPLE } from "./rekey";

/** A tag and a list of one key. */
const MIN_SUPPLEMENT_BOX_BYTES = 68;

@final class KeyMessage {
  nonce: Bytes = Bytes.empty();
  generation: i64 = 0;
  isSupplement: bool = false;
  adminBox: Bytes = Bytes.empty();
  boxes: Bytes[] = new Array<Bytes>();
}

function parse(data: Bytes, publicKey: usize): KeyMessage | null {
  if (data.length > MAX_KEY_MESSAGE_BYTES) return failed<KeyMessage>("The key message is over 16 MiB", Fault.TooLarge);
  const reader = new Reader(data), message = new KeyMessage();
  reader.enterDict();
  message.nonce = reader.require("#").string();
  message.isSupplement = reader.seek("+");
  if (message.isSupplement) readBoxes(reader, message);
  message.generation = reader.require("G").integer();
  if (!message.isSupplement) {
    message.adminBox = reader.require("K").fixedString(SLOT_BYTES);
    readBoxes(reader.require("k"), message);
    if (message.generation < 0 || message.boxes.length % SLOT_MULTIPLE) reader.fail();
  }
  if (reader.failed || message.nonce.length < NONCE_BYTES) {
    return failed<KeyMessage>("The key message is malformed", Fault.InvalidMessage);
  }
  if (leaveSignedDict(reader, data.start, publicKey)) return message;
  return failed<KeyMessage>("The key message is not signed by this group", Fault.InvalidMessage);
}

function readBoxes(reader: Reader, message: KeyMessage): void {
  for (reader.enterList(); reader.hasItem(); ) {
    const box = reader.string();
    if (message.isSupplement ? box.length < MIN_SUPPLEMENT_BOX_BYTES : box.length != SLOT_BYTES) reader.fail();
    message.boxes.push(box);
  }
  reader.leave();
}

/** The entries that the message holds for us, which may be none. */
function entriesIn(message: KeyMessage, keys: GroupKeys, timestamp: i64): Bytes | null {
  let content: Bytes | null = null;
  if (!keys.isAdmin) {
    const key = ownMemberKey(keys);
    if (!key) return failed<Bytes>("The group's or the user's public key is not a proper one");
    const aead = new Aead().start(key.start, message.nonce.start);
    for (let i = 0; !content && i < message.boxes.length; i++) content = aead.open(message.boxes[i]);
  } else if (!message.isSupplement) {
    content = new Aead().start(adminKey(keys).start, message.nonce.start).open(message.adminBox);
    if (!content) return failed<Bytes>("The key message's box for admins does not open", Fault.InvalidMessage);
  }
  if (!content) return Bytes.empty();
  if (message.isSupplement) {
    const reader = new Reader(content), entries = readKeyList(reader);
    return reader.failed ? failed<Bytes>("The supplement's list of keys is malformed", Fault.InvalidMessage) : entries;
  }
  const entry = new Writer(ENTRY_BYTES);
  writeEntry(entry, message.generation, timestamp, content.start);
  return entry.written;
}

/** Returns whether the message held a key for us. It may be valid and hold none. */
export function loadKeyMessage(
  keys: GroupKeys, hash: Bytes, data: Bytes, timestamp: i64, info: Config, members: Config,
): bool {
  const message = parse(data, keys.publicKey.start);
  const entries = message ? entriesIn(message, keys, timestamp) : null;
  if (!message || !entries) return false;
  if (!entries.length) {
    keys.noteHash(message.generation, hash);
    keys.expire();
    return false;
  }
  const first = entryAt(entries.start, 0), isPending = keys.isAdmin && keys.pendingKey.length != 0;
  if (isPending && (first.generation > keys.pendingGeneration || equal32(first.key, keys.pendingKey.start))) {
    keys.pendingKey.clear();
    keys.pendingMessage.clear();
    keys.needsDump = true;
  }
  for (let i = 0, mark = markArena(); i < entries.length / ENTRY_BYTES; i++) {
    keys.insert(entryAt(entries.start, i), hash);
    rewindArena(mark);
  }
  keys.handOver(info, members, false);
  return true;
}
