import { BANDS, type Heading, isGroupHeading, LONGEST_HEADING, parseHeading, SENSES } from '../columns/heading.js';
import { indexOfHeading } from '../columns/mapped.js';
import { misspeltMeaning } from '../columns/near-word.js';
import { FAINT } from '../columns/score.js';
import { scanLength, scanSize } from '../numbers/written-length.js';
import type { Grid, Row } from '../reading.js';
import type { Meaning } from '../words/heading-words.js';
import { unitOfWord } from '../words/units.js';
import { wordsOf } from '../words/word-key.js';

export interface Header {
  /** The index of its first row, and of the row after its last. */
  readonly start: number;
  readonly end: number;
  readonly headings: readonly string[];
}

/** Rows that may stand above a header. */
export const TITLE_ROWS = 100;

const MOST_HEADER_ROWS = 4;

/** Columns within which a row must show itself to be a header. */
const SEARCHED_COLUMNS = 100;

const SIDES: readonly Meaning[] = ['length', 'width', 'height', 'depth'];

export function isMeasure(text: string): boolean {
  return scanLength(text) !== undefined || scanSize(text) !== undefined;
}

/** Whether a row holds a size: two numbers, or both sides in one cell. */
export function holdsSize({ cells }: Row): boolean {
  const measures = cells.filter(isMeasure);
  return measures.length > 1 || measures.some((text) => scanSize(text));
}

export function filledCells({ cells }: Row): string[] {
  return cells.filter(Boolean);
}

/** A quick test that spares most rows of words the full one. */
export function holdsKnownWord(cells: readonly string[]): boolean {
  return cells
    .slice(0, SEARCHED_COLUMNS)
    .some((text) => wordsOf(text.slice(0, LONGEST_HEADING)).some((word) => SENSES.has(word) || BANDS.has(word)));
}

/** Whether headings name a part's two sides. */
export function namesSides(headings: readonly string[]): boolean {
  const meanings = headings
    .filter(Boolean)
    .slice(0, SEARCHED_COLUMNS)
    .map((text) => {
      const { senses } = parseHeading(text);
      return senses.length > 0
        ? senses.flatMap(({ meaning, rank }) => (meaning === 'size' && rank >= FAINT ? [] : meaning))
        : [misspeltMeaning(text)];
    });
  const sides = meanings.filter((each) => SIDES.some((side) => each.includes(side))).length;
  return sides > 1 || meanings.some((each) => each.includes('size'));
}

/** How much a row of headings tells: each meaning counts once for each stage, and a unit adds a little. */
export function headingScore(headings: readonly string[]): number {
  const known = headings.map(parseHeading).filter(({ senses }) => senses.length > 0);
  const facts = new Set(known.map(({ senses, stage }: Heading) => `${senses[0].meaning} ${stage}`));
  const details = known.filter(({ unit }) => unit).length + known.filter(({ stage }) => stage).length;
  return facts.size + details / (2 * headings.length + 1);
}

/** One heading for each column from two rows: a group over its members, a unit under its heading, or a translation. */
function joinRows(upper: readonly string[], lower: readonly string[]): string[] {
  const isKnown = (text: string): boolean => parseHeading(text).senses.length > 0;
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [above = '', below = ''] = [upper[at], lower[at]];
    if (above || !below) group = isGroupHeading(above) ? above : '';
    if (!below || below === above) return above;
    const joined = `${above || group} ${below}`.trim();
    const { senses } = parseHeading(joined);
    // A group reaches as far as its kind of column: "Cut size" says nothing of the quantity beside it.
    const belongs =
      above || senses.some(({ meaning }) => /^(length|width|height|depth|thickness|band|trim_)/.test(meaning));
    if (senses.length > 0 && belongs) return joined;
    return isKnown(below) || !above ? below : isKnown(above) ? above : joined;
  });
}

const isWords = (row: Row | undefined): row is Row =>
  row !== undefined && row.cells.length > 0 && !row.cells.some(isMeasure);
