import { formatLength, type Length, type Unit } from '../../model/length.js';
import { parseLength } from '../../read/length-text.js';

/** A length as text that reads back the same: a metric size has no end in inches, so it keeps its millimetres. */
export function exactLength(length: Length, unit: Unit): string {
  const text = formatLength(length, unit);
  return parseLength(text, unit) === length ? text : `${formatLength(length, 'mm')} mm`;
}
