import { scratch } from "../../base/arena";
import { Bytes } from "../../base/bytes";
import { BitWriter } from "./bit-writer";
import { LiteralsType, lowBits } from "./format";
import { Distribution, FseEncoder } from "./fse";

const MAX_CODE_BITS = 11;
/** Below this a table costs more than it saves. */
const MIN_CODED_LITERALS = 48;
/** More than a header, a table and the streams' sizes and end marks can take. */
export const LITERALS_OVERHEAD = 512;

@inline function at(table: usize, index: i32): i32 {
  return load<i32>(table + (index << 2));
}

@inline function put(table: usize, index: i32, value: i32): void {
  store<i32>(table + (index << 2), value);
}

/** A Huffman code for some literals. */
@final class Code {
  /** How many bits all the literals take. */
  totalBits: i32 = 0;
  /** The symbols that occur, rarest first, each as count·256 + symbol. */
  private sorted: usize = scratch(256 << 2);
  used: i32 = 0;
  private lastSymbol: i32 = 0;
  private weights: usize = scratch(256);
  /** For each symbol: code·256 + length. */
  private codes: usize = scratch(256 << 2);

  count(literals: Bytes): void {
    const counts = scratch(256 << 2), sorted = this.sorted;
    for (let next = literals.start, end = literals.end; next < end; next++) {
      const symbol = i32(load<u8>(next));
      put(counts, symbol, at(counts, symbol) + 1);
    }
    for (let symbol = 0; symbol < 256; symbol++) {
      if (!at(counts, symbol)) continue;
      const item = (at(counts, symbol) << 8) | symbol;
      let place = this.used++;
      for (; place && at(sorted, place - 1) > item; place--) put(sorted, place, at(sorted, place - 1));
      put(sorted, place, item);
      this.lastSymbol = symbol;
    }
  }

  /** For two symbols or more. */
  build(total: i32): void {
    const depths = scratch(this.used << 3);
    // Counting rare symbols as commoner than they are is a simple way to keep their codes short.
    for (let floor = max(1, total >> MAX_CODE_BITS); this.buildTree(depths, floor) > MAX_CODE_BITS; ) floor <<= 1;
    const longest = at(depths, 0), starts = scratch((MAX_CODE_BITS + 2) << 2);
    for (let i = 0, place = 0; i < this.used; i++) {
      const item = at(this.sorted, i), weight = longest + 1 - at(depths, i);
      store<u8>(this.weights + (item & 255), weight);
      this.totalBits += (item >> 8) * at(depths, i);
      if (i && at(depths, i) != at(depths, i - 1)) put(starts, weight, place >> (weight - 1));
      place += 1 << (weight - 1);
    }
    for (let symbol = 0; symbol <= this.lastSymbol; symbol++) {
      const weight = i32(load<u8>(this.weights + symbol));
      put(this.codes, symbol, (at(starts, weight) << 8) | (longest + 1 - weight));
      put(starts, weight, at(starts, weight) + 1);
    }
  }

  /** Each node holds its count, then its parent, then its depth. Leaves come first. Returns the greatest depth. */
  private buildTree(nodes: usize, floor: i32): i32 {
    const leaves = this.used, root = 2 * leaves - 2;
    for (let i = 0; i < leaves; i++) put(nodes, i, max(at(this.sorted, i) >> 8, floor));
    for (let parent = leaves, leaf = 0, inner = leaves; parent <= root; parent++) {
      let sum = 0;
      for (let side = 0; side < 2; side++) {
        const child = leaf < leaves && (inner == parent || at(nodes, leaf) <= at(nodes, inner)) ? leaf++ : inner++;
        sum += at(nodes, child);
        put(nodes, child, parent);
      }
      put(nodes, parent, sum);
    }
    put(nodes, root, 0);
    for (let i = root - 1; i >= 0; i--) put(nodes, i, at(nodes, at(nodes, i)) + 1);
    return at(nodes, 0);
  }

  /** Writes the weights of all symbols but the last. Returns the end, or 0 if the format cannot hold them. */
  describe(out: usize): usize {
    const count = this.lastSymbol, plainBytes = (count + 1) >> 1;
    const codedEnd = this.describeCoded(out + 1);
    const codedBytes = codedEnd ? i32(codedEnd - out) - 1 : 128;
    if (codedBytes < 128 && (codedBytes < plainBytes || count > 128)) {
      store<u8>(out, codedBytes);
      return codedEnd;
    }
    if (count > 128) return 0;
    store<u8>(out, 127 + count);
    for (let i = 0; i < count; i += 2) {
      const second = i + 1 < count ? load<u8>(this.weights + i, 1) : 0;
      store<u8>(out + 1 + (i >> 1), (load<u8>(this.weights + i) << 4) | second);
    }
    return out + 1 + plainBytes;
  }

