import type { Material } from '../../model/job.js';
import { serves } from '../../model/material.js';
import { scanCount } from '../numbers/amount.js';
import { smallerReading } from '../numbers/digits.js';
import { quoted } from '../quoted.js';
import type { Row, Skipped, Table } from '../reading.js';
import type { FileKind, Role } from '../roles.js';
import { filledCells, isMeasure } from '../table/header.js';
import { isError, isNothing, isTotal, mentionsTotal, rowTypeOf, topicOf, yesOrNo } from '../words/cell-words.js';
import { sideRoles, textIn } from './cells.js';
import type { ColumnIndex } from './notation.js';
import { type Section, sectionUnder, settledSections } from './sections.js';
import { lacksWidth } from './stock-kind.js';

interface SortedRows {
  /** The rows to read, with their index in the table and the section that they stand in. */
  readonly wanted: { readonly index: number; section: Section }[];
  readonly skipped: Skipped[];
}

/** `# note` and `// note`, but not a part named `#12` or `# 12`. */
const COMMENT = /^(?:#+ +\D|\/\/)/;
const ZERO = /^0+(?:[.,]0*)?(?: ?\p{L}+)?$/u;
/** A mistyped number or a formula's error, as opposed to words. */
const LOOKS_MEANT = /^(?:-?\d|#)\S*$/;
const NO_SIZE = 'no size';
const STAND_INS: Partial<Record<Role, Role>> = { length: 'finished_length', width: 'finished_width' };

const GROUP_WARNING =
  'A row with a quantity but no size was skipped. If it heads a group, its quantity does not multiply the rows below.';

function sideTexts(row: Row, at: ColumnIndex): string[] {
  const cells = { row, at };
  return sideRoles(cells).map((role) => textIn(cells, role) || textIn(cells, STAND_INS[role] ?? role));
}

function quantityOf(row: Row, at: ColumnIndex): number | undefined {
  const count = scanCount(textIn({ row, at }, 'quantity'));
  return count && smallerReading(count);
}

function isComment(first: string, at: ColumnIndex, sides: readonly string[]): boolean {
  if (COMMENT.test(first)) return true;
  if (!first.startsWith('#') || isError(first)) return false;
  return [at.length, at.width, at.size, at.quantity].includes(0) || !sides.some(isMeasure);
}

/** Why a row is no part or plate, judged by its layout: it is a comment, a total, a section or a note. */
function layoutReason(row: Row, at: ColumnIndex): string | undefined {
  const sides = sideTexts(row, at);
  const filled = filledCells(row);
  const isSized = sides.every(isMeasure);
  if (isComment(row.cells[0], at, sides)) return 'a comment';
  if (isTotal(filled[0]) || (!isSized && filled.some(mentionsTotal))) return 'a total';
  // A row with other delimiters is a mistake to report.
  if (filled.length === 1 && !isSized && filled[0].split(/[\t;|,]/).filter(isMeasure).length > 1) return undefined;
  const quantity = textIn({ row, at }, 'quantity');
  const isLabelled = filled[0].endsWith(':') && (!isSized || (at.quantity !== undefined && quantity === ''));
  const isNote =
    (filled.length === 1 || !sides.every(Boolean)) &&
    ![...sides, quantity].some((text) => LOOKS_MEANT.test(text) || isMeasure(text));
  if (isLabelled || isNote) return NO_SIZE;
  return sides.every((side) => isNothing(side) || ZERO.test(side)) ? NO_SIZE : undefined;
}

function hasBars(bars: readonly Material[], material: string): boolean {
  return bars.some((row) => serves({ material: row.material }, { material }));
}

/** Why a row is not for cutting, judged by what it says of itself. */
function ownReason(
  row: Row,
  at: ColumnIndex,
  kind: FileKind,
  listsParts: boolean,
  bars: readonly Material[],
): string | undefined {
  const text = (role: Role): string => textIn({ row, at }, role);
  if (text('enabled') && yesOrNo(text('enabled')) === false) return 'disabled';
  const type = text('type') ? rowTypeOf(text('type')) : undefined;
  const isBar = (): boolean => (kind === 'stock' ? lacksWidth({ row, at }) : hasBars(bars, text('material')));
  if (type === 'other' || (type === 'lumber' && !isBar())) return `not sheet goods, but ${quoted(text('type'))}`;
  if (kind === 'order' && (type === 'stock' || (type === 'sheet' && listsParts))) return 'stock, not a part';
  if (kind === 'stock' && type === 'part') return 'a part, not stock';
  return kind !== 'stock' && quantityOf(row, at) === 0 ? 'quantity 0' : undefined;
}

/** Under a section such as "Hardware", a row that lacks a side is no mistake. */
function asideReason(row: Row, at: ColumnIndex, title: string, bars: readonly Material[]): string | undefined {
  if (!title) return undefined;
  if (rowTypeOf(title) === 'lumber' && hasBars(bars, textIn({ row, at }, 'material'))) return undefined;
  const isAside = !sideTexts(row, at).every(isMeasure) && topicOf(title) === 'other';
  return isAside ? `not sheet goods, but under ${quoted(title)}` : undefined;
}

/** Tells the rows to read from those to skip, with the reason for each. */
export function sortRows(
  table: Table,
  at: ColumnIndex,
  kind: FileKind,
  bars: readonly Material[],
  warn: (line: number, message: string) => void,
): SortedRows {
  const [wanted, skipped]: [SortedRows['wanted'], Skipped[]] = [[], []];
  const typeOf = (row: Row): string => textIn({ row, at }, 'type');
  const types = new Set(at.type === undefined ? [] : table.rows.map(typeOf).map(rowTypeOf));
  const opening = (table.titles ?? []).reduce((above, row) => sectionUnder(row, above), {} as Section);
  let [section, title] = [opening, ''];
  for (const [index, row] of table.rows.entries()) {
    if (!row.cells.some(Boolean)) continue;
    const reason =
      ownReason(row, at, kind, types.has('part'), bars) ?? layoutReason(row, at) ?? asideReason(row, at, title, bars);
    if (!reason) {
      wanted.push({ index, section });
      if (types.has('goods') && typeOf(row) && !rowTypeOf(typeOf(row))) {
        warn(row.line, `Type ${quoted(typeOf(row))} was taken for sheet goods. If it is not, delete these rows.`);
      }
      continue;
    }
    const above = section;
    const filled = filledCells(row);
    if (reason === NO_SIZE && filled.length === 1) [title] = filled;
    if (reason === NO_SIZE)
      section = sectionUnder(
        { ...row, cells: row.cells.filter((text, column) => column !== at.quantity || !isMeasure(text)) },
        above,
      );
    const why = section.material === above.material ? reason : 'the material of the rows below';
    skipped.push({ line: row.line, reason: `${why}: ${quoted(filled.join(' '))}` });
    if (why === NO_SIZE && quantityOf(row, at) && filled.length > 1 && !filled[0].endsWith(':'))
      warn(row.line, GROUP_WARNING);
  }
  const [all, unnamed] = [new Set<Section>(), new Set<Section>()];
  for (const { index, section } of wanted) {
    all.add(section);
    if (isNothing(textIn({ row: table.rows[index], at }, 'material'))) unnamed.add(section);
  }
  const settled = settledSections([...all], [...unnamed], opening, warn);
  for (const each of wanted) each.section = settled.get(each.section) ?? {};
  return { wanted, skipped };
}
