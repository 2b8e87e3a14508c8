import { scratch } from "../../base/arena";
import { Bytes } from "../../base/bytes";
import { LiteralsDecoder } from "./decode-literals";
import {
  Part, TableMode, bitsAt, codeCount, copyWide, extraBits, lowBits, maxTableLog, predefinedShares, predefinedTableLog,
  smallestValue, streamBits,
} from "./format";
import { Distribution, buildDecodingTable, readDistribution, stateAt } from "./fse";

/** Built on first use: three tables of up to 64 states. */
const PREDEFINED_TABLES = memory.data(3 * 512, 8);

function buildTable(table: usize, part: Part, distribution: Distribution): void {
  const firstValues = scratch(distribution.symbols << 2);
  for (let code = 0, value = smallestValue(part); code < distribution.symbols; code++) {
    store<i32>(firstValues + (code << 2), value);
    value += 1 << extraBits(part, code);
  }
  buildDecodingTable(table, distribution);
  for (let i = 0; i < 1 << distribution.log; i++) {
    const state = stateAt(table, i);
    state.extraBits = u8(extraBits(part, state.value));
    state.value = load<i32>(firstValues + (state.value << 2));
  }
}

/** The table in force for one part of a sequence. */
@final class Table {
  states: usize = 0;
  log: i32 = 0;
  private own: usize;

  constructor(private part: Part) {
    this.own = scratch(8 << maxTableLog(part));
  }

  /** Returns what follows the table's description. */
  read(mode: TableMode, input: Bytes): Bytes | null {
    const part = this.part;
    if (mode == TableMode.Previous) return this.states ? input : null;
    if (mode == TableMode.Predefined) {
      this.states = PREDEFINED_TABLES + (part << 9);
      this.log = predefinedTableLog(part);
      if (!load<u64>(this.states)) {
        buildTable(this.states, part, new Distribution(predefinedShares(part), codeCount(part), this.log));
      }
      return input;
    }
    if (mode == TableMode.Repeated) {
      if (u32(input.first) >= u32(codeCount(part))) return null;
      this.use(Distribution.ofOneSymbol(input.first));
      return input.from(1);
    }
    const described = readDistribution(input, codeCount(part), maxTableLog(part));
    if (!described) return null;
    this.use(described.distribution);
    return described.rest;
  }

  private use(distribution: Distribution): void {
    this.states = this.own;
    this.log = distribution.log;
    buildTable(this.own, this.part, distribution);
  }
}

/** Decodes and carries out the sequences of one block after another. */
@final export class SequenceDecoder {
  private literalLengths: Table = new Table(Part.LiteralLength);
  private offsets: Table = new Table(Part.Offset);
  private matchLengths: Table = new Table(Part.MatchLength);
  private recent1: u32 = 0;
  private recent2: u32 = 0;
  private recent3: u32 = 0;

  startFrame(): void {
    this.literalLengths.states = this.offsets.states = this.matchLengths.states = 0;
    this.recent1 = 1;
    this.recent2 = 4;
    this.recent3 = 8;
  }

  /** Writes the block at `out`, up to `limit`; matches may reach back to `floor`. Returns its end, or 0. */
  decode(input: Bytes, literals: LiteralsDecoder, out: usize, limit: usize, floor: usize): usize {
    let count = input.first;
    const countBytes = count < 128 ? 1 : count < 255 ? 2 : 3;
    if (countBytes > input.length) return 0;
    if (countBytes == 2) count = ((count - 128) << 8) + input.at(1);
    if (countBytes == 3) count = i32(load<u16>(input.start, 1)) + 0x7f00;
    if (count) {
      const stream = this.readTables(input.from(countBytes));
      out = stream ? this.run(stream, count, literals, out, limit, floor) : 0;
    } else if (input.length > countBytes) return 0;
    if (!out || usize(literals.length) > limit - out) return 0;
    memory.copy(out, literals.start, literals.length);
    return out + literals.length;
  }

  private readTables(input: Bytes): Bytes | null {
    const modes = input.first;
    if (modes & 3) return null;
    let rest = this.literalLengths.read(modes >> 6, input.from(1));
    if (rest) rest = this.offsets.read((modes >> 4) & 3, rest);
    return rest ? this.matchLengths.read((modes >> 2) & 3, rest) : null;
  }

  /** Leaves the literals that no sequence took in `literals`. */
  private run(input: Bytes, count: i32, literals: LiteralsDecoder, out: usize, limit: usize, floor: usize): usize {
    const stream = input.start;
    const literalTable = this.literalLengths.states, offsetTable = this.offsets.states;
    const matchTable = this.matchLengths.states;
    const offsetLog = this.offsets.log, matchLog = this.matchLengths.log, literalLog = this.literalLengths.log;
    let position = streamBits(stream, input.length) - literalLog - offsetLog - matchLog;
    if (position < 0) return 0;
    let bits = bitsAt(stream, position);
    let matchState = stateAt(matchTable, lowBits(bits, matchLog));
    let offsetState = stateAt(offsetTable, lowBits(bits >> matchLog, offsetLog));
    let literalState = stateAt(literalTable, lowBits(bits >> (matchLog + offsetLog), literalLog));
    let recent1 = this.recent1, literal = literals.start;
    const literalsEnd = literal + literals.length;

    while (true) {
      position -= offsetState.extraBits;
      let offset = u32(offsetState.value + lowBits(bitsAt(stream, position), offsetState.extraBits));
      let matchLength = matchState.value, literalLength = literalState.value;
      const lengthBits = i32(matchState.extraBits) + i32(literalState.extraBits);
      if (lengthBits) {
        bits = bitsAt(stream, (position -= lengthBits));
        literalLength += lowBits(bits, literalState.extraBits);
        matchLength += lowBits(bits >> literalState.extraBits, matchState.extraBits);
      }

      // 1 to 3 name a recent offset; after no literals they are shifted by one, and the last means recent1 - 1.
      const recent = offset > 3 ? 0 : offset + u32(literalLength == 0);
      if (recent != 1) {
        offset = !recent ? offset - 3 : recent == 2 ? this.recent2 : recent == 3 ? this.recent3 : recent1 - 1;
        if (recent != 2) this.recent3 = this.recent2;
        this.recent2 = recent1;
        recent1 = offset;
      }

      if (position < 0 || usize(literalLength) > literalsEnd - literal) return 0;
      if (usize(literalLength + matchLength) > limit - out) return 0;
      copyWide(out, literal, literalLength);
      literal += literalLength;
      out += literalLength;
      if (recent1 - 1 >= u32(out - floor)) return 0;
      const source = out - recent1;
      if (recent1 >= 16) copyWide(out, source, matchLength);
      else for (let i = 0; i < matchLength; i++) store<u8>(out + i, load<u8>(source + i));
      out += matchLength;
      if (--count == 0) break;

      const offsetBits = i32(offsetState.nextBits), matchBits = i32(matchState.nextBits);
      const literalBits = i32(literalState.nextBits);
      bits = bitsAt(stream, (position -= offsetBits + matchBits + literalBits));
      offsetState = stateAt(offsetTable, i32(offsetState.next) + lowBits(bits, offsetBits));
      matchState = stateAt(matchTable, i32(matchState.next) + lowBits(bits >> offsetBits, matchBits));
      literalState =
        stateAt(literalTable, i32(literalState.next) + lowBits(bits >> (offsetBits + matchBits), literalBits));
    }
    this.recent1 = recent1;
    literals.start = literal;
    literals.length = i32(literalsEnd - literal);
    return position == 0 ? out : 0;
  }
}
