/** Shares are exact to this many decimals. */
const MOST_DIGITS = 9;

/**
 * Rounds shares of a cost so that they still add up to their rounded total, by rounding the running sum. There are
 * `leastDigits` decimals, or more where a share would otherwise read as nothing.
 */
export function roundShares(shares: readonly number[], leastDigits: number): { values: number[]; digits: number } {
  const smallest = shares.reduce((least, share) => (share > 0 ? Math.min(least, share) : least), Infinity);
  let digits = leastDigits;
  while (digits < MOST_DIGITS && smallest * 10 ** digits < 1) digits++;
  let sum = 0;
  let given = 0;
  const values = shares.map((share) => {
    sum += share;
    const units = Math.round(sum * 10 ** digits) - given;
    given += units;
    return units / 10 ** digits;
  });
  return { values, digits };
}
