// XSalsa20 and HSalsa20, for sealed boxes. Those are small and rare, so this is written for size.
import { scratch } from "../base/arena";
import { SIGMA } from "./chacha20";

/** The words of each quarter round: four columns, then four rows. */
const QUARTERS = memory.data<u8>([
  0, 4, 8, 12, 5, 9, 13, 1, 10, 14, 2, 6, 15, 3, 7, 11, 0, 1, 2, 3, 5, 6, 7, 4, 10, 11, 8, 9, 15, 12, 13, 14,
]);

/** Lays out a state: the constant on the diagonal, and the 16 bytes of input between the key's halves. */
function setUp(state: usize, key: usize, input: v128): void {
  for (let i: usize = 0; i < 4; i++) store<u32>(state + i * 20, load<u32>(SIGMA + (i << 2)));
  v128.store(state, v128.load(key), 4);
  v128.store(state, input, 24);
  v128.store(state, v128.load(key, 16), 44);
}

function permute(state: usize): void {
  for (let quarter: usize = 0; quarter < 80; quarter++) {
    const words = load<u32>(QUARTERS + ((quarter & 7) << 2)) << 2;
    const atA = state + (words & 0xff), atB = state + ((words >> 8) & 0xff);
    const atC = state + ((words >> 16) & 0xff), atD = state + (words >> 24);
    const a = load<u32>(atA);
    const b = load<u32>(atB) ^ rotl(a + load<u32>(atD), 7);
    const c = load<u32>(atC) ^ rotl(b + a, 9);
    const d = load<u32>(atD) ^ rotl(c + b, 13);
    store<u32>(atA, a ^ rotl(d + c, 18));
    store<u32>(atB, b);
    store<u32>(atC, c);
    store<u32>(atD, d);
  }
}

/** Derives a 32-byte key from a key and 16 bytes of nonce. */
export function hsalsa20(key: usize, nonce: usize): usize {
  const state = scratch(64), derived = scratch(32);
  setUp(state, key, v128.load(nonce));
  permute(state);
  for (let i: usize = 0; i < 4; i++) store<u32>(derived + (i << 2), load<u32>(state + i * 20));
  v128.store(derived, v128.load(state, 24), 16);
  return derived;
}

/** The first `length` bytes of the key stream for a 24-byte nonce. */
export function xsalsa20Stream(key: usize, nonce: usize, length: i32): usize {
  const subkey = hsalsa20(key, nonce);
  const blocks = (length + 63) >> 6;
  const stream = scratch(blocks << 6), input = scratch(64);
  for (let counter = 0; counter < blocks; counter++) {
    const block = stream + (counter << 6);
    setUp(input, subkey, i64x2(load<i64>(nonce, 16), counter));
    memory.copy(block, input, 64);
    permute(block);
    for (let i: usize = 0; i < 64; i += 16) {
      v128.store(block + i, i32x4.add(v128.load(block + i), v128.load(input + i)));
    }
  }
  return stream;
}
