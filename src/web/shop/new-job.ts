import { normalName } from '../../model/material.js';
import type { Role } from '../../read/roles.js';
import { BLANK_DRAFT, type List } from '../job/draft.js';
import { withColumn } from '../job/edits.js';
import { DEFAULT_SETTINGS } from '../job/settings.js';
import { jobsIn, type Records, type ShopJob } from './records.js';

export function newJobId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;
}

/** An empty job for the shop's saw, with the columns that its rack calls for. */
export function blankJob(records: Records): ShopJob {
  const jobs = jobsIn(records);
  const settings = jobs.find(({ foreign }) => !foreign)?.settings ?? DEFAULT_SETTINGS;
  const numbers = jobs.map(({ name }) => Number(isUnnamed(name) ? name.slice('Job '.length) : 0));
  return {
    name: `Job ${Math.max(0, ...numbers) + 1}`,
    changed: Date.now(),
    order: materialRoles(records.rack).reduce((list, role) => withColumn(list, role), BLANK_DRAFT.order),
    settings: { ...settings, anyMaterial: false },
  };
}

export function isUnnamed(name: string): boolean {
  return /^Job \d{1,9}$/.test(name);
}

/** `name`, or `name (2)` where a job has that already. */
export function freeName(records: Records, name: string): string {
  const taken = new Set(jobsIn(records).map((job) => job.name));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name} (${number})`;
  return free;
}

export function withoutSuffix(file: string): string {
  return file.replace(/\.\w{1,4}$/, '');
}

/** The columns that a part needs to tell the rack's materials apart. */
function materialRoles(rack: List | undefined): Role[] {
  const cellsOf = (role: Role): string[] => {
    const column = rack?.columns.findIndex((each) => each.role === role) ?? -1;
    return rack?.rows.map(({ cells }) => normalName(cells[column])) ?? [];
  };
  const [names, thicknesses] = [cellsOf('material'), cellsOf('thickness')];
  const firstThickness = new Map<string, string>();
  const hasTwoThicknesses = thicknesses.some((thickness, row) => {
    if (thickness && !firstThickness.has(names[row])) firstThickness.set(names[row], thickness);
    return thickness && firstThickness.get(names[row]) !== thickness;
  });
  return [
    ...(names.some(Boolean) ? (['material'] as const) : []),
    ...(hasTwoThicknesses ? (['thickness'] as const) : []),
  ];
}
