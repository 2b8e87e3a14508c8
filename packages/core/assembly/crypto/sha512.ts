// SHA-512 (FIPS 180-4).
import { scratch } from "../base/arena";
import { Bytes } from "../base/bytes";

const BLOCK_BYTES = 128;

/** BLAKE2b starts from the same words. */
export const INITIAL_STATE = memory.data<u64>([
  0x6a09e667f3bcc908, 0xbb67ae8584caa73b, 0x3c6ef372fe94f82b, 0xa54ff53a5f1d36f1,
  0x510e527fade682d1, 0x9b05688c2b3e6c1f, 0x1f83d9abfb41bd6b, 0x5be0cd19137e2179,
]);

const ROUND_CONSTANTS = memory.data<u64>([
  0x428a2f98d728ae22, 0x7137449123ef65cd, 0xb5c0fbcfec4d3b2f, 0xe9b5dba58189dbbc,
  0x3956c25bf348b538, 0x59f111f1b605d019, 0x923f82a4af194f9b, 0xab1c5ed5da6d8118,
  0xd807aa98a3030242, 0x12835b0145706fbe, 0x243185be4ee4b28c, 0x550c7dc3d5ffb4e2,
  0x72be5d74f27b896f, 0x80deb1fe3b1696b1, 0x9bdc06a725c71235, 0xc19bf174cf692694,
  0xe49b69c19ef14ad2, 0xefbe4786384f25e3, 0x0fc19dc68b8cd5b5, 0x240ca1cc77ac9c65,
  0x2de92c6f592b0275, 0x4a7484aa6ea6e483, 0x5cb0a9dcbd41fbd4, 0x76f988da831153b5,
  0x983e5152ee66dfab, 0xa831c66d2db43210, 0xb00327c898fb213f, 0xbf597fc7beef0ee4,
  0xc6e00bf33da88fc2, 0xd5a79147930aa725, 0x06ca6351e003826f, 0x142929670a0e6e70,
  0x27b70a8546d22ffc, 0x2e1b21385c26c926, 0x4d2c6dfc5ac42aed, 0x53380d139d95b3df,
  0x650a73548baf63de, 0x766a0abb3c77b2a8, 0x81c2c92e47edaee6, 0x92722c851482353b,
  0xa2bfe8a14cf10364, 0xa81a664bbc423001, 0xc24b8b70d0f89791, 0xc76c51a30654be30,
  0xd192e819d6ef5218, 0xd69906245565a910, 0xf40e35855771202a, 0x106aa07032bbd1b8,
  0x19a4c116b8d2d0c8, 0x1e376c085141ab53, 0x2748774cdf8eeb99, 0x34b0bcb5e19b48a8,
  0x391c0cb3c5c95a63, 0x4ed8aa4ae3418acb, 0x5b9cca4f7763e373, 0x682e6ff3d6b2b8a3,
  0x748f82ee5defb2fc, 0x78a5636f43172f60, 0x84c87814a1f0ab72, 0x8cc702081a6439ec,
  0x90befffa23631e28, 0xa4506cebde82bde9, 0xbef9a3f7b2c67915, 0xc67178f2e372532b,
  0xca273eceea26619c, 0xd186b8c721c0c207, 0xeada7dd6cde0eb1e, 0xf57d4f7fee6ed178,
  0x06f067aa72176fba, 0x0a637dc5a2c898a6, 0x113f9804bef90dae, 0x1b710b35131c471b,
  0x28db77f523047d84, 0x32caab7b40c72493, 0x3c9ebe0a15c9bebc, 0x431d67c49c100d4c,
  0x4cc5d4becb3e42b6, 0x597f299cfc657e2a, 0x5fcb6fab3ad6faec, 0x6c44198c4a475817,
]);

@inline function rotatePair(x: v128, bits: i32): v128 {
  return v128.or(i64x2.shr_u(x, bits), i64x2.shl(x, 64 - bits));
}

/** Writes the two schedule words that come sixteen after those at `w`. */
@inline function extendSchedule(w: usize): void {
  const early = v128.load(w, 8);
  const late = v128.load(w, 112);
  const sigma0 = v128.xor(v128.xor(rotatePair(early, 1), rotatePair(early, 8)), i64x2.shr_u(early, 7));
  const sigma1 = v128.xor(v128.xor(rotatePair(late, 19), rotatePair(late, 61)), i64x2.shr_u(late, 6));
  v128.store(w, i64x2.add(i64x2.add(v128.load(w), v128.load(w, 72)), i64x2.add(sigma0, sigma1)), 128);
}

