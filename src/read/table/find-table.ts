import { parseHeading, rankOf } from '../columns/heading.js';
import { judgeColumns } from '../columns/judge-columns.js';
import { quoted } from '../quoted.js';
import type { Column, Grid, ReadOptions, Row, Skipped, Table } from '../reading.js';
import type { FileKind, Role } from '../roles.js';
import { unitOfWord, type WrittenUnit } from '../words/units.js';
import { keyOf } from '../words/word-key.js';
import { filledCells, findHeader, holdsSize, isData, missingHeader, namesSides } from './header.js';
import { movedRows, placesAmong } from './join-tables.js';
import { withoutDittos, withWholeSizes } from './shorthand.js';
import { type Block, splitTables } from './split-tables.js';

type Choices = Pick<ReadOptions, 'file' | 'map' | 'materials' | 'stock'>;

interface Judged {
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly warnings: readonly string[];
}

/** A long list shows what its columns hold in this many rows. */
const JUDGED_ROWS = 2000;
/** A unit that follows no number: "Sizes in cm" and "Units: mm" state one, "Oak 18 mm" does not. */
const STATED_UNIT =
  /(?<![\d\s])(?:^|\s+|[(:[]\s*)(mm|cm|мм|см|inch(?:es)?|zoll|(?:milli|centi)met(?:er|re)s?)(?!\p{L})/iu;
const LONGEST_TITLE = 300;

function unitOfTitles(titles: readonly Row[]): WrittenUnit | undefined {
  const units = titles.map(
    (row) =>
      STATED_UNIT.exec(
        filledCells(row)
          .join(' ')
          .slice(0, LONGEST_TITLE)
          .replace(/(\p{L})\s+/gu, '$1:'),
      )?.[1],
  );
  return unitOfWord(units.findLast(Boolean)?.toLowerCase() ?? '');
}

function skip(rows: readonly Row[], reason: string): Skipped[] {
  return rows
    .filter((row) => row.cells.length > 0)
    .map((row) => ({ line: row.line, reason: `${reason}: ${quoted(filledCells(row).join(' '))}` }));
}

/** The table whose title says that it is the one, else the first without a title. */
function mainBlock(blocks: readonly Block[], topic: 'order' | 'stock'): Block {
  const sized = blocks.filter((block) => block.sized);
  const [first] = sized;
  const hasNames = first.header.headings.some((heading) => rankOf(parseHeading(heading), 'name') !== undefined);
  if (topic === 'order' && !first.topic && hasNames) return first;
  return sized.find((block) => block.topic === topic) ?? sized.find((block) => !block.topic) ?? first;
}

function judge(block: Block, given: readonly Row[], kind: FileKind, choices: Choices): Judged {
  const { headings, rows } = withWholeSizes({ headings: block.header.headings, rows: withoutDittos(given) });
  // Titles, totals and notes would blur what the columns hold.
  const step = Math.ceil(rows.length / JUDGED_ROWS);
  const some = rows.filter((_, at) => at < JUDGED_ROWS || at % step === 0);
  const data = some.filter(isData);
  return { ...judgeColumns(headings, data.length > 0 ? data : some, kind, choices), rows };
}

/** The rows of several tables, in the order of their lines. */
function together(tables: readonly (readonly Row[])[]): readonly Row[] {
  return tables.length === 1 ? tables[0] : tables.flat().sort((a, b) => a.line - b.line);
}

/** Whether a table under other headings lists the same things: both name and count their rows, or neither does. */
function listsTheSame(main: Judged, later: Judged): boolean {
  const has = ({ columns }: Judged, role: Role): boolean => columns.some((column) => column.role === role);
  const isSized = has(later, 'size') || (has(later, 'length') && has(later, 'width'));
  return isSized && (['name', 'quantity', 'cost'] as const).every((role) => has(main, role) === has(later, role));
}

/** The main table with all that continue it, and the tables that do not. */
function joinTables(
  blocks: readonly Block[],
  kind: FileKind,
  choices: Choices,
): Judged & { left: Block[]; main: Block } {
  const topic = kind === 'stock' ? 'stock' : 'order';
  const main = mainBlock(blocks, topic);
  const keyOfHeader = ({ header }: Block): string => header.headings.map(keyOf).join().replace(/,+$/, '');
  const alike = blocks.filter((block) => block.sized && [undefined, topic, main.topic].includes(block.topic));
  const rowsOf = (block: Block): readonly Row[] =>
    block === blocks[0] ? block.rows : [...block.titles, ...block.rows];
  const [same, others] = [true, false].map((is) =>
    alike.filter((block) => (keyOfHeader(block) === keyOfHeader(main)) === is),
  );

  const first = judge(main, together(same.map(rowsOf)), kind, choices);
  const [columns, rows, warnings] = [[...first.columns], [first.rows], [...first.warnings]];
  const joined = new Set(same);
  for (const block of others) {
    const keys = new Set(block.header.headings.map(keyOf));
    const map = Object.entries(choices.map ?? {}).filter(([, heading]) => heading === '' || keys.has(keyOf(heading)));
    const later = judge(block, rowsOf(block), kind, { ...choices, map: Object.fromEntries(map) });
    const places = listsTheSame(first, later) && placesAmong(columns, later.columns);
    if (!places) continue;
    for (const [at, place] of places.entries()) columns[place] ??= later.columns[at];
    rows.push(movedRows(later.rows, places, columns.length));
    warnings.push(...later.warnings);
    joined.add(block);
  }
  const left = blocks.filter((block) => !joined.has(block));
  return { columns, rows: together(rows), warnings: [...new Set(warnings)], left, main };
}

/** Whether a table that was left out may yet list parts. A summary or a list of hardware has no sides. */
function mayHoldParts({ sized, topic, header, rows }: Block): boolean {
  return rows.some(holdsSize) && (sized || (topic !== 'other' && namesSides([...header.headings, 'width'])));
}

/** Finds the table of parts or of stock in a grid, and what its columns hold. */
export function findTable(source: Grid, kind: FileKind, { map, materials, stock }: Omit<Choices, 'file'> = {}): Table {
  const { headerLines, ...grid } = source;
  const first = findHeader(source, Object.values(map ?? {})) ?? missingHeader(grid.rows);
  const blocks = splitTables(source, first);
  const { columns, rows, warnings, left, main } = joinTables(blocks, kind, { file: grid.file, map, materials, stock });

  const titles = grid.rows.slice(0, first.start);
  const headerOf = ({ header }: Block): Row[] => grid.rows.slice(header.start, header.end);
  const skipped = blocks.flatMap((block, at) => {
    if (!left.includes(block)) return block === main ? [] : skip(headerOf(block), 'the header again');
    return skip([...(at > 0 ? block.titles : []), ...headerOf(block), ...block.rows], 'another table');
  });
  const lost = left.filter(mayHoldParts).map((block) => {
    const { line } = grid.rows[block.header.start];
    return `The table at line ${line} was left out. If its rows belong with the others, give both the same headings.`;
  });
  return {
    ...grid,
    columns,
    rows,
    skipped: [
      ...(grid.skipped ?? []),
      ...skip(titles, first.end > first.start ? 'above the header' : 'a title'),
      ...skipped,
    ],
    warnings: [...(grid.warnings ?? []), ...[...lost, ...warnings].map((doubt) => `${grid.file}: ${doubt}`)],
    titles,
    titleUnit: unitOfTitles(titles),
  };
}
