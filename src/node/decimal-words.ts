import type { DecimalMark } from '../model/length.js';

/** How the command line and the library both let a decimal mark be named. */
export const DECIMAL_WORDS = ['.', ',', 'point', 'comma'] as const;

export function decimalMarkOf(word: string): DecimalMark {
  return word === ',' || word === 'comma' ? ',' : '.';
}
