// The fields of a record that have no place in its struct, newer ones and an app's own. They cross as bencode.
import { checkBytes, checkString } from "./check.js";
import { handleOf } from "./handle.js";
import { decodeText, encodeText } from "./text.js";

function getField(owner: object, id: string, name: string): Uint8Array | undefined {
  return handleOf(owner).call((core, config, memory) => {
    const [idAt, nameAt] = [memory.putTrimmed(id, "id"), memory.putText(name, "key")];
    return memory.take((out, length) => core.covey_record_get_field(config, idAt, nameAt, out, length));
  });
}

function setField(owner: object, id: string, name: string, head: string, body: Uint8Array = new Uint8Array()): void {
  handleOf(owner).call((core, config, memory) => {
    const value = memory.reserve(head.length + body.length);
    memory.bytes.set(encodeText(head), value);
    memory.bytes.set(body, value + head.length);
    core.covey_record_set_field(
      config,
      memory.putTrimmed(id, "id"),
      memory.putText(name, "key"),
      value,
      head.length + body.length,
    );
  });
}

function extraKey(key: string): string {
  if (checkString(key, "key").length < 2)
    throw new RangeError("key must have two or more characters: Session's own have one");
  return key;
}

const [NINE, COLON] = [0x39, 0x3a];

export function getExtra(owner: object, id: string, key: string): Uint8Array | undefined {
  const encoded = getField(owner, id, extraKey(key));
  return encoded && encoded[0] <= NINE ? encoded.slice(encoded.indexOf(COLON) + 1) : undefined;
}

export function setExtra(owner: object, id: string, key: string, value: Uint8Array | undefined): void {
  setField(owner, id, extraKey(key), value === undefined ? "" : `${checkBytes(value, "value").length}:`, value);
}

/** The integer that a field holds, or those of its set. */
export function getIntegers(owner: object, id: string, name: string): number[] {
  const encoded = getField(owner, id, name);
  const integers = encoded && /^l?((?:i-?\d+e)*)/.exec(decodeText(encoded))![1];
  return integers?.match(/-?\d+/g)?.map(Number) ?? [];
}

export function setPositive(owner: object, id: string, name: string, value: bigint): void {
  setField(owner, id, name, value > 0 ? `i${value}e` : "");
}

export function setIntegers(owner: object, id: string, name: string, values: number[]): void {
  const items = [...new Set(values)].sort((a, b) => a - b).map((value) => `i${value}e`);
  setField(owner, id, name, items.length > 0 ? `l${items.join("")}e` : "");
}
