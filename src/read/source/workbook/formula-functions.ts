/** What a cell can hold for a formula; null is an empty one. */
export type Value = number | string | boolean | null;

/** Throws on text, as a spreadsheet would show `#VALUE!`. */
export function numberOf(value: Value): number {
  const number = value === '' ? Number.NaN : Number(value);
  if (!Number.isFinite(number)) throw new RangeError('Not a number');
  return number;
}

/** The digits that a spreadsheet keeps; beyond them lies the float noise of its formulas. */
export const withoutNoise = (number: number): number => Number(number.toPrecision(15));

/** Below zero, zero or above. Text ignores case and comes after all numbers. */
function compared(left: Value, right: Value): number {
  const [a, b] = [left ?? (typeof right === 'string' ? '' : 0), right ?? (typeof left === 'string' ? '' : 0)];
  if (typeof a !== typeof b) return Number(typeof a > typeof b) - Number(typeof a < typeof b);
  const [x, y] = [a, b].map((each) => (typeof each === 'string' ? each.toLowerCase() : withoutNoise(Number(each))));
  return Number(x > y) - Number(x < y);
}

export const OPERATORS = new Map<string, (a: Value, b: Value) => Value>([
  ['+', (a, b) => numberOf(a) + numberOf(b)],
  ['-', (a, b) => numberOf(a) - numberOf(b)],
  ['*', (a, b) => numberOf(a) * numberOf(b)],
  ['/', (a, b) => numberOf(numberOf(a) / numberOf(b))],
  ['^', (a, b) => numberOf(numberOf(a) ** numberOf(b))],
  ['&', (a, b) => `${a ?? ''}${b ?? ''}`],
  ['=', (a, b) => compared(a, b) === 0],
  ['<>', (a, b) => compared(a, b) !== 0],
  ['<', (a, b) => compared(a, b) < 0],
  ['>', (a, b) => compared(a, b) > 0],
  ['<=', (a, b) => compared(a, b) <= 0],
  ['>=', (a, b) => compared(a, b) >= 0],
]);

const numbers = (values: readonly Value[]): number[] => values.filter((value) => typeof value === 'number');

/** Spreadsheets round the size of a number, and keep its sign. */
const rounding =
  (round: (size: number) => number) =>
  ([value, digits = 0]: readonly Value[]): number => {
    const [number, scale] = [numberOf(value), 10 ** Math.trunc(numberOf(digits))];
    return (Math.sign(number) * round(withoutNoise(Math.abs(number) * scale))) / scale;
  };

/** The functions that sizes and counts are made with. Ranges come as their cells. */
export const FUNCTIONS = new Map<string, (values: readonly Value[]) => Value>([
  ['SUM', (values) => numbers(values).reduce((sum, value) => sum + value, 0)],
  ['MIN', (values) => numbers(values).reduce((a, b) => Math.min(a, b))],
  ['MAX', (values) => numbers(values).reduce((a, b) => Math.max(a, b))],
  ['ABS', ([value]) => Math.abs(numberOf(value))],
  ['INT', ([value]) => Math.floor(withoutNoise(numberOf(value)))],
  ['ROUND', rounding(Math.round)],
  ['ROUNDUP', rounding(Math.ceil)],
  ['ROUNDDOWN', rounding(Math.floor)],
]);
