import type { Budget } from '../budget.js';
import type { Layout } from '../layout.js';
import type { Axis, Plate, Wanted } from '../plate.js';
import { Assemblies, type Assembly, layoutOf } from './assemblies.js';
import { type Ceilings, ceilingsOf } from './ceilings.js';

export interface CensusRequest {
  /** The step of the tables that prune. No shape with a value may be thinner. A finer one prunes more, and costs more. */
  readonly grid: number;
  /** Patterns worth less are not wanted. */
  readonly least: number;
  /** Whether each pattern found raises `least` above its own value, so that the last is the best. */
  readonly isRising: boolean;
}

export interface Counted {
  readonly value: number;
  readonly layout: Layout;
}

/** The assemblies of one cell of the grid, dearest first. */
interface Group {
  readonly members: readonly Assembly[];
  readonly top: number;
  /** In cells, along the axis of its shelf. */
  readonly size: number;
}

/** Groups of one size across an axis, smallest first. */
interface Shelf {
  readonly groups: Group[];
  /** The most cells across at which one of them could still be wanted. */
  reach: number;
}

const WORK = { cell: 0.5, group: 1.5, pair: 3 };

/**
 * Every set of copies, within the caps and the stage limit, that fits the plate and is worth `least`, with one layout for
 * each. Values are whole, and items without one are left out. Undefined when the budget ends.
 *
 * It builds from the bottom up, and keeps an assembly only if it and the ceiling of what can surround it reach `least`.
 * A fixed first cut counts only towards the stages, so `obeysSaw` must still vet a layout.
 */
export function census(
  plate: Plate,
  wanted: Required<Wanted>,
  request: CensusRequest,
  budget: Budget,
): Counted[] | undefined {
  const shapes = plate.shapes.filter(({ item }) => wanted.values[item] > 0);
  const ceilings = ceilingsOf({ ...plate, shapes }, wanted.values, request.grid, request.least, budget);
  if (!ceilings) return undefined;
  const { columns, rows, around } = ceilings;
  if (ceilings.whole < request.least) return [];

  const store = new Assemblies(plate, wanted, ceilings, request);
  for (const shape of shapes) store.addShape(shape);
  const shelves: Record<Axis, Shelf[]> = { x: emptyShelves(rows), y: emptyShelves(columns) };
  // A pair is larger than its halves, so a cell is complete by the time that it is reached.
  for (let cell = 0; cell < columns * rows; cell++) {
    const members = store.cells[cell]?.filter((each) => !each.isBeaten && each.value + around[cell] >= store.least);
    if (!members?.length) continue;
    members.sort((a, b) => b.value - a.value);
    const [x, y] = [cell % columns, Math.floor(cell / columns)];
    const work =
      pairAlong(store, ceilings, 'x', shelves.x, members, x, y) +
      pairAlong(store, ceilings, 'y', shelves.y, members, y, x);
    if (!budget.spend(work + store.takeWork()) || store.isFull) return undefined;
  }
  budget.spend(WORK.cell * columns * rows);
  return store.found.map((assembly) => ({ value: assembly.value, layout: layoutOf(assembly) }));
}

function emptyShelves(count: number): Shelf[] {
  return Array.from({ length: count }, () => ({ groups: [], reach: 0 }));
}

/** The hot loop: shelves a cell's assemblies, and puts them beside all that are shelved. Returns its work. */
function pairAlong(
  store: Assemblies,
  { columns, rows, around }: Ceilings,
  axis: Axis,
  shelves: readonly Shelf[],
  members: readonly Assembly[],
  size: number,
  breadth: number,
): number {
  const [along, across, room] = axis === 'x' ? [1, columns, columns - 1 - size] : [columns, 1, rows - 1 - size];
  const top = members[0].value;
  let reach = breadth;
  while (reach + 1 < shelves.length && top + around[size * along + (reach + 1) * across] >= store.least) reach++;
  shelves[breadth].groups.push({ members, top, size });
  shelves[breadth].reach = Math.max(shelves[breadth].reach, reach);

  let [groupsSeen, pairs] = [reach, 0];
  for (let other = 1; other <= reach; other++) {
    const { groups } = shelves[other];
    if (shelves[other].reach < breadth) continue;
    const start = size * along + Math.max(breadth, other) * across;
    let at = 0;
    for (; at < groups.length && groups[at].size <= room; at++) {
      const needed = store.least - around[start + groups[at].size * along];
      if (top + groups[at].top >= needed) pairs += pairGroups(store, axis, members, groups[at].members, needed);
    }
    groupsSeen += at;
  }
  return WORK.group * groupsSeen + WORK.pair * pairs;
}

/** Tries the pairs that are worth `needed`, and returns how many. */
function pairGroups(
  store: Assemblies,
  axis: Axis,
  firsts: readonly Assembly[],
  seconds: readonly Assembly[],
  needed: number,
): number {
  let pairs = 0;
  for (let one = 0; one < firsts.length && firsts[one].value + seconds[0].value >= needed; one++) {
    const first = firsts[one];
    for (let other = firsts === seconds ? one : 0; other < seconds.length; other++, pairs++) {
      const second = seconds[other];
      if (first.value + second.value < needed) break;
      // Two rows are also one of them with the other's pieces added one by one.
      if (first.axis !== axis || second.axis !== axis) store.addPair(axis, first, second);
    }
  }
  return pairs;
}
