import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/model/input-error.js';
import { formatLength, NANOMETRES, UNITS } from '../../src/model/length.js';
import { LIMITS } from '../../src/model/limits.js';
import { readingText } from '../../src/read/describe.js';
import { parseLength, parseSize } from '../../src/read/length-text.js';
import { order, stock } from './files.js';

// For a long run: FUZZ_RUNS=50000 FUZZ_SEED=7 npx vitest run test/read/fuzz --testTimeout=600000
const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 200), seed: Number(process.env.FUZZ_SEED ?? 1) };

const glued = (bits: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...bits), { maxLength }).map((parts) => parts.join(''));
const lengthLike = fc.oneof(
  glued([...'0123456789.,\'" /-x~e½²', '000', '100', 'mm', 'in', 'ft', 'e99', '\u00a0'], 8),
  fc.string({ unit: 'binary', maxLength: 6 }),
);
const heading = fc.oneof(
  fc.constantFrom('length', 'width', 'height', 'qty', 'size', 'name', 'L', 'W', ''),
  glued(
    [
      'length',
      'width',
      'raw',
      'finished',
      'edge',
      'trim',
      'left',
      'material',
      'type',
      'grain',
      'cost',
      'm2',
      'unit',
      'thickness',
      'constructor',
      ...' x1()/"',
      'cm',
      'LxW',
    ],
    4,
  ),
  fc.string({ unit: 'binary', maxLength: 5 }),
);
const cell = fc.oneof(
  { weight: 5, arbitrary: fc.integer({ min: 0, max: 3000 }).map(String) },
  lengthLike,
  fc.constantFrom('', 'yes', 'h', 'Total', '# a', '720x560', '1x2x300', 'Material: Oak', 'Hardware', 'length', 'mm'),
);
const file = fc
  .tuple(
    fc.array(fc.oneof(fc.array(heading, { maxLength: 5 }), fc.array(cell, { maxLength: 5 })), { maxLength: 6 }),
    fc.array(heading, { maxLength: 3 }),
    fc.boolean(),
    fc.constantFrom(',', ';', '\t'),
  )
  .map(([rows, more, headed, delimiter]) =>
    (headed ? [['length', 'width', ...more], ...rows] : rows).map((row) => row.join(delimiter)).join('\n'),
  );

const isSide = (length: number) => Number.isInteger(length) && length > 0 && length <= LIMITS.side;

/** The result, or undefined after a refusal; any other error fails the test. */
async function unlessRefused<Result>(read: () => Result | Promise<Result>) {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

describe('lengths', () => {
  it('read back as they are printed', () => {
    const property = fc.property(
      fc.integer({ min: 0, max: 200_000 }),
      fc.constantFrom(...UNITS),
      fc.constantFrom('.', ','),
      (steps, unit, mark) => {
        const length = steps * (unit === 'in' ? NANOMETRES.in / 64 : 10_000);
        expect(parseLength(formatLength(length, unit, mark), unit)).toBe(length);
      },
    );
    fc.assert(property, settings);
  });

  it('are whole nanometres within the limit, or refused', async () => {
    const property = fc.asyncProperty(lengthLike, fc.constantFrom(...UNITS), async (text, unit) => {
      const length = await unlessRefused(() => parseLength(text, unit));
      if (length !== undefined && length !== 0) expect(isSide(length)).toBe(true);
      const size = await unlessRefused(() => parseSize(text, unit));
      if (size) expect(isSide(size.length) && isSide(size.width)).toBe(true);
    });
    await fc.assert(property, settings);
  });
});

describe('any table', () => {
  it('gives sound parts or a refusal, and loses no row with a number in it', async () => {
    const property = fc.asyncProperty(file, async (text) => {
      const reading = await unlessRefused(() => order(text));
      if (!reading) return;
      for (const part of reading.parts)
        expect(isSide(part.length) && isSide(part.width) && part.quantity >= 1).toBe(true);
      expect(readingText(reading)).not.toMatch(/NaN|undefined/);
      if (text.includes('"')) return;
      const seen = new Set([...reading.lines, ...reading.skipped.map(({ line }) => line)]);
      const lost = text
        .split(/\r\r?\n?|\n/)
        .filter((line, at) => /^\d+[,;\t]\d+([,;\t]\d+)*$/.test(line) && !seen.has(at + 1));
      expect(lost).toEqual([]);
    });
    await fc.assert(property, settings);
  });

  it.each([',0', '0e5', '0x'])('skips a quantity of %s like any other zero', async (zero) => {
    expect(await order(`length;width;qty\n1;1;${zero}\n2;2;1`)).toMatchObject({ lines: [3], skipped: [{ line: 2 }] });
  });

  it('gives sound stock or a refusal', async () => {
    const property = fc.asyncProperty(fc.oneof(file, fc.uint8Array({ maxLength: 40 })), async (content) => {
      const reading = await unlessRefused(() => stock(content));
      for (const { length, width, bar, cost = 0 } of reading?.stock ?? [])
        expect(isSide(length) && (bar ? width === 0 : isSide(width)) && cost >= 0).toBe(true);
    });
    await fc.assert(property, settings);
  });
});
