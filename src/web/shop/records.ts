import type { Sawn } from '../../model/rest-of-job.js';
import type { ExportOptions } from '../../write/export-options.js';
import type { List } from '../job/draft.js';
import type { Settings } from '../job/settings.js';
import type { Prices } from './prices.js';

export interface ShopJob {
  readonly name: string;
  /** When it was last edited, in milliseconds since 1970. */
  readonly changed: number;
  readonly order: List;
  readonly settings: Settings;
  /** Stock for this job alone, in place of the rack. */
  readonly ownStock?: List;
  /** Its settings are not the shop's, so no new job takes them over. */
  readonly foreign?: boolean;
  /** The job that plans it together with others. */
  readonly joinedIn?: string;
}

/** A plan, and how much of it is cut. */
export interface Round extends Sawn {
  /** Its plan.json. */
  readonly text: string;
  /** Its `planId`, where that is known. */
  readonly id?: string;
  readonly plates: number;
  /** By pattern: the cut plates that came out of a counted row of stock, and so go back if they were not cut after all. */
  readonly taken: readonly number[];
}

export interface JobPlan extends Round {
  /** `basisOf` the job, and `listBasis` of its stock, when it was planned. */
  readonly basis: number;
  readonly stockBasis: number;
  /** Indexes of the patterns that the next search keeps. */
  readonly locked: readonly number[];
  /** What it cuts: `plate` where absent, `bar`, `section` or `piece`. */
  readonly noun?: string;
  /** Its search did not run to the end. */
  readonly cutShort: boolean;
  /** Copies that it leaves out. */
  readonly leftOut: number;
  /** The plans that this one is the rest of. */
  readonly earlier: readonly Round[];
}

/** Where the work at the saw stands: in the plan with this `id`, a layout's index and the cuts made on its plate. */
export interface Place {
  readonly id: string;
  readonly layout: number;
  readonly cuts: number;
}

export type PrintChoices = Pick<ExportOptions, 'paper' | 'labels' | 'code' | 'layers'>;

/** All that a shop keeps, in records that are stored, undone and shared between tabs one by one. */
export interface Records {
  readonly rack?: List;
  readonly prices?: Prices;
  readonly print?: PrintChoices;
  readonly [key: `job ${string}`]: ShopJob | undefined;
  readonly [key: `plan ${string}`]: JobPlan | undefined;
  readonly [key: `place ${string}`]: Place | undefined;
}

export type RecordKey = keyof Records;

export const jobKey = (id: string) => `job ${id}` as const;
export const planKey = (id: string) => `plan ${id}` as const;
export const placeKey = (id: string) => `place ${id}` as const;

export const jobRecord = (id: string, job: ShopJob | undefined) => ({ [jobKey(id)]: job }) as Records;
export const planRecord = (id: string, plan: JobPlan | undefined) => ({ [planKey(id)]: plan }) as Records;
export const placeRecord = (id: string, place: Place | undefined) => ({ [placeKey(id)]: place }) as Records;

export function keysOf(records: Records): RecordKey[] {
  return Object.keys(records) as RecordKey[];
}

/** A patch holds the records that change, and undefined for those that go. */
export function patched(records: Records, patch: Records): Records {
  return Object.fromEntries(
    Object.entries({ ...records, ...patch }).filter(([, record]) => record !== undefined),
  ) as Records;
}

/** The patch that gives these keys the values that they have in `records`. */
export function patchTo(records: Records, keys: readonly RecordKey[]): Records {
  return Object.fromEntries(keys.map((key) => [key, records[key]])) as Records;
}

export interface ListedJob extends ShopJob {
  readonly id: string;
  readonly plan?: JobPlan;
}

/** The latest first. */
export function jobsIn(records: Records): ListedJob[] {
  return keysOf(records)
    .flatMap((key) => {
      const id = key.slice(jobKey('').length);
      const job = key === jobKey(id) ? records[key] : undefined;
      return job ? [{ ...job, id, plan: records[planKey(id)] }] : [];
    })
    .sort((a, b) => b.changed - a.changed);
}

export function total(counts: readonly number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

/** Whether any plate of the job is cut. */
export function isBegun(plan: JobPlan | undefined): boolean {
  return plan !== undefined && (plan.earlier.length > 0 || total(plan.cut) > 0);
}
