import type { Plan } from './plan.js';

/** One plate to cut. Plates are numbered from 1 through the plan, in the order of the patterns. */
export interface NumberedPlate {
  readonly number: number;
  /** The index of its pattern, which names its parts. */
  readonly pattern: number;
}

/**
 * Patterns in a row that differ only in their parts' names: one drawing, one list of steps and one set-up. They have
 * the same tree, so a placement's index is the same place on all of them.
 */
export interface SawLayout {
  /** From 1. */
  readonly number: number;
  /** Indexes of its patterns, at least one. */
  readonly patterns: readonly number[];
  readonly plates: number;
  readonly firstPlate: number;
}

type Patterns = Pick<Plan, 'patterns'>;

interface Numbering {
  readonly layouts: readonly SawLayout[];
  readonly byPattern: readonly { readonly layout: number; readonly firstPlate: number }[];
}

const numberings = new WeakMap<Plan['patterns'], Numbering>();

/** In sawing order. Where patterns carry no `layout`, each is a layout of its own. */
export function layoutsOf(plan: Patterns): readonly SawLayout[] {
  return numberingOf(plan).layouts;
}

/** The layout of the pattern with this index. */
export function layoutOf(plan: Patterns, pattern: number): SawLayout {
  const { layouts, byPattern } = numberingOf(plan);
  return layouts[byPattern[pattern].layout];
}

/** The number of the first plate of the pattern with this index. */
export function firstPlate(plan: Patterns, pattern: number): number {
  return numberingOf(plan).byPattern[pattern].firstPlate;
}

/** How often the saw is loaded for a layout. */
export function sawCyclesOf({ job }: Pick<Plan, 'job'>, { plates }: SawLayout): number {
  return Math.ceil(plates / job.rules.book);
}

/** The plates that are sawn at once in each of a layout's cycles. A book may hold plates of several patterns. */
export function* booksOf(plan: Pick<Plan, 'job' | 'patterns'>, layout: SawLayout): Generator<NumberedPlate[]> {
  const book: NumberedPlate[] = [];
  let number = layout.firstPlate;
  for (const pattern of layout.patterns) {
    for (let copy = 0; copy < plan.patterns[pattern].count; copy++) {
      if (book.push({ number: number++, pattern }) === plan.job.rules.book) yield book.splice(0);
    }
  }
  if (book.length > 0) yield book;
}

function numberingOf({ patterns }: Patterns): Numbering {
  const known = numberings.get(patterns);
  if (known) return known;
  const layouts: { number: number; patterns: number[]; plates: number; firstPlate: number }[] = [];
  let nextPlate = 1;
  const byPattern = patterns.map(({ layout, count }, index) => {
    const firstPlate = nextPlate;
    if (layout === undefined || layout !== patterns[index - 1]?.layout) {
      layouts.push({ number: layouts.length + 1, patterns: [], plates: 0, firstPlate });
    }
    const open = layouts[layouts.length - 1];
    open.patterns.push(index);
    open.plates += count;
    nextPlate += count;
    return { layout: layouts.length - 1, firstPlate };
  });
  numberings.set(patterns, { layouts, byPattern });
  return { layouts, byPattern };
}
