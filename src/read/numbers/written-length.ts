import { LIMITS } from '../../model/limits.js';
import { remembered } from '../remembered.js';
import { nanometresIn, unitOfWord, type WrittenUnit } from '../words/units.js';
import { certain, plainText, type Readings, readDigits, smallerReading, upTo } from './digits.js';

/** A length as it stands in a cell, before its decimal mark and any missing unit are settled. */
export interface WrittenLength {
  readonly readings: Readings;
  readonly unit?: WrittenUnit;
  /** Written with a fraction, as inches are. */
  readonly fraction?: boolean;
  /** Followed by a remark in brackets, which is not read. */
  readonly remark?: boolean;
}

/** Longer text is no length, and is not worth matching. */
const LONGEST_TEXT = 80;

const FINEST_FRACTION = 128;

/** Rules out names at a glance. */
const STARTS_AS_LENGTH = /^\s*(?:[^\p{L}\s]|ca|approx)/iu;
const SIZE_MARK = /[x×х*✕]|\bby\b/i;
const MARK_OUTSIDE_REMARK = new RegExp(`(?:${SIZE_MARK.source})(?![^(]*\\)$)`, 'i');
const REMARK = /(?<=\S) +\(([^()]+)\)$/;
const ROUGHLY = /^(?:[~≈+]|ca\.?|approx\.?) ?/;
const UNIT_AT_END = /^(.*?\d[.,]?) ?(["']|\p{L}+)\.?$/u;
const FRACTION = /^(?:(\d+)(?: ?[-+] ?| ))?(\d+) ?\/ ?(\d+)$/;
/** Three digits straight after the mark are Swiss thousands, not inches. */
const FEET_AND_INCHES = /^(\d+) ?(?:'(?!\d{3})|ft\.?|feet|foot) ?-? ?(\d.*)$/;

/** Reads `563.5`, `1 200,5 mm`, `~ 703`, `22 1/16"`, `22-1/16`, `22½` and `2' 6"`. */
export function scanLength(text: string): WrittenLength | undefined {
  const isDigit = text[0] >= '0' && text[0] <= '9';
  return text.length > LONGEST_TEXT || !(isDigit || STARTS_AS_LENGTH.test(text)) ? undefined : scanShortText(text);
}

const scanShortText: typeof scanLength = remembered((text): WrittenLength | undefined => {
  if (REMARK.test(text)) return remarked(text);
  const plain = plainText(text).replace(ROUGHLY, '');
  const [, feet, rest] = FEET_AND_INCHES.exec(plain) ?? [];
  if (feet === undefined) return scanAmount(plain);
  const inches = scanAmount(rest);
  if (!inches || (inches.unit ?? 'in') !== 'in') return undefined;
  return { readings: certain(12 * Number(feet) + smallerReading(inches.readings)), unit: 'in' };
});

/** `720 (rough)` and `28 3/8 (720 mm)`; in `72 (cm)` the brackets hold the unit. */
function remarked(text: string): WrittenLength | undefined {
  const length = scanShortText(text.replace(REMARK, ''));
  const unit = unitOfWord(REMARK.exec(text)?.[1].toLowerCase() ?? '');
  return length && (unit && !length.unit ? { ...length, unit } : { ...length, remark: true });
}

function scanAmount(plain: string): WrittenLength | undefined {
  const [, amount = plain, word] = UNIT_AT_END.exec(plain) ?? [];
  const unit = word === undefined ? undefined : unitOfWord(word);
  if (word !== undefined && !unit) return undefined;
  const [, whole = '0', above, below] = FRACTION.exec(amount) ?? [];
  if (above === undefined) {
    const readings = readDigits(amount);
    return readings && { readings, unit };
  }
  // `221/16` is a lost space and `720/560` a size, so only proper fractions count.
  if (Number(above) >= Number(below) || Number(below) > FINEST_FRACTION) return undefined;
  return { readings: certain(Number(whole) + Number(above) / Number(below)), unit, fraction: true };
}

/** Reads `720x560`, `720 × 560 × 18 mm` or `4' by 8'`. A unit that only the last side has is the unit of all. */
export function scanSize(text: string): WrittenLength[] | undefined {
  if (text.length > 3 * LONGEST_TEXT || !SIZE_MARK.test(text)) return undefined;
  const sides = text.split(MARK_OUTSIDE_REMARK).map((side) => scanLength(side.trim()));
  if (sides.length < 2 || sides.length > 3 || !sides.every((side) => side !== undefined)) return undefined;
  const shared = sides.slice(0, -1).every((side) => !side.unit) ? sides.at(-1)?.unit : undefined;
  return shared ? sides.map((side) => ({ ...side, unit: shared })) : sides;
}

/** The readings that can be a thickness or a trim, which never run into the thousands. */
export function thinReadings(readings: Readings): Readings {
  return upTo(readings, 0);
}

/** The readings that can be a side of a part or plate. Only millimetres and centimetres run into the thousands. */
export function sideReadings(readings: Readings, unit: WrittenUnit): Readings {
  return upTo(readings, unit === 'mm' || unit === 'cm' ? LIMITS.side / nanometresIn(unit) : 0);
}
