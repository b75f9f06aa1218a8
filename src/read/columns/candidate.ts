import { smallerReading } from '../numbers/digits.js';
import { scanLength } from '../numbers/written-length.js';
import type { Row } from '../reading.js';
import type { FileKind } from '../roles.js';
import { isNothing } from '../words/cell-words.js';
import type { Meaning } from '../words/heading-words.js';
import { type Heading, parseHeading } from './heading.js';
import { mentionedMeanings, misspeltMeaning } from './near-word.js';

/** Rows that are looked at to tell what a column holds. */
const SAMPLE_ROWS = 200;

/** A column, with all that its heading says and a sample of its cells. */
export interface Candidate extends Heading {
  readonly column: number;
  readonly text: string;
  /** Of a heading that is not known as a whole: the meanings of the words in it, else of the word that it misspells. */
  readonly hints: readonly Meaning[];
  /** One for each sampled row. */
  readonly cells: readonly string[];
  /** Those that hold something. */
  readonly sample: readonly string[];
  readonly distinct: number;
  /** The sample's values, if it is all numbers. */
  readonly values?: readonly number[];
}

/** What a column is judged beside. */
export interface Company {
  readonly kind: FileKind;
  readonly columns: readonly Candidate[];
  /** What the job's other file may call its materials, by `normalName`. */
  readonly materials: ReadonlySet<string>;
  /** The stock is all bars, so only a heading makes a column the width. */
  readonly isAllBars?: boolean;
}

/** Rows from all over a long list, which may well be sorted by material. */
function spread(rows: readonly Row[]): readonly Row[] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  return rows.filter((_, at) => at < SAMPLE_ROWS || at % step === 0);
}

export function candidatesOf(headings: readonly string[], rows: readonly Row[]): Candidate[] {
  const sampled = spread(rows);
  return headings.map((text, column) => {
    const heading = parseHeading(text);
    const mentioned = heading.senses.length > 0 || heading.perSquare ? undefined : mentionedMeanings(text);
    const hints = mentioned?.length === 0 ? [misspeltMeaning(text) ?? []].flat() : (mentioned ?? []);
    const cells = sampled.map((row) => row.cells[column] ?? '').map((cell) => (isNothing(cell) ? '' : cell));
    const sample = cells.filter(Boolean);
    const numbers = sample.flatMap((cell) => scanLength(cell)?.readings ?? []).map(smallerReading);
    const values = numbers.length > 0 && numbers.length === sample.length ? numbers : undefined;
    return { ...heading, column, text, hints, cells, sample, distinct: new Set(sample).size, values };
  });
}

/** Whether nothing in a column's heading is known. */
export function isUnnamed({ senses, hints, perSquare }: Candidate): boolean {
  return senses.length === 0 && hints.length === 0 && !perSquare;
}

/** Whether a column tells apart rows that another makes alike. */
export function splits(column: Candidate, within: Candidate): boolean {
  const seen = new Map<string, string>();
  return column.cells.some((cell, row) => {
    const group = within.cells[row];
    if (!group || !cell) return false;
    if (!seen.has(group)) seen.set(group, cell);
    return seen.get(group) !== cell;
  });
}