@inline function choose(e: u64, f: u64, g: u64): u64 {
  return (g ^ (e & (f ^ g))) + (rotr(e, 14) ^ rotr(e, 18) ^ rotr(e, 41));
}

@inline function majority(a: u64, b: u64, c: u64): u64 {
  return (b ^ ((a ^ b) & (b ^ c))) + (rotr(a, 28) ^ rotr(a, 34) ^ rotr(a, 39));
}

function compress(state: usize, block: usize, schedule: usize): void {
  for (let i: usize = 0; i < 128; i += 16) {
    const words = v128.load(block + i);
    v128.store(schedule + i, i8x16.shuffle(words, words, 7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8));
  }
  let a = load<u64>(state), b = load<u64>(state, 8), c = load<u64>(state, 16), d = load<u64>(state, 24);
  let e = load<u64>(state, 32), f = load<u64>(state, 40), g = load<u64>(state, 48), h = load<u64>(state, 56);
  // The schedule runs in the vector unit while the rounds keep the integer unit busy.
  for (let i: usize = 0; i < 640; i += 64) {
    const w = schedule + i, k = ROUND_CONSTANTS + i;
    const extending = i < 512;
    if (extending) extendSchedule(w);
    h += load<u64>(w) + load<u64>(k) + choose(e, f, g); d += h; h += majority(a, b, c);
    g += load<u64>(w, 8) + load<u64>(k, 8) + choose(d, e, f); c += g; g += majority(h, a, b);
    if (extending) extendSchedule(w + 16);
    f += load<u64>(w, 16) + load<u64>(k, 16) + choose(c, d, e); b += f; f += majority(g, h, a);
    e += load<u64>(w, 24) + load<u64>(k, 24) + choose(b, c, d); a += e; e += majority(f, g, h);
    if (extending) extendSchedule(w + 32);
    d += load<u64>(w, 32) + load<u64>(k, 32) + choose(a, b, c); h += d; d += majority(e, f, g);
    c += load<u64>(w, 40) + load<u64>(k, 40) + choose(h, a, b); g += c; c += majority(d, e, f);
    if (extending) extendSchedule(w + 48);
    b += load<u64>(w, 48) + load<u64>(k, 48) + choose(g, h, a); f += b; b += majority(c, d, e);
    a += load<u64>(w, 56) + load<u64>(k, 56) + choose(f, g, h); e += a; a += majority(b, c, d);
  }
  accumulate(state, a); accumulate(state + 8, b); accumulate(state + 16, c); accumulate(state + 24, d);
  accumulate(state + 32, e); accumulate(state + 40, f); accumulate(state + 48, g); accumulate(state + 56, h);
}

@inline function accumulate(word: usize, value: u64): void {
  store<u64>(word, load<u64>(word) + value);
}

@final export class Sha512 {
  private state: usize = scratch(64);
  private pending: usize = scratch(BLOCK_BYTES);
  private schedule: usize = scratch(640);
  private total: i32 = 0;

  constructor() {
    memory.copy(this.state, INITIAL_STATE, 64);
  }

  add(bytes: Bytes): Sha512 {
    return this.addRaw(bytes.start, bytes.length);
  }

  addRaw(data: usize, length: i32): Sha512 {
    while (length) {
      const held = this.total & (BLOCK_BYTES - 1);
      const taken = min(length, BLOCK_BYTES - held);
      if (taken < BLOCK_BYTES) memory.copy(this.pending + held, data, taken);
      if (held + taken == BLOCK_BYTES) compress(this.state, held ? this.pending : data, this.schedule);
      this.total += taken;
      data += taken;
      length -= taken;
    }
    return this;
  }

  /** Returns the 64 bytes of the digest. */
  finish(): usize {
    const state = this.state, block = this.pending;
    const held = this.total & (BLOCK_BYTES - 1);
    memory.fill(block + held, 0, BLOCK_BYTES - held);
    store<u8>(block + held, 0x80);
    if (held >= BLOCK_BYTES - 16) {
      compress(state, block, this.schedule);
      memory.fill(block, 0, BLOCK_BYTES);
    }
    store<u64>(block, bswap<u64>(u64(this.total) << 3), BLOCK_BYTES - 8);
    compress(state, block, this.schedule);
    for (let i: usize = 0; i < 64; i += 8) store<u64>(state + i, bswap<u64>(load<u64>(state + i)));
    return state;
  }
}
