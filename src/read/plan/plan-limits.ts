import { LIMITS } from '../../model/limits.js';

/** A level of a cut tree is an object and a list, and a tree starts a few brackets down. */
const DEEPEST_BRACKETS = 2 * LIMITS.nesting + 4;
const TOO_DEEP = `The plan is nested deeper than the limit of ${LIMITS.nesting} levels.`;
const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = new TextEncoder().encode(
  '"\\,:[]{}',
);
/** The document, its patterns, a pattern, its placements, a placement. No other long list is this far down. */
const PLACEMENT_DEPTH = 5;
/**
 * Parsed, a few bytes of text can take a hundred of memory. No plan is denser than this, beyond what its rows alone
 * allow: the bytes of text for each object or list, and for each value.
 */
const DENSEST = { bytesPerBracket: 22, bytesPerValue: 6, brackets: 6 * LIMITS.rows, values: 10 * LIMITS.rows };
/** Objects that list their fields in a way of their own each take far more memory again. */
const MOST_FORMS = 50_000;
/** A field that is named by a number is parsed into a list, and so weighs as much as this many. */
const BRACKETS_PER_INDEX = 8;
const [ZERO, NINE] = new TextEncoder().encode('09');
const NO_PLAN = 'This is not a saved plan: it holds far more';

/** The limit that UTF-8 text is past, found without parsing it. */
export function limitOfText(bytes: Uint8Array): string | undefined {
  let [depth, placements, brackets, values, text, initial] = [0, 0, 0, 0, 0, 0];
  let inText = false;
  // By depth, a hash of the field names so far; `text` is that of the last string, and `initial` its first byte.
  const form = new Int32Array(DEEPEST_BRACKETS + 1);
  const forms = new Set<number>();
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    if (byte === QUOTE) {
      inText = !inText;
      if (inText) [text, initial] = [0, bytes[index + 1]];
    } else if (inText) {
      text = mixed(text, byte === BACKSLASH ? bytes[++index] : byte);
    } else if (byte === COMMA) values++;
    else if (byte === COLON) {
      if ((initial >= ZERO && initial <= NINE) || initial === BACKSLASH) brackets += BRACKETS_PER_INDEX;
      form[depth] = mixed(form[depth], text);
      if (forms.add(form[depth]).size > MOST_FORMS) return `${NO_PLAN} kinds of field than one has.`;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (++depth > DEEPEST_BRACKETS) return TOO_DEEP;
      brackets++;
      form[depth] = 0;
      if (depth < PLACEMENT_DEPTH) placements = 0;
      else if (depth === PLACEMENT_DEPTH && ++placements > LIMITS.partsOnPlate)
        return `A pattern is past the limit of ${LIMITS.partsOnPlate} parts on one plate.`;
    }
  }
  const isDense =
    brackets > DENSEST.brackets + bytes.length / DENSEST.bytesPerBracket ||
    values > DENSEST.values + bytes.length / DENSEST.bytesPerValue;
  return isDense ? `${NO_PLAN} entries than a plan of its size can.` : undefined;
}

/** One step of a 30-bit hash, which stays a small integer. */
function mixed(hash: number, value: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ value ^ 0x55555, 0x2c1b3c6d) >> 2;
}

/** The limit that a document is past, found before the schema walks it by recursion. */
export function limitOfDocument(document: unknown): string | undefined {
  const past = (list: readonly unknown[], limit: number, path: string, what: string): string | undefined =>
    list.length > limit ? `${path} has ${list.length} entries, and the limit is ${limit} ${what}.` : undefined;
  let fault =
    past(listAt(document, 'parts'), LIMITS.rows, 'parts', 'rows') ??
    past(listAt(document, 'stock'), LIMITS.stockRows, 'stock', 'stock rows');
  for (const [index, pattern] of listAt(document, 'patterns').entries()) {
    fault ??= past(
      listAt(pattern, 'placements'),
      LIMITS.partsOnPlate,
      `patterns[${index}].placements`,
      'parts on one plate',
    );
    fault ??= isTooDeep(fieldOf(pattern, 'tree'), 0) ? TOO_DEEP : undefined;
  }
  return fault;
}

function isTooDeep(piece: unknown, depth: number): boolean {
  return depth > LIMITS.nesting || listAt(piece, 'pieces').some((inner) => isTooDeep(inner, depth + 1));
}

export function fieldOf(owner: unknown, key: string): unknown {
  return typeof owner === 'object' && owner !== null ? Reflect.get(owner, key) : undefined;
}

function listAt(owner: unknown, key: string): readonly unknown[] {
  const value = fieldOf(owner, key);
  return Array.isArray(value) ? value : [];
}