  private describeCoded(out: usize): usize {
    const weights = this.weights, count = this.lastSymbol, counts = scratch((MAX_CODE_BITS + 1) << 2);
    let heaviest = 0;
    for (let i = 0; i < count; i++) {
      const weight = i32(load<u8>(weights + i));
      put(counts, weight, at(counts, weight) + 1);
      heaviest = max(heaviest, weight);
    }
    if (at(counts, heaviest) == count) return 0;
    const distribution = Distribution.fromCounts(counts, heaviest + 1, count, 6);
    const encoder = new FseEncoder(distribution), writer = new BitWriter(distribution.describe(out));
    let later = encoder.lastState(load<u8>(weights + count - 1));
    let earlier = encoder.lastState(load<u8>(weights + count - 2));
    for (let i = count - 3; i >= 0; i--) {
      const weight = i32(load<u8>(weights + i)), bits = encoder.bitsFor(later, weight);
      writer.add(lowBits(later, bits), bits);
      const state = encoder.stateBefore(later, weight, bits);
      later = earlier;
      earlier = state;
    }
    writer.add(lowBits(later, encoder.log), encoder.log);
    writer.add(lowBits(earlier, encoder.log), encoder.log);
    return writer.finishWithMark();
  }

  /** Returns the stream's end. */
  writeStream(out: usize, literals: Bytes): usize {
    const writer = new BitWriter(out), codes = this.codes, start = literals.start;
    let next = literals.end;
    for (; next >= start + 4; next -= 4) {
      const a = at(codes, load<u8>(next - 1)), b = at(codes, load<u8>(next - 2));
      const c = at(codes, load<u8>(next - 3)), d = at(codes, load<u8>(next - 4));
      const low = (a >> 8) | ((b >> 8) << a), high = (c >> 8) | ((d >> 8) << c), lowCount = (a + b) & 255;
      writer.add(u64(low) | (u64(high) << lowCount), lowCount + ((c + d) & 255));
    }
    while (next > start) {
      const code = at(codes, load<u8>(--next));
      writer.add(code >> 8, code & 255);
    }
    return writer.finishWithMark();
  }
}

function writePlain(out: usize, type: LiteralsType, length: i32, body: Bytes): usize {
  const headerBytes = length < 32 ? 1 : length < 4096 ? 2 : 3;
  store<u32>(out, type | (headerBytes == 1 ? length << 3 : (length << 4) | (headerBytes == 2 ? 4 : 12)));
  body.copyTo(out + headerBytes);
  return out + headerBytes + body.length;
}

/** Returns the end, or 0 if coding does not pay. */
function writeCoded(out: usize, literals: Bytes, code: Code): usize {
  const length = literals.length;
  code.build(length);
  // Saving less than this is not worth the decoder's time.
  const worthwhile = length - (length >> 6) - 2;
  if (code.totalBits >> 3 >= worthwhile) return 0;
  const format = length < 1024 ? 0 : length < 16384 ? 2 : 3, sizeBits = format ? 6 + 4 * format : 10;
  const body = out + ((4 + 2 * sizeBits) >> 3);
  let end = code.describe(body);
  if (!end) return 0;
  if (!format) end = code.writeStream(end, literals);
  else {
    const sizes = end, quarter = (length + 3) >> 2;
    end += 6;
    for (let i = 0; i < 4; i++) {
      const start = end;
      end = code.writeStream(start, literals.from(i * quarter).cut(quarter));
      if (i < 3) store<u16>(sizes + (i << 1), u16(end - start));
    }
  }
  if (i32(end - body) >= worthwhile) return 0;
  let header = u64(LiteralsType.Huffman | (format << 2) | (length << 4)) | (u64(end - body) << (4 + sizeBits));
  for (; out < body; header >>= 8) store<u8>(out++, u8(header));
  return end;
}

/** Writes a block's literals section, and returns its end. */
export function writeLiterals(out: usize, literals: Bytes): usize {
  if (literals.length >= MIN_CODED_LITERALS) {
    const code = new Code();
    code.count(literals);
    if (code.used == 1) return writePlain(out, LiteralsType.Repeated, literals.length, literals.cut(1));
    const end = writeCoded(out, literals, code);
    if (end) return end;
  }
  return writePlain(out, LiteralsType.Raw, literals.length, literals);
}
