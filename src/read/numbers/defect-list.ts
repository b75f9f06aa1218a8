import { scanLength } from './written-length.js';

/** The numbers of each defect in a cell such as `100 200 50x30; 900 40 5x5`. One on a bar has only two. */
export function scanDefects(text: string): string[][] | undefined {
  const defects = text
    .split(/[;\n]/)
    .filter((each) => each.trim())
    .map((each) => each.trim().split(/\s*[x×]\s*|\s+/i));
  const isDefect = (numbers: readonly string[]): boolean =>
    (numbers.length === 4 || numbers.length === 2) && numbers.every((number) => scanLength(number));
  return defects.length > 0 && defects.every(isDefect) ? defects : undefined;
}
