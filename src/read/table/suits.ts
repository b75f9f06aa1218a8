import { scanCount } from '../numbers/amount.js';
import { scanLength, scanSize } from '../numbers/written-length.js';
import type { Row } from '../reading.js';
import { grainOf, isNothing, isUnlimited, rotateAnswer, rowTypeOf, yesOrNo } from '../words/cell-words.js';
import type { Meaning } from '../words/heading-words.js';
import { unitOfWord } from '../words/units.js';

/** Rows that are looked at to tell what a column holds. */
const SAMPLE_ROWS = 200;

const isLength = (text: string): boolean => scanLength(text) !== undefined;
const isCount = (text: string): boolean => scanCount(text) !== undefined;
const isAnswer = (text: string): boolean => yesOrNo(text) !== undefined;

const TESTS: Readonly<Partial<Record<Meaning, (text: string) => boolean>>> = {
  length: isLength,
  width: isLength,
  height: isLength,
  depth: isLength,
  thickness: isLength,
  trim: isLength,
  size: (text) => scanSize(text) !== undefined,
  quantity: (text) => isCount(text) || isUnlimited(text),
  value: isCount,
  unit: (text) => unitOfWord(text.toLowerCase()) !== undefined,
  material: (text) => !isLength(text),
  grain: (text) => grainOf(text) !== undefined,
  rotate: (text) => rotateAnswer(text) !== undefined,
  no_rotate: isAnswer,
  enabled: isAnswer,
  offcut: isAnswer,
  priority: isCount,
  extra: isCount,
};

/** The cells of a column's first rows that hold something. */
export function sampleOf(rows: readonly Row[], column: number): string[] {
  return rows
    .slice(0, SAMPLE_ROWS)
    .map(({ cells }) => cells[column] ?? '')
    .filter((text) => !isNothing(text));
}

/** 1, 2, 3, ... from any start: row numbers, not quantities. */
export function isSerial(sample: readonly string[]): boolean {
  const rises = (text: string, at: number): boolean => at === 0 || Number(text) === Number(sample[at - 1]) + 1;
  return (
    sample.every((text, at) => /^\d+\.?$/.test(text) && rises(text, at)) && (sample.length > 1 || sample[0] === '1')
  );
}

/** Whether most cells are what a column of this meaning holds. */
export function suits(meaning: Meaning, sample: readonly string[]): boolean {
  const test = TESTS[meaning];
  if (meaning === 'type') return sample.some(rowTypeOf);
  return !test || 2 * sample.filter(test).length > sample.length;
}
