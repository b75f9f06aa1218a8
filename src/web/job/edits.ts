import type { Row } from '../../read/reading.js';
import type { Role } from '../../read/roles.js';
import type { Cell } from './cell-keys.js';
import type { List } from './draft.js';

/** Writes a block of cells with its top left at `at`, adding rows and columns where it reaches past the list. */
export function withCells(list: List, at: Cell, block: readonly (readonly string[])[]): List {
  const rows = [...list.rows];
  const columns = [...list.columns];
  while (rows.length < at.row + block.length) rows.push({ line: lineAfter(rows), cells: [] });
  block.forEach((texts, offset) => {
    while (columns.length < at.column + texts.length) columns.push({ heading: `column ${columns.length + 1}` });
    const { line, cells, numeric } = rows[at.row + offset];
    rows[at.row + offset] = {
      line,
      cells: Array.from(
        { length: Math.max(cells.length, columns.length) },
        (_, column) => texts[column - at.column] ?? cells[column] ?? '',
      ),
      // Typed text is no longer a workbook's number, whose point was surely a decimal mark.
      numeric: numeric?.map((was, column) => was && texts[column - at.column] === undefined),
    };
  });
  return { ...list, columns: columns.length > list.columns.length ? columns : list.columns, rows };
}

export function lineAfter(rows: readonly Row[]): number {
  return (rows.at(-1)?.line ?? 0) + 1;
}

export function withoutRow(list: List, row: number): List {
  const later = list.rows.slice(row + 1).map((each) => ({ ...each, line: each.line - 1 }));
  return { ...list, rows: list.rows.slice(0, row).concat(later) };
}

export function withColumn(list: List, role: Role | undefined, heading: string = role ?? ''): List {
  const width = list.columns.length;
  // A file's row may be longer than its header; those cells must not become the new column's.
  const rows = list.rows.map((row) =>
    row.cells.length > width ? { ...row, cells: row.cells.toSpliced(width, 0, '') } : row,
  );
  return { ...list, columns: [...list.columns, { heading, role }], rows };
}

export function withoutColumn(list: List, column: number): List {
  const rows = list.rows.map(({ line, cells, numeric }) => ({
    line,
    cells: cells.toSpliced(column, 1),
    numeric: numeric?.toSpliced(column, 1),
  }));
  return { ...list, columns: list.columns.toSpliced(column, 1), rows };
}

/** Gives a column a role. The column that had that role takes this one's in exchange. */
export function withRole(list: List, column: number, role: Role | undefined): List {
  const given = list.columns[column].role;
  const columns = list.columns.map((each, index) => {
    if (index === column) return { heading: each.heading, role };
    return role !== undefined && each.role === role ? { heading: each.heading, role: given } : each;
  });
  // The reader's doubts about this column are settled now.
  const settled = (warning: string): boolean => warning.includes(`"${list.columns[column].heading}"`);
  return { ...list, columns, warnings: list.warnings?.filter((warning) => !settled(warning)) };
}

/** Adds a row of one size, in whichever columns the list has for sizes. */
export function withSize(list: List, length: string, width: string): List {
  const has = (role: Role): boolean => list.columns.some((column) => column.role === role);
  const wide = has('size')
    ? list
    : (['length', 'width'] as const).filter((role) => !has(role)).reduce((each, role) => withColumn(each, role), list);
  const texts: Partial<Record<Role, string>> = { length, width, size: `${length} x ${width}` };
  const cells = wide.columns.map(({ role }) => (role && texts[role]) ?? '');
  const row = wide.rows.findLastIndex((each) => each.cells.some((cell) => cell !== '')) + 1;
  return withCells(wide, { row, column: 0 }, [cells]);
}
