const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export const abs = (a: bigint): bigint => (a < 0n ? -a : a);

/** The greatest common divisor, never negative. It finishes in floats once they are exact. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  while (b > SAFE) [a, b] = [b, a % b];
  if (b === 0n) return a;
  if (b === 1n) return b;
  let x = Number(b);
  let y = Number(a % b);
  while (y !== 0) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return BigInt(x);
}

export const lcm = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : (a / gcd(a, b)) * b);

/** The number of binary digits of |a|, rounded up to a multiple of 4. */
export const roughBitLength = (a: bigint): number => abs(a).toString(16).length * 4;
