import { isSound } from '../../check/pattern.js';
import { type Job, mayTurn, type Stock } from '../../model/job.js';
import { withSetsWhole } from '../../model/matched.js';
import { materialKey } from '../../model/material.js';
import { groupByMaterial } from '../../model/material-groups.js';
import type { Pattern } from '../../model/plan.js';
import { bulkOf } from '../../model/stock-kinds.js';
import { across } from '../../pattern/plate.js';
import { type Content, gridOf, type Single, singleOf } from '../problem/content.js';
import type { Space } from '../problem/space.js';
import type { Filler } from './lay-out.js';
import { numberOffcuts } from './offcuts.js';

/** Grids of extras on one plate. Each nests in the last one's leftover, so this bounds the recursion. */
const MOST_GRIDS = 400;

/** The extra copies that are still welcome. */
interface Wishes {
  /** By part. */
  readonly left: number[];
  /** The parts that want extras, by `materialKey`: highest priority first, then largest. */
  readonly byMaterial: Map<string, number[]>;
}

/** A part whose ordered copies are not all made gets no extras. */
export function wishesOf({ parts }: Job, made: readonly number[]): Wishes {
  const left = parts.map((part, index) => (made[index] === part.quantity ? (part.extra ?? 0) : 0));
  const area = (index: number): number => bulkOf(parts[index]);
  const wanting = [...parts.keys()]
    .filter((index) => left[index] > 0)
    .sort((a, b) => (parts[b].priority ?? 0) - (parts[a].priority ?? 0) || area(b) - area(a));
  return {
    left,
    byMaterial: new Map(groupByMaterial(parts, wanting).map((rows) => [materialKey(parts[rows[0]]), rows])),
  };
}

/** Plates that are cut alike, until extras part them. */
interface Batch {
  readonly source: Pick<Pattern, 'stock' | 'length'>;
  readonly count: number;
  readonly material: string;
  readonly room: Room;
  /** Whether the plate has limits, so that the checker must pass its extras. */
  readonly isInDoubt: boolean;
}

/** Room behind the saw for a further row. */
interface Room {
  mayHold(row: number): boolean;
  hold(row: number): void;
}

/**
 * Cuts `count` plates with as many extras as fit. Extras are spread evenly, and the plates part ways only where they
 * run out and a further pattern costs nothing.
 */
export function withExtras(
  job: Job,
  wishes: Wishes,
  { source, count, material, room, isInDoubt }: Batch,
  cut: (filler?: Filler) => Pick<Pattern, 'placements' | 'tree'>,
): Pattern[] {
  const { left, byMaterial } = wishes;
  const perPlate = job.rules.setupCost > 0 ? Math.floor : Math.ceil;
  const patterns: Pattern[] = [];
  for (let plates = count; plates > 0; ) {
    const wanting = (byMaterial.get(material) ?? []).filter((part) => left[part] > 0);
    byMaterial.set(material, wanting);
    const offers = wanting.map((part) => ({ part, cap: perPlate(left[part] / plates), taken: 0 }));
    const plate = cut(
      offers.length > 0 ? fillerOf(withSetsWhole(job), job.stock[source.stock], offers, room) : undefined,
    );
    if (isInDoubt && offers.length > 0 && !isSound(job, numberOffcuts([{ ...source, count, ...plate }], job)[0]))
      return [...patterns, { ...source, count: plates, ...cut() }];
    const alike = offers.reduce((most, { part, taken }) => Math.min(most, Math.floor(left[part] / taken)), plates);
    for (const { part, taken } of offers) left[part] -= alike * taken;
    patterns.push({ ...source, count: alike, ...plate });
    plates -= alike;
  }
  return patterns;
}

interface Offer {
  readonly part: number;
  readonly cap: number;
  taken: number;
}

function fillerOf({ parts, rules }: Job, stock: Stock, offers: readonly Offer[], room: Room): Filler {
  const { kerf } = rules;
  const narrowest = offers.reduce(
    (least, { part }) => Math.min(least, parts[part].length, parts[part].width),
    Infinity,
  );
  let proposal: { offer: Offer; copies: number } | undefined;
  let grids = 0;
  return {
    propose(space) {
      if (grids === MOST_GRIDS || Math.min(space.size.x, space.size.y) < narrowest + kerf) return undefined;
      for (const offer of offers) {
        const part = parts[offer.part];
        let best: Grid | undefined;
        for (let turns = 0; turns < 2 && offer.taken < offer.cap; turns++) {
          const rotated = turns === 1;
          const [x, y] = rotated ? [part.width + kerf, part.length + kerf] : [part.length + kerf, part.width + kerf];
          if (x > space.size.x || y > space.size.y || (rotated && !mayTurn(part, stock, rules))) continue;
          const single = singleOf(offer.part, { x, y }, rotated, true);
          const grid = largestGrid(space, single, offer.cap - offer.taken);
          if (grid && grid.copies > (best?.copies ?? 0)) best = grid;
        }
        if (!best || !room.mayHold(offer.part)) continue;
        proposal = { offer, copies: best.copies };
        return best.content;
      }
      return undefined;
    },
    acceptLast() {
      if (!proposal) return;
      proposal.offer.taken += proposal.copies;
      room.hold(proposal.offer.part);
      grids++;
    },
  };
}

interface Grid {
  readonly content: Content;
  readonly copies: number;
}

/** Whole lines of a part that fits the space, within the stages that are left there. */
function largestGrid({ size, stages }: Space, single: Single, cap: number): Grid | undefined {
  const axis = stages.x > stages.y ? 'x' : 'y';
  const other = across(axis);
  if (stages[axis] < 1) return undefined;
  const perLine = stages[axis] > 1 ? Math.min(cap, Math.floor(size[other] / single.size[other])) : 1;
  const lines = Math.min(Math.floor(size[axis] / single.size[axis]), Math.floor(cap / perLine));
  return { content: gridOf(single, axis, lines, perLine), copies: lines * perLine };
}
