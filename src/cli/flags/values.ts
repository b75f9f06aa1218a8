import { InvalidArgumentError } from 'commander';

type Parse<Value> = (text: string) => Value;

/** Digits with a decimal point or comma. `1,000` could be either one or a thousand, so it is neither. */
const DECIMAL = /^(?![1-9]\d{0,2},\d{3}$)(\d+[.,]?\d*|[.,]\d+)$/;

export function wholeNumber(least: number, most: number): Parse<number> {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Write a whole number from ${least} to ${most}.`);
  };
}

/** A number from 0 up that passes `accepts`; `advice` says which do. */
export function decimal(accepts: (value: number) => boolean, advice: string): Parse<number> {
  return (text) => {
    const value = Number(text.replace(',', '.'));
    if (DECIMAL.test(text) && Number.isFinite(value) && accepts(value)) return value;
    throw new InvalidArgumentError(advice);
  };
}

/** Lets a flag take one word, such as `any`, in place of a number. */
export function orWord<Word extends string>(word: Word, parse: Parse<number>): Parse<number | Word> {
  return (text) => {
    try {
      return text.toLowerCase() === word ? word : parse(text);
    } catch (error) {
      throw new InvalidArgumentError(`${(error as Error).message.slice(0, -1)}, or "${word}".`);
    }
  };
}

/** Collects the `role=text` values of a repeated flag. */
export function assignments(example: string) {
  return (text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> => {
    const [, role, value] = /^\s*([^=\s]+)\s*=(.*)$/s.exec(text) ?? [];
    if (!role) throw new InvalidArgumentError(`Write it as in ${example}.`);
    return { ...earlier, [role.toLowerCase()]: value };
  };
}
