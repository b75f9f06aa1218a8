import { createJob } from '../../src/model/create-job.js';
import { type Edges, everyEdge, type Size } from '../../src/model/geometry.js';
import { DEFAULT_RULES, type Job, type Part, type Rules, type Stock } from '../../src/model/job.js';
import { type Length, toLength, type Unit } from '../../src/model/length.js';

type Trim = number | Edges<number>;

/** A job with every length as a plain number in `unit`, and whatever has a default left out. */
export interface JobSketch {
  unit?: Unit;
  parts: readonly (Size & Partial<Part>)[];
  stock: readonly (Omit<Stock, 'trim'> & { trim?: Trim })[];
  rules?: Partial<Omit<Rules, 'trim'>> & { trim?: Trim };
  hasStockFile?: boolean;
  csvStyle?: Job['csvStyle'];
}

export function mm(value: number): Length {
  return toLength(value, 'mm');
}

const LENGTH_KEYS = new Set([
  'oversize',
  'minStrip',
  'maxStrip',
  'minWaste',
  'maxCut',
  'x',
  'y',
  'bandOverhang',
  'length',
  'width',
  'thickness',
  'kerf',
  'left',
  'right',
  'bottom',
  'top',
]);

/** Parts are named `part 1`, `part 2`, ... and ordered once unless they say otherwise. */
export function jobOf({ unit = 'mm', parts, stock, rules, ...rest }: JobSketch): Job {
  const job = {
    unit,
    parts: parts.map((part, index) => ({ name: `part ${index + 1}`, quantity: 1, ...part })),
    stock,
    rules: { ...DEFAULT_RULES, ...rules },
    ...rest,
  };
  const text = JSON.stringify(job, (key, value) => {
    if (typeof value !== 'number') return value;
    return key === 'trim' ? everyEdge(value) : LENGTH_KEYS.has(key) ? toLength(value, unit) : value;
  });
  return createJob(JSON.parse(text));
}

/** Seeded choices. */
export function dice(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  const between = (least: number, most: number) => least + Math.floor(next() * (most - least + 1));
  return {
    between,
    pick: <Value>(values: readonly Value[]) => values[between(0, values.length - 1)],
    maybe: <Value>(chance: number, value: Value) => (next() < chance ? value : undefined),
  };
}

/** A small job that mixes all the rules. Some of its parts may fit no plate, and its stock may run out. */
export function randomJob(seed: number): Job {
  const { between, pick, maybe } = dice(seed);
  const materials = [{ material: 'Oak', thickness: 18 }, { material: 'MDF', thickness: 12 }, {}].slice(between(0, 2));
  const grid = pick([0.5, 1, 10, 50]);
  const side = (least: number, most: number) => grid * between(Math.ceil(least / grid), Math.floor(most / grid));
  const trim = () => pick<Trim>([0, 2, 10, { left: 12, right: 0, bottom: 5, top: 1.5 }]);
  const band = () => maybe(0.5, pick([{ name: 'ABS', thickness: 2 }, { thickness: 0.8 }, { name: 'Veneer' }]));
  const sizes = Array.from({ length: between(1, 9) }, () => ({ length: side(60, 1100), width: side(60, 700) }));
  const parts = [...sizes, ...sizes.slice(0, between(0, 2))].map((size) => ({
    ...size,
    ...pick(materials),
    quantity: between(1, pick([2, 6, 30])),
    rotate: maybe(0.3, false),
    priority: maybe(0.2, between(1, 3)),
    extra: maybe(0.2, between(1, 8)),
    order: maybe(0.6, pick(['A-101', 'A-102', 'B-7'])),
    bands: maybe(0.3, { l1: band(), l2: band(), w1: band(), w2: band() }),
  }));
  const plates = Array.from({ length: between(1, 3) }, (_, index) => ({
    ...pick([
      { length: 2800, width: 2070 },
      { length: 2440, width: 1220 },
      { length: 1000, width: 1500 },
    ]),
    ...maybe(index === 0 ? 0.2 : 0.7, pick(materials)),
    cost: maybe(0.4, between(2000, 9000) / 100),
    quantity: maybe(0.3, between(0, 4)),
    grain: maybe(0.2, false),
    trim: maybe(0.15, trim()),
  }));
  const offcuts = Array.from({ length: pick([0, 0, 1, 3]) }, () => ({
    length: side(200, 1400),
    width: side(200, 900),
    ...pick(materials),
    quantity: between(1, 2),
    offcut: true,
  }));
  const rules = {
    kerf: pick([0, 3, 3.2, 4]),
    trim: trim(),
    stages: pick([undefined, undefined, 1, 2, 2, 3, 4]),
    rotate: maybe(0.15, false) ?? true,
    firstCut: maybe(0.3, pick(['length', 'width'] as const)),
    minOffcut: maybe(0.5, { length: 300, width: pick([100, 300]) }),
    deductBands: maybe(0.3, true) ?? false,
    setupCost: maybe(0.2, pick([0.25, 2])) ?? 0,
    book: pick([1, 1, 3]),
  };
  return jobOf({
    rules: { ...rules, oversize: maybe(0.15, 4), bandOverhang: maybe(0.2, 30), offcutValue: maybe(0.3, pick([0, 60])) },
    parts: parts.map((part) => ({
      ...part,
      rotate: part.rotate ?? maybe(0.2, true),
      oversize: maybe(0.05, pick([0, 2.5])),
    })),
    stock: [...plates, ...offcuts].map((row) => ({ ...row, rotate: maybe(0.15, false) })),
    hasStockFile: true,
  });
}
