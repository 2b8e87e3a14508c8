// A handle is a block that ends with a seal made from its address and type. Freeing wipes it. So a pointer that is
// null, freed, of another type or simply wrong is told from a good one, without a table of them.
import { Bytes, OwnedBytes } from "../base/bytes";
import { fail, failed, hasFailed } from "../base/failure";
import { allocateZeroed, isInMemory } from "../base/heap";
import { Config } from "../config/config";
import { Kind } from "../config/kind";
import { GroupKeys } from "../groups/keys";
import { Code, ERROR_BYTES, finish, optionalPointer, reportTo, writeReason } from "./call";

export const enum Type { Config = 1, Keys, Iterator, MemberList, MemberIterator }

/** A handle starts with its object. Configs and keys are `config_object`, which goes on with `last_error`. */
const enum At { LastError = 4, Lent = 264, Seal = 272 }
const OBJECT_BYTES = 280;
/** Any other has one word to spare, and then its seal. */
const SMALL_BYTES = 16;

const SEAL: u64 = 0xc07e_5ea1_9b3d_41f7;

@inline function sizeOf(type: Type): usize {
  return type <= Type.Keys ? OBJECT_BYTES : SMALL_BYTES;
}

@inline function sealOf(handle: usize, type: Type): u64 {
  return SEAL ^ (u64(handle) << 8) ^ u64(type);
}

export function newHandle(type: Type, object: usize): usize {
  const handle = allocateZeroed(sizeOf(type));
  store<usize>(handle, object);
  store<u64>(handle + sizeOf(type) - 8, sealOf(handle, type));
  return handle;
}

/** The handle's object, or 0. */
export function objectOf(handle: usize, type: Type): usize {
  const isLive = isInMemory(handle, sizeOf(type)) && load<u64>(handle + sizeOf(type) - 8) == sealOf(handle, type);
  return isLive ? load<usize>(handle) : 0;
}

/** `objectOf`, for a call that cannot do without it. */
export function requireObject(handle: usize, type: Type): usize {
  const object = objectOf(handle, type);
  if (!object) fail("A handle is null, freed or of the wrong type");
  return hasFailed() ? 0 : object;
}

function reportOn(handle: usize, clears: bool): void {
  if (!objectOf(handle, Type.Config) && !objectOf(handle, Type.Keys)) return;
  if (clears) store<usize>(handle, 0, At.LastError);
  reportTo(handle + At.LastError);
}

/** For a config that is an argument, and not what the call is about. A kind of 0 is any kind. */
export function configArgument(handle: usize, kind: Kind): Config | null {
  const config = changetype<Config | null>(requireObject(handle, Type.Config));
  return config && kind && config.kind != kind ? failed<Config>("The config is of the wrong type") : config;
}

/** Entering clears `last_error`. Peeking is for the calls that only a bad pointer can fail, and leaves it alone. */
export function enterConfig(handle: usize, kind: Kind = 0): Config | null {
  reportOn(handle, true);
  return configArgument(handle, kind);
}

export function peekConfig(handle: usize, kind: Kind = 0): Config | null {
  reportOn(handle, false);
  return configArgument(handle, kind);
}

export function enterKeys(handle: usize): GroupKeys | null {
  reportOn(handle, true);
  return changetype<GroupKeys | null>(requireObject(handle, Type.Keys));
}

export function peekKeys(handle: usize): GroupKeys | null {
  reportOn(handle, false);
  return changetype<GroupKeys | null>(requireObject(handle, Type.Keys));
}

/** Ends a constructor. `object` is 0 if it failed. */
export function finishConstructing(out: usize, type: Type, object: usize, error: usize): Code {
  if (object) store<usize>(out, newHandle(type, object));
  else writeReason(optionalPointer(error, ERROR_BYTES));
  return finish(object ? Code.Success : Code.InvalidDump);
}

/** A config lends out up to two strings. Each keeps its address until it is asked for with another value. */
export function lendText(handle: usize, slot: i32, value: Bytes): usize {
  if (!value.length) return 0;
  const field = handle + At.Lent + (slot << 2), terminated = value.concat(Bytes.zeroed(1));
  if (!load<usize>(field)) store<usize>(field, changetype<usize>(new OwnedBytes()));
  const lent = changetype<OwnedBytes>(load<usize>(field));
  if (!lent.view.equals(terminated)) lent.assign(terminated);
  return lent.start;
}

export function releaseLentTexts(handle: usize): void {
  for (let field = handle + At.Lent; field < handle + At.Seal; field += 4) {
    if (load<usize>(field)) changetype<OwnedBytes>(load<usize>(field)).destroy();
  }
}
