import { scratch } from "../../base/arena";
import { BitWriter } from "./bit-writer";
import {
  Part, TableMode, codeCount, extraBits, highestBit, lowBits, maxTableLog, predefinedShares, predefinedTableLog,
} from "./format";
import { Distribution, FseEncoder } from "./fse";

/** Some literals and then a match, with the code of each number. */
@unmanaged @final export class Sequence {
  literalLength: i32;
  /** Less the shortest match. */
  matchLength: i32;
  /** 1 to 3 for a recent offset, otherwise the offset plus 3. */
  offset: i32;
  literalCode: u8;
  offsetCode: u8;
  matchCode: u8;
}

export const SEQUENCE_BYTES = 16;
/** More than a sequence can take in the stream, and than the section's header and tables can. */
export const MAX_CODED_SEQUENCE_BYTES = 12;
export const SEQUENCES_OVERHEAD = 256;

/** The codes of short lengths, filled in on first use. Longer ones follow from their highest bit. */
const LITERAL_CODES = memory.data(64);
const MATCH_CODES = memory.data(128);

function fillCodes(table: usize, size: i32, part: Part): void {
  for (let code = 0, value = 0; value < size; value += 1 << extraBits(part, code++)) {
    memory.fill(table + value, u8(code), 1 << extraBits(part, code));
  }
}

@inline function tally(counts: usize, code: i32): u8 {
  store<i32>(counts + (code << 2), load<i32>(counts + (code << 2)) + 1);
  return u8(code);
}

/** Writes the three tables' modes and descriptions. */
@final class TableWriter {
  position: usize;

  constructor(private modes: usize, private total: i32) {
    store<u8>(modes, 0);
    this.position = modes + 1;
  }

  choose(part: Part, counts: usize): FseEncoder {
    let last = codeCount(part) - 1;
    while (!load<i32>(counts + (last << 2))) last--;
    let mode = TableMode.Predefined;
    let distribution = new Distribution(predefinedShares(part), codeCount(part), predefinedTableLog(part));
    if (this.total > 2 && load<i32>(counts + (last << 2)) == this.total) {
      mode = TableMode.Repeated;
      distribution = Distribution.ofOneSymbol(last);
      store<u8>(this.position++, last);
    } else if (this.total > 1 << (predefinedTableLog(part) - 1)) {
      mode = TableMode.Described;
      distribution = Distribution.fromCounts(counts, last + 1, this.total, maxTableLog(part));
      this.position = distribution.describe(this.position);
    }
    store<u8>(this.modes, load<u8>(this.modes) | (mode << (6 - 2 * part)));
    return new FseEncoder(distribution);
  }
}

/** Writes a block's sequences section, and returns its end. */
export function writeSequences(out: usize, first: usize, count: i32): usize {
  if (count < 128) store<u8>(out++, count);
  else if (count < 0x7f00) store<u16>((out += 2) - 2, bswap<u16>(u16(count | 0x8000)));
  else store<u32>((out += 3) - 3, 255 | ((count - 0x7f00) << 8));
  if (!count) return out;

  if (!load<u8>(LITERAL_CODES, 1)) {
    fillCodes(LITERAL_CODES, 64, Part.LiteralLength);
    fillCodes(MATCH_CODES, 128, Part.MatchLength);
  }
  const literalCounts = scratch(36 << 2), offsetCounts = scratch(32 << 2), matchCounts = scratch(53 << 2);
  const last = first + (count - 1) * SEQUENCE_BYTES;
  for (let place = first; place <= last; place += SEQUENCE_BYTES) {
    const sequence = changetype<Sequence>(place), literals = sequence.literalLength, match = sequence.matchLength;
    sequence.literalCode =
      tally(literalCounts, literals < 64 ? load<u8>(LITERAL_CODES + literals) : highestBit(literals) + 19);
    sequence.offsetCode = tally(offsetCounts, highestBit(sequence.offset));
    sequence.matchCode = tally(matchCounts, match < 128 ? load<u8>(MATCH_CODES + match) : highestBit(match) + 36);
  }
  const tables = new TableWriter(out, count);
  const literals = tables.choose(Part.LiteralLength, literalCounts);
  const offsets = tables.choose(Part.Offset, offsetCounts);
  const matches = tables.choose(Part.MatchLength, matchCounts);
  return writeStream(new BitWriter(tables.position), first, last, literals, offsets, matches);
}

function writeStream(
  writer: BitWriter, first: usize, last: usize, literals: FseEncoder, offsets: FseEncoder, matches: FseEncoder,
): usize {
  let sequence = changetype<Sequence>(last);
  let literalState = literals.lastState(sequence.literalCode);
  let offsetState = offsets.lastState(sequence.offsetCode);
  let matchState = matches.lastState(sequence.matchCode);
  while (true) {
    // Every code's smallest value is a multiple of its range, so the extra bits are the value's own low bits.
    // The lengths of one block need at most 32 bits between them, and an offset at most 24.
    const literalExtra = extraBits(Part.LiteralLength, sequence.literalCode);
    const matchExtra = extraBits(Part.MatchLength, sequence.matchCode), lengthBits = literalExtra + matchExtra;
    const lengths =
      u32(lowBits(sequence.literalLength, literalExtra) | (lowBits(sequence.matchLength, matchExtra) << literalExtra));
    const offset = u64(lowBits(sequence.offset, sequence.offsetCode));
    writer.add(u64(lengths) | (offset << lengthBits), lengthBits + i32(sequence.offsetCode));
    if (changetype<usize>(sequence) == first) break;

    sequence = changetype<Sequence>(changetype<usize>(sequence) - SEQUENCE_BYTES);
    const offsetBits = offsets.bitsFor(offsetState, sequence.offsetCode);
    const matchBits = matches.bitsFor(matchState, sequence.matchCode);
    const literalBits = literals.bitsFor(literalState, sequence.literalCode);
    const upper = lowBits(matchState, matchBits) | (lowBits(literalState, literalBits) << matchBits);
    writer.add(lowBits(offsetState, offsetBits) | (upper << offsetBits), offsetBits + matchBits + literalBits);
    offsetState = offsets.stateBefore(offsetState, sequence.offsetCode, offsetBits);
    matchState = matches.stateBefore(matchState, sequence.matchCode, matchBits);
    literalState = literals.stateBefore(literalState, sequence.literalCode, literalBits);
  }
  const upper = lowBits(offsetState, offsets.log) | (lowBits(literalState, literals.log) << offsets.log);
  writer.add(lowBits(matchState, matches.log) | (upper << matches.log), matches.log + offsets.log + literals.log);
  return writer.finishWithMark();
}
