import { scratch } from "../../base/arena";
import { Bytes } from "../../base/bytes";
import { LiteralsType, MAX_BLOCK_BYTES, bitsAt, highestBit, lowBits, streamBits } from "./format";
import { buildDecodingTable, readDistribution, stateAt } from "./fse";

const MAX_CODE_BITS = 12;

/** Reads FSE-coded weights, which two states take turns at. Returns how many, or -1. */
function readCodedWeights(weights: usize, input: Bytes): i32 {
  const described = readDistribution(input, MAX_CODE_BITS + 1, 6);
  if (!described) return -1;
  const log = described.distribution.log, table = scratch(8 << log), stream = described.rest.start;
  buildDecodingTable(table, described.distribution);
  let position = streamBits(stream, described.rest.length) - 2 * log;
  if (position < 0) return -1;
  let present = stateAt(table, lowBits(bitsAt(stream, position + log), log));
  let waiting = stateAt(table, lowBits(bitsAt(stream, position), log));
  for (let count = 0; count < 254; ) {
    store<u8>(weights + count++, present.value);
    position -= present.nextBits;
    if (position < 0) {
      store<u8>(weights + count++, waiting.value);
      return count;
    }
    const following = stateAt(table, i32(present.next) + lowBits(bitsAt(stream, position), present.nextBits));
    present = waiting;
    waiting = following;
  }
  return -1;
}

/** Decodes the literals of one block after another. */
@final export class LiteralsDecoder {
  /** The latest block's literals. */
  start: usize = 0;
  length: i32 = 0;
  /** The longest code of the present Huffman table, or 0 if there is none. */
  codeBits: i32 = 0;
  /** For every `codeBits` bits: the symbol that they start with, and its length in the high byte. */
  private table: usize = 0;
  private buffer: usize = 0;
  private capacity: i32 = 0;

  /** Takes the memory that `read` needs for this block, so that the arena can be rewound after it. */
  prepare(block: Bytes): void {
    if (!this.table) this.table = scratch(2 << MAX_CODE_BITS);
    // A short header cannot announce many literals.
    const needed = block.length && (block.at(0) & 15) != 6 && (block.at(0) & 15) != 2 ? MAX_BLOCK_BYTES : 1 << 10;
    if (needed > this.capacity && block.length && (block.at(0) & 3) != LiteralsType.Raw) {
      this.buffer = scratch(needed);
      this.capacity = needed;
    }
  }

  /** Returns what follows the literals. */
  read(block: Bytes): Bytes | null {
    const header = bitsAt(block.start, 0);
    const type = i32(header) & 3, format = (i32(header) >> 2) & 3;
    const coded = type >= LiteralsType.Huffman;
    const sizeBits = coded ? 6 + 4 * max(format, 1) : format & 1 ? 8 + 4 * format : 5;
    const sizeStart = sizeBits == 5 ? 3 : 4;
    const headerBytes = (sizeStart + (coded ? 2 * sizeBits : sizeBits)) >> 3;
    const length = lowBits(header >> sizeStart, sizeBits);
    const stored = coded ? lowBits(header >> (4 + sizeBits), sizeBits) : type == LiteralsType.Raw ? length : 1;
    if (length > MAX_BLOCK_BYTES || headerBytes + stored > block.length) return null;
    const body = block.slice(headerBytes, headerBytes + stored);
    assert(type == LiteralsType.Raw || length <= this.capacity);
    this.length = length;
    this.start = type == LiteralsType.Raw ? body.start : this.buffer;
    if (type == LiteralsType.Repeated) memory.fill(this.buffer, u8(body.at(0)), length);
    if (coded) {
      const streams = type == LiteralsType.Huffman ? this.readTable(body) : body;
      if (!streams || !this.codeBits) return null;
      if (!(format ? this.decodeFour(streams) : this.decodeStream(streams, this.buffer, length))) return null;
    }
    return block.from(headerBytes + stored);
  }

  private readTable(input: Bytes): Bytes | null {
    if (!input.length) return null;
    const weights = scratch(256);
    let count = input.first - 127;
    const end = 1 + (count > 0 ? (count + 1) >> 1 : input.first);
    if (end > input.length) return null;
    if (count <= 0) count = readCodedWeights(weights, input.slice(1, end));
    else for (let i = 0; i < count; i++) store<u8>(weights + i, (input.at(1 + (i >> 1)) >> (i & 1 ? 0 : 4)) & 15);
    return count > 0 && this.buildTable(weights, count) ? input.from(end) : null;
  }

  private buildTable(weights: usize, count: i32): bool {
    // First how many entries each weight takes, and then where its next symbol goes.
    const places = scratch(16 << 2);
    let total = 0;
    for (let symbol = 0; symbol < count; symbol++) total += countWeight(places, load<u8>(weights + symbol));
    const codeBits = highestBit(total) + 1, missing = (1 << codeBits) - total;
    if (!total || codeBits > MAX_CODE_BITS || missing & (missing - 1)) return false;
    // The last symbol's weight is whatever completes the table.
    store<u8>(weights + count, highestBit(missing) + 1);
    countWeight(places, highestBit(missing) + 1);
    if (load<i32>(places, 4) < 2) return false;
    for (let weight = 1, place = 0; weight <= codeBits; weight++) {
      const entries = load<i32>(places + (weight << 2));
      store<i32>(places + (weight << 2), place);
      place += entries;
    }
    for (let symbol = 0; symbol <= count; symbol++) {
      const weight = i32(load<u8>(weights + symbol));
      if (!weight) continue;
      const place = load<i32>(places + (weight << 2)), entries = 1 << (weight - 1);
      store<i32>(places + (weight << 2), place + entries);
      const entry = symbol | ((codeBits + 1 - weight) << 8), first = this.table + (place << 1);
      if (entries < 8) for (let i = 0; i < entries; i++) store<u16>(first + (i << 1), entry);
      else for (let i = 0; i < entries; i += 8) v128.store(first + (i << 1), i16x8.splat(i16(entry)));
    }
    this.codeBits = codeBits;
    return true;
  }

  private decodeFour(input: Bytes): bool {
    const quarter = (this.length + 3) >> 2;
    if (input.length < 10 || quarter * 3 > this.length) return false;
    for (let i = 0, from = 6; i < 4; i++) {
      const to = i < 3 ? from + i32(load<u16>(input.start + (i << 1))) : input.length;
      if (to > input.length) return false;
      const count = i < 3 ? quarter : this.length - quarter * 3;
      if (!this.decodeStream(input.slice(from, to), this.buffer + i * quarter, count)) return false;
      from = to;
    }
    return true;
  }

  private decodeStream(input: Bytes, out: usize, count: i32): bool {
    const table = this.table, stream = input.start, end = out + count, shift = u64(64 - this.codeBits);
    let position = streamBits(stream, input.length);
    while (out < end && position >= 0) {
      // Bits from before the stream's start come in at the bottom, where no complete code looks.
      let window = bitsAt(stream, position - 56) << 8;
      for (const stop = min(out + 4, end); out < stop; out++) {
        const entry = i32(load<u16>(table + (usize(window >> shift) << 1)));
        store<u8>(out, entry);
        window <<= u64(entry >> 8);
        position -= entry >> 8;
      }
    }
    return position == 0;
  }
}

@inline function countWeight(totals: usize, weight: i32): i32 {
  const entries = (1 << weight) >> 1;
  store<i32>(totals + (weight << 2), load<i32>(totals + (weight << 2)) + entries);
  return entries;
}
