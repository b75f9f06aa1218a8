import type { CostUnit } from '../model/cost.js';
import type { Edges, Size } from '../model/geometry.js';
import type * as model from '../model/job.js';
import type { DecimalMark, Unit } from '../model/length.js';
import type { Placement } from '../model/plan.js';
import type { PlanDocument } from '../model/plan-document.js';

// Every length in these types is a plain number in the job's unit.

/** The content of `plan.json`. */
export type Plan = PlanDocument;

/** A row of the order; one copy unless `quantity` says more. */
export type Part = Omit<model.Part, 'name' | 'quantity'> & { readonly name?: string; readonly quantity?: number };

export type Stock = model.Stock;

/** Absent rules are no kerf, no trim, any number of stages, and parts that may turn. */
export type Rules = Partial<Omit<model.Rules, 'trim'>> & { readonly trim?: number | Edges<number> };

/** Parts, rules, and either one `plate` size or a `stock` list. */
export type Job = {
  /** Names the job on paper. */
  readonly title?: string;
  /** Default `mm`. */
  readonly unit?: Unit;
  readonly parts: readonly Part[];
  readonly rules?: Rules;
  readonly csvStyle?: model.CsvStyle;
} & ({ readonly plate: Size; readonly stock?: never } | { readonly stock: readonly Stock[]; readonly plate?: never });

/** A row that may lack its width: a bar or a part that is cut from one. */
type AnyWidth<Row> = Omit<Row, 'width'> & { readonly width?: number };

/** Its `length` is what is left on it, if it has an end, and its `cost` that of a metre. */
type Roll = Omit<Stock, 'length'> & { readonly roll: true; readonly length?: number };

/** A job that may also cut from bars and rolls: one length of `bar`, one width of `roll`, or a `stock` list. */
export type MixedJob = Omit<Job, 'parts' | 'plate' | 'stock'> & { readonly parts: readonly AnyWidth<Part>[] } & (
    | { readonly bar: number }
    | { readonly roll: number }
    | { readonly stock: readonly (AnyWidth<Stock> | Roll)[] }
  );

export interface ReadOptions {
  /** What messages call the file. */
  readonly file?: string;
  /** Default: the unit that the file states, else `mm`. */
  readonly unit?: Unit;
  /** Which column is what, as in `{ length: 'Cut L' }`. */
  readonly map?: Readonly<Record<string, string>>;
  readonly sheet?: string;
  /** Of bytes; text needs none. */
  readonly encoding?: string;
  readonly decimal?: DecimalMark | 'point' | 'comma';
  /** The materials of the job's other file. A column that holds them is the material, whatever its heading. */
  readonly materials?: readonly string[];
  /** For an order: the materials of the stock's bars, `''` for bars that name none. Only then may a part lack its width. */
  readonly bars?: readonly string[];
}

interface Remarks {
  readonly skipped: readonly { readonly line: number; readonly reason: string }[];
  readonly warnings: readonly string[];
}

/** Spread it into a job: `{ ...order, plate }`. */
export interface Order extends Remarks {
  readonly unit: Unit;
  readonly parts: readonly model.Part[];
  readonly csvStyle: model.CsvStyle;
  /** Only from a PTX file. Its boards are the stock of a job that gives no other. */
  readonly boards?: readonly Stock[];
  readonly rules?: Pick<Rules, 'kerf' | 'trim'>;
}

export interface StockList extends Remarks {
  readonly stock: readonly Stock[];
}

/** The best plan so far. */
export interface Progress {
  readonly plates: number;
  readonly cost: number;
  readonly lowerBound: number;
  readonly costUnit: CostUnit;
  /** Absent when `effort` replaces the clock. */
  readonly secondsLeft?: number;
}

export interface PlanOptions {
  /** Seconds for the whole call. Default 10. */
  readonly timeLimit?: number;
  /** Stops after so much counted work instead of at a time, which makes a run repeatable. */
  readonly effort?: number;
  /** Default: all cores, at most 8. */
  readonly threads?: number;
  readonly seed?: number;
  readonly lp?: 'auto' | 'js' | 'highs';
  /** `dfhc` runs the Gilmore-Gomory method with DF/HC alone. */
  readonly pricing?: 'auto' | 'dfhc';
  /** Aborting ends the search; the promise still resolves, with the best plan so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** What has happened since a plan was made. Indexes are into its `patterns` and `parts`. */
export interface WorkSoFar {
  /** How many plates of each pattern are cut. */
  readonly cut?: readonly number[];
  /** Copies that were cut and must be made again. */
  readonly spoilt?: readonly { readonly part: number; readonly quantity: number }[];
  /** The patterns to keep as they are. Default: those that the plan has locked. */
  readonly locked?: readonly number[];
  /** The whole order as it is now, the parts that are cut included. */
  readonly parts?: readonly Part[];
  /** The stock as it is now. Default: the plan's, less the cut plates and with their offcuts. */
  readonly stock?: readonly Stock[];
}

export interface PlateProblem {
  readonly unit?: Unit;
  readonly plate: Size;
  /** A piece is worth its area unless it has a `value`, and `quantity` caps its copies. */
  readonly pieces: readonly (Size & {
    readonly name?: string;
    readonly value?: number;
    readonly quantity?: number;
    readonly rotate?: boolean;
  })[];
  readonly rules?: Pick<Rules, 'kerf' | 'trim' | 'stages' | 'rotate'>;
}

export interface PlateOptions {
  /** Default `dfhc`. */
  readonly search?: 'dfhc' | 'exact' | 'ao-star';
  /** Seconds. Default 10. */
  readonly timeLimit?: number;
}

export interface PlateSolution {
  readonly value: number;
  /** True when no pattern is worth more. */
  readonly optimal: boolean;
  readonly placements: readonly Placement[];
}

export interface CheckOptions {
  /** Hears of each claim of a sound plan that was not verified, and of signs that a shortage is poorly served. */
  readonly onNote?: (note: string) => void;
}

export interface ExportOptions {
  /** Default pdf, svg and csv. `json` alone makes only plan.json. */
  readonly formats?: readonly ('pdf' | 'labels' | 'svg' | 'dxf' | 'csv' | 'xlsx' | 'ptx' | 'json')[];
  readonly paper?: 'a4' | 'letter';
  /** The name of a label sheet, or a roll's `LxW`. */
  readonly labels?: string;
  readonly code?: 'qr' | 'code128';
  /** Other names for the DXF layers. */
  readonly layers?: Readonly<Partial<Record<'plate' | 'parts' | 'cuts' | 'text', string>>>;
  /** The content of a TrueType or OpenType file, for the PDFs. */
  readonly font?: Uint8Array;
}

/** `Uint8Array<ArrayBuffer>`, which a `Blob` takes, in a form that TypeScript before 5.7 reads too. */
type Bytes = ReturnType<Uint8Array['slice']>;

export interface Exported {
  readonly files: readonly { readonly name: string; readonly bytes: Bytes }[];
  readonly warnings: readonly string[];
}
