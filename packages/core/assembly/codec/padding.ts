/** The length to which a config of `size` bytes is padded, so that with `overhead` it is a round number. */
export function paddedSize(size: u32, overhead: u32): u32 {
  const total = size + overhead;
  const step: u32 = total < 5120 ? 256 : total < 20480 ? 1024 : total < 40960 ? 2048 : 5120;
  return size + paddingToMultiple(total, step);
}

/** How many bytes bring `size` to a multiple of `step`. */
export function paddingToMultiple(size: u32, step: u32): u32 {
  return step > 1 ? (step - (size % step)) % step : 0;
}
