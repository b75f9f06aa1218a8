import { normalName } from '../../model/material.js';
import { scanSize } from '../numbers/written-length.js';
import { grainOf, mentionsMaterial, rowTypeOf, yesOrNo } from '../words/cell-words.js';
import { type Candidate, type Company, isUnnamed, splits } from './candidate.js';
import { rankOf } from './heading.js';

/** What a column's cells show of themselves, whatever its heading says. */
export type Sign = (column: Candidate, company: Company) => boolean;

/** The thicknesses that plates are sold in, in millimetres and in inches. */
export const USUAL_THICKNESSES = new Set([
  ...[3, 4, 5, 6, 8, 9, 10, 12, 15, 16, 17, 18, 19, 20, 22, 25, 28, 30, 36, 38, 40],
  ...[0.125, 0.25, 0.375, 0.5, 0.625, 0.75],
]);
/** Few shops order this many of row after row, and most have a plate this thick. */
const CARCASS_THICKNESS = 15;
/** Beside one named side, smaller numbers are likelier to be counts than the other side. */
const SMALLEST_LONE_SIDE = 40;
/** Two sides, a thickness, and a quantity or two. Among more columns of numbers, any guess would be luck. */
const MOST_UNNAMED_NUMBERS = 5;
/** A first number is no side when the next two are, on the whole, this many times larger. */
const SIDE_TO_COUNT = 4;
/** Counts are mostly below this, and the numbers of parts seldom. */
const USUAL_COUNT = 20;
/** So many quantities may go up by one by chance. */
const CHANCE_RUN = 5;
/** From this rank on a word for a name is used for materials too: `Item`, `Board`, `Type`, `Code`. */
const LOOSE_NAME = 3;

const most = (sample: readonly string[], test: (text: string) => unknown): boolean =>
  2 * sample.filter(test).length > sample.length;

/** The geometric mean, which an outlier cannot move far. */
function typical({ values = [] }: Candidate): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function repeats({ sample, distinct }: Candidate): boolean {
  return sample.length > 0 && 3 * distinct <= 2 * sample.length;
}

/** Row numbers: from any start, they mostly go up by one. */
export function isSerial({ values }: Candidate): boolean {
  if (!values || values.length === 1) return values?.[0] === 1;
  const steps = values.filter((value, at) => value === values[at - 1] + 1).length;
  return steps === values.length - 1 || 2 * steps > values.length + 1 || (steps > 2 && isRising(values));
}

const isRising = (values: readonly number[]): boolean => values.every((value, at) => !at || value > values[at - 1]);

const isSorted = ({ values = [] }: Candidate): boolean => values.every((value, at) => !at || value >= values[at - 1]);

export function isText(column: Candidate): boolean {
  const isWords = (text: string): boolean => /\p{L}/u.test(text) && yesOrNo(text) === undefined && !scanSize(text);
  return !column.values && most(column.sample, isWords);
}

/** Numbers above zero that no word explains. `Dimensions` may stand over the first of several. */
function isOpen(column: Candidate): boolean {
  const isUnexplained = isUnnamed(column) || rankOf(column, 'size') !== undefined;
  return isUnexplained && column.values !== undefined && !column.values.includes(0);
}

export function isCounts(column: Candidate): boolean {
  return (column.values?.every(Number.isInteger) ?? false) && !isSerial(column);
}

/** The first two columns of numbers that are not row numbers, a count or a thickness. */
function unnamedSides({ columns, kind }: Company): Candidate[] {
  const named = columns.filter(
    (column) => column.values && column.senses.some(({ meaning }) => /^(?:length|width|height)$/.test(meaning)),
  );
  let open = columns.filter(isOpen);
  if (named.length > 0) return open.filter((column) => typical(column) >= SMALLEST_LONE_SIDE && !isSerial(column));
  if (open.length > 2 && isSerial(open[0])) open = open.slice(1);
  const withZeros = columns.filter(
    (column) => isUnnamed(column) && column.values?.includes(0) && column.values.some((value) => value > 2),
  );
  if (open.length + withZeros.length > MOST_UNNAMED_NUMBERS) return [];
  const isSmall = (at: number): boolean =>
    open.slice(at + 1).filter((later) => typical(later) > SIDE_TO_COUNT * typical(open[at])).length > 1;
  const first = kind === 'pieces' ? 0 : open.findIndex((_, at) => !isSmall(at));
  return open.length < 2 ? [] : open.slice(first, first + 2);
}

export const showsSide: Sign = ({ column }, company) => unnamedSides(company).some((side) => side.column === column);

export const showsSize: Sign = (column) => most(column.sample, scanSize);

