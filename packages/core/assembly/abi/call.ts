// Every exported function reads its arguments, then enters its handle, and ends with `leave` or `finish`.
// A bad argument records a failure and reads as zeros, and no handle can be entered after that. So a function has one
// check to make, and nothing changes unless all of its arguments are good.
import { clearArena, scratch } from "../base/arena";
import { Bytes, ascii } from "../base/bytes";
import { Fault, fail, failureReason, hasFailed, takeFault } from "../base/failure";
import { allocate, isInMemory } from "../base/heap";
import { Struct } from "../schemas/struct";

export const ERROR_BYTES = 256;
const MAX_INPUT_BYTES: usize = 1 << 26;
const MAX_STRING_BYTES: usize = 1 << 16;
const MAX_ARRAY_ITEMS: usize = 1 << 17;

/** `config_error` */
export const enum Code { Success, InvalidDump, BadValue }

/** The `last_error` field, followed by its buffer, of the handle that the present call is about. */
let errorField: usize = 0;
let lastFault: Fault = Fault.None;
const LAST_ERROR = memory.data(ERROR_BYTES);

export function reportTo(field: usize): void {
  errorField = field;
}

export function writeReason(buffer: usize): void {
  const reason = ascii(failureReason()).cut(ERROR_BYTES - 1);
  reason.copyTo(buffer);
  store<u8>(buffer + reason.length, 0);
}

export function leave(): void {
  lastFault = takeFault();
  if (lastFault) writeReason(LAST_ERROR);
  if (lastFault && errorField) {
    writeReason(errorField + 4);
    store<usize>(errorField, errorField + 4);
  }
  errorField = 0;
  clearArena();
}

@inline export function finish<T>(result: T): T {
  leave();
  return result;
}

export function finishWithSuccess(): bool {
  leave();
  return !lastFault;
}

export function finishWithCode(): Code {
  return finishWithSuccess() ? Code.Success : Code.BadValue;
}

export function covey_last_error_code(): Fault {
  return lastFault;
}

export function covey_last_error(): usize {
  return lastFault ? LAST_ERROR : 0;
}

/** `size` bytes of the caller's, to read or to write. */
export function pointer(address: usize, size: usize): usize {
  if (isInMemory(address, size)) return address;
  fail("A pointer is null or outside the memory");
  return scratch(size);
}

export function optionalPointer(address: usize, size: usize): usize {
  return address ? pointer(address, size) : scratch(size);
}

export function fixedBytes(address: usize, size: i32): Bytes {
  return new Bytes(pointer(address, size), size);
}

export function optionalBytes(address: usize, size: i32): Bytes {
  return address ? fixedBytes(address, size) : Bytes.empty();
}

export function bytes(address: usize, length: usize): Bytes {
  if (length > MAX_INPUT_BYTES) fail("An input may have at most 64 MiB", Fault.TooLarge);
  else if (length && !isInMemory(address, length)) pointer(0, 0);
  return hasFailed() || !length ? Bytes.empty() : new Bytes(address, i32(length));
}

export function text(address: usize): Bytes {
  const limit = usize(min<u64>((u64(memory.size()) << 16) - address, MAX_STRING_BYTES));
  if (isInMemory(address, 1)) {
    for (let length: usize = 0; length < limit; length++) {
      if (!load<u8>(address + length)) return new Bytes(address, i32(length));
    }
    fail("A string must end within 64 KiB", Fault.TooLarge);
  } else pointer(0, 0);
  return Bytes.empty();
}

/** An array of pointers or sizes. */
export function words(address: usize, count: usize): Bytes {
  if (count > MAX_ARRAY_ITEMS) fail("An array may have at most 131,072 items", Fault.TooLarge);
  return bytes(address, hasFailed() ? 0 : count << 2);
}

export function texts(address: usize, count: usize): Bytes[] {
  const found = new Array<Bytes>(), array = words(address, count);
  for (let item = array.start; item < array.end; item += 4) found.push(text(load<usize>(item)));
  return found;
}

/** A copy, which the callee may change. */
export function struct(address: usize, size: i32): Struct {
  return new Struct(fixedBytes(address, size).clone().start);
}

/** Returns whether there was a value to write. */
export function writeBytes(out: usize, value: Bytes | null): bool {
  if (!value || hasFailed()) return false;
  value.copyTo(out);
  return true;
}

export function writeText(out: usize, value: Bytes | null): bool {
  return writeBytes(out, value ? value.concat(Bytes.zeroed(1)) : null);
}

/** A block for the caller to free. */
export function giveBlock(value: Bytes): usize {
  const block = allocate(value.length);
  value.copyTo(block);
  return block;
}

/** The two out-parameters through which a call hands bytes over. */
@final export class Output {
  private start: usize;
  private length: usize;

  constructor(start: usize, length: usize) {
    this.start = pointer(start, 4);
    this.length = pointer(length, 4);
  }

  lend(value: Bytes): void {
    store<usize>(this.start, value.start);
    store<i32>(this.length, value.length);
  }

  /** The caller frees it. Null writes nothing. */
  give(value: Bytes | null): void {
    if (value && !hasFailed()) this.lend(new Bytes(giveBlock(value), value.length));
  }
}
