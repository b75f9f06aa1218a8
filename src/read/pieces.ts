import type { Size } from '../model/geometry.js';
import { inUnit } from '../model/length.js';
import { readTable, refuseFaults } from './read-table.js';
import type { Reading, ReadOptions } from './reading.js';
import { amountIn, type Cells, capIn, textIn } from './rows/cells.js';
import { mayRotate } from './rows/grain.js';
import { withoutAbsent } from './rows/kept.js';
import { readRows } from './rows/read-rows.js';
import { sizeIn } from './rows/sizes.js';

interface ValuedPiece extends Size {
  readonly value: number;
  /** The most copies; absent is any number. */
  readonly quantity?: number;
  readonly rotate?: boolean;
  readonly name?: string;
}

interface PiecesReading extends Reading {
  readonly pieces: ValuedPiece[];
}

/** Reads the pieces for one plate. A piece without a value is worth its area, in the unit squared. */
export async function readPieces(bytes: Uint8Array, options: ReadOptions): Promise<PiecesReading> {
  const { items, ...reading } = readRows(await readTable(bytes, 'pieces', options), 'pieces', options, pieceOf);
  return refuseFaults({ ...reading, pieces: items });
}

function pieceOf(cells: Cells): ValuedPiece {
  const { length, width } = sizeIn(cells);
  const { unit } = cells.notation;
  return withoutAbsent({
    name: textIn(cells, 'name') || undefined,
    length,
    width,
    // Fifteen digits drop the float noise of 0.1 x 0.2.
    value: amountIn(cells, 'value') ?? Number((inUnit(length, unit) * inUnit(width, unit)).toPrecision(15)),
    quantity: capIn(cells),
    rotate: mayRotate(cells),
  });
}
