import { quoted } from '../quoted.js';
import type { Column, Grid, ReadOptions, Row, Skipped, Table } from '../reading.js';
import { type FileKind, flagFor, type Role } from '../roles.js';
import { unitOfWord, type WrittenUnit } from '../words/units.js';
import { keyOf } from '../words/word-key.js';
import { assignRoles } from './assign-roles.js';
import { filledCells, findHeader, holdsSize, TITLE_ROWS } from './header.js';
import { parseHeading, rankOf } from './heading.js';
import { rolesFromCells } from './headless.js';
import { mappedColumns } from './mapped.js';
import { type Block, splitTables } from './split-tables.js';
import { unusedColumnWarnings } from './unused-columns.js';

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

function columnsOf(headings: readonly string[], roles: ReadonlyMap<Role, number | undefined>): Column[] {
  const roleOf = new Map([...roles].map(([role, column]) => [column, role]));
  return headings.map((heading, at) => ({ heading: heading || `column ${at + 1}`, role: roleOf.get(at) }));
}

/** A later table's rows in the first one's column order, if it has the same headings. */
function rowsUnder(headings: readonly string[], block: Block): Row[] | undefined {
  const [wanted, found] = [headings, block.header.headings].map((texts) => texts.map(keyOf));
  const [first, second] = [wanted, found].map((keys) => keys.filter(Boolean).sort().join());
  if (first !== second) return undefined;
  if (wanted.every((key, at) => key === (found[at] ?? ''))) return block.rows;
  const from = wanted.map((key) => found.indexOf(key));
  return block.rows.map(({ line, cells, numeric }) => ({
    line,
    cells: from.map((at) => cells[at] ?? ''),
    numeric: numeric && from.map((at) => numeric[at]),
  }));
}

function headlessTable(grid: Grid, kind: FileKind, map: ReadOptions['map']): Table {
  const filled = grid.rows.filter((row) => row.cells.length > 0);
  const start = Math.max(
    0,
    filled
      .slice(0, TITLE_ROWS)
      .findIndex((row) => (filledCells(row).length > 1 && row.cells.some((text) => /\d/.test(text))) || holdsSize(row)),
  );
  const rows = filled.slice(start);
  const width = rows.reduce((widest, row) => Math.max(widest, row.cells.findLastIndex(Boolean) + 1), 0);
  const headings = Array.from({ length: width }, (_, at) => `column ${at + 1}`);
  const mapped = mappedColumns(headings, kind, { file: grid.file, map });
  const free = [...headings.keys()].filter((column) => ![...mapped.values()].includes(column));
  const guessed = rolesFromCells(rows.filter(holdsSize), free, kind, new Set(mapped.keys()));
  const columns = columnsOf(headings, new Map([...mapped, ...guessed]));
  const order = columns.map(({ role }) => role ?? 'unused').join(', ');
  const cure = `A header, or ${flagFor(kind, 'map')} with column numbers, changes that.`;
  const warning = `${grid.file}: There is no header, so the columns were read as ${order}. ${cure}`;
  const warnings = [...(grid.warnings ?? []), ...(guessed.size > 0 ? [warning] : [])];
  const titles = filled.slice(0, start);
  return {
    ...grid,
    columns,
    rows,
    skipped: skip(titles, 'a title'),
    warnings,
    titles,
    titleUnit: unitOfTitles(titles),
  };
}

/** The table whose title says that it is the one, else the first without a title. */
function mainBlock(blocks: readonly Block[], topic: 'order' | 'stock'): Block {
  const sized = blocks.filter((block) => block.sized);
  const [first] = sized;
  const hasNames = first.header.headings.some((heading) => rankOf(parseHeading(heading), 'name') !== undefined);
  if (topic === 'order' && !first.topic && hasNames) return first;
  return sized.find((block) => block.topic === topic) ?? sized.find((block) => !block.topic) ?? first;
}

/** Finds the table of parts or of stock in a grid, and what its columns hold. */
export function findTable(grid: Grid, kind: FileKind, map: ReadOptions['map']): Table {
  const first = findHeader(grid.rows, Object.values(map ?? {}));
  if (!first) return headlessTable(grid, kind, map);
  const blocks = splitTables(grid.rows, first);
  const topic = kind === 'stock' ? 'stock' : 'order';
  const main = mainBlock(blocks, topic);

  const { headings } = main.header;
  const titles = grid.rows.slice(0, first.start);
  const [kept, skipped] = [[] as Row[][], [skip(titles, 'above the header')]];
  const warnings: string[] = [];
  for (const block of blocks) {
    const isAlike = block.sized && (block.topic === undefined || block.topic === topic || block.topic === main.topic);
    const rows = block === main ? block.rows : isAlike ? rowsUnder(headings, block) : undefined;
    const header = grid.rows.slice(block.header.start, block.header.end);
    if (rows) kept.push(rows);
    if (block !== main)
      skipped.push(rows ? skip(header, 'the header again') : skip([...header, ...block.rows], 'another table'));
    if (!rows && block.rows.some(holdsSize)) {
      warnings.push(
        `The table at line ${header[0].line} was left out. If its rows belong with the others, give both the same headings.`,
      );
    }
  }

  const rows = kept.flat();
  const assignment = assignRoles(headings, rows, kind, mappedColumns(headings, kind, { file: grid.file, map }));
  const columns = columnsOf(headings, assignment.roles);
  const dismissed = Object.values(map ?? {}).includes('');
  const doubts = [...warnings, ...assignment.warnings, ...(dismissed ? [] : unusedColumnWarnings(columns, rows, kind))];
  return {
    ...grid,
    columns,
    rows,
    skipped: skipped.flat(),
    warnings: [...(grid.warnings ?? []), ...doubts.map((doubt) => `${grid.file}: ${doubt}`)],
    titles,
    titleUnit: unitOfTitles(titles),
  };
}
