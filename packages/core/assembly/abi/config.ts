// What every config can do: merge, push and dump.
import { Bytes, ascii } from "../base/bytes";
import { Fault, fail } from "../base/failure";
import { release } from "../base/heap";
import { nowMs } from "../base/host";
import { Config, Option, State } from "../config/config";
import { dump } from "../config/dump";
import { Kind, domainOf } from "../config/kind";
import { merge } from "../config/merge";
import { openPartSets } from "../config/multipart";
import { confirmPushed, push } from "../config/push";
import { MAX_KEPT_AGE_MS } from "../schemas/convo-info-volatile";
import { pruneStale } from "../schemas/records";
import { Code, Output, bytes, finish, finishWithSuccess, leave, texts, words, writeText } from "./call";
import { enterConfig, peekConfig, releaseLentTexts } from "./handles";
import { givePushData, giveStringList } from "./memory";

const MAX_MERGED_MESSAGES: usize = 1 << 14;
const MAX_MERGED_BYTES: u64 = 1 << 26;

/** Room for each constant string that has been asked for: a domain by its kind, an error by its code after those. */
const CONSTANT_BYTES = 24;
const CONSTANTS = memory.data(18 * CONSTANT_BYTES);

function constant(index: i32, value: string): usize {
  const place = CONSTANTS + index * CONSTANT_BYTES;
  writeText(place, ascii(value));
  return place;
}

export function config_errstr(code: Code): usize {
  if (code == Code.InvalidDump) return finish(constant(15, "Dumped data is invalid"));
  return finish(code == Code.BadValue ? constant(16, "Invalid value") : constant(17, "Unknown error"));
}

export function config_free(handle: usize): void {
  const config = handle ? peekConfig(handle) : null;
  if (config) {
    config.destroy();
    releaseLentTexts(handle);
    release(handle);
  }
  leave();
}

export function config_storage_namespace(handle: usize): i32 {
  const config = peekConfig(handle);
  return finish(config ? config.kind : 0);
}

export function config_encryption_domain(handle: usize): usize {
  const config = peekConfig(handle);
  return finish(config ? constant(config.kind, domainOf(config.kind)) : 0);
}

/** The core has nothing to log. */
export function config_set_logger(handle: usize, _callback: usize, _context: usize): void {
  peekConfig(handle);
  leave();
}

function messages(starts: usize, lengths: usize, count: usize): Bytes[] {
  if (count > MAX_MERGED_MESSAGES) fail("One merge may take at most 16,384 messages", Fault.TooLarge);
  const found = new Array<Bytes>(), startArray = words(starts, count), lengthArray = words(lengths, count);
  let total: u64 = 0;
  for (let offset = 0; offset < lengthArray.length; offset += 4) {
    const length = load<usize>(lengthArray.start + offset);
    found.push(bytes(load<usize>(startArray.start + offset), length));
    total += length;
  }
  if (total > MAX_MERGED_BYTES) fail("The messages of one merge hold over 64 MiB", Fault.TooLarge);
  return found;
}

export function config_merge(handle: usize, hashes: usize, starts: usize, lengths: usize, count: usize): usize {
  const stored = messages(starts, lengths, count), storageHashes = texts(hashes, count), config = enterConfig(handle);
  return finish(giveStringList(config ? merge(config, storageHashes, stored) : null));
}

export function config_needs_push(handle: usize): bool {
  const config = peekConfig(handle);
  return finish(config != null && config.state != State.Clean);
}

function prunesOnPush(config: Config): bool {
  if (config.isReadOnly || config.isExhausted) return false;
  return config.kind == Kind.ConvoInfoVolatile && !(config.options & Option.KeepOldReads);
}

export function config_push(handle: usize): usize {
  const config = enterConfig(handle);
  if (!config || !config.requireKey()) return finish<usize>(0);
  if (prunesOnPush(config)) pruneStale(config, MAX_KEPT_AGE_MS);
  const pushed = push(config);
  return finish(pushed ? givePushData(config.held.seqno, pushed, config.takeObsolete()) : 0);
}

export function config_confirm_pushed(handle: usize, seqno: i64, hashes: usize, count: usize): void {
  const storageHashes = texts(hashes, count), config = peekConfig(handle);
  if (config) confirmPushed(config, seqno, storageHashes);
  leave();
}

export function config_needs_dump(handle: usize): bool {
  const config = peekConfig(handle);
  return finish(config != null && config.needsDump);
}

export function config_dump(handle: usize, out: usize, length: usize): bool {
  const output = new Output(out, length), config = peekConfig(handle);
  if (config) {
    output.give(dump(config));
    config.needsDump = false;
  }
  return finishWithSuccess();
}

export function config_curr_hashes(handle: usize): usize {
  const config = peekConfig(handle);
  return finish(giveStringList(config ? config.current.keys() : null));
}

export function config_current_hashes(handle: usize): usize {
  return config_curr_hashes(handle);
}

export function config_active_hashes(handle: usize): usize {
  const config = peekConfig(handle);
  if (!config) return finish<usize>(0);
  const hashes = config.current.keys(), waiting = openPartSets(config.partSets.view, nowMs()).waitingHashes();
  for (let i = 0; i < waiting.length; i++) if (!config.current.has(waiting[i])) hashes.push(waiting[i]);
  return finish(giveStringList(hashes));
}

export function config_old_hashes(handle: usize): usize {
  const config = peekConfig(handle);
  if (!config) return finish<usize>(0);
  return finish(giveStringList(config.state == State.Dirty ? new Array<Bytes>() : config.takeObsolete()));
}

export function covey_config_seqno(handle: usize): i64 {
  const config = peekConfig(handle);
  return finish<i64>(config ? config.held.seqno : 0);
}

export function covey_config_is_read_only(handle: usize): bool {
  const config = peekConfig(handle);
  return finish(config != null && config.isReadOnly);
}

export function covey_config_set_options(handle: usize, options: i32): void {
  const config = peekConfig(handle);
  if (config) config.options = options;
  leave();
}
