import type { Role } from '../roles.js';
import { isError, looksLikeDate, unworkedCell } from '../words/cell-words.js';
import { type Cells, refuseCell, textIn } from './cells.js';

/** Where a date or an error is only an odd name. */
const FREE_TEXT: readonly Role[] = ['name', 'order'];
const AS_TEXT = 'Format its column as text, and type it again.';

/** Reports the cells that a spreadsheet spoilt: errors, formulas without a value, and fractions that became dates. */
export function refuseSpoiltCells(cells: Cells): void {
  for (const { role } of cells.table.columns) {
    const text = role ? textIn(cells, role) : '';
    // Spares nearly all cells the tests.
    if (!role || !/^#|[-/.].*[-/.]|-\D|\D-/.test(text)) continue;
    const address = unworkedCell(text);
    if (address) {
      const cure = 'Open the workbook in a spreadsheet program and save it, or type the value.';
      cells.fault(role, `Cell ${address} has a formula without a stored value, which could not be worked out. ${cure}`);
    } else if (FREE_TEXT.includes(role)) continue;
    else if (isError(text)) refuseCell(cells, role, "is a formula's error. Mend the formula, or type the value.");
    else if (looksLikeDate(text))
      refuseCell(cells, role, `is a date, which a spreadsheet makes of 3/4 or 1.5. ${AS_TEXT}`);
  }
}
