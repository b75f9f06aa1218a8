import { remembered } from '../remembered.js';
import { plainText, type Readings, readDigits } from './digits.js';

const LONGEST_TEXT = 40;
const PIECES = /^[x×] ?| ?(?:[x×]|pcs?|pieces?|ea|off|stk|stück|st|szt|шт|uds?|un|pz|ks)\.?$/;
const CURRENCY =
  /^(?:[a-z]{0,2}\p{Sc}|eur|usd|gbp|chf) ?| ?(?:\p{Sc}|eur|usd|gbp|chf|pln|zł|kč|kr|руб|р|грн|[.,]-)\.?$/gu;

function scanWithout(noise: RegExp, text: string): Readings | undefined {
  return text.length > LONGEST_TEXT ? undefined : readDigits(plainText(text).replace(noise, ''));
}

/** `12`, `1 200`, `2x`, `4 pcs`. */
export const scanCount = remembered((text) => scanWithout(PIECES, text));

/** `62`, `$1,250.00`, `79,50 €`. */
export function scanPrice(text: string): Readings | undefined {
  return scanWithout(CURRENCY, text);
}
