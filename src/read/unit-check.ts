import { formatSize, type Size } from '../model/geometry.js';
import type { Job } from '../model/job.js';
import { NANOMETRES, UNITS } from '../model/length.js';
import { commonNoun, rackNoun } from '../model/stock-kinds.js';

/** Sizes in centimetres that were read as millimetres leave even the longest part below a tenth of the plate. */
const SMALLEST_SHARE = 0.1;
const SMALLEST_BAR_SHARE = 0.02;
/** Parts this many times longer than every plate are no mere misfit. */
const LARGEST_SHARE = 2;
/** The share of a plate's length that the longest part of an order usually has. */
const USUAL_SHARE = 0.5;
/** A plate this many times longer than wide is a strip. */
const NARROW = 4;
/** No saw or table takes a plate longer than this. */
const LONGEST_PLATE = 20 * NANOMETRES.m;

const longSide = (size: Size): number => Math.max(size.length, size.width);
const shortSide = (size: Size): number => Math.min(size.length, size.width);
const longest = (sizes: readonly Size[]): Size => sizes.reduce((a, b) => (longSide(b) > longSide(a) ? b : a));

/** Warns when the parts look as if they were measured in another unit than the plates. */
export function unitWarnings(job: Job): string[] {
  // A roll's length says nothing of the scale, and short parts from long bars are usual.
  const stock = job.stock.map((row) => (row.roll ? { ...row, length: row.width } : row));
  const ofKind = (bar: boolean): Job => ({
    ...job,
    parts: job.parts.filter((part) => !part.bar !== bar),
    stock: stock.filter((row) => !row.bar !== bar),
  });
  return [...scaleWarnings(ofKind(false), SMALLEST_SHARE), ...scaleWarnings(ofKind(true), SMALLEST_BAR_SHARE)];
}

function scaleWarnings({ unit, parts, stock }: Job, smallestShare: number): string[] {
  if (parts.length === 0 || stock.length === 0) return [];
  const [part, plate] = [longest(parts), longest(stock)];
  const [partText, plateText] = [part, plate].map((size) => `${formatSize(size, unit)} ${unit}`);
  const share = longSide(part) / longSide(plate);
  const oversized = parts.filter((each) => longSide(each) > LARGEST_SHARE * longSide(plate)).length;
  const isTooLarge = 2 * oversized > parts.length && !stock.some((row) => row.roll);
  // On a long, narrow plate it is the short sides that show the scale.
  const across = shortSide(part) / shortSide(plate) || 0;
  const isNarrow = longSide(plate) > NARROW * shortSide(plate);
  if ((isNarrow ? Math.max(share, across) : share) >= smallestShare && !isTooLarge) return [];

  const noun = commonNoun(stock, rackNoun);
  const sizes = `The largest part is ${partText} and the largest ${noun} ${plateText}.`;
  const misfit = (factor: number): number => Math.abs(Math.log((share * factor) / USUAL_SHARE));
  const partsAreOff = share < 1 && longSide(plate) <= LONGEST_PLATE;
  const [likely] = UNITS.filter((other) => other !== unit).sort((a, b) => {
    const [first, second] = [a, b].map((other) => (NANOMETRES[other] / NANOMETRES[unit]) ** (partsAreOff ? 1 : -1));
    return misfit(first) - misfit(second);
  });
  const advice = partsAreOff
    ? `If the parts are in another unit, give it with --unit or in their headings, as in "length (${likely})".`
    : `If the ${noun} is in another unit, write that after its size, as in ${formatSize(plate, unit).replace(' x ', 'x')}${likely}.`;
  return [`${sizes} ${advice}`];
}
