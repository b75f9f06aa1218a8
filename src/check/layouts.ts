import { materialKey } from '../model/material.js';
import { type Pattern, type Piece, type Plan, patternMaterial } from '../model/plan.js';

/** Patterns that share a layout are sawn as one stack, so they must be cut alike, from the same plates. */
export function* layoutFaults({ job, patterns }: Plan): Generator<string> {
  if (patterns.every(({ layout }) => layout === undefined)) return;
  for (const [index, pattern] of patterns.entries()) {
    const before = index > 0 ? patterns[index - 1] : undefined;
    if (pattern.layout === (before?.layout ?? 0) + 1) continue;
    if (!before || pattern.layout !== before.layout)
      return yield `Pattern ${index + 1} has ${pattern.layout === undefined ? 'no layout' : `layout ${pattern.layout}`}, but layouts are numbered from 1 in the order of the patterns.`;
    const shared = `Patterns ${index} and ${index + 1} share layout ${pattern.layout}`;
    const [material, materialBefore] = [pattern, before].map((each) => materialKey(patternMaterial(job, each)));
    if (pattern.stock !== before.stock || pattern.length !== before.length || material !== materialBefore)
      yield `${shared}, but not their plates.`;
    else if (!isSameTree(pattern.tree, before.tree) || !liesAlike(pattern, before))
      yield `${shared}, but are not cut alike.`;
  }
}

/** The number of plates of each layout. A pattern without one stands alone. */
export function platesByLayout(patterns: readonly Pattern[]): number[] {
  const plates = new Map<number | Pattern, number>();
  for (const pattern of patterns) {
    const key = pattern.layout ?? pattern;
    plates.set(key, (plates.get(key) ?? 0) + pattern.count);
  }
  return [...plates.values()];
}

function liesAlike(a: Pattern, b: Pattern): boolean {
  return a.placements.every(({ rotated }, index) => rotated === b.placements[index]?.rotated);
}

function isSameTree(a: Piece, b: Piece): boolean {
  if (a.kind !== b.kind || a.x !== b.x || a.y !== b.y || a.length !== b.length || a.width !== b.width) return false;
  if (a.kind === 'part' && b.kind === 'part') return a.placement === b.placement;
  if (a.kind === 'offcut' && b.kind === 'offcut') return a.number === b.number;
  if (a.kind !== 'cut' || b.kind !== 'cut') return true;
  return (
    a.along === b.along &&
    a.pieces.length === b.pieces.length &&
    a.pieces.every((piece, index) => isSameTree(piece, b.pieces[index]))
  );
}
