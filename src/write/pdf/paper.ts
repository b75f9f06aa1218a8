import type { Unit } from '../../model/length.js';
import type { Shape } from '../drawing/shapes.js';

export const POINTS_PER_MM = 72 / 25.4;

/** In points. */
export interface PageSize {
  readonly width: number;
  readonly height: number;
}

export const PAPERS = {
  a4: { width: 210 * POINTS_PER_MM, height: 297 * POINTS_PER_MM },
  letter: { width: 612, height: 792 },
} as const satisfies Record<string, PageSize>;

export type Paper = keyof typeof PAPERS;

/** Shops that measure in inches have Letter paper. */
export function usualPaper(unit: Unit): Paper {
  return unit === 'in' ? 'letter' : 'a4';
}

/** Shapes with their origin at a point of the page. */
export interface Block {
  readonly x: number;
  readonly y: number;
  readonly shapes: readonly Shape[];
  /** PDF operators to run after the shapes, in the same coordinates. */
  readonly operators?: string;
}

export interface Page extends PageSize {
  readonly blocks: readonly Block[];
  /** Titles in the reader's outline that lead here. */
  readonly bookmarks?: readonly string[];
}

/** `2026-03-04`, which no country reads another way. */
export function localDate(now: Date): string {
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((each) => String(each).padStart(2, '0')).join('-');
}
