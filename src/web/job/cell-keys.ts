export interface Cell {
  readonly row: number;
  readonly column: number;
}

export interface KeyPress {
  readonly key: string;
  readonly shift: boolean;
  readonly control: boolean;
  /** Whether the caret can go no further that way inside the cell's text. */
  readonly atStart: boolean;
  readonly atEnd: boolean;
}

const PAGE_ROWS = 10;

/**
 * Where a key takes the focus, as in a spreadsheet; undefined leaves the key to the browser. `last` is the table's last
 * cell, and `home` the column in which the user began to tab along the row.
 */
export function cellAfter(press: KeyPress, { row, column }: Cell, last: Cell, home: number): Cell | undefined {
  const down = (rows: number, to = column): Cell => ({ row: Math.max(0, Math.min(last.row, row + rows)), column: to });
  switch (press.key) {
    case 'Enter':
      return press.shift ? down(-1) : down(1, home);
    case 'ArrowDown':
      return down(press.control ? last.row : 1);
    case 'ArrowUp':
      return down(press.control ? -last.row : -1);
    case 'PageDown':
      return down(PAGE_ROWS);
    case 'PageUp':
      return down(-PAGE_ROWS);
    case 'ArrowLeft':
      return press.atStart && !press.shift && column > 0 ? { row, column: column - 1 } : undefined;
    case 'ArrowRight':
      return press.atEnd && !press.shift && column < last.column ? { row, column: column + 1 } : undefined;
    case 'Tab':
      if (press.shift) return column > 0 ? { row, column: column - 1 } : row > 0 ? down(-1, last.column) : undefined;
      return column < last.column ? { row, column: column + 1 } : row < last.row ? down(1, 0) : undefined;
    default:
      return undefined;
  }
}
