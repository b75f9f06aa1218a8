import type { DecimalMark } from '../../model/length.js';

/** What some digits mean under each decimal mark: `2.100` is 2.1 or 2100, while `596,5` needs the comma. */
export type Readings = Readonly<Record<DecimalMark, number | undefined>>;

const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^(\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*)(?:\.(\d*))?(e[+-]?\d{1,2})?$/,
  ',': /^(\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(\d*))?(e[+-]?\d{1,2})?$/,
};

function readUnder(digits: string, mark: DecimalMark): number | undefined {
  const [, whole, , decimals = '', exponent = ''] = FORMS[mark].exec(digits) ?? [];
  if (!whole && !decimals) return undefined;
  return Number(`0${whole.replace(/\D/g, '')}.${decimals}0${exponent}`);
}

/** Undefined when the text is a number under neither mark. */
export function readDigits(digits: string): Readings | undefined {
  const readings = { '.': readUnder(digits, '.'), ',': readUnder(digits, ',') };
  return readings['.'] === undefined && readings[','] === undefined ? undefined : readings;
}

export function certain(value: number): Readings {
  return { '.': value, ',': value };
}

export function isAmbiguous({ '.': point, ',': comma }: Readings): boolean {
  return point !== undefined && comma !== undefined && point !== comma;
}

/** The decimal mark that the digits prove, if they make sense under only one. */
export function provenMark(readings: Readings): DecimalMark | undefined {
  if (readings['.'] === undefined) return ',';
  return readings[','] === undefined ? '.' : undefined;
}

/** The value when a doubtful mark is a decimal mark. */
export function smallerReading(readings: Readings): number {
  return Math.min(readings['.'] ?? Infinity, readings[','] ?? Infinity);
}

/** Drops a reading as thousands that would be above `largest`: no part is 563125 mm long, so `563.125` is clear. */
export function upTo(readings: Readings, largest: number): Readings {
  const { '.': point = 0, ',': comma = 0 } = readings;
  if (!isAmbiguous(readings) || Math.max(point, comma) <= largest) return readings;
  return point < comma ? { '.': point, ',': undefined } : { '.': undefined, ',': comma };
}

/** Lower case, with one kind each of space, quote, dash and digit, and `22½` as `22 1/2`. */
export function plainText(text: string): string {
  const ascii = /^[ -~]*$/.test(text)
    ? text
    : text
        .replace(/[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+(?=[⁄/])/g, ' $&')
        .replace(/[″“”„]/g, '"')
        .replace(/[′’‘´]/g, "'")
        .normalize('NFKC')
        .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
        .replace(/٫/g, '.')
        .replace(/(?<=[א-ת])["״](?=[א-ת])|\p{Cf}/gu, '')
        .replace(/[⁄∕]/g, '/')
        .replace(/[‐-―−]/g, '-');
  return ascii.replaceAll("''", '"').replace(/\s+/g, ' ').trim().toLowerCase();
}
