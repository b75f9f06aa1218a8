import type { Direction, Size } from '../../../model/geometry.js';
import type { Meter } from '../../meter.js';
import { UnsoundProof } from '../hosts.js';
import type { Tile } from '../plate-worth.js';
import { type Counts, counterFor, hashOf } from './counts.js';
import { outlook } from './outlook.js';

/** A plate, the ways that each kind of part lies on it, and the step of the table that prunes. All sizes are whole. */
export interface Board extends Size {
  readonly tiles: readonly (Tile & { readonly kind: number })[];
  readonly grid: number;
  readonly stages: number;
  readonly firstCut?: Direction;
}

/** A set of copies that fits a plate. */
export interface Filling {
  readonly value: number;
  readonly copies: readonly (readonly [kind: number, copies: number])[];
}

/** 0 joins along the length, so that cuts along the width part it again; 1 joins along the width. */
type Way = 0 | 1;

/** Parts in the smallest rectangle that holds them. A single one has no `way`, and takes no stage. */
interface Block extends Tile {
  readonly counts: Counts;
  readonly way: Way | undefined;
  /** The stages that part it, beginning with the cuts that undo its own join. */
  readonly stages: number;
  isNeeded: boolean;
}

/** The blocks of one cell of the grid, dearest first; `steps` is their size along the way of joining. */
interface Heap {
  readonly steps: number;
  readonly top: number;
  readonly blocks: readonly Block[];
}

/** With values below 2^31, no sum on a table of this many cells reaches 2^53. */
const MOST = { cells: 4_000_000, blocks: 600_000 };
const WORK = { heap: 3, pair: 10, sum: 60, rival: 10, block: 400 };

/**
 * Every set of copies within `caps` that a guillotine pattern holds, and that is worth at least `least`. Any pattern is
 * two smaller ones side by side, so they are built from the smallest up, but only where `outlook` leaves them a chance.
 */
