import { BAND_EDGES, type Band, type BandEdge, type Part } from '../../model/job.js';
import { NANOMETRES } from '../../model/length.js';
import { BANDS } from '../columns/heading.js';
import { smallerReading } from '../numbers/digits.js';
import { scanLength } from '../numbers/written-length.js';
import { remembered } from '../remembered.js';
import { isNothing, yesOrNo } from '../words/cell-words.js';
import { nanometresIn, type WrittenUnit } from '../words/units.js';
import { wordsOf } from '../words/word-key.js';
import { type Cells, textIn } from './cells.js';
import { unitIn } from './sizes.js';

/** A larger number in a band's cell is its product code. Solid lippings reach this. */
const THICKEST_BAND = 20 * NANOMETRES.mm;
/** A larger measure within a band's name is its height. */
const THICKEST_TAPE = 5 * NANOMETRES.mm;
const BAND_ROLES = BAND_EDGES.map((edge) => `band_${edge}` as const);
const LONGEST_NAME = 200;
const MEASURE = String.raw`(?<![\d.,/])(\d+(?:[.,]\d+|/\d+)?) ?(mm|мм|cm|"|in\b)?`;
const MEASURES = new RegExp(`${MEASURE}(?: ?[x×х*] ?${MEASURE})?`, 'giu');

function lengthOf(text: string, unit: WrittenUnit): number | undefined {
  const written = scanLength(text);
  return written?.remark
    ? undefined
    : written && Math.round(smallerReading(written.readings) * nanometresIn(written.unit ?? unit));
}

/** The thickness in `ABS oak (1 mm x 22 mm)`, `PVC 22x0,8` or `Oak 2 mm`. A bare number, as in `PVC 1`, is only a name. */
const thicknessInName = remembered((name): number | undefined => {
  for (const [, first, firstUnit, second, secondUnit] of name.slice(0, LONGEST_NAME).matchAll(MEASURES)) {
    if (!firstUnit && !second) continue;
    const texts = [`${first}${firstUnit ?? secondUnit ?? ''}`, `${second ?? first}${secondUnit ?? firstUnit ?? ''}`];
    const thinnest = Math.min(...texts.map((text) => lengthOf(text, 'mm') ?? Infinity));
    if (thinnest > 0 && thinnest <= THICKEST_TAPE) return thinnest;
  }
  return undefined;
});

/** `NO EB`, `ohne Kante`, and a code whose number is zero: `PRF_00`. */
const isNoBand = remembered((text): boolean => {
  const words = wordsOf(text.slice(0, LONGEST_NAME));
  const isRefused =
    words.length > 1 && words[0].length > 1 && yesOrNo(words[0]) === false && BANDS.has(words.slice(1).join(''));
  return isRefused || /^(?:\D*0+(?:[.,]0+)?(?: ?mm)?|raw|roh|unbanded|nil|na|n\.a\.)$/i.test(text);
});

function bandOf(text: string, unit: WrittenUnit): Band | undefined {
  if (isNothing(text)) return undefined;
  const length = lengthOf(text, unit);
  if (length === 0) return undefined;
  // In a list in centimetres or inches, a bare 1 or 2 is a tick or a band's number.
  const isCode = unit !== 'mm' && /^\d+$/.test(text);
  if (length !== undefined && length <= THICKEST_BAND && !isCode) return { thickness: length };
  if (isNoBand(text)) return undefined;
  const answer = yesOrNo(text);
  if (answer !== undefined) return answer ? {} : undefined;
  const thickness = thicknessInName(text);
  return thickness === undefined ? { name: text } : { name: text, thickness };
}

/** A row's edge bands. With `swapped`, those along the file's length come to lie along the width. */
export function bandsIn(cells: Cells, swapped: boolean): Part['bands'] {
  if (BAND_ROLES.every((role) => cells.at[role] === undefined)) return undefined;
  let bands: Partial<Record<BandEdge, Band>> | undefined;
  for (const [at, edge] of BAND_EDGES.entries()) {
    const role = BAND_ROLES[swapped ? (at + 2) % BAND_ROLES.length : at];
    const text = textIn(cells, role);
    const band = text && bandOf(text, unitIn(cells, role));
    if (band) bands = { ...bands, [edge]: band };
  }
  return bands;
}
