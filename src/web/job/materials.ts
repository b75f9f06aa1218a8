import { grouped } from '../../model/grouped.js';
import { DEFAULT_RULES, type Job, type Material, type Part, type Stock } from '../../model/job.js';
import type { Unit } from '../../model/length.js';
import { materialKey, materialOf, serves } from '../../model/material.js';
import { withBarParts } from '../../model/stock-kinds.js';
import type { List } from './draft.js';
import { PARTS, rewrite } from './rewrite.js';

/** Rows whose parts could land on either of two materials, and the materials that the first of them could be. */
export interface OpenMaterial {
  readonly rows: number;
  readonly choices: readonly Material[];
}

/** The different materials that the stock names. */
export function materialsOf(stock: readonly Stock[]): Material[] {
  return grouped(stock, materialKey)
    .map(([row]) => materialOf(row))
    .filter(({ material, thickness, barWidth }) => material || (thickness ?? barWidth) !== undefined);
}

/** Gives the materials that a part could land on, or none where it is clear which is meant. */
function rivalsIn(stock: readonly Stock[]): (part: Part) => Material[] {
  const materials = materialsOf(stock);
  const known = new Map<string, Material[]>();
  return (part) => {
    const key = materialKey(part);
    const serving = known.get(key) ?? materials.filter((each) => serves(each, part));
    if (!known.has(key)) known.set(key, serving.some((a) => serving.some((b) => !serves(a, b))) ? serving : []);
    return known.get(key) ?? [];
  };
}

export function openMaterial(job: Job): OpenMaterial | undefined {
  const open = withBarParts(job)
    .parts.map(rivalsIn(job.stock))
    .filter((rivals) => rivals.length > 0);
  return open.length > 0 ? { rows: open.length, choices: open[0] } : undefined;
}

/** Writes a material into each row that leaves its own open and could be of this one. */
export function withMaterial(order: List, unit: Unit, stock: readonly Stock[], chosen: Material): List {
  const rivalsOf = rivalsIn(stock);
  const settle = (part: Part, planned: Part): Part => {
    if (rivalsOf(planned).length === 0 || !serves(chosen, planned)) return part;
    const { material, thickness, barWidth = 0 } = materialOf(planned, chosen);
    return { ...part, material, thickness, width: part.width || barWidth };
  };
  return rewrite(PARTS, order, unit, (parts) => {
    const planned = withBarParts({ unit, parts, stock, rules: DEFAULT_RULES }).parts;
    return parts.map((part, row) => settle(part, planned[row]));
  });
}
