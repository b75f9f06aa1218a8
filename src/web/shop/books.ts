import type { NumberedPlate, SawLayout } from '../../model/layouts.js';
import { firstPlate } from '../../model/layouts.js';
import type { Plan } from '../../model/plan.js';

type Cut = readonly number[];

export function platesCut({ patterns }: SawLayout, cut: Cut): number {
  return patterns.reduce((sum, pattern) => sum + (cut[pattern] ?? 0), 0);
}

/** The counts by pattern once the first `plates` of each of these layouts are cut, and no others of them. */
export function withPlatesCut(plan: Plan, cut: Cut, layouts: readonly SawLayout[], plates: number): number[] {
  const next = plan.patterns.map((_, pattern) => cut[pattern] ?? 0);
  for (const layout of layouts) {
    let left = plates;
    for (const pattern of layout.patterns) {
      next[pattern] = Math.min(left, plan.patterns[pattern].count);
      left -= next[pattern];
    }
  }
  return next;
}

/** The plates that go on the saw next: a full book, or those that are left. */
export function nextBook(plan: Plan, layout: SawLayout, cut: Cut): NumberedPlate[] {
  const book: NumberedPlate[] = [];
  for (const pattern of layout.patterns) {
    const { count } = plan.patterns[pattern];
    for (let copy = cut[pattern] ?? 0; copy < count && book.length < plan.job.rules.book; copy++)
      book.push({ number: firstPlate(plan, pattern) + copy, pattern });
  }
  return book;
}

/** How many of a layout's plates were cut before its last book. */
export function beforeLastBook({ job }: Plan, layout: SawLayout, cut: Cut): number {
  return Math.max(0, Math.ceil(platesCut(layout, cut) / job.rules.book) - 1) * job.rules.book;
}
