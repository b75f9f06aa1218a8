import { NANOMETRES, type Unit } from '../../model/length.js';
import { smallerReading } from '../numbers/digits.js';
import type { WrittenLength } from '../numbers/written-length.js';
import { nanometresIn, shownUnit, type WrittenUnit } from '../words/units.js';

/** Sizes with fractions that all stay below this are inches; a few millimetres would be no part. */
const LARGEST_INCHES = 200;

export interface FileUnit {
  readonly unit: WrittenUnit;
  readonly warning?: string;
}

/** The geometric mean of the numbers that are written in one unit, which an outlier cannot move far; NaN of none. */
export function typicalValue(lengths: readonly WrittenLength[], unit: WrittenUnit | undefined): number {
  let [count, logs] = [0, 0];
  for (const length of lengths) {
    const value = smallerReading(length.readings);
    if (length.unit !== unit || value === 0) continue;
    count++;
    logs += Math.log(value);
  }
  return Math.exp(logs / count);
}

function commonestUnit(lengths: readonly WrittenLength[]): WrittenUnit | undefined {
  const counts = new Map<WrittenUnit, number>();
  for (const { unit } of lengths) if (unit) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function unitOfBareSides(sides: readonly WrittenLength[]): FileUnit {
  const areSmall = sides.every(({ readings }) => smallerReading(readings) < LARGEST_INCHES);
  if (!areSmall || !sides.some(({ fraction }) => fraction)) return { unit: 'mm' };
  const warning = 'The sizes have fractions and no unit, so they were read as inches. --unit changes that.';
  return { unit: 'in', warning };
}

/** The unit of the sides that state none, where no heading does: the user's, else the one that the other sides suggest. */
export function unitOfSides(sides: readonly WrittenLength[], given: Unit | undefined): FileUnit {
  const stated = commonestUnit(sides);
  if (!stated) return given ? { unit: given } : unitOfBareSides(sides);
  const shown = shownUnit(stated);
  const bare = typicalValue(sides, undefined);
  if (Number.isNaN(bare)) return { unit: given ?? shown };
  // Beside `56 cm`, a bare 72 is centimetres too, but a bare 720 is not.
  const ratio = bare / (typicalValue(sides, stated) * nanometresIn(stated));
  const misfit = (unit: Unit): number => Math.abs(Math.log(ratio * NANOMETRES[unit]));
  const unit = given ?? (misfit(shown) < misfit('mm') ? shown : 'mm');
  if (unit === shown && (given || unit === 'mm')) return { unit };
  const warning = `Some sizes state a unit and others none. Those without were read as ${unit === 'in' ? 'inches' : unit}; --unit changes that.`;
  return { unit, warning };
}
