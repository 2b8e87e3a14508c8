// A zstd encoder of about the strength of level 1: one hash table, greedy matches, and one frame with its size.
import { markArena, rewindArena, scratch } from "../../base/arena";
import { Bytes } from "../../base/bytes";
import { Writer } from "../../base/writer";
import { LITERALS_OVERHEAD, writeLiterals } from "./encode-literals";
import {
  MAX_CODED_SEQUENCE_BYTES, SEQUENCES_OVERHEAD, SEQUENCE_BYTES, Sequence, writeSequences,
} from "./encode-sequences";
import { BlockType, COPY_SLACK, FRAME_MAGIC, MAX_BLOCK_BYTES, MIN_MATCH, copyWide, highestBit } from "./format";

/** Offsets must fit in 24 bits. */
const MAX_COMPRESS_BYTES = 1 << 24;

/** The search stops this far from a block's end, so that its wide loads stay inside. */
const TAIL_BYTES = 16;
const HASH_MULTIPLIER: u64 = 0xcf1bbcdcb7a56463;

@inline function commonLength(a: usize, b: usize, end: usize): i32 {
  const start = a;
  let difference: u64 = 0;
  while (a + 8 <= end && !(difference = load<u64>(a) ^ load<u64>(b))) {
    a += 8;
    b += 8;
  }
  if (difference) a += usize(ctz(difference) >> 3);
  else for (; a < end && load<u8>(a) == load<u8>(b); b++) a++;
  return i32(a - start);
}

@inline function slotOf(table: usize, place: usize, multiplier: u64, shift: u64): usize {
  return table + (usize((load<u64>(place) * multiplier) >> shift) << 2);
}

/** Splits one block after another into literals and sequences. */
@final class MatchFinder {
  readonly literals: usize;
  readonly sequences: usize;
  literalCount: i32 = 0;
  sequenceCount: i32 = 0;
  /** The offset of the latest match, as the decoder will know it. */
  recentOffset: i32 = 1;
  private table: usize;
  private tableLog: i32;

  constructor(private input: Bytes) {
    const blockBytes = min(input.length, MAX_BLOCK_BYTES), sizeLog = highestBit(input.length | 1);
    const tableLog = sizeLog < 16 ? min(max(sizeLog + 2, 6), 14) : min(sizeLog - 2, 18);
    this.literals = scratch(blockBytes + COPY_SLACK);
    this.sequences = scratch((blockBytes >> 2) * SEQUENCE_BYTES);
    this.table = scratch(4 << tableLog);
    this.tableLog = tableLog;
  }

  split(block: Bytes): void {
    const base = this.input.start, end = block.end, table = this.table, shift = u64(64 - this.tableLog);
    const searchEnd = block.length > TAIL_BYTES ? end - TAIL_BYTES : 0;
    // Shifting the multiplier leaves only the first five to seven bytes in the hash.
    const multiplier = HASH_MULTIPLIER << (this.input.length <= 1 << 14 ? 24 : this.input.length <= 1 << 18 ? 16 : 8);
    let anchor = block.start, literal = this.literals, next = this.sequences, recent = this.recentOffset;
    for (let place = max(anchor, base + 1); place < searchEnd; ) {
      const slot = slotOf(table, place, multiplier, shift);
      let source = base + load<u32>(slot);
      store<u32>(slot, place - base);
      let offset = 1;
      if (load<u32>(place + 1) == load<u32>(place + 1 - recent)) source = ++place - recent;
      else if (load<u32>(place) == load<u32>(source)) offset = (recent = i32(place - source)) + 3;
      else {
        // Data that does not match is crossed in ever longer strides.
        place += 1 + ((place - anchor) >> 7);
        continue;
      }
      const matchEnd = place + 4 + commonLength(place + 4, source + 4, end);
      store<u32>(slotOf(table, place + 2, multiplier, shift), place + 2 - base);
      // The code for the recent offset means another unless there is a literal before it.
      for (const floor = anchor + usize(offset == 1); place > floor && source > base; place--, source--) {
        if (load<u8>(place - 1) != load<u8>(source - 1)) break;
      }
      const sequence = changetype<Sequence>(next);
      sequence.literalLength = i32(place - anchor);
      sequence.matchLength = i32(matchEnd - place) - MIN_MATCH;
      sequence.offset = offset;
      next += SEQUENCE_BYTES;
      copyWide(literal, anchor, i32(place - anchor));
      literal += place - anchor;
      anchor = place = matchEnd;
      if (place < searchEnd) store<u32>(slotOf(table, place - 2, multiplier, shift), place - 2 - base);
    }
    memory.copy(literal, anchor, end - anchor);
    this.literalCount = i32(literal - this.literals + end - anchor);
    this.sequenceCount = i32(next - this.sequences) / SEQUENCE_BYTES;
    this.recentOffset = recent;
  }
}

function writeBlock(out: Writer, finder: MatchFinder, block: Bytes, isLast: bool): void {
  const mark = markArena(), recentOffset = finder.recentOffset;
  finder.split(block);
  const sequenceBytes = finder.sequenceCount * MAX_CODED_SEQUENCE_BYTES;
  const start = scratch(finder.literalCount + LITERALS_OVERHEAD + sequenceBytes + SEQUENCES_OVERHEAD);
  const literalsEnd = writeLiterals(start, new Bytes(finder.literals, finder.literalCount));
  const compressed = Bytes.between(start, writeSequences(literalsEnd, finder.sequences, finder.sequenceCount));
  const pays = compressed.length < block.length, body = pays ? compressed : block;
  if (!pays) finder.recentOffset = recentOffset;
  store<u32>(out.extend(3), i32(isLast) | ((pays ? BlockType.Compressed : BlockType.Raw) << 1) | (body.length << 3));
  out.raw(body);
  rewindArena(mark);
}

/** One frame. It may be a little longer than the input. */
export function compress(input: Bytes): Bytes {
  const length = input.length;
  assert(length <= MAX_COMPRESS_BYTES);
  // Room for every block stored raw: the writer must not grow while a block has the arena marked.
  const out = new Writer(length + 3 * (length / MAX_BLOCK_BYTES) + 16);
  const sizeFormat = length < 256 ? 0 : length < 65792 ? 1 : 2;
  store<u32>(out.extend(4), FRAME_MAGIC);
  out.byte((sizeFormat << 6) | 0x20);
  store<u32>(out.extend(1 << sizeFormat), sizeFormat == 1 ? length - 256 : length);
  const finder = new MatchFinder(input);
  let done = 0;
  do {
    const block = input.from(done).cut(MAX_BLOCK_BYTES);
    done += block.length;
    writeBlock(out, finder, block, done == length);
  } while (done < length);
  return out.written;
}
