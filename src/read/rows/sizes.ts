import type { Size } from '../../model/geometry.js';
import { type Length, NANOMETRES } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import { rankOf } from '../columns/heading.js';
import { scanLength, scanSize, sideReadings, thinReadings, type WrittenLength } from '../numbers/written-length.js';
import type { Role } from '../roles.js';
import { isNothing, rowTypeOf } from '../words/cell-words.js';
import { lengthFrom, nanometresIn, type WrittenUnit } from '../words/units.js';
import { type Cells, dismissal, refuseCell, settle, sideRoles, textIn } from './cells.js';
import { THICKEST_PLATE, unitOfRow } from './notation.js';
import { isRoll, lacksWidth } from './stock-kind.js';

/** A side below this is more likely thousands that were misread than a real one. */
const SMALLEST_SIDE = 10 * NANOMETRES.mm;
/** Sheet-metal gauges and lumber quarters name a thickness without measuring it. */
const GAUGE = /^(?:\d+ ?(?:ga|gauge|swg|g)\.?|(?:[4-9]|1\d)\/4)$/i;

export function unitIn(cells: Cells, role: Role): WrittenUnit {
  const { headings, bareUnit } = cells.notation;
  return headings[role]?.unit ?? unitOfRow(cells.row, cells.at) ?? bareUnit;
}

function lengthOf(cells: Cells, role: Role, written: WrittenLength, isSide: boolean): Length | undefined {
  if (written.remark) cells.warn('A remark in brackets follows a size, and was not read.');
  const unit = written.unit ?? unitIn(cells, role);
  const readings = isSide ? sideReadings(written.readings, unit) : thinReadings(written.readings);
  const value = settle(cells, role, readings, SMALLEST_SIDE / nanometresIn(unit));
  if (value === undefined) return undefined;
  const length = lengthFrom(value, unit);
  if (length <= LIMITS.side) return length;
  const [most, what] = role === 'length' && isRoll(cells) ? [LIMITS.roll, 'roll'] : [LIMITS.side, 'side'];
  if (length <= most) return length;
  const limit = `the limit of ${most / NANOMETRES.m} m for a ${what}`;
  return refuseCell(cells, role, `in ${unit} is over ${limit}. Correct it, or give its unit with --unit.`);
}

/** Zero or more; undefined for an empty cell. */
export function lengthIn(cells: Cells, role: Role, isSide = false): Length | undefined {
  const text = textIn(cells, role);
  if (isNothing(text)) return undefined;
  const written = scanLength(text);
  if (written) return lengthOf(cells, role, written, isSide);
  return refuseCell(
    cells,
    role,
    `is not a length. Write a number such as ${isSide ? '560 or 22 1/16"' : '18 or 3/4"'}.`,
  );
}

function sideIn(cells: Cells, role: 'length' | 'width'): Length {
  if (isNothing(textIn(cells, role))) {
    const standIn = `finished_${role}` as const;
    if (isNothing(textIn(cells, standIn)))
      return cells.fault(role, `The ${role} is missing. Fill it in, or delete the row.`) ?? 0;
    cells.warn('The size to cut is empty, so the finished size is cut.');
    return lengthIn(cells, standIn, true) ?? 0;
  }
  const side = lengthIn(cells, role, true);
  if (side === 0) refuseCell(cells, role, `is no ${role}. It must be above zero.`);
  return side ?? 0;
}

/** Length, width and perhaps thickness from one cell: in the order that its heading lists, else as they come. */
function wholeSizeIn(cells: Cells): Length[] {
  const written = scanSize(textIn(cells, 'size'));
  if (!written) return refuseCell(cells, 'size', 'is not a size. Write length x width, such as 720x560.') ?? [0, 0];
  const sides = written.map((side) => lengthOf(cells, 'size', side, true));
  if (sides.includes(0)) refuseCell(cells, 'size', 'has a side of zero. Each must be above zero.');
  const values = sides.map((side) => side ?? 0);
  const listed = cells.notation.headings.size?.sides ?? [];
  const thinFirst = values[0] <= THICKEST_PLATE && values[2] > THICKEST_PLATE;
  const thin = values.length < 3 ? -1 : listed.includes('thickness') ? listed.indexOf('thickness') : thinFirst ? 0 : 2;
  const flat = values.filter((_, at) => at !== thin);
  const lengthIsLast = listed.includes('width') && listed.indexOf('length') > listed.indexOf('width');
  return [...(lengthIsLast ? flat.reverse() : flat), ...values.filter((_, at) => at === thin)];
}

/** Length, width and perhaps thickness, from the columns that the row fills. */
function sidesIn(cells: Cells): Length[] {
  const roles = sideRoles(cells);
  if (!roles.includes('size')) {
    if (isRoll(cells) && cells.kind === 'stock') return [lengthIn(cells, 'length', true) ?? 0, sideIn(cells, 'width')];
    return [sideIn(cells, 'length'), cells.takesBars && lacksWidth(cells) ? 0 : sideIn(cells, 'width')];
  }
  const whole = wholeSizeIn(cells);
  if (!roles.includes('length') || whole.length > 2) return whole;
  // The section across a length: its smaller side is the thickness.
  return [sideIn(cells, 'length'), ...whole.sort((a, b) => b - a)];
}

interface Measures extends Size {
  readonly thickness?: Length;
  /** A thickness such as `16 ga`, which then belongs to the material's name. */
  readonly gauge?: string;
}

/** Whether a row is a bar, or is cut from one. */
export function isBar(cells: Cells): boolean {
  return cells.takesBars && !isRoll(cells) && (lacksWidth(cells) || rowTypeOf(textIn(cells, 'type')) === 'lumber');
}

/** A row's sides and thickness. A side is 0 where a bar or a roll has none, and after a fault. */
export function sizeIn(cells: Cells): Measures {
  const [length, width, third] = sidesIn(cells);
  const text = textIn(cells, 'thickness');
  if (GAUGE.test(text)) return { length, width, gauge: text };
  const thickness = lengthIn(cells, 'thickness') || third || undefined;
  if (thickness === undefined || thickness <= THICKEST_PLATE || isBar(cells)) return { length, width, thickness };

  // A CAD box lists its extents along the axes, so a part that stands upright has its thickness in another column.
  const heading = cells.notation.headings.thickness;
  const isExtent = !heading || rankOf(heading, 'thickness') === undefined;
  if (isExtent && Math.min(length, width) <= THICKEST_PLATE) {
    cells.warn('The third size is too large for a thickness, so the smallest of the three was taken as that.');
    return length < width
      ? { length: width, width: thickness, thickness: length }
      : { length, width: thickness, thickness: width };
  }
  cells.warn(
    `The thickness is over ${THICKEST_PLATE / NANOMETRES.mm} mm. If that column is something else, ${dismissal(cells, 'thickness')}.`,
  );
  return { length, width, thickness };
}

/** The size after banding, where both its sides are given. */
export function finishedIn(cells: Cells): Size | undefined {
  const [length, width] = [lengthIn(cells, 'finished_length', true), lengthIn(cells, 'finished_width', true)];
  return length && width ? { length, width } : undefined;
}
