import { isSound } from '../../check/pattern.js';
import { fitsInside, type Size, turned } from '../../model/geometry.js';
import { grouped } from '../../model/grouped.js';
import { type Job, mayTurn } from '../../model/job.js';
import { materialKey } from '../../model/material.js';
import type { Pattern } from '../../model/plan.js';
import { bulkOf, rulesOn } from '../../model/stock-kinds.js';
import { type FreePiece, freePieces, withGrid } from './free-pieces.js';
import { numberOffcuts } from './offcuts.js';
import { type Stacks, stacksFor } from './stacks.js';

/** A pattern, and those of its free pieces that may hold a missing part. */
interface Candidate {
  /** Its place among the patterns. */
  readonly turn: number;
  pattern: Pattern;
  free: FreePiece[];
}

/**
 * Cuts missing copies from the leftovers of finished patterns, by priority and then largest first, until no piece that the
 * rules let us cut holds one. Extras give way. Returns the patterns, and the ordered copies now made.
 */
export function salvage(
  job: Job,
  patterns: readonly Pattern[],
  madeBefore: readonly number[],
): { patterns: Pattern[]; made: number[] } {
  const { parts } = job;
  const made = [...madeBefore];
  const area = (part: number): number => bulkOf(parts[part]);
  const short = [...parts.keys()]
    .filter((part) => made[part] < parts[part].quantity && parts[part].match === undefined)
    .sort((a, b) => (parts[b].priority ?? 0) - (parts[a].priority ?? 0) || area(b) - area(a));
  if (short.length === 0) return { patterns: [...patterns], made };

  const materialOf = (part: number): string => materialKey(parts[part]);
  const shortOf = new Map(grouped(short, materialOf).map((rows) => [materialOf(rows[0]), rows]));
  const stacks = stacksFor(job, () => patterns.map(({ placements }) => placements.map(({ part }) => part)));
  const materialAt = (turn: number): string => materialOf(patterns[turn].placements[0].part);
  const filled = grouped([...patterns.keys()], materialAt).flatMap((turns) => {
    const alike = turns.map((turn) => ({ turn, pattern: patterns[turn] }));
    return fillFreePieces(job, alike, shortOf.get(materialAt(turns[0])) ?? [], made, stacks);
  });
  return { patterns: filled.sort((a, b) => a.turn - b.turn).map(({ pattern }) => pattern), made };
}

function fillFreePieces(
  job: Job,
  patterns: readonly Omit<Candidate, 'free'>[],
  short: readonly number[],
  made: number[],
  stacks: Stacks,
): Candidate[] {
  const smallest = smallestSizes(short.map((part) => job.parts[part]));
  const candidateOf = ({ turn, pattern }: Omit<Candidate, 'free'>): Candidate => ({
    turn,
    pattern,
    free: freePieces(pattern, rulesOn(job.stock[pattern.stock], job.rules)).filter(({ piece }) =>
      smallest.some((size) => fitsInside(size, lying(piece))),
    ),
  });
  const all = patterns.map(candidateOf);
  const open = all.filter(({ free }) => free.length > 0);
  for (const part of short) {
    const missing = (): number => job.parts[part].quantity - made[part];
    for (const candidate of open) {
      while (missing() > 0 && candidate.free.length > 0 && stacks.mayHold(candidate.turn, part)) {
        const { turn, pattern } = candidate;
        const filled = withCopies(job, candidate, part, Math.max(1, Math.floor(missing() / pattern.count)));
        if (!filled) break;
        stacks.hold(turn, part);
        const count = Math.min(pattern.count, missing());
        made[part] += count * (orderedCopies(filled) - orderedCopies(pattern));
        if (count < pattern.count) {
          const rest = { ...candidate, pattern: { ...pattern, count: pattern.count - count } };
          all.push(rest);
          open.push(rest);
        }
        Object.assign(candidate, candidateOf({ turn, pattern: { ...filled, count } }));
      }
      if (missing() === 0) break;
    }
  }
  return all;
}

/** The pattern with up to `most` copies of a part in one free piece. The checker has the last word on the saw's rules. */
function withCopies(job: Job, { pattern, free }: Candidate, part: number, most: number): Pattern | undefined {
  const [row, stock] = [job.parts[part], job.stock[pattern.stock]];
  for (const rotated of mayTurn(row, stock, job.rules) ? [false, true] : [false]) {
    const size = rotated ? turned(row) : { length: row.length, width: row.width };
    for (const place of free) {
      if (!fitsInside(size, place.piece)) continue;
      const filled = withGrid(pattern, place, { part, rotated, size, most }, job.rules.kerf);
      if (isSound(job, numberOffcuts([filled], job)[0])) return filled;
    }
  }
  return undefined;
}

function orderedCopies({ placements }: Pattern): number {
  return placements.filter(({ extra }) => !extra).length;
}

function lying(size: Size): Size {
  return size.length < size.width ? turned(size) : size;
}

/** Those that hold no other, lying down. */
function smallestSizes(sizes: readonly Size[]): Size[] {
  const front: Size[] = [];
  for (const size of sizes.map(lying).sort((a, b) => a.length - b.length || a.width - b.width)) {
    if (size.width < (front.at(-1)?.width ?? Infinity)) front.push(size);
  }
  return front;
}
