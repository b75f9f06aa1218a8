import {
  type AstExpression,
  parse,
  parseA1Ref,
  tokenize,
  translateFormulaToA1,
  translateFormulaToR1C1,
} from '@borgar/fx';
import { type Cell, cellRef, type Sheet } from 'hucre/xlsx';
import { isError, unworkedFormula } from '../../words/cell-words.js';
import type { Book } from './book.js';
import { FUNCTIONS, numberOf, OPERATORS, type Value } from './formula-functions.js';

/** Cells that all formulas together may read, which bounds the time. */
const MOST_READS = 5_000_000;

const placeOf = (key: string): [number, number] => key.split(',').map(Number) as [number, number];

function unworkable(): never {
  throw new RangeError('The formula cannot be worked out');
}

/** The text of each formula. One that was filled down is stored once, with its first cell. */
function formulasOf({ cells }: Sheet): (cell: Cell, address: string) => string {
  const firsts = [...(cells ?? [])].filter(([, cell]) => cell.formula && cell.formulaSharedIndex !== undefined);
  const shared = new Map(firsts.map(([key, cell]) => [cell.formulaSharedIndex, { key, text: cell.formula ?? '' }]));
  return (cell, address) => {
    if (cell.formula) return cell.formula;
    const { key, text } = shared.get(cell.formulaSharedIndex) ?? unworkable();
    return translateFormulaToA1(translateFormulaToR1C1(text, cellRef(...placeOf(key))), address);
  };
}

/** Puts a value into each of the `open` cells: the result of its formula, else an error that names the cell. */
export function workOut({ sheets, namedRanges = [] }: Book, open: Set<Cell>): void {
  const formulas = new Map(sheets.map((sheet) => [sheet, formulasOf(sheet)]));
  let reads = 0;

  function settle(sheet: Sheet, row: number, column: number): void {
    const cell = sheet.cells?.get(`${row},${column}`);
    if (!cell || !open.delete(cell)) return;
    const address = cellRef(row, column);
    // A formula that comes back to its own cell finds this.
    sheet.rows[row][column] = unworkedFormula(address);
    try {
      const text = formulas.get(sheet)?.(cell, address) ?? '';
      sheet.rows[row][column] = one(parse(tokenize(text)), sheet) ?? 0;
    } catch {
      // The error stays in the cell, and is reported if the cell is needed.
    }
  }

  function cellsAt(reference: string, home: Sheet): Value[] {
    const parsed = parseA1Ref(reference) ?? unworkable();
    if ('name' in parsed) {
      const named = namedRanges.filter(({ name }) => name.toLowerCase() === parsed.name.toLowerCase());
      const { range } =
        named.find(({ scope }) => scope === home.name) ?? named.find(({ scope }) => !scope) ?? unworkable();
      return all(parse(tokenize(range)), home);
    }
    const { context = [], range } = parsed;
    const title = context.join().toLowerCase();
    const sheet =
      context.length === 0 ? home : (sheets.find(({ name }) => name.toLowerCase() === title) ?? unworkable());
    const [top, left] = [range.top ?? 0, range.left ?? 0];
    const bottom = Math.max(top, Math.min(range.bottom ?? Infinity, sheet.rows.length - 1));
    const values: Value[] = [];
    for (let row = top; row <= bottom; row++) {
      const right = Math.max(left, Math.min(range.right ?? Infinity, (sheet.rows[row]?.length ?? 0) - 1));
      for (let column = left; column <= right; column++) {
        settle(sheet, row, column);
        const value = sheet.rows[row]?.[column] ?? null;
        if (++reads > MOST_READS || value instanceof Date || (typeof value === 'string' && isError(value)))
          unworkable();
        values.push(value);
      }
    }
    return values;
  }

  function all(node: AstExpression | null, sheet: Sheet): Value[] {
    return node?.type === 'ReferenceIdentifier' ? cellsAt(node.value, sheet) : [one(node, sheet)];
  }

  function one(node: AstExpression | null, sheet: Sheet): Value {
    switch (node?.type) {
      case undefined:
        return null;
      case 'Literal':
        return node.value;
      case 'ReferenceIdentifier': {
        const values = cellsAt(node.value, sheet);
        return values.length === 1 ? values[0] : unworkable();
      }
      case 'UnaryExpression': {
        const factor =
          new Map([
            ['+', 1],
            ['-', -1],
            ['%', 0.01],
          ]).get(node.operator) ?? unworkable();
        return factor * numberOf(one(node.arguments[0], sheet));
      }
      case 'BinaryExpression':
        return (OPERATORS.get(node.operator) ?? unworkable())(
          one(node.arguments[0], sheet),
          one(node.arguments[1], sheet),
        );
      case 'CallExpression': {
        const name = node.callee.type === 'Identifier' ? node.callee.name.toUpperCase() : '';
        const [test, ...branches] = node.arguments;
        if (name !== 'IF')
          return (FUNCTIONS.get(name) ?? unworkable())(node.arguments.flatMap((each) => all(each, sheet)));
        const branch = numberOf(one(test, sheet)) ? 0 : 1;
        return branch < branches.length ? one(branches[branch], sheet) : false;
      }
      default:
        return unworkable();
    }
  }

  for (const sheet of sheets) for (const key of sheet.cells?.keys() ?? []) settle(sheet, ...placeOf(key));
}
