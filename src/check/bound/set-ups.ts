import type { Size } from '../../model/geometry.js';
import { usableArea } from '../../model/job.js';
import { serves } from '../../model/material.js';
import { groupByMaterial } from '../../model/material-groups.js';
import type { Plan } from '../../model/plan.js';
import { dividedUp } from './whole.js';

/**
 * The set-ups that no plan for `made` copies of each part avoids. Materials share none, and each size must find room on
 * some layout's plate. In a plan without layouts each pattern is set up, so there each row of the order must.
 */
export function leastSetUps({ job, patterns }: Plan, made: readonly number[]): bigint {
  const { parts, stock, rules } = job;
  const hasLayouts = patterns.some(({ layout }) => layout !== undefined);
  const side = (length: number): bigint => BigInt(Math.max(0, length + rules.kerf));
  const area = ({ length, width }: Size): bigint => side(length) * (side(width) || 1n);
  const rooms = stock.map((row) => (row.quantity === 0 ? 0n : area(usableArea(row, rules))));
  let setUps = 0n;
  for (const rows of groupByMaterial(
    parts,
    [...parts.keys()].filter((part) => made[part] > 0),
  )) {
    const room = rooms.reduce(
      (most, each, row) => (each > most && serves(stock[row], parts[rows[0]]) ? each : most),
      0n,
    );
    const places = new Map(
      rows.map((row) => [hasLayouts ? `${parts[row].length} ${parts[row].width}` : row, parts[row]]),
    );
    const needed = [...places.values()].reduce((sum, part) => sum + area(part), 0n);
    setUps += room > 0n ? dividedUp(needed, room) : 1n;
  }
  return setUps;
}