const isUnit = (text: string): boolean => text === '"' || wordsOf(text).some(unitOfWord);

/** A header with one more row, above or below it, where that tells more. */
function grown(rows: readonly Row[], header: Header): Header {
  const { start, end, headings } = header;
  const [above, below] = [rows[start - 1], rows[end]];
  const options = [header];
  if (isWords(above) && (filledCells(above).length > 1 || !above.cells[0])) {
    options.push({ start: start - 1, end, headings: joinRows(above.cells, headings) });
  }
  if (isWords(below) && (filledCells(below).length > 1 || (!below.cells[0] && below.cells.some(isUnit)))) {
    const joined = { start, end: end + 1, headings: joinRows(headings, below.cells) };
    // Sides named twice are a translation, which belongs to the header though it adds nothing.
    if (namesSides(headings) && namesSides(below.cells)) options.unshift(joined);
    else options.push(joined);
  }
  return options.reduce((best, option) =>
    headingScore(option.headings) > headingScore(best.headings) ? option : best,
  );
}

/** The header around a row of headings: that row, with as many of its neighbours as tell more. */
export function headerAt(rows: readonly Row[], at: number): Header {
  let header: Header = { start: at, end: at + 1, headings: rows[at].cells };
  for (let size = 1; size < MOST_HEADER_ROWS; size++) header = grown(rows, header);
  return header;
}

/** A commented-out row is no data, whatever it holds. */
export const isData = (row: Row): boolean => holdsSize(row) && !row.cells[0].startsWith('# ');

/** An empty header above the first row of numbers, for a list that has none. */
export function missingHeader(rows: readonly Row[]): Header {
  const isNumbers = (row: Row): boolean => filledCells(row).length > 1 && row.cells.some((text) => /\d/.test(text));
  const start = Math.max(
    0,
    rows.slice(0, TITLE_ROWS).findIndex((row) => isNumbers(row) || holdsSize(row)),
  );
  const width = rows.slice(start).reduce((widest, row) => Math.max(widest, row.cells.findLastIndex(Boolean) + 1), 0);
  return { start, end: start, headings: new Array(width).fill('') };
}

/** The first header that names both sides; else the row of words just above the first sizes, if it covers them. */
export function findHeader(
  { rows, headerLines }: Pick<Grid, 'rows' | 'headerLines'>,
  mapped: readonly string[],
): Header | undefined {
  const marked = rows.findIndex(({ line, cells }) => headerLines?.includes(line) && namesSides(cells));
  if (marked >= 0) return headerAt(rows, marked);
  const top = rows.slice(0, TITLE_ROWS);
  const named = mapped.filter((heading) => heading !== '' && !/^\d+$/.test(heading));
  for (const [at, row] of top.entries()) {
    const isMapped = named.length > 0 && named.every((heading) => indexOfHeading(row.cells, heading) >= 0);
    if (!isMapped && (holdsSize(row) || !namesSides(row.cells))) continue;
    const header = headerAt(rows, at);
    const lost = named.some((heading) => indexOfHeading(header.headings, heading) < 0);
    if (isMapped && lost) return { start: at, end: at + 1, headings: row.cells };
    const next = top.slice(header.end).find((later) => isData(later) || namesSides(later.cells));
    // A form above the table may name sides too ("Sheet size:"); the header is the last such row before the data.
    if (isMapped || !next || isData(next) || headingScore(next.cells) <= headingScore(header.headings)) return header;
  }
  const first = top.findIndex(isData);
  const at = top
    .slice(0, first < 0 ? undefined : first)
    .findLastIndex((row) => isWords(row) && filledCells(row).length > 1);
  if (at < 0) return undefined;
  const covered =
    first < 0 || top[first].cells.filter((text, column) => isMeasure(text) && top[at].cells[column]).length > 1;
  return covered || headingScore(top[at].cells) >= 2 ? headerAt(rows, at) : undefined;
}
