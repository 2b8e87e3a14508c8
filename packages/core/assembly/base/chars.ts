export const enum Char {
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Colon = 0x3a,
  Equals = 0x3d,
  Underscore = 0x5f,
  A = 0x61,
  D = 0x64,
  E = 0x65,
  I = 0x69,
  L = 0x6c,
  M = 0x6d,
  Z = 0x7a,
}

@inline export function isDigit(code: i32): bool {
  return u32(code - Char.Zero) < 10;
}

@inline export function isLowerCase(code: i32): bool {
  return u32(code - Char.A) < 26;
}

@inline export function toLowerCase(code: i32): i32 {
  return u32(code - 0x41) < 26 ? code | 0x20 : code;
}
