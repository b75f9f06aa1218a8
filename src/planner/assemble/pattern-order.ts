import { grouped } from '../../model/grouped.js';
import type { Job } from '../../model/job.js';
import { materialKey } from '../../model/material.js';
import { type Pattern, type Placement, patternMaterial, placedRectangle } from '../../model/plan.js';
import { patternYield } from '../../model/totals.js';

/** Patterns that differ only in their parts' names. */
type Alike = readonly Pattern[];

/**
 * The patterns in sawing order, each with the number of its layout. Identical ones become one. Under a limit on open
 * stacks the search has settled the order.
 */
export function inSawingOrder(job: Job, patterns: readonly Pattern[]): Pattern[] {
  const keyOf = (pattern: Pattern): string => layoutKey(job, pattern);
  const layouts =
    job.rules.maxStacks === undefined
      ? orderLayouts(job, grouped(patterns, keyOf).map(cutAlike).map(mergeIdentical))
      : neighbours(patterns, keyOf).map(cutAlike);
  return layouts.flatMap((alike, index) => alike.map((pattern) => ({ ...pattern, layout: index + 1 })));
}

/** The patterns in a row that have one key. */
function neighbours(patterns: readonly Pattern[], keyOf: (pattern: Pattern) => string): Alike[] {
  const keys = patterns.map(keyOf);
  const starts = [...keys.keys()].filter((index) => keys[index] !== keys[index - 1]);
  return starts.map((start, at) => patterns.slice(start, starts[at + 1]));
}

function layoutKey(job: Job, pattern: Pattern): string {
  const places = pattern.placements.map((placement) => {
    const { x, y, length, width } = placedRectangle(job.parts, placement);
    return `${x} ${y} ${length} ${width} ${placement.rotated}`;
  });
  return `${pattern.stock} ${pattern.length} ${places.sort()} ${materialKey(patternMaterial(job, pattern))}`;
}

/** Many trees yield the same rectangles. All take that of the first, and so its order of placements. */
function cutAlike([first, ...others]: Alike): Alike {
  const corner = ({ x, y }: Placement): string => `${x} ${y}`;
  const likeFirst = (pattern: Pattern): Pattern => {
    const byCorner = new Map(pattern.placements.map((placement) => [corner(placement), placement]));
    const placements = first.placements.flatMap((place) => byCorner.get(corner(place)) ?? []);
    return { ...pattern, placements, tree: first.tree };
  };
  return [first, ...others.map(likeFirst)];
}

/** Large counts come first, and then the parts go as the order lists them. */
function mergeIdentical(alike: Alike): Alike {
  if (alike.length === 1) return alike;
  return grouped(alike, ({ placements }) => placements.map(({ part, extra }) => `${part}${extra ? '+' : ''}`).join())
    .map((same) => ({ pattern: { ...same[0], count: platesOf(same) }, firstPart: firstPartOf(same) }))
    .sort((a, b) => b.pattern.count - a.pattern.count || a.firstPart - b.firstPart)
    .map(({ pattern }) => pattern);
}

/** By material as the order lists them; within one, large counts first and the emptiest plate last. */
function orderLayouts(job: Job, layouts: readonly Alike[]): Alike[] {
  return grouped(layouts, ([pattern]) => materialKey(patternMaterial(job, pattern)))
    .map((ofMaterial) => {
      const entries = ofMaterial.map((alike) => ({
        alike,
        plates: platesOf(alike),
        full: patternYield(job, alike[0]),
        firstPart: firstPartOf(alike),
      }));
      entries.sort((a, b) => b.full - a.full || b.plates - a.plates || a.firstPart - b.firstPart);
      const emptiest = entries.splice(-1);
      entries.sort((a, b) => b.plates - a.plates);
      return { firstPart: firstPartOf(ofMaterial.flat()), entries: [...entries, ...emptiest] };
    })
    .sort((a, b) => a.firstPart - b.firstPart)
    .flatMap(({ entries }) => entries.map(({ alike }) => alike));
}

function platesOf(patterns: readonly Pattern[]): number {
  return patterns.reduce((sum, { count }) => sum + count, 0);
}

function firstPartOf(patterns: readonly Pattern[]): number {
  let first = Infinity;
  for (const { placements } of patterns) for (const { part } of placements) first = Math.min(first, part);
  return first;
}
