/** Writes bits, low ones first, to a buffer that has eight bytes to spare. */
@final export class BitWriter {
  private bits: u64 = 0;
  private count: i32 = 0;

  constructor(private position: usize) {}

  /** At most 56 bits, and `value` has no others. */
  @inline add(value: u64, count: i32): void {
    const bits = this.bits | (value << u64(this.count)), total = this.count + count;
    store<u64>(this.position, bits);
    this.position += total >> 3;
    this.bits = bits >> u64(total & ~7);
    this.count = total & 7;
  }

  /** Fills the last byte with zeros, and returns the end. */
  finish(): usize {
    return this.position + (this.count ? 1 : 0);
  }

  /** Ends a stream that will be read backwards. */
  finishWithMark(): usize {
    this.add(1, 1);
    return this.finish();
  }
}
