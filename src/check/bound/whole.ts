/** The checker's arithmetic is on whole numbers, so that no rounding and no overflow can favour a claim. */

export function commonDivisor(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

export function dividedUp(amount: bigint, divisor: bigint): bigint {
  return (amount + divisor - 1n) / divisor;
}

export function ascending(first: bigint, second: bigint): number {
  return first < second ? -1 : first > second ? 1 : 0;
}

export function lesser(first: bigint, second: bigint): bigint {
  return ascending(first, second) < 0 ? first : second;
}
