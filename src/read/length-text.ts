import type { Size } from '../model/geometry.js';
import { InputError } from '../model/input-error.js';
import { type Length, NANOMETRES, type Unit } from '../model/length.js';
import { LIMITS } from '../model/limits.js';
import { isAmbiguous, smallerReading } from './numbers/digits.js';
import { scanLength, scanSize, sideReadings, type WrittenLength } from './numbers/written-length.js';
import { quoted } from './quoted.js';
import { lengthFrom } from './words/units.js';

function lengthOf(written: WrittenLength, unit: Unit, text: string): Length {
  const length = lengthFrom(smallerReading(written.readings), written.unit ?? unit);
  if (length > LIMITS.side) {
    throw new InputError(`${quoted(text)} is over the limit of ${LIMITS.side / NANOMETRES.m} m. Check its unit.`);
  }
  return length;
}

/** A kerf or a trim, zero or more: `3.2`, `3,2`, `1/8`, `3 mm`. A lone point or comma is the decimal mark. */
export function parseLength(text: string, unit: Unit): Length {
  const written = scanLength(text);
  if (!written || written.remark)
    throw new InputError(`${quoted(text)} is not a length. Write a number such as 4, 3.2 or 1/8".`);
  return lengthOf(written, unit, text);
}

/** A bar's length or a roll's width. */
export function parseSide(text: string, unit: Unit): Length {
  const written = scanLength(text);
  if (!written) throw new InputError(`${quoted(text)} is not a length. Write a number such as 6000, 6m or 96in.`);
  return sidesOf([written], unit, text)[0];
}

/** A plate's length and width: `2800x2070`, `96 x 48 in`, `8'x4'`. */
export function parseSize(text: string, unit: Unit): Size {
  const sides = scanSize(text);
  if (sides?.length !== 2 || sides.some(({ remark }) => remark)) {
    throw new InputError(`${quoted(text)} is not a size. Write length x width, such as 2800x2070 or 96x48in.`);
  }
  const [length, width] = sidesOf(sides, unit, text);
  return { length, width };
}

function sidesOf(sides: readonly WrittenLength[], unit: Unit, text: string): Length[] {
  if (sides.some((side) => isAmbiguous(sideReadings(side.readings, side.unit ?? unit)))) {
    throw new InputError(`${quoted(text)} can be read in two ways. Write it without thousands marks.`);
  }
  const lengths = sides.map((side) => lengthOf(side, unit, text));
  if (lengths.includes(0)) throw new InputError(`${quoted(text)} has a side of zero. Each must be above zero.`);
  return lengths;
}
