// BLAKE2b (RFC 7693), with an optional key.
import { scratch } from "../base/arena";
import { Bytes } from "../base/bytes";
import { INITIAL_STATE } from "./sha512";

const BLOCK_BYTES = 128;

/** The order in which each of the twelve rounds reads the block's words. */
const WORD_ORDER = memory.data<u8>([
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
  14, 10, 4, 8, 9, 15, 13, 6, 1, 12, 0, 2, 11, 7, 5, 3,
  11, 8, 12, 0, 5, 2, 15, 13, 10, 14, 3, 6, 7, 1, 9, 4,
  7, 9, 3, 1, 13, 12, 11, 14, 2, 6, 5, 10, 4, 0, 15, 8,
  9, 0, 5, 7, 2, 4, 10, 15, 14, 1, 11, 12, 6, 8, 3, 13,
  2, 12, 6, 10, 0, 11, 8, 3, 4, 13, 7, 5, 15, 14, 1, 9,
  12, 5, 1, 15, 14, 13, 4, 10, 0, 7, 6, 3, 9, 2, 8, 11,
  13, 11, 7, 14, 12, 1, 3, 9, 5, 0, 15, 4, 8, 6, 2, 10,
  6, 15, 14, 9, 11, 3, 0, 8, 12, 2, 13, 7, 1, 4, 10, 5,
  10, 2, 8, 4, 7, 6, 1, 5, 15, 11, 9, 14, 3, 12, 13, 0,
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
  14, 10, 4, 8, 9, 15, 13, 6, 1, 12, 0, 2, 11, 7, 5, 3,
]);

@inline function word(block: usize, order: usize, index: usize): u64 {
  return load<u64>(block + (usize(load<u8>(order + index)) << 3));
}

@inline function fold(place: usize, value: u64): void {
  store<u64>(place, load<u64>(place) ^ value);
}

function compress(state: usize, block: usize, total: i32, lastMask: u64): void {
  let v0 = load<u64>(state), v1 = load<u64>(state, 8), v2 = load<u64>(state, 16), v3 = load<u64>(state, 24);
  let v4 = load<u64>(state, 32), v5 = load<u64>(state, 40), v6 = load<u64>(state, 48), v7 = load<u64>(state, 56);
  let v8 = load<u64>(INITIAL_STATE), v9 = load<u64>(INITIAL_STATE, 8);
  let v10 = load<u64>(INITIAL_STATE, 16), v11 = load<u64>(INITIAL_STATE, 24);
  let v12 = load<u64>(INITIAL_STATE, 32) ^ u64(total), v13 = load<u64>(INITIAL_STATE, 40);
  let v14 = load<u64>(INITIAL_STATE, 48) ^ lastMask, v15 = load<u64>(INITIAL_STATE, 56);
  for (let order = WORD_ORDER; order < WORD_ORDER + 192; order += 16) {
    v0 += word(block, order, 0) + v4; v12 = rotr(v12 ^ v0, 32); v8 += v12; v4 = rotr(v4 ^ v8, 24);
    v1 += word(block, order, 2) + v5; v13 = rotr(v13 ^ v1, 32); v9 += v13; v5 = rotr(v5 ^ v9, 24);
    v2 += word(block, order, 4) + v6; v14 = rotr(v14 ^ v2, 32); v10 += v14; v6 = rotr(v6 ^ v10, 24);
    v3 += word(block, order, 6) + v7; v15 = rotr(v15 ^ v3, 32); v11 += v15; v7 = rotr(v7 ^ v11, 24);
    v0 += word(block, order, 1) + v4; v12 = rotr(v12 ^ v0, 16); v8 += v12; v4 = rotr(v4 ^ v8, 63);
    v1 += word(block, order, 3) + v5; v13 = rotr(v13 ^ v1, 16); v9 += v13; v5 = rotr(v5 ^ v9, 63);
    v2 += word(block, order, 5) + v6; v14 = rotr(v14 ^ v2, 16); v10 += v14; v6 = rotr(v6 ^ v10, 63);
    v3 += word(block, order, 7) + v7; v15 = rotr(v15 ^ v3, 16); v11 += v15; v7 = rotr(v7 ^ v11, 63);
    v0 += word(block, order, 8) + v5; v15 = rotr(v15 ^ v0, 32); v10 += v15; v5 = rotr(v5 ^ v10, 24);
    v1 += word(block, order, 10) + v6; v12 = rotr(v12 ^ v1, 32); v11 += v12; v6 = rotr(v6 ^ v11, 24);
    v2 += word(block, order, 12) + v7; v13 = rotr(v13 ^ v2, 32); v8 += v13; v7 = rotr(v7 ^ v8, 24);
    v3 += word(block, order, 14) + v4; v14 = rotr(v14 ^ v3, 32); v9 += v14; v4 = rotr(v4 ^ v9, 24);
    v0 += word(block, order, 9) + v5; v15 = rotr(v15 ^ v0, 16); v10 += v15; v5 = rotr(v5 ^ v10, 63);
    v1 += word(block, order, 11) + v6; v12 = rotr(v12 ^ v1, 16); v11 += v12; v6 = rotr(v6 ^ v11, 63);
    v2 += word(block, order, 13) + v7; v13 = rotr(v13 ^ v2, 16); v8 += v13; v7 = rotr(v7 ^ v8, 63);
    v3 += word(block, order, 15) + v4; v14 = rotr(v14 ^ v3, 16); v9 += v14; v4 = rotr(v4 ^ v9, 63);
  }
  fold(state, v0 ^ v8); fold(state + 8, v1 ^ v9); fold(state + 16, v2 ^ v10); fold(state + 24, v3 ^ v11);
  fold(state + 32, v4 ^ v12); fold(state + 40, v5 ^ v13); fold(state + 48, v6 ^ v14); fold(state + 56, v7 ^ v15);
}

@final export class Blake2b {
  private state: usize = scratch(64);
  private pending: usize = scratch(BLOCK_BYTES);
  private held: i32 = 0;
  private total: i32 = 0;

  /** The digest has 1 to 64 bytes, the key at most 64. */
  constructor(private digestBytes: i32, key: Bytes | null = null) {
    const keyBytes = key ? key.length : 0;
    assert(digestBytes >= 1 && digestBytes <= 64 && keyBytes <= 64);
    memory.copy(this.state, INITIAL_STATE, 64);
    fold(this.state, 0x01010000 | (keyBytes << 8) | digestBytes);
    if (key && keyBytes) {
      key.copyTo(this.pending);
      this.held = this.total = BLOCK_BYTES;
    }
  }

  add(bytes: Bytes): Blake2b {
    return this.addRaw(bytes.start, bytes.length);
  }

  addRaw(data: usize, length: i32): Blake2b {
    // A full block waits until more follows, because the last block is marked.
    while (length) {
      if (this.held == BLOCK_BYTES) {
        compress(this.state, this.pending, this.total, 0);
        this.held = 0;
      }
      const taken = min(length, BLOCK_BYTES - this.held);
      this.total += taken;
      if (taken == BLOCK_BYTES && length > BLOCK_BYTES) compress(this.state, data, this.total, 0);
      else {
        memory.copy(this.pending + this.held, data, taken);
        this.held += taken;
      }
      data += taken;
      length -= taken;
    }
    return this;
  }

  finish(): Bytes {
    memory.fill(this.pending + this.held, 0, BLOCK_BYTES - this.held);
    compress(this.state, this.pending, this.total, u64.MAX_VALUE);
    return new Bytes(this.state, this.digestBytes);
  }
}

export function hash32(message: Bytes): Bytes {
  return new Blake2b(32).add(message).finish();
}
