// zstd frames and blocks (RFC 8878), with no dictionary.
import { markArena, rewindArena } from "../../base/arena";
import { Bytes } from "../../base/bytes";
import { Writer } from "../../base/writer";
import { LiteralsDecoder } from "./decode-literals";
import { SequenceDecoder } from "./decode-sequences";
import { BlockType, COPY_SLACK, FRAME_MAGIC, MAX_BLOCK_BYTES } from "./format";
import { xxhash64 } from "./xxhash";

const SKIPPABLE_MAGIC: u32 = 0x184d2a50;

const enum Descriptor { Checksum = 4, Reserved = 8, SingleSegment = 32 }

@final class Decompressor {
  readonly out: Writer = new Writer(0);
  private literals: LiteralsDecoder = new LiteralsDecoder();
  private sequences: SequenceDecoder = new SequenceDecoder();
  private position: i32 = 0;
  private truncated: bool = false;

  constructor(private input: Bytes, private limit: i32) {}

  run(): bool {
    do {
      const magic = u32(this.number(4));
      if ((magic & ~15) == SKIPPABLE_MAGIC) this.take(this.number(4));
      else if (magic != FRAME_MAGIC || !this.frame()) return false;
    } while (this.position < this.input.length && !this.truncated);
    return !this.truncated;
  }

  /** Passes `count` bytes, and returns where they start. */
  private take(count: u64): usize {
    const start = this.input.start + this.position;
    if (count > u64(this.input.length - this.position)) this.truncated = true;
    else this.position += i32(count);
    return start;
  }

  private number(bytes: i32): u64 {
    const value = load<u64>(this.take(bytes));
    return this.truncated ? 0 : bytes == 8 ? value : value & ((u64(1) << (bytes << 3)) - 1);
  }

  private frame(): bool {
    const descriptor = i32(this.number(1));
    const singleSegment = (descriptor & Descriptor.SingleSegment) != 0;
    // The whole output is kept, so the window's size does not matter.
    if (!singleSegment) this.take(1);
    const dictionary = this.number((1 << (descriptor & 3)) >> 1);
    const sizeBytes = descriptor >> 6 ? 1 << (descriptor >> 6) : i32(singleSegment);
    const declared = this.number(sizeBytes) + (sizeBytes == 2 ? 256 : 0);
    const start = this.out.length;
    if (descriptor & Descriptor.Reserved || dictionary || declared > u64(this.limit - start)) return false;
    const end = sizeBytes ? start + i32(declared) : this.limit;
    // A header can claim any size, so it is believed only as far as the input makes it likely.
    this.out.reserve(i32(min(declared, u64(this.input.length - this.position) << 4)) + COPY_SLACK);

    this.literals.codeBits = 0;
    this.sequences.startFrame();
    for (let header = 0; !(header & 1); ) {
      header = i32(this.number(3));
      if (!this.block((header >> 1) & 3, header >> 3, start, min(end - this.out.length, MAX_BLOCK_BYTES))) return false;
    }
    if (sizeBytes && this.out.length != end) return false;
    return !(descriptor & Descriptor.Checksum) || u32(this.number(4)) == u32(xxhash64(this.out.written.from(start)));
  }

  private block(type: BlockType, size: i32, frameStart: i32, room: i32): bool {
    const body = this.take(type == BlockType.Repeated ? 1 : size);
    if (this.truncated || type > BlockType.Compressed) return false;
    if (size > (type == BlockType.Compressed ? MAX_BLOCK_BYTES : room)) return false;
    if (type == BlockType.Raw) this.out.copy(body, size);
    if (type == BlockType.Repeated) memory.fill(this.out.extend(size), load<u8>(body), size);
    return type != BlockType.Compressed || this.compressedBlock(new Bytes(body, size), frameStart, room);
  }

  private compressedBlock(block: Bytes, frameStart: i32, room: i32): bool {
    const start = this.out.reserve(room + COPY_SLACK);
    this.literals.prepare(block);
    const mark = markArena();
    const rest = this.literals.read(block);
    const end = rest ? this.sequences.decode(rest, this.literals, start, start + room, this.out.start + frameStart) : 0;
    rewindArena(mark);
    if (end) this.out.length += i32(end - start);
    return end != 0;
  }
}

/**
 * Joins the contents of one or more frames. Null if they are invalid or hold more than `limit` bytes.
 * The input must be in the arena, because reads run a little past its ends.
 */
export function decompress(input: Bytes, limit: i32): Bytes | null {
  const decompressor = new Decompressor(input, limit);
  return decompressor.run() ? decompressor.out.written : null;
}
