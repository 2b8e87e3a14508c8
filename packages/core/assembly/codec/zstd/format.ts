// What the zstd encoder and decoder share of RFC 8878.

export const FRAME_MAGIC: u32 = 0xfd2fb528;
export const MAX_BLOCK_BYTES = 1 << 17;
/** Copies move 16 bytes at a time, so every buffer that they write has this much room to spare. */
export const COPY_SLACK = 32;

export const enum BlockType { Raw, Repeated, Compressed }
export const enum LiteralsType { Raw, Repeated, Huffman, PreviousHuffman }
export const enum TableMode { Predefined, Repeated, Described, Previous }

/** The three numbers of a sequence, in the order of their tables. */
export const enum Part { LiteralLength, Offset, MatchLength }

export const MIN_MATCH = 3;

const LITERAL_LENGTH_BITS = memory.data<u8>([
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16,
]);
const MATCH_LENGTH_BITS = memory.data<u8>([
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16,
]);

const LITERAL_LENGTH_SHARES = memory.data<i16>([
  4, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 2, 1, 1, 1, 1, 1, -1, -1, -1, -1,
]);
const OFFSET_SHARES = memory.data<i16>([
  1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1, 0, 0, 0,
]);
const MATCH_LENGTH_SHARES = memory.data<i16>([
  1, 4, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
  1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1, -1, -1,
]);

export function codeCount(part: Part): i32 {
  return part == Part.LiteralLength ? 36 : part == Part.Offset ? 32 : 53;
}

export function maxTableLog(part: Part): i32 {
  return part == Part.Offset ? 8 : 9;
}

export function predefinedTableLog(part: Part): i32 {
  return part == Part.Offset ? 5 : 6;
}

export function predefinedShares(part: Part): usize {
  return part == Part.LiteralLength ? LITERAL_LENGTH_SHARES : part == Part.Offset ? OFFSET_SHARES : MATCH_LENGTH_SHARES;
}

/** How many bits follow a code. A code's values start where those of the code before it end. */
@inline export function extraBits(part: Part, code: i32): i32 {
  if (part == Part.Offset) return code;
  return load<u8>((part == Part.LiteralLength ? LITERAL_LENGTH_BITS : MATCH_LENGTH_BITS) + code);
}

export function smallestValue(part: Part): i32 {
  return part == Part.LiteralLength ? 0 : part == Part.Offset ? 1 : MIN_MATCH;
}

@inline export function highestBit(value: i32): i32 {
  return 31 - clz(value);
}

/** At least 57 bits of a stream, from a bit position up. It may read a little beyond either end. */
@inline export function bitsAt(stream: usize, position: i32): u64 {
  return load<u64>(stream + (position >> 3)) >> u64(position & 7);
}

@inline export function lowBits(bits: u64, count: i32): i32 {
  return i32(bits) & ((1 << count) - 1);
}

/** How many bits lie below the end mark of a stream that is read backwards; negative if it has none. */
export function streamBits(stream: usize, length: i32): i32 {
  const last = length > 0 ? i32(load<u8>(stream + length - 1)) : 0;
  return last ? (length - 1) * 8 + highestBit(last) : -1;
}

/** May write up to 16 bytes too many. The source must be at least 16 bytes behind, or elsewhere. */
@inline export function copyWide(to: usize, from: usize, length: i32): void {
  v128.store(to, v128.load(from));
  for (let i = 16; i < length; i += 16) v128.store(to + i, v128.load(from + i));
}
