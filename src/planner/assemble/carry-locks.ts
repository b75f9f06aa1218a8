import { isSound } from '../../check/pattern.js';
import { grouped } from '../../model/grouped.js';
import type { Job } from '../../model/job.js';
import type { Pattern, Placement, Plan } from '../../model/plan.js';
import { partKey } from '../../model/rest-of-job.js';
import { lessPattern, platesIn, stockKey } from '../../model/stock-after.js';

/** Finds the patterns of an earlier plan in a job that may have changed, as often as it still has use and stock for them. */
export function carryLocks(job: Job, earlier: Pick<Plan, 'job' | 'patterns'>): Pattern[] {
  const rowsByKey = new Map(
    grouped([...job.parts.keys()], (row) => partKey(job.parts[row])).map((rows) => [partKey(job.parts[rows[0]]), rows]),
  );
  const wanted = { ordered: job.parts.map(({ quantity }) => quantity), extra: job.parts.map(({ extra = 0 }) => extra) };
  const stock = [...job.stock];

  const placed = (pattern: Pattern, count: number): Placement[] | undefined => {
    const taken = new Map<string, number>();
    const placements = pattern.placements.flatMap((placement) => {
      const kind = placement.extra ? 'extra' : 'ordered';
      const rows = rowsByKey.get(partKey(earlier.job.parts[placement.part])) ?? [];
      const hasRoom = (row: number): boolean => wanted[kind][row] - (taken.get(kind + row) ?? 0) >= count;
      const part = rows.includes(placement.part) && hasRoom(placement.part) ? placement.part : rows.find(hasRoom);
      if (part === undefined) return [];
      taken.set(kind + part, (taken.get(kind + part) ?? 0) + count);
      return [{ ...placement, part }];
    });
    return placements.length === pattern.placements.length ? placements : undefined;
  };

  const carried = (pattern: Pattern): Pattern[] => {
    const was = earlier.job.stock[pattern.stock];
    const rows = [...stock.keys()].filter(
      (row) => stockKey(stock[row]) === stockKey(was) && platesIn(stock[row], pattern, job.rules.kerf) > 0,
    );
    const row = rows.find((each) => stock[each].name === was.name) ?? rows.at(0);
    if (row === undefined) return [];
    const count = mostThatHolds(
      Math.min(pattern.count, platesIn(stock[row], pattern, job.rules.kerf)),
      (each) => placed(pattern, each) !== undefined,
    );
    const placements = count > 0 && placed(pattern, count);
    if (!placements) return [];
    const kept = { ...pattern, stock: row, count, placements, locked: true };
    if (!isSound(job, kept)) return [];
    for (const { part, extra } of placements) wanted[extra ? 'extra' : 'ordered'][part] -= count;
    stock[row] = lessPattern(stock[row], kept, job.rules.kerf);
    return [kept];
  };

  return earlier.patterns.flatMap(carried);
}

/** The largest count up to `most` that passes a test which all smaller counts pass too; 0 if none does. */
function mostThatHolds(most: number, holds: (count: number) => boolean): number {
  let [passing, failing] = [0, most + 1];
  while (failing - passing > 1) {
    const middle = Math.floor((passing + failing) / 2);
    if (holds(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}
