/** A whole number of nanometres. Both 0.001 mm and 1/64 in are exact, so sums of lengths carry no float error. */
export type Length = number;

export const UNITS = ['mm', 'cm', 'm', 'in'] as const;
export type Unit = (typeof UNITS)[number];

export type DecimalMark = '.' | ',';

export const NANOMETRES: Readonly<Record<Unit, number>> = { mm: 1e6, cm: 1e7, m: 1e9, in: 25_400_000 };

const FINEST_INCH_FRACTION = 64;

/** The share of a nanometre that is only the noise of floating point. */
const NOISE = 0.02;

/** A value between two nanometres is rounded down, so that three thirds of a plate still fit it. */
export function toLength(value: number, unit: Unit): Length {
  const exact = value * NANOMETRES[unit];
  const nearest = Math.round(exact);
  return nearest - exact < NOISE || inUnit(nearest, unit) === value ? nearest : nearest - 1;
}

/** The shortest decimal in `unit` that `toLength` turns back into the same length. */
export function inUnit(length: Length, unit: Unit): number {
  const value = length / NANOMETRES[unit];
  if (unit !== 'in') return value;
  for (let digits = 0; digits < 9; digits++) {
    const short = Number(value.toFixed(digits));
    if (Math.round(short * NANOMETRES.in) === length) return short;
  }
  return value;
}

/** A length for people, without its unit: `563.5`, or `22 1/16` for inches that are a whole number of 64ths. */
export function formatLength(length: Length, unit: Unit, mark: DecimalMark = '.'): string {
  const fraction = NANOMETRES.in / FINEST_INCH_FRACTION;
  if (unit === 'in' && length >= 0 && length % fraction === 0) return formatInches(length / fraction);
  // A metric size shown in inches never ends; 0.0001 in is finer than any saw.
  const digits = unit === 'in' ? 4 : Math.log10(NANOMETRES[unit]);
  return (length / NANOMETRES[unit])
    .toFixed(digits)
    .replace(/\.?0+$/, '')
    .replace('.', mark);
}

function formatInches(sixtyFourths: number): string {
  const whole = Math.floor(sixtyFourths / FINEST_INCH_FRACTION);
  const rest = sixtyFourths % FINEST_INCH_FRACTION;
  if (rest === 0) return String(whole);
  const common = greatestCommonDivisor(rest, FINEST_INCH_FRACTION);
  const fraction = `${rest / common}/${FINEST_INCH_FRACTION / common}`;
  return whole === 0 ? fraction : `${whole} ${fraction}`;
}

export function greatestCommonDivisor(first: number, second: number): number {
  let [a, b] = [first, second];
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
