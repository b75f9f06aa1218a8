import { type Edges, everyEdge, type Size } from '../../model/geometry.js';
import { InputError } from '../../model/input-error.js';
import type { Rules } from '../../model/job.js';
import { formatLength, type Length, type Unit } from '../../model/length.js';
import { parseLength, parseSide, parseSize } from '../../read/length-text.js';
import { warn } from '../terminal.js';
import type { SawFlags } from './groups.js';

/** Runs `read`, and puts the flag's name before whatever it refuses. */
function underFlag<Value>(flag: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${flag}: ${error.message}`) : error;
  }
}

export function lengthFlag(flag: string, text: string, unit: Unit): Length {
  return underFlag(flag, () => parseLength(text, unit));
}

export function sideFlag(flag: string, text: string, unit: Unit): Length {
  return underFlag(flag, () => parseSide(text, unit));
}

export function sizeFlag(flag: string, text: string, unit: Unit): Size {
  return underFlag(flag, () => parseSize(text, unit));
}

export function sawRules(flags: SawFlags, unit: Unit): Pick<Rules, 'kerf' | 'trim' | 'stages' | 'rotate'> {
  return {
    kerf: lengthFlag('--kerf', flags.kerf ?? '0', unit),
    trim: underFlag('--trim', () => parseTrim(flags.trim ?? '0', unit)),
    stages: flags.stages === 'any' ? undefined : flags.stages,
    rotate: flags.rotate,
  };
}

/** One length, or four. A lone comma is a decimal mark; four lengths with decimal commas take semicolons. */
function parseTrim(text: string, unit: Unit): Edges<Length> {
  const edges = text.split(text.includes(';') ? ';' : ',');
  if (edges.length === 4) {
    const [left, right, bottom, top] = edges.map((edge) => parseLength(edge, unit));
    return { left, right, bottom, top };
  }
  const hasDecimalComma = /^\d+,\d+[^,;]*$/.test(text);
  if (edges.length > 1 && !hasDecimalComma) {
    throw new InputError(
      `"${text}" is neither one length nor four. Write 10, or left,right,bottom,top as in 10,10,5,0.`,
    );
  }
  const trim = parseLength(text, unit);
  if (hasDecimalComma) {
    warn(`--trim ${text} is ${formatLength(trim, unit)} ${unit} at every edge. Unequal trims take four lengths.`);
  }
  return everyEdge(trim);
}
