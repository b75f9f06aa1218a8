import { block, type Layout } from '../layout.js';
import { joinMerging } from '../merge-blocks.js';
import type { Axis } from '../plate.js';
import type { Priced } from '../priced.js';
import type { Tally } from './tally.js';

/** A pattern made from the bottom up, in the smallest rectangle that holds it: a shape, or two builds side by side. */
export interface Build {
  readonly length: number;
  readonly width: number;
  readonly value: number;
  /** Its value less the relaxation's penalties. */
  readonly reduced: number;
  /** No pattern that holds this build is worth more. */
  readonly bound: number;
  /** The stages that it takes when the first is along x, or along y; 0 where stages are not limited. */
  readonly stagesX: number;
  readonly stagesY: number;
  readonly tally: Tally;
  /** Equal for equal tallies. The hash of a sum of tallies is the sum of their hashes, within `HASH_MASK`. */
  readonly hash: number;
  readonly shape: Priced | undefined;
  readonly axis: Axis;
  readonly first: Build | undefined;
  readonly second: Build | undefined;
}

export const HASH_MASK = 2 ** 30 - 1;

/** Builds by hash. */
export type BuildIndex = Map<number, Build[]>;

export function addToIndex(index: BuildIndex, build: Build): void {
  if (!index.get(build.hash)?.push(build)) index.set(build.hash, [build]);
}

/** Whether the index has a build of the same copies that needs no more room and no more stages. */
export function isDominated(
  index: BuildIndex,
  build: Pick<Build, 'length' | 'width' | 'stagesX' | 'stagesY' | 'hash' | 'tally'>,
): boolean {
  const rivals = index.get(build.hash);
  if (!rivals) return false;
  return rivals.some(
    (rival) =>
      rival.length <= build.length &&
      rival.width <= build.width &&
      rival.stagesX <= build.stagesX &&
      rival.stagesY <= build.stagesY &&
      rival.tally.every((word, at) => word === build.tally[at]),
  );
}

/** Two builds side by side. Long rows are walked in a loop, so calls nest only where the axis changes. */
export function pairLayout(axis: Axis, first: Build, second: Build): Layout | undefined {
  const children: (Layout | undefined)[] = [];
  const pending = [second, first];
  for (let build = pending.pop(); build; build = pending.pop()) {
    if (!build.first || !build.second) children.push(build.shape && block(build.shape));
    else if (build.axis === axis) pending.push(build.second, build.first);
    else children.push(pairLayout(build.axis, build.first, build.second));
  }
  return joinMerging(axis, children);
}
