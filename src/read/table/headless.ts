import { smallerReading } from '../numbers/digits.js';
import { scanLength } from '../numbers/written-length.js';
import type { Row } from '../reading.js';
import type { FileKind, Role } from '../roles.js';
import { isSerial, sampleOf, suits } from './suits.js';

/** What the numbers after the two sides are, as in the plain files. */
const AFTER_SIDES: Readonly<Record<FileKind, readonly Role[]>> = {
  order: ['quantity'],
  stock: ['cost', 'quantity'],
  pieces: ['value', 'quantity'],
};
/** A first column is the quantity when both others are, on the whole, this many times larger. */
const SIDE_TO_QUANTITY = 4;

function mean(sample: readonly string[]): number {
  const values = sample.flatMap((text) => scanLength(text)?.readings ?? []).map(smallerReading);
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Roles for a table without a header, from its cells. With more columns of numbers than roles, it guesses no sides. */
export function rolesFromCells(
  rows: readonly Row[],
  free: readonly number[],
  kind: FileKind,
  given: ReadonlySet<Role>,
): Map<Role, number> {
  const samples = new Map(free.map((column) => [column, sampleOf(rows, column)]));
  const sample = (column: number): string[] => samples.get(column) ?? [];
  const filled = free.filter((column) => sample(column).length > 0);
  const size = given.has('length') ? undefined : filled.find((column) => suits('size', sample(column)));
  let numbers = filled.filter((column) => suits('length', sample(column)));
  const text = filled.find(
    (column) => !numbers.includes(column) && column !== size && !suits('enabled', sample(column)),
  );

  const roles = new Map<Role, number>();
  if (text !== undefined && !given.has('name')) roles.set('name', text);
  const sized = given.has('size') || (size !== undefined && numbers.length < 2);
  if (sized && size !== undefined && !given.has('size')) roles.set('size', size);
  const sides: Role[] = sized ? [] : ['length', 'width'];
  let wanted = [...sides, ...AFTER_SIDES[kind]].filter((role) => !given.has(role));
  if (numbers.length > wanted.length && isSerial(sample(numbers[0]))) numbers = numbers.slice(1);
  if (numbers.length > wanted.length) return roles;
  if (kind === 'order' && numbers.length === 3) {
    const [first, second, third] = numbers.map((column) => mean(sample(column)));
    if (SIDE_TO_QUANTITY * first < Math.min(second, third)) wanted = ['quantity', ...sides];
  }
  for (const [at, column] of numbers.entries()) roles.set(wanted[at], column);
  return roles;
}
