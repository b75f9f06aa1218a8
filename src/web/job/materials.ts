import { grouped } from '../../model/grouped.js';
import type { Job, Material, Part, Stock } from '../../model/job.js';
import type { Unit } from '../../model/length.js';
import { materialKey, serves } from '../../model/material.js';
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
    .map(([{ material, thickness }]) => ({ material, thickness }))
    .filter(({ material, thickness }) => material || thickness !== undefined);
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

export function openMaterial({ parts, stock }: Pick<Job, 'parts' | 'stock'>): OpenMaterial | undefined {
  const open = parts.map(rivalsIn(stock)).filter((rivals) => rivals.length > 0);
  return open.length > 0 ? { rows: open.length, choices: open[0] } : undefined;
}

/** Writes a material into each row that leaves its own open and could be of this one. */
export function withMaterial(order: List, unit: Unit, stock: readonly Stock[], chosen: Material): List {
  const rivalsOf = rivalsIn(stock);
  return rewrite(PARTS, order, unit, (parts) =>
    parts.map((part) =>
      rivalsOf(part).length > 0 && serves(chosen, part)
        ? { ...part, material: part.material ?? chosen.material, thickness: part.thickness ?? chosen.thickness }
        : part,
    ),
  );
}
