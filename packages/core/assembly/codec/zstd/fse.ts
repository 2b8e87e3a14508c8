// Finite State Entropy: how a table's states are shared out among symbols, and how that is written down.
import { scratch } from "../../base/arena";
import { Bytes } from "../../base/bytes";
import { BitWriter } from "./bit-writer";
import { bitsAt, highestBit, lowBits } from "./format";

const MIN_TABLE_LOG = 5;

/** How many of 2^log states each symbol has. A share of -1 is one state, for a symbol that deserves less. */
@final export class Distribution {
  /** `shares` has 16 bits for each symbol. */
  constructor(readonly shares: usize, readonly symbols: i32, readonly log: i32) {}

  @inline share(symbol: i32): i32 {
    assert(u32(symbol) < u32(this.symbols));
    return load<i16>(this.shares + (symbol << 1));
  }

  /** A table of one state, which takes no bits. */
  static ofOneSymbol(symbol: i32): Distribution {
    const shares = scratch((symbol + 1) << 1);
    store<i16>(shares + (symbol << 1), 1);
    return new Distribution(shares, symbol + 1, 0);
  }

  /** From 32-bit counts that add up to `total`, of which the last and at least one other are not zero. */
  static fromCounts(counts: usize, symbols: i32, total: i32, maxLog: i32): Distribution {
    const log = min(max(max(highestBit(total - 1) - 2, highestBit(symbols - 1) + 2), MIN_TABLE_LOG), maxLog);
    const shares = scratch(symbols << 1);
    let spare = 1 << log;
    for (let symbol = 0; symbol < symbols; symbol++) {
      const count = load<i32>(counts + (symbol << 2));
      if (!count) continue;
      const share = max(1, ((count << log) + (total >> 1)) / total);
      store<i16>(shares + (symbol << 1), share);
      spare -= share;
    }
    // The commonest symbols suffer least from taking up the rounding.
    while (spare) {
      let largest = shares;
      for (let place = shares; place < shares + (symbols << 1); place += 2) {
        if (load<i16>(place) > load<i16>(largest)) largest = place;
      }
      const share = i32(load<i16>(largest));
      const change = max(spare, -max(1, share >> 3));
      store<i16>(largest, share + change);
      spare -= change;
    }
    return new Distribution(shares, symbols, log);
  }

  /** Writes each state's symbol, a byte each. */
  spread(out: usize): void {
    const size = 1 << this.log, step = (size >> 1) + (size >> 3) + 3;
    let free = size;
    for (let symbol = 0; symbol < this.symbols; symbol++) {
      if (this.share(symbol) < 0) store<u8>(out + --free, symbol);
    }
    for (let symbol = 0, state = 0; symbol < this.symbols; symbol++) {
      for (let i = this.share(symbol); i > 0; i--) {
        store<u8>(out + state, symbol);
        do state = (state + step) & (size - 1);
        while (state >= free);
      }
    }
  }

  /** Writes the description, and returns its end. */
  describe(out: usize): usize {
    const writer = new BitWriter(out);
    writer.add(this.log - MIN_TABLE_LOG, 4);
    for (let symbol = 0, remaining = 1 << this.log; remaining; ) {
      const share = this.share(symbol++), value = share + 1;
      const width = highestBit(remaining + 1), shortValues = (2 << width) - 2 - remaining;
      if (value < shortValues) writer.add(value, width);
      else writer.add(value < 1 << width ? value : value + shortValues, width + 1);
      remaining -= abs(share);
      for (let zeros = share ? 0 : 3; zeros == 3; symbol += zeros) {
        for (zeros = 0; zeros < 3 && !this.share(symbol + zeros); ) zeros++;
        writer.add(zeros, 2);
      }
    }
    return writer.finish();
  }
}

/** A distribution that was read, and the bytes that follow its description. */
@final export class Described {
  constructor(readonly distribution: Distribution, readonly rest: Bytes) {}
}

