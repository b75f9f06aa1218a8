import { scanCount } from '../numbers/amount.js';
import { smallerReading } from '../numbers/digits.js';
import { quoted } from '../quoted.js';
import type { Row, Skipped, Table } from '../reading.js';
import type { FileKind, Role } from '../roles.js';
import { filledCells, isMeasure } from '../table/header.js';
import { parseHeading, rankOf } from '../table/heading.js';
import { isNothing, isTotal, mentionsBoard, mentionsTotal, rowTypeOf, yesOrNo } from '../words/cell-words.js';
import { textIn } from './cells.js';
import type { ColumnIndex } from './notation.js';

export interface SortedRows {
  /** The rows to read, with their index in the table and the material of their section. */
  readonly wanted: { readonly index: number; readonly section?: string }[];
  readonly skipped: Skipped[];
}

/** `# note` and `// note`, but not a part named `#12` or `# 12`. */
const COMMENT = /^(?:#+ +\D|\/\/)/;
const ZERO = /^0+(?:[.,]0*)?(?: ?\p{L}+)?$/u;

/** Why a row is no part or plate, judged by its sizes: it is a comment, a total, or a section. */
function layoutReason(row: Row, at: ColumnIndex): string | undefined {
  const roles: Role[] = at.length === undefined || at.width === undefined ? ['size'] : ['length', 'width'];
  const sides = roles.map(
    (role) => textIn({ row, at }, role) || (role === 'size' ? '' : textIn({ row, at }, `finished_${role}` as Role)),
  );
  const filled = filledCells(row);
  const isSized = sides.every(isMeasure);
  const startsWithNumber = [at.length, at.width, at.size, at.quantity].includes(0);
  if (
    COMMENT.test(row.cells[0]) ||
    (/^#(?![A-Z/\d]+[!?]$|N\/A$)/.test(row.cells[0]) && (startsWithNumber || !sides.some(isMeasure)))
  )
    return 'a comment';
  if (isTotal(filled[0]) || (!isSized && filled.some((text) => !isMeasure(text) && mentionsTotal(text))))
    return 'a total';
  if (sides.every((side) => isNothing(side) || ZERO.test(side))) return 'no size';
  if (filled.length === 1 && !isSized && !/^[\d.,]+\S?$/.test(filled[0])) return 'no size';
  return undefined;
}

/** Why a row is not for cutting, judged by what it says of itself. */
function ownReason(row: Row, at: ColumnIndex, kind: FileKind, listsParts: boolean): string | undefined {
  const [enabled, type, quantity] = (['enabled', 'type', 'quantity'] as const).map((role) => textIn({ row, at }, role));
  if (enabled && yesOrNo(enabled) === false) return 'disabled';
  const rowType = type ? rowTypeOf(type) : undefined;
  if (rowType === 'other') return `not sheet goods, but ${quoted(type)}`;
  if (kind === 'order' && (rowType === 'stock' || (rowType === 'sheet' && listsParts))) return 'stock, not a part';
  if (kind === 'stock' && rowType === 'part') return 'a part, not stock';
  return kind !== 'stock' && ZERO.test(quantity) ? 'quantity 0' : undefined;
}

/** The material in a section row such as `Material: Oak 18`. */
function sectionMaterial(row: Row): string | undefined {
  const filled = filledCells(row);
  const [label, ...name] = filled.length === 1 ? filled[0].split(':') : filled;
  const material = name.join(' ').trim();
  return material && filled.length <= 2 && rankOf(parseHeading(label), 'material') === 0 ? material : undefined;
}

/** Tells the rows to read from those to skip, with the reason for each. */
export function sortRows(
  table: Table,
  at: ColumnIndex,
  kind: FileKind,
  warn: (line: number, message: string) => void,
): SortedRows {
  const sorted: SortedRows = { wanted: [], skipped: [] };
  const listsParts =
    at.type !== undefined && table.rows.some((row) => rowTypeOf(textIn({ row, at }, 'type')) === 'part');
  let section = table.titles?.map(sectionMaterial).findLast(Boolean);
  for (const [index, row] of table.rows.entries()) {
    if (!row.cells.some(Boolean)) continue;
    const reason = ownReason(row, at, kind, listsParts) ?? layoutReason(row, at);
    if (!reason) {
      sorted.wanted.push({ index, section });
      continue;
    }
    const text = filledCells(row).join(' ');
    const material = reason === 'no size' ? sectionMaterial(row) : undefined;
    section = material ?? section;
    sorted.skipped.push({
      line: row.line,
      reason: `${material ? 'the material of the rows below' : reason}: ${quoted(text)}`,
    });
    if (reason !== 'no size' || material) continue;
    const count = scanCount(textIn({ row, at }, 'quantity'));
    if (count && smallerReading(count) > 0 && filledCells(row).length > 1) {
      warn(
        row.line,
        'A row with a quantity but no size was skipped. If it heads a group, its quantity does not multiply the rows below.',
      );
    } else if (at.material === undefined && at.thickness === undefined && mentionsBoard(text)) {
      warn(
        row.line,
        'This seems to name a material, but all rows are planned as one. Write it as "Material: name", or add a material column.',
      );
    }
  }
  return sorted;
}
