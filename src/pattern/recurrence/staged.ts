import { type Budget, UNLIMITED } from '../budget.js';
import { block, type Layout } from '../layout.js';
import { joinMerging } from '../merge-blocks.js';
import { type Axis, across } from '../plate.js';
import type { Priced } from '../priced.js';
import { emptyLine, type Line, solveLine } from './line-knapsack.js';
import { type Rulers, roundDown, roundUp } from './ruler.js';
import type { Cells } from './unstaged.js';

/** For each line across a stage's axis, pairs of position index and value: the pieces that first fit that line. */
type Offers = number[][];

/** One stage: it puts patterns of the stage before (shapes, for the innermost) side by side along its axis. */
interface Stage {
  readonly axis: Axis;
  readonly inner: Stage | undefined;
  readonly offers: Offers;
  /** Whether `offers` holds only pieces that some line needs. */
  sifted: boolean;
  readonly solved: Map<number, Line>;
}

/** The outermost stage is solved only for the lines asked for. After this many, sifting its offers first pays. */
const LINES_BEFORE_SIFTING = 8;
/** Storing an offer, or reading it back, in units of work. */
const WORK_PER_OFFER = 15;

/** For at most `stages` stages, the first along `firstAxis`. No table is stored, only the pieces that lines need. */
export function stagedCells(
  shapes: readonly Priced[],
  rulers: Rulers,
  stages: number,
  firstAxis: Axis,
  budget: Budget,
): Cells | undefined {
  const axis = stages % 2 === 1 ? firstAxis : across(firstAxis);
  const offers: Offers = Array.from(rulers[across(axis)].positions, () => []);
  for (const { length, width, value } of shapes) {
    const [position, line] = turn(axis, roundUp(rulers.x, length), roundUp(rulers.y, width));
    offers[line].push(position, value);
  }
  let outer: Stage = { axis, inner: undefined, offers, sifted: false, solved: new Map() };
  for (let count = 1; count < stages; count++) {
    const swept = sweep(outer, rulers, budget);
    if (!swept) return undefined;
    // A stage that adds nothing to the one before leaves nothing for later ones either.
    if (outer.inner && !swept.gained) break;
    outer = { axis: across(outer.axis), inner: outer, offers: swept.next, sifted: false, solved: new Map() };
  }

  const lineOf = (stage: Stage, line: number): Line => {
    let solved = stage.solved.get(line);
    if (solved) return solved;
    if (!stage.sifted && stage.solved.size >= LINES_BEFORE_SIFTING) sweep(stage, rulers, UNLIMITED);
    const fitting = new Float64Array(rulers[stage.axis].positions.length);
    for (let each = 0; each <= line; each++) {
      const pairs = stage.offers[each];
      for (let at = 0; at < pairs.length; at += 2) fitting[pairs[at]] = Math.max(fitting[pairs[at]], pairs[at + 1]);
    }
    solved = emptyLine(rulers[stage.axis]);
    solveLine(fitting, rulers[stage.axis], solved);
    stage.solved.set(line, solved);
    return solved;
  };

  const bestShape = (column: number, row: number): Layout | undefined => {
    let best: Priced | undefined;
    for (const shape of shapes) {
      const fits = shape.length <= rulers.x.positions[column] && shape.width <= rulers.y.positions[row];
      if (fits && shape.value > (best?.value ?? 0)) best = shape;
    }
    return best && block(best);
  };

  const layoutOf = (stage: Stage | undefined, column: number, row: number): Layout | undefined => {
    if (!stage) return bestShape(column, row);
    const ruler = rulers[stage.axis];
    const [end, line] = turn(stage.axis, column, row);
    const { best, allowance, primitives } = lineOf(stage, line);
    const pieces = new Map<number, Layout | undefined>();
    const children: (Layout | undefined)[] = [];
    for (let rest = end; best[rest] > 0; ) {
      while (best[rest - 1] === best[rest]) rest--;
      const piece = primitives[allowance[rest] - 1];
      if (!pieces.has(piece)) pieces.set(piece, layoutOf(stage.inner, ...turn(stage.axis, piece, line)));
      children.push(pieces.get(piece));
      rest = roundDown(ruler, ruler.positions[rest] - ruler.positions[piece]);
    }
    return joinMerging(stage.axis, children.reverse());
  };

  return {
    value: (column, row) => (outer.axis === 'x' ? lineOf(outer, row).best[column] : lineOf(outer, column).best[row]),
    layout: (column, row) => layoutOf(outer, column, row),
  };
}

/** Between (column, row) and (position, line), either way. */
function turn(axis: Axis, first: number, second: number): [number, number] {
  return axis === 'x' ? [first, second] : [second, first];
}

/**
 * Solves a stage's lines from the narrowest up, and sifts its offers. `next` has each pattern that beats all smaller
 * ones, for the stage outside; `gained` says whether any of them beats the offers themselves.
 */
function sweep(stage: Stage, rulers: Rulers, budget: Budget): { next: Offers; gained: boolean } | undefined {
  const ruler = rulers[stage.axis];
  const fitting = new Float64Array(ruler.positions.length);
  const next: Offers = Array.from(ruler.positions, () => []);
  let [solved, narrower] = [emptyLine(ruler), emptyLine(ruler)];
  let gained = false;
  for (let line = 0; line < stage.offers.length; line++) {
    const pairs = stage.offers[line];
    let work = 1 + (pairs.length / 2) * WORK_PER_OFFER;
    const needed: number[] = [];
    let changed = false;
    for (let at = 0; at < pairs.length; at += 2) {
      fitting[pairs[at]] = Math.max(fitting[pairs[at]], pairs[at + 1]);
      changed ||= pairs[at + 1] > solved.best[pairs[at]];
    }
    if (changed) {
      [solved, narrower] = [narrower, solved];
      work += solveLine(fitting, ruler, solved) + fitting.length;
      const { best, allowance, primitives } = solved;
      for (let position = 1; position < best.length; position++) {
        if (best[position] === best[position - 1] || best[position] === narrower.best[position]) continue;
        next[position].push(line, best[position]);
        work += WORK_PER_OFFER;
        if (primitives[allowance[position] - 1] === position) needed.push(position, best[position]);
        gained ||= best[position] > fitting[position];
      }
    }
    stage.offers[line] = needed;
    if (!budget.spend(work)) return undefined;
  }
  stage.sifted = true;
  return { next, gained };
}
