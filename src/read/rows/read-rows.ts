import type { CsvStyle } from '../../model/job.js';
import { LIMITS } from '../../model/limits.js';
import { listHeadings } from '../columns/mapped.js';
import { quoted } from '../quoted.js';
import type { CellFault, Reading, Row, RowOptions, Skipped, Table } from '../reading.js';
import { type FileKind, flagFor, type Role } from '../roles.js';
import { tooManyRows } from '../source/refusal.js';
import { isMeasure } from '../table/header.js';
import { answerIn, type Cells, dismissal } from './cells.js';
import { type ColumnIndex, columnIndex, type Notation, notationOf } from './notation.js';
import { sortRows } from './sort-rows.js';
import { refuseSpoiltCells } from './spoilt-cells.js';

/** Lines that one warning names. */
const NAMED_LINES = 5;
const TEXT_ROLES: readonly (Role | undefined)[] = ['name', 'material', 'order', 'type', undefined];

/** What stops a whole table from being read. */
function tableFault(table: Table, at: ColumnIndex, kind: FileKind, needsWidth: boolean): string | undefined {
  const limit = kind === 'stock' ? LIMITS.stockRows : LIMITS.rows;
  if (table.rows.length > limit) return tooManyRows(limit);
  const needs = { length: at.roll === undefined, width: needsWidth };
  const missing = (['length', 'width'] as const).filter((role) => needs[role] && at[role] === undefined);
  if (missing.length === 0 || at.size !== undefined) return undefined;
  const columns = listHeadings(table.columns.map(({ heading }) => heading));
  const flags = missing.map((role) => `${flagFor(kind, 'map')} ${role}=COLUMN`).join(' ');
  const cure = `Name it by its heading or number with ${flags}, or add a heading.`;
  return `No column holds the ${missing.join(' and the ')}. The columns are ${columns}. ${cure}`;
}

/** Signs that commas or quotation marks have put a row's cells under the wrong headings. */
function shiftFault({ cells }: Row, { columns, delimiter }: Table): string | undefined {
  if (!delimiter) return undefined;
  const swallowed = cells.find(
    (cell) => cell.includes('\n') && cell.replaceAll('\n', delimiter).split(delimiter).filter(isMeasure).length > 1,
  );
  if (swallowed) return `The cell ${quoted(swallowed)} seems to hold other rows. Check its quotation marks.`;
  const beyond = delimiter === ',' && cells.length > columns.length && cells.slice(columns.length).find(Boolean);
  if (!beyond) return undefined;
  const last = columns.length - 1;
  if (!isMeasure(beyond) && !(TEXT_ROLES.includes(columns[last].role) && isMeasure(cells[last]))) return undefined;
  return 'The row has more cells than the header. Put quotation marks around a name or number that holds a comma.';
}

function noPartsFault(
  { sheet, sheets = [] }: Table,
  [first]: readonly Skipped[],
  at: ColumnIndex,
  kind: FileKind,
): string {
  const none = `${sheet === undefined ? 'It' : `Sheet ${quoted(sheet)}`} lists no parts`;
  const elsewhere = sheets.length > 1 ? ` Choose another sheet with ${flagFor(kind, 'sheet')}, if they are there.` : '';
  if (!first) return `${none}. Add a row for each size below the header.${elsewhere}`;
  const cure = at.type === undefined ? '' : ` To cut rows of any type, ${dismissal({ kind }, 'type')}.`;
  return `${none}: every row was skipped, such as line ${first.line} (${first.reason}).${cure}${elsewhere}`;
}

function csvStyleOf({ delimiter }: Table, { decimal, fileMark }: Notation): CsvStyle {
  const decimalMark = decimal ?? fileMark ?? (delimiter === ';' ? ',' : '.');
  return { delimiter: delimiter === ';' || decimalMark === ',' ? ';' : ',', decimalMark };
}

function placeOf(file: string, lines: readonly number[]): string {
  const more = lines.length > NAMED_LINES ? ` and ${lines.length - NAMED_LINES} more` : '';
  return `${file} line${lines.length > 1 ? 's' : ''} ${lines.slice(0, NAMED_LINES).join(', ')}${more}`;
}

/** Reads each wanted row of a table with `readRow`, and gathers what was skipped, doubtful or wrong. */
export function readRows<Item>(
  table: Table,
  kind: FileKind,
  options: RowOptions,
  readRow: (cells: Cells) => Item,
): Reading & { items: Item[] } {
  const { file, encoding, delimiter, sheet, sheets, shop, columns } = table;
  const at = columnIndex(columns);
  const bars = options.stock?.filter(({ bar }) => bar) ?? [];
  const takesBars = kind === 'stock' || bars.length > 0;
  const warned = new Map<string, number[]>();
  const warn = (line: number, message: string): void => {
    const lines = warned.get(message) ?? [];
    if (lines.at(-1) !== line) lines.push(line);
    warned.set(message, lines);
  };

  const unreadable = tableFault(table, at, kind, bars.length === 0 && !options.forBars);
  const faults: CellFault[] = unreadable ? [{ file, message: unreadable }] : [];
  const { wanted, skipped } = unreadable ? { wanted: [], skipped: [] } : sortRows(table, at, kind, bars, warn);
  const notation = notationOf(
    table,
    wanted.map(({ index }) => table.rows[index]),
    at,
    options,
  );
  const [items, lines] = [[] as Item[], [] as number[]];
  for (const { index, section } of wanted) {
    const row = table.rows[index];
    const { line } = row;
    const shifted = shiftFault(row, table);
    if (shifted) {
      faults.push({ file, line, row: index, message: shifted });
      continue;
    }
    const before = faults.length;
    const fault = (role: Role, message: string): undefined => {
      const cell = at[role] ?? 0;
      if (faults.slice(before).every((other) => other.cell !== cell)) {
        faults.push({ file, line, column: columns[cell].heading, row: index, cell, message });
      }
    };
    const cells = {
      kind,
      table,
      at,
      notation,
      row,
      section,
      takesBars,
      fault,
      warn: (message: string) => warn(line, message),
    };
    refuseSpoiltCells(cells);
    const item = readRow(cells);
    answerIn(cells, 'enabled');
    if (faults.length > before) continue;
    items.push(item);
    lines.push(line);
  }
  if (!unreadable && wanted.length === 0 && kind !== 'stock')
    faults.push({ file, message: noPartsFault(table, skipped, at, kind) });

  const warnings = [
    ...(table.warnings ?? []),
    ...notation.warnings.map((warning) => `${file}: ${warning}`),
    ...[...warned].map(([message, where]) => `${placeOf(file, where)}: ${message}`),
  ];
  return {
    file,
    encoding,
    delimiter,
    sheet,
    sheets,
    shop,
    columns,
    items,
    lines,
    warnings,
    faults,
    unit: notation.unit,
    skipped: [...(table.skipped ?? []), ...skipped].sort((a, b) => a.line - b.line),
    csvStyle: csvStyleOf(table, notation),
  };
}
