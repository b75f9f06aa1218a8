import type { Size } from '../../model/geometry.js';
import { InputError } from '../../model/input-error.js';
import type { Length, Unit } from '../../model/length.js';
import { parseLength, parseSide, parseSize } from '../../read/length-text.js';
import { scanLength } from '../../read/numbers/written-length.js';
import { exactLength } from './exact-length.js';

/** How a rule's value is typed or chosen. */
export interface SettingKind<Value> {
  /** Takes text that is not empty. Throws an InputError. */
  read(text: string, unit: Unit): Value;
  write(value: Value, unit: Unit): string;
  /** The text is in the job's unit. */
  readonly measured?: boolean;
  /** A number pad is enough to type it. */
  readonly keypad?: boolean;
  /** For a menu; the first stands for no value. */
  readonly choices?: readonly (readonly [value: string, label: string])[];
}

export const LENGTH: SettingKind<Length> = { read: parseLength, write: exactLength, measured: true, keypad: true };

/** Length x width, or for bars a length alone. */
export const SIZE: SettingKind<Size> = {
  read: (text, unit) => (scanLength(text) ? { length: parseSide(text, unit), width: 0 } : parseSize(text, unit)),
  write: ({ length, width }, unit) =>
    [length, width]
      .filter(Boolean)
      .map((side) => exactLength(side, unit))
      .join(' x '),
  measured: true,
};

export const COUNT: SettingKind<number> = {
  read(text) {
    if (!/^0*[1-9]\d{0,5}$/.test(text)) throw new InputError('Write a whole number, 1 or more.');
    return Number(text);
  },
  write: String,
  keypad: true,
};

/** A number with either decimal mark. */
export function amount(least: number, most: number): SettingKind<number> {
  const read = (text: string): number => {
    if (/^[1-9]\d{0,2},\d{3}$/.test(text))
      throw new InputError('Write thousands without a mark, or decimals with a point.');
    const value = /^(\d+[.,]?\d*|[.,]\d+)$/.test(text) ? Number(text.replace(',', '.')) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InputError(value > most ? `Write at most ${most}.` : `Write a number, ${least} or more.`);
  };
  return { read, write: String, keypad: true };
}

export function choice<Value extends string>(
  none: readonly [value: string, label: string],
  ...others: readonly (readonly [value: Value, label: string])[]
): SettingKind<Value | undefined> {
  return {
    read: (text) => others.find(([value]) => value === text)?.[0],
    write: (value) => value ?? none[0],
    choices: [none, ...others],
  };
}
