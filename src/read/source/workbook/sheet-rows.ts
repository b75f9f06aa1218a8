import type { CellValue, Sheet } from 'hucre/xlsx';
import { formatLength, NANOMETRES } from '../../../model/length.js';
import { parseHeading, rankOf } from '../../columns/heading.js';
import { FAINT } from '../../columns/score.js';
import type { Row } from '../../reading.js';
import { remembered } from '../../remembered.js';
import { TITLE_ROWS } from '../../table/header.js';
import { unitOfWord } from '../../words/units.js';
import { withoutNoise } from './formula-functions.js';

/** The unit that a number format shows, as `0.0 "cm"` and `# ?/?\"` do. */
const unitOfFormat = remembered((format) => {
  const literals = [...format.split(';')[0].matchAll(/\\(.)|"([^"]*)"/g)].map(([, char, text]) => char ?? text);
  return unitOfWord(literals.join('').trim().toLowerCase().replace(/\.$/, ''));
});

function numberText(value: number, format = ''): string {
  // A short number has no noise.
  if (!format && Number.isInteger(value * 64)) return String(value);
  // What is shown as a fraction is written as one, which speaks for inches.
  const isFraction = format.includes('?/') && Number.isInteger(value * 64) && value > 0;
  const digits = isFraction ? formatLength(value * NANOMETRES.in, 'in') : String(withoutNoise(value));
  const unit = format && unitOfFormat(format);
  return unit ? `${digits} ${unit}` : digits;
}

function cellText(value: CellValue | undefined, format?: string): string {
  if (typeof value === 'number') return numberText(value, format);
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '#DATE!';
  const text = String(value ?? '').trim();
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

const isFilled = (value: CellValue | undefined): boolean => (value ?? '') !== '';

/** For each row that merged cells reach down into: from each such column to the row that holds its value. */
function mergedFrom({ rows, merges = [] }: Sheet): Map<number, Map<number, number>> {
  const from = new Map<number, Map<number, number>>();
  for (const { startRow, endRow, startCol } of merges) {
    if (!isFilled(rows[startRow]?.[startCol])) continue;
    for (let row = startRow + 1; row <= Math.min(endRow, rows.length - 1); row++) {
      if (rows[row]?.some(isFilled)) from.set(row, (from.get(row) ?? new Map()).set(startCol, startRow));
    }
  }
  return from;
}

function isCountColumn({ rows }: Sheet, column: number): boolean {
  const names = (value: CellValue | undefined): boolean =>
    typeof value === 'string' && (rankOf(parseHeading(value), 'quantity') ?? FAINT) < FAINT;
  return rows.slice(0, TITLE_ROWS).some((row) => names(row[column]));
}

/**
 * A sheet's cells as text. A merged cell counts in each row that has something of its own, unless the row shares the
 * quantity and the sizes: such `continued` lines are more of the row above, and no further parts.
 */
export function sheetRows(sheet: Sheet): { rows: Row[]; continued: number[] } {
  const merged = mergedFrom(sheet);
  const isCount = remembered((column) => isCountColumn(sheet, Number(column)));
  const isSameRecord = (from: ReadonlyMap<number, number>): boolean => {
    const shared = [...from].filter(([column, row]) => typeof sheet.rows[row][column] === 'number');
    return shared.length > 2 && shared.some(([column]) => isCount(String(column)));
  };
  const [rows, continued]: [Row[], number[]] = [[], []];
  for (let at = 0; at < sheet.rows.length; at++) {
    const own = sheet.rows[at] ?? [];
    let from = merged.get(at);
    if (from && isSameRecord(from)) {
      continued.push(at + 1);
      from = undefined;
    }
    const length = Math.max(own.findLastIndex(isFilled), ...(from?.keys() ?? [])) + 1;
    if (length === 0 && !rows.at(-1)?.cells.length) continue;
    const [cells, numeric]: [string[], boolean[]] = [[], []];
    for (let column = 0; column < length; column++) {
      const row = from?.get(column) ?? at;
      const value = sheet.rows[row][column];
      cells.push(cellText(value, sheet.cells?.get(`${row},${column}`)?.style?.numFmt));
      numeric.push(typeof value === 'number');
    }
    rows.push({ line: at + 1, cells: cells.some(Boolean) ? cells : [], numeric });
  }
  return { rows, continued };
}