export function readDistribution(input: Bytes, maxSymbols: i32, maxLog: i32): Described | null {
  const available = input.length << 3;
  const log = lowBits(bitsAt(input.start, 0), 4) + MIN_TABLE_LOG;
  if (log > maxLog) return null;
  const shares = scratch(maxSymbols << 1);
  let position = 4, symbols = 0;
  for (let remaining = 1 << log; remaining; ) {
    if (symbols >= maxSymbols || position > available) return null;
    const bits = bitsAt(input.start, position);
    const width = highestBit(remaining + 1), shortValues = (2 << width) - 2 - remaining;
    let value = lowBits(bits, width);
    position += width;
    if (value >= shortValues) {
      value = lowBits(bits, width + 1);
      if (value >= 1 << width) value -= shortValues;
      position++;
    }
    store<i16>(shares + (symbols++ << 1), value - 1);
    remaining -= abs(value - 1);
    for (let zeros = value == 1 ? 3 : 0; zeros == 3 && position <= available; position += 2) {
      zeros = lowBits(bitsAt(input.start, position), 2);
      symbols += zeros;
    }
  }
  if (position > available) return null;
  return new Described(new Distribution(shares, symbols, log), input.from((position + 7) >> 3));
}

/** One state of a decoding table. */
@unmanaged @final export class State {
  /** The symbol; or, in a sequence's table, the smallest value of that code. */
  value: i32;
  /** The next state is this plus `nextBits` bits of the stream. */
  next: u16;
  nextBits: u8;
  extraBits: u8;
}

@inline export function stateAt(table: usize, index: i32): State {
  return changetype<State>(table + (index << 3));
}

export function buildDecodingTable(table: usize, distribution: Distribution): void {
  const size = 1 << distribution.log;
  const symbols = scratch(size), ranks = scratch(distribution.symbols << 1);
  distribution.spread(symbols);
  for (let symbol = 0; symbol < distribution.symbols; symbol++) {
    store<u16>(ranks + (symbol << 1), abs(distribution.share(symbol)));
  }
  for (let i = 0; i < size; i++) {
    const symbol = i32(load<u8>(symbols + i)), rank = i32(load<u16>(ranks + (symbol << 1)));
    store<u16>(ranks + (symbol << 1), rank + 1);
    const state = stateAt(table, i), bits = distribution.log - highestBit(rank);
    state.value = symbol;
    state.nextBits = u8(bits);
    state.next = u16((rank << bits) - size);
  }
}

/** Encodes symbols last to first. A state runs from 2^log up to twice that. */
@final export class FseEncoder {
  readonly log: i32;
  private states: usize;
  /** For each symbol: what to add to a state to get its bit count in the top half, and where its states begin. */
  private transforms: usize;

  constructor(distribution: Distribution) {
    const log = distribution.log, size = 1 << log;
    const states = scratch(size << 1), transforms = scratch(distribution.symbols << 3);
    const symbols = scratch(size), places = scratch(distribution.symbols << 1);
    distribution.spread(symbols);
    for (let symbol = 0, first = 0; symbol < distribution.symbols; symbol++) {
      const share = abs(distribution.share(symbol));
      const mostBits = share > 1 ? log - highestBit(share - 1) : log;
      store<i32>(transforms + (symbol << 3), (mostBits << 16) - (share << mostBits));
      store<i32>(transforms + (symbol << 3), first - share, 4);
      store<u16>(places + (symbol << 1), first);
      first += share;
    }
    for (let i = 0; i < size; i++) {
      const place = places + (usize(load<u8>(symbols + i)) << 1), index = i32(load<u16>(place));
      store<u16>(states + (index << 1), size + i);
      store<u16>(place, index + 1);
    }
    this.log = log;
    this.states = states;
    this.transforms = transforms;
  }

  /** A state for the symbol that is decoded last: one that would read bits, which is how weights find their end. */
  lastState(symbol: i32): i32 {
    const delta = load<i32>(this.transforms + (symbol << 3));
    const bits = (delta + (1 << 15)) >> 16;
    return this.stateBefore((bits << 16) - delta, symbol, bits);
  }

  /** How many low bits of `state` to write before stepping back to `symbol`. */
  @inline bitsFor(state: i32, symbol: i32): i32 {
    return (state + load<i32>(this.transforms + (symbol << 3))) >> 16;
  }

  @inline stateBefore(state: i32, symbol: i32, bits: i32): i32 {
    return load<u16>(this.states + (((state >> bits) + load<i32>(this.transforms + (symbol << 3), 4)) << 1));
  }
}
