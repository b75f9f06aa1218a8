import type { Size } from '../../model/geometry.js';
import { type Job, usableArea } from '../../model/job.js';
import { serves } from '../../model/material.js';
import { groupByMaterial } from '../../model/material-groups.js';

/** Far above the float error of summing areas, so rounding up never overshoots. */
const TOLERANCE = 1e-9;

/**
 * A lower bound on the set-ups of any plan that makes `made` copies of each part. Materials share none, and every size
 * must find room on some layout's plate.
 */
export function fewestPatterns({ parts, stock, rules }: Job, made: readonly number[]): number {
  const area = ({ length, width }: Size): number =>
    Math.max(0, length + rules.kerf) * Math.max(0, width + rules.kerf || 1);
  const largestFirst = stock
    .filter((row) => row.quantity !== 0)
    .map((row) => ({ row, room: area(usableArea(row, rules)) }))
    .sort((a, b) => b.room - a.room);
  const cut = [...parts.keys()].filter((part) => made[part] > 0);
  let patterns = 0;
  for (const rows of groupByMaterial(parts, cut)) {
    const room = largestFirst.find(({ row }) => serves(row, parts[rows[0]]))?.room || Infinity;
    const placeOf = (row: number): string => `${parts[row].length} ${parts[row].width}`;
    const places = new Map(rows.map((row) => [placeOf(row), area(parts[row])]));
    const needed = [...places.values()].reduce((sum, each) => sum + each, 0);
    patterns += Math.max(1, Math.ceil((needed / room) * (1 - TOLERANCE)));
  }
  return patterns;
}
