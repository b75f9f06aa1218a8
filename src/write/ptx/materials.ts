import type { Material } from '../../model/job.js';
import { materialKey, serves } from '../../model/material.js';
import { groupByMaterial } from '../../model/material-groups.js';
import { type Plan, patternMaterial } from '../../model/plan.js';
import { PTX_MOST, PTX_NO_MATERIAL } from '../../model/ptx.js';
import { ptxText } from './records.js';

/** Leaves room in a code for the number that tells it from another. */
const LONGEST_CODE = 42;

/** A stock row as used for one material. */
export interface Board {
  /** From 1, through the file. */
  readonly index: number;
  readonly stock: number;
  readonly quantity: number;
  readonly used: number;
}

/** Parts that may share a plate. In PTX each part and each board has exactly one material. */
export interface PtxMaterial extends Material {
  /** From 1. */
  readonly index: number;
  /** No other has it. */
  readonly code: string;
  readonly parts: readonly number[];
  readonly patterns: readonly number[];
  readonly boards: readonly Board[];
}

export function ptxMaterials({ job, patterns }: Plan): PtxMaterial[] {
  const spare = job.stock.map(({ quantity = Infinity }) => quantity);
  const cutFor = new Map<string, number[]>();
  for (const [index, { stock, count, placements }] of patterns.entries()) {
    const key = materialKey(job.parts[placements[0].part]);
    if (!cutFor.get(key)?.push(index)) cutFor.set(key, [index]);
    spare[stock] -= count;
  }
  const codes = new Set<string>();
  let boardCount = 0;
  return groupByMaterial(job.parts, job.parts.keys()).map((parts, at) => {
    const ordered = job.parts[parts[0]];
    const own = cutFor.get(materialKey(ordered)) ?? [];
    const plates = own.map((index) => patternMaterial(job, patterns[index]));
    const { material, thickness } = new Set(plates.map(materialKey)).size === 1 ? plates[0] : ordered;
    const uses = new Map<number, number>();
    for (const { stock, count } of own.map((index) => patterns[index])) uses.set(stock, (uses.get(stock) ?? 0) + count);

    const serving = [...job.stock.keys()].filter((stock) => serves(job.stock[stock], { material, thickness }));
    const boards = serving.map((stock) => {
      const used = uses.get(stock) ?? 0;
      const quantity = Math.min(PTX_MOST, used + spare[stock]);
      // The spare plates of a row that serves several materials are listed once.
      if (spare[stock] < Infinity) spare[stock] = 0;
      return { index: ++boardCount, stock, quantity, used };
    });
    let code = ptxText(material ?? '', LONGEST_CODE) || PTX_NO_MATERIAL;
    while (codes.has(code.toLowerCase())) code += `-${at + 1}`;
    codes.add(code.toLowerCase());
    return { index: at + 1, code, material, thickness, parts, patterns: own, boards };
  });
}