export const showsThickness: Sign = (column, company) => {
  const { values = [] } = column;
  if (!isOpen(column) || !values.every((value) => USUAL_THICKNESSES.has(value))) return false;
  if (values.some((value) => value < 1)) return true;
  const hasSmallerCounts = company.columns.some(
    (other) =>
      (isOpen(other) || rankOf(other, 'quantity') !== undefined) && isCounts(other) && typical(other) < typical(column),
  );
  const isThick = values.some((value) => value >= CARCASS_THICKNESS);
  // In stock, such a number after the sides is as likely a price or a count.
  const isAlone =
    column.text === '' && company.kind !== 'order' && !company.columns.slice(column.column + 1).some(isWide);
  return isThick && !isAlone && (hasSmallerCounts || (repeats(column) && values.length > 2));
};

const isWide = (column: Candidate): boolean => typical(column) >= SMALLEST_LONE_SIDE;

/** Without a header, stock and pieces have the columns of their plain files; with one, a stray number is left alone. */
export const showsAmount: Sign = (column, { columns }) =>
  columns.every(({ text }) => text === '') && column.values !== undefined && !(column.column === 0 && isSerial(column));

/** Numbers that count the rows. They come before the sides: after them, 1, 2, 3 may well be quantities. */
export const isNumbering: Sign = (column, company) => {
  const { values = [], text } = column;
  const isSize = (other: Candidate): boolean => (other.values && !isSerial(other)) || showsSize(other, company);
  if (company.columns.slice(0, column.column).some(isSize))
    return text !== '' && isSerial(column) && values.length > CHANCE_RUN;
  return (
    isSerial(column) || (column.column === 0 && text !== '' && (isSorted(column) || typical(column) > USUAL_COUNT))
  );
};

export const showsQuantity: Sign = (column, company) => {
  if (company.kind !== 'order') return showsAmount(column, company);
  return isOpen(column) && !isNumbering(column, company) && (column.values?.every(Number.isInteger) ?? false);
};

/** Small numbers are no part's number when they repeat, or when another column has that job. */
export const provesQuantity: Sign = (column, { columns }) => {
  const isNumbered = columns.slice(0, column.column).some(isSerial);
  const isMixed = column.column > 0 && repeats(column) && !isSorted(column);
  return isCounts(column) && typical(column) < USUAL_COUNT && (isNumbered || isMixed);
};

export const showsRowTypes: Sign = ({ sample }) =>
  sample.some((text) => rowTypeOf(text) === 'part') && sample.every(rowTypeOf);

/** Answers or directions that are not all the same. */
export const showsTurning: Sign = ({ sample, cells, distinct, values = [] }) =>
  values.every((value) => value <= 1) &&
  sample.length > 0 &&
  (distinct > 1 || sample.length < cells.length) &&
  sample.every(grainOf);

/** The job's other file has the same words. */
export const provesMaterial: Sign = ({ sample, senses, values }, { materials, kind }) => {
  if (values && (senses.length > 0 || kind === 'order')) return false;
  const names = new Set(sample.map(normalName));
  const shared = [...names].filter((name) => materials.has(name)).length;
  // A rack may hold many materials that one order does not need.
  const servesAll = kind === 'stock' && shared === materials.size && (shared > 1 || senses.length === 0);
  return shared > 0 && (2 * shared > names.size || servesAll);
};

/** Words for boards, or a few words that each go with one thickness, beside a column that can name the rows. */
export const showsMaterial: Sign = (column, { columns, materials, kind }) => {
  // Stock in other words than the order's would serve no part.
  if (!isText(column) || (kind === 'stock' && materials.size > 0)) return false;
  const namesBoards = (each: Candidate): boolean => most(each.sample, mentionsMaterial);
  const nameRank = (each: Candidate): number => rankOf(each, 'name') ?? (isUnnamed(each) ? LOOSE_NAME : Infinity);
  if (nameRank(column) < LOOSE_NAME || nameRank(column) === Infinity) return false;
  const isNamedElsewhere = columns.some(
    (other) =>
      other.column !== column.column &&
      isText(other) &&
      (nameRank(other) < LOOSE_NAME || (nameRank(other) < Infinity && !namesBoards(other))),
  );
  if (namesBoards(column)) return isNamedElsewhere || (isUnnamed(column) && repeats(column));
  const thickness = columns.find((other) => rankOf(other, 'thickness') !== undefined && other.distinct > 1);
  return isUnnamed(column) && repeats(column) && thickness !== undefined && !splits(thickness, column);
};

export const showsName: Sign = (column) => isUnnamed(column) && isText(column);
