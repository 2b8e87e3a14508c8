// The only two things that the core asks of its host.
import { scratch } from "./arena";
import { Fault, fail } from "./failure";

@external("wasi_snapshot_preview1", "random_get")
declare function randomGet(buffer: usize, length: usize): u32;

@external("wasi_snapshot_preview1", "clock_time_get")
declare function clockTimeGet(clock: u32, precision: u64, time: usize): u32;

const REALTIME_CLOCK: u32 = 0;
const NANOSECONDS_PER_MS: u64 = 1_000_000;

export const DAY_MS: i64 = 86_400_000;

export function fillRandom(buffer: usize, length: i32): bool {
  return randomGet(buffer, length) == 0 || fail("The host has no random bytes", Fault.Host);
}

/** Unix time; 0 if the host has no clock, so that nothing expires. */
export function nowMs(): i64 {
  const time = scratch(8);
  return clockTimeGet(REALTIME_CLOCK, NANOSECONDS_PER_MS, time) ? 0 : i64(load<u64>(time) / NANOSECONDS_PER_MS);
}
