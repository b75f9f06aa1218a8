import { distance } from 'fastest-levenshtein';
import { oversizeOf, withCutSize } from '../../model/cut-size.js';
import { fitsInside, formatSize, type Size, turned } from '../../model/geometry.js';
import { type Job, mayTurn, type Part, type Stock, trimOf, turningForbidder, usableArea } from '../../model/job.js';
import { formatLength } from '../../model/length.js';
import { formatMaterial, materialKey, normalName, serves } from '../../model/material.js';
import type { Unplaced } from '../../model/plan.js';

type Why = Pick<Unplaced, 'cause' | 'reason'>;

/** The ordered copies that are not made, each with its cause. Those of a `shortage` would fit plates that can be bought. */
export function unplacedParts(job: Job, made: readonly number[]): Unplaced[] {
  const explainers = new Map<string, (part: Part) => Why>();
  return job.parts.flatMap((part, index) => {
    if (made[index] >= part.quantity) return [];
    const key = materialKey(part);
    const explain = explainers.get(key) ?? explainerFor(job, part);
    explainers.set(key, explain);
    const { cause, reason } = explain(part);
    const isOversizeToBlame =
      part.oversized && cause !== 'shortage' && explain(lessOversize(job, part)).cause !== cause;
    const blame = isOversizeToBlame
      ? ` That is due to its oversize of ${formatLength(oversizeOf(part, job.rules), job.unit)} ${job.unit}.`
      : '';
    return [{ part: index, quantity: part.quantity - made[index], cause, reason: reason + blame }];
  });
}

function lessOversize({ rules }: Job, part: Part): Part {
  return withCutSize({ ...part, oversize: 0 }, rules);
}

/** Explains the parts of `sample`'s material. */
function explainerFor(job: Job, sample: Part): (part: Part) => Why {
  const { rules, unit } = job;
  const plates = job.stock
    .filter((row) => serves(row, sample))
    .map((row) => ({ row, usable: usableArea(row, rules) }))
    .sort((a, b) => b.row.length * b.row.width - a.row.length * a.row.width);
  if (plates.length === 0) {
    const why: Why = { cause: 'material', reason: missingMaterial(job, sample) };
    return () => why;
  }
  const material = formatMaterial(sample, unit);
  const ofMaterial = material && ` of ${material}`;
  const show = (size: Size): string => `${formatSize(size, unit)} ${unit}`;

  return (part) => {
    const fits = (row: Stock, room: Size): boolean =>
      fitsInside(part, room) || (mayTurn(part, row, rules) && fitsInside(turned(part), room));
    if (plates.some(({ row, usable }) => row.quantity !== 0 && fits(row, usable)))
      return { cause: 'shortage', reason: `The stock${ofMaterial} runs out.` };
    if (plates.some(({ row, usable }) => fits(row, usable)))
      return { cause: 'shortage', reason: `It fits only plates${ofMaterial} of which none are in stock.` };

    const trimmed = plates.find(({ row }) => fits(row, row));
    if (trimmed) {
      const { row, usable } = trimmed;
      const leaves = usable.length > 0 && usable.width > 0 ? `only ${show(usable)}` : 'nothing';
      return { cause: 'trim', reason: `The trim of ${trimText(job, row)} leaves ${leaves} of the ${show(row)} plate.` };
    }
    const clear = plates.find(({ usable }) => fitsInside(turned(part), usable));
    const turning = clear ?? plates.find(({ row }) => fitsInside(turned(part), row));
    if (turning) {
      const only = clear ? 'turned' : `turned and without the trim of ${trimText(job, turning.row)}`;
      const forbidder = `${turningForbidder(part, rules)} forbids turning`;
      return {
        cause: 'turning',
        reason: `It fits the ${show(turning.row)} plate only when ${only}, and ${forbidder}.`,
      };
    }
    const largest = show(plates[0].row);
    const reason =
      plates.length === 1
        ? `Its size is too large for the ${largest} plate.`
        : `Its size is too large for every plate${ofMaterial}; the largest is ${largest}.`;
    return { cause: 'size', reason };
  };
}

function trimText({ rules, unit }: Job, row: Stock): string {
  const { left, right, bottom, top } = trimOf(row, rules);
  const edges = [left, right, bottom, top].map((edge) => formatLength(edge, unit));
  return new Set(edges).size === 1 ? `${edges[0]} ${unit}` : `${edges.join(', ')} ${unit} (left, right, bottom, top)`;
}

function missingMaterial({ stock, unit }: Job, part: Part): string {
  const name = normalName(part.material);
  const inRack = stock.filter((row) => row.quantity !== 0);
  const [nearest] = (inRack.length > 0 ? inRack : stock)
    .map((row) => ({
      row,
      letters: name && row.material ? distance(name, normalName(row.material)) : 0,
      thickness: Math.abs((row.thickness ?? part.thickness ?? 0) - (part.thickness ?? row.thickness ?? 0)),
    }))
    .sort((a, b) => a.letters - b.letters || a.thickness - b.thickness);
  const [wanted, offered] = [formatMaterial(part, unit), formatMaterial(nearest.row, unit)];
  return `There is no stock of the material "${wanted}". The nearest in the stock list is "${offered}".`;
}
