import type { Part } from '../model/job.js';
import { layoutsOf } from '../model/layouts.js';
import type { Pattern, Placement, Plan } from '../model/plan.js';
import { sharesLayouts } from './layout-words.js';

/** Stands for the parts that the plates of a layout have in one place. It has only what they all have. */
interface StandIn extends Part {
  /** From 1 within the layout. Places that hold the same part on every plate share it. */
  readonly place: number;
}

const views = new WeakMap<Plan, Plan>();

/**
 * The plan as the saw sees it, for drawings and steps: one pattern for each layout, with all its plates. Where these
 * have different parts in a place, a stand-in named `place 2` lies there.
 */
export function layoutView(plan: Plan): Plan {
  const known = sharesLayouts(plan) ? views.get(plan) : plan;
  if (known) return known;
  const parts = [...plan.job.parts];
  const patterns = layoutsOf(plan).map(({ patterns: indexes, plates }): Pattern => {
    const alike = indexes.map((index) => plan.patterns[index]);
    return { ...alike[0], count: plates, placements: sharedPlacements(alike, parts) };
  });
  const view = { ...plan, job: { ...plan.job, parts }, patterns };
  views.set(plan, view);
  return view;
}

/** The number of the place that a part of a `layoutView` stands for; nothing for a part of the order. */
export function placeNumber(part: Part | StandIn): number | undefined {
  return 'place' in part ? part.place : undefined;
}

/** Adds the stand-ins that it needs to `parts`. */
function sharedPlacements(alike: readonly Pattern[], parts: Part[]): Placement[] {
  const standIns = new Map<string, number>();
  return alike[0].placements.map((first, index) => {
    const here = alike.map(({ placements }) => placements[index]);
    if (here.every(({ part, extra }) => part === first.part && extra === first.extra)) return first;
    const key = here.map(({ part, extra }) => `${part}${extra ? '+' : ''}`).join();
    const rows = here.map(({ part }) => parts[part]);
    const part = standIns.get(key) ?? parts.push(standIn(rows, standIns.size + 1)) - 1;
    standIns.set(key, part);
    return { ...first, part, extra: here.every(({ extra }) => extra) };
  });
}

function standIn(rows: readonly Part[], place: number): StandIn {
  const [first] = rows;
  const shared = <Key extends keyof Part>(key: Key): Part[Key] | undefined => {
    const value = JSON.stringify(first[key]);
    return rows.every((row) => JSON.stringify(row[key]) === value) ? first[key] : undefined;
  };
  const { length, width, material, thickness } = first;
  const [rotate, bands, finished] = [shared('rotate'), shared('bands'), shared('finished')];
  return { name: `place ${place}`, place, quantity: 0, length, width, material, thickness, rotate, bands, finished };
}
