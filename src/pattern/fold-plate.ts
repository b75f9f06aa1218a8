import { fitsInside, type Size, turned } from '../model/geometry.js';
import { DEFAULT_RULES, usableArea } from '../model/job.js';
import { greatestCommonDivisor } from '../model/length.js';
import type { Placement } from '../model/plan.js';
import { isJoin, type Layout } from './layout.js';
import type { Plate, Shape } from './plate.js';
import type { PlateRequest } from './plate-request.js';
import { mostCopies } from './priced.js';

/** A request as the searches see it, with equal rows as one item, and kerf and trim folded in. */
export interface FoldedPlate {
  readonly plate: Plate;
  /** There are `caps` only when one of them can bind. */
  readonly wanted: { readonly values: number[]; readonly caps?: number[] };
  /** A layout at true sizes, with each copy given back to a row. */
  place(layout: Layout | undefined): Placement[];
}

export function foldPlate({ pieces, plate: stock, rules }: PlateRequest): FoldedPlate {
  const { kerf, stages = Infinity } = rules;
  const usable = usableArea(stock, { ...DEFAULT_RULES, ...rules });
  const byKind = new Map<string, { rows: number[]; ways: boolean[] }>();
  pieces.forEach((piece, row) => {
    const mayTurn = rules.rotate && piece.rotate !== false && piece.length !== piece.width;
    const ways = (mayTurn ? [false, true] : [false]).filter((way) => fitsInside(way ? turned(piece) : piece, usable));
    if (ways.length === 0 || piece.value <= 0 || piece.quantity === 0) return;
    const kind = `${piece.length} ${piece.width} ${piece.value} ${ways}`;
    if (!byKind.get(kind)?.rows.push(row)) byKind.set(kind, { rows: [row], ways });
  });
  const items = [...byKind.values()];
  const withKerf = ({ length, width }: Size): Size => ({ length: length + kerf, width: width + kerf });
  const sizes = items.map(({ rows }) => withKerf(pieces[rows[0]]));
  const step = sizes.flatMap(({ length, width }) => [length, width]).reduce(greatestCommonDivisor, 0) || 1;
  const inSteps = ({ length, width }: Size): Size => ({
    length: Math.floor(length / step),
    width: Math.floor(width / step),
  });
  const shapes = items.flatMap(({ ways }, item) =>
    ways.map((rotated): Shape => ({ item, rotated, ...inSteps(rotated ? turned(sizes[item]) : sizes[item]) })),
  );
  const plate = { ...inSteps(withKerf(usable)), shapes, stages };

  const quantity = (row: number): number => pieces[row].quantity ?? Infinity;
  const values = items.map(({ rows }) => pieces[rows[0]].value);
  const caps = items.map(({ rows }) => rows.reduce((sum, row) => sum + quantity(row), 0));
  const binding = mostCopies(plate, items.length).some((most, item) => caps[item] < most);

  const place = (whole: Layout | undefined): Placement[] => {
    const placements: Placement[] = [];
    const turns = items.map(() => ({ at: 0, copies: 0 }));
    const nextRow = (item: number): number => {
      const turn = turns[item];
      if (turn.copies === quantity(items[item].rows[turn.at])) [turn.at, turn.copies] = [turn.at + 1, 0];
      turn.copies++;
      return items[item].rows[turn.at];
    };
    /** Returns the room taken. */
    const lay = (layout: Layout, x: number, y: number): Size => {
      if (!isJoin(layout)) {
        const { item, rotated, columns, rows } = layout;
        const { length, width } = rotated ? turned(sizes[item]) : sizes[item];
        for (let row = 0; row < rows; row++)
          for (let column = 0; column < columns; column++)
            placements.push({ part: nextRow(item), x: x + column * length, y: y + row * width, rotated });
        return { length: columns * length, width: rows * width };
      }
      let [length, width] = [0, 0];
      for (const child of layout.children) {
        const taken = layout.axis === 'x' ? lay(child, x + length, y) : lay(child, x, y + width);
        if (layout.axis === 'x') [length, width] = [length + taken.length, Math.max(width, taken.width)];
        else [length, width] = [Math.max(length, taken.length), width + taken.width];
      }
      return { length, width };
    };
    if (whole) lay(whole, usable.x, usable.y);
    return placements;
  };
  return { plate, wanted: binding ? { values, caps } : { values }, place };
}
