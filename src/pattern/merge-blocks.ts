import { block, isJoin, join, type Layout } from './layout.js';
import type { Axis } from './plate.js';

/** Like `join`, but neighbouring blocks that continue one grid become one block. That never adds a stage. */
export function joinMerging(axis: Axis, layouts: readonly (Layout | undefined)[]): Layout | undefined {
  const joined = join(axis, layouts);
  if (!joined || !isJoin(joined) || joined.axis !== axis) return joined;
  const children: Layout[] = [];
  for (const child of joined.children) {
    const merged = children.length > 0 && merge(axis, children[children.length - 1], child);
    if (merged) children[children.length - 1] = merged;
    else children.push(child);
  }
  return join(axis, children);
}

function merge(axis: Axis, first: Layout, second: Layout): Layout | undefined {
  if (isJoin(first) || isJoin(second) || first.item !== second.item || first.rotated !== second.rotated)
    return undefined;
  if (axis === 'x')
    return first.rows === second.rows ? block(first, first.columns + second.columns, first.rows) : undefined;
  return first.columns === second.columns ? block(first, first.columns, first.rows + second.rows) : undefined;
}
