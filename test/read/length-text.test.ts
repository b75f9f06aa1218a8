import { describe, expect, it } from 'vitest';
import { parseLength, parseSize } from '../../src/read/length-text.js';

const INCH = 25_400_000;

describe('parseLength', () => {
  it.each([
    ['0', 0],
    ['563.5', 563.5e6],
    ['563,5', 563.5e6],
    ['3.175', 3.175e6],
    ['.5', 0.5e6],
    ['1 200,5 mm', 1200.5e6],
    ['1,200.5', 1200.5e6],
    ['1.200,5', 1200.5e6],
    ["1'200", 1200e6],
    ['1\u00a0200', 1200e6],
    ['7.2E+02', 720e6],
    ['~ 703 mm', 703e6],
    ['56,4 CM', 564e6],
    ['0.3m', 300e6],
    ['720 мм', 720e6],
    ['22 1/16"', 22.0625 * INCH],
    ['22-1/16 in', 22.0625 * INCH],
    ['22½″', 22.5 * INCH],
    ["1/8''", INCH / 8],
    ['2\' 6"', 30 * INCH],
    ['2\'-6 1/2"', 30.5 * INCH],
    ['8 ft', 96 * INCH],
  ])('reads %s', (text, length) => {
    expect(parseLength(text, 'mm')).toBe(length);
  });

  it('takes a bare number or fraction in the given unit', () => {
    expect(parseLength('1/8', 'in')).toBe(INCH / 8);
    expect(parseLength('0.1', 'm') + parseLength('0.2', 'm')).toBe(parseLength('0.3', 'm'));
  });

  it.each(['', '56O', '-4', '1.2.3', '12 34', '1/0', '221/16', '4 kg', "2' 6 mm", '.', 'Infinity', '0x10'])(
    'refuses "%s"',
    (text) => {
      expect(() => parseLength(text, 'mm')).toThrow(/is not a length/);
    },
  );

  it('names the limit', () => {
    expect(() => parseLength('101 m', 'mm')).toThrow(/limit of 100 m/);
  });
});

describe('parseSize', () => {
  it('keeps length and width in their order', () => {
    expect(parseSize('1220 × 2440', 'mm')).toEqual({ length: 1220e6, width: 2440e6 });
  });

  it.each(['96x48in', "8'x4'", '8x4 ft', '96" X 48"', '96 by 48 inches'])('reads %s as inches', (text) => {
    expect(parseSize(text, 'mm')).toEqual({ length: 96 * INCH, width: 48 * INCH });
  });

  it.each([
    ['2800', /not a size/],
    ['2800x2070x18', /not a size/],
    ['0x100', /zero/],
    ['2.800x2.070', /two ways/],
  ])('refuses %s', (text, cause) => {
    expect(() => parseSize(text, 'mm')).toThrow(cause);
  });
});
