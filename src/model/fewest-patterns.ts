import type { Size } from './geometry.js';
import { type Job, usableArea } from './job.js';
import { serves } from './material.js';
import { groupByMaterial } from './material-groups.js';

/** Far above the float error of summing areas, so rounding up never overshoots. */
const TOLERANCE = 1e-9;

/**
 * A lower bound on the patterns of any plan that makes `made` copies of each part. Materials share no pattern, and one
 * copy of each part must find room on some pattern's plate.
 */
export function fewestPatterns({ parts, stock, rules }: Job, made: readonly number[]): number {
  const area = ({ length, width }: Size): number => Math.max(0, length + rules.kerf) * Math.max(0, width + rules.kerf);
  const largestFirst = stock
    .filter((row) => row.quantity !== 0)
    .map((row) => ({ row, room: area(usableArea(row, rules)) }))
    .sort((a, b) => b.room - a.room);
  const cut = [...parts.keys()].filter((part) => made[part] > 0);
  let patterns = 0;
  for (const rows of groupByMaterial(parts, cut)) {
    const room = largestFirst.find(({ row }) => serves(row, parts[rows[0]]))?.room || Infinity;
    const needed = rows.reduce((sum, row) => sum + area(parts[row]), 0);
    patterns += Math.max(1, Math.ceil((needed / room) * (1 - TOLERANCE)));
  }
  return patterns;
}