export function fillings(board: Board, caps: readonly number[], least: number, meter: Meter): Filling[] {
  const { grid, tiles } = board;
  const steps = (size: number): number => Math.floor(size / grid);
  const [columns, rows] = [steps(board.length) + 1, steps(board.width) + 1];
  if (columns * rows > MOST.cells) throw new UnsoundProof('has a grid too fine to verify');
  if (tiles.some(({ length, width }) => Math.min(length, width) < grid))
    throw new UnsoundProof('gives a value to a part that is narrower than its grid');
  const coarse = tiles.map(({ length, width, value }) => ({ length: steps(length), width: steps(width), value }));
  const around = outlook(coarse, columns, rows, least, meter);
  if (!around) return [];

  // Every part takes a cell at least, so no pattern has more copies than that.
  const counter = counterFor(caps.map((cap) => Math.min(cap, columns * rows)));
  const cells = new Map<number, Block[]>();
  const byHash = new Map<number, Block[]>();
  const found: Filling[] = [];
  let [work, blocks] = [0, 0];
  const cellOf = (length: number, width: number): number => steps(width) * columns + steps(length);

  const enter = (block: Block): void => {
    const [hash, cell] = [hashOf(block.counts), cellOf(block.length, block.width)];
    let isNew = true;
    for (const rival of byHash.get(hash) ?? []) {
      work += WORK.rival;
      if (rival.counts.some((word, index) => word !== block.counts[index])) continue;
      if (isAsGood(rival, block)) return;
      if (isAsGood(block, rival)) rival.isNeeded = false;
      isNew = false;
    }
    if (++blocks > MOST.blocks) throw new UnsoundProof('leaves too many patterns to verify');
    work += WORK.block;
    if (!byHash.get(hash)?.push(block)) byHash.set(hash, [block]);
    if (!cells.get(cell)?.push(block)) cells.set(cell, [block]);
    if (isNew && block.value >= least) found.push({ value: block.value, copies: counter.entries(block.counts) });
  };

  const join = (way: Way, one: Block, other: Block): void => {
    const length = way === 0 ? one.length + other.length : Math.max(one.length, other.length);
    const width = way === 1 ? one.width + other.width : Math.max(one.width, other.width);
    const value = one.value + other.value;
    if (length > board.length || width > board.width || value + around[cellOf(length, width)] < least) return;
    const stages = board.stages === Infinity ? 0 : Math.max(1, stagesFrom(one, way), stagesFrom(other, way));
    const isFirstStageIdle = board.firstCut === (way === 0 ? 'length' : 'width');
    const counts = stages + Number(isFirstStageIdle) <= board.stages && counter.sum(one.counts, other.counts);
    if (!counts) return;
    work += WORK.sum * counts.length;
    enter({ length, width, value, counts, way, stages, isNeeded: true });
  };

  const joinHeaps = (way: Way, ones: readonly Block[], others: readonly Block[], needed: number): void => {
    for (let first = 0; first < ones.length && ones[first].value + others[0].value >= needed; first++) {
      const one = ones[first];
      let second = ones === others ? first : 0;
      for (; second < others.length && one.value + others[second].value >= needed; second++) {
        work += WORK.pair;
        // A row of blocks is built by adding them one at a time.
        if (one.way !== way || others[second].way !== way) join(way, one, others[second]);
      }
      meter(work);
      work = 0;
    }
  };

  /** For each way and each size across it, the heaps so far, shortest first, and the most across that any may reach. */
  const racks = [rows, columns].map((count) =>
    Array.from({ length: count }, () => ({ heaps: [] as Heap[], reach: 0 })),
  );
  const joinAll = (way: Way, own: readonly Block[], along: number, across: number): void => {
    const [rack, top] = [racks[way], own[0].value];
    const [stride, crossStride, room] = way === 0 ? [1, columns, columns - along] : [columns, 1, rows - along];
    let reach = across;
    while (reach + 1 < rack.length && top + around[along * stride + (reach + 1) * crossStride] >= least) reach++;
    rack[across].heaps.push({ steps: along, top, blocks: own });
    rack[across].reach = Math.max(rack[across].reach, reach);
    for (let size = 1; size <= reach; size++) {
      if (rack[size].reach < across) continue;
      const { heaps } = rack[size];
      const origin = along * stride + Math.max(size, across) * crossStride;
      for (let index = 0; index < heaps.length && heaps[index].steps < room; index++) {
        const needed = least - around[origin + heaps[index].steps * stride];
        if (top + heaps[index].top >= needed) joinHeaps(way, own, heaps[index].blocks, needed);
      }
      work += WORK.heap * heaps.length;
    }
    work += WORK.heap * reach;
  };

  for (const { kind, length, width, value } of tiles)
    enter({ length, width, value, counts: counter.one(kind), way: undefined, stages: 0, isNeeded: true });
  // A join lies in a later cell than its halves.
  for (let cell = 0; cell < columns * rows; cell++) {
    const own = cells.get(cell)?.filter(({ isNeeded, value }) => isNeeded && value + around[cell] >= least);
    if (!own?.length) continue;
    own.sort((a, b) => b.value - a.value);
    const [x, y] = [cell % columns, Math.floor(cell / columns)];
    joinAll(0, own, x, y);
    joinAll(1, own, y, x);
    meter(work);
    work = 0;
  }
  return found;
}

/** The stages that part a block when the first undoes joins of `way`. */
function stagesFrom({ stages, way: own }: Block, way: Way): number {
  return stages > 0 && own !== way ? stages + 1 : stages;
}

/** Whether `one` can stand wherever `other` does. */
function isAsGood(one: Block, other: Block): boolean {
  return (
    one.length <= other.length &&
    one.width <= other.width &&
    stagesFrom(one, 0) <= stagesFrom(other, 0) &&
    stagesFrom(one, 1) <= stagesFrom(other, 1)
  );
}
