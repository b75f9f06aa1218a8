import { distance } from 'fastest-levenshtein';
import { oversizeOf, withCutSize } from '../../model/cut-size.js';
import { fitsInside, formatSize, type Size, turned } from '../../model/geometry.js';
import {
  type Job,
  largestPlate,
  mayTurn,
  type Part,
  type Stock,
  trimOf,
  turningForbidder,
  usableArea,
} from '../../model/job.js';
import { formatLength } from '../../model/length.js';
import { matchedSets, withSetsWhole } from '../../model/matched.js';
import { formatMaterial, materialKey, normalName, serves } from '../../model/material.js';
import type { Unplaced } from '../../model/plan.js';
import { bulkOf, commonNoun, rackNoun, renewed } from '../../model/stock-kinds.js';
import { canBeCut, hostsOf } from '../problem/ways-round.js';
import { ruleReasons } from './rule-reason.js';

type Why = Pick<Unplaced, 'cause' | 'reason'>;

/** `part` is a row of the order or its whole set, perhaps at another size. */
type Explainer = (part: Part, row: number) => Why;

/** The ordered copies that are not made, each with its cause. Those of a `shortage` would fit plates that can be bought. */
export function unplacedParts(job: Job, made: readonly number[]): Unplaced[] {
  const explainers = new Map<string, Explainer>();
  return job.parts.flatMap((part, index) => {
    if (made[index] >= part.quantity) return [];
    const key = materialKey(part);
    const explain = explainers.get(key) ?? explainerFor(job, part);
    explainers.set(key, explain);
    const set = matchedSets(job).get(index);
    if (set && set.rows.length > 1) {
      const { cause, reason } = explain(withSetsWhole(job).parts[set.rows[0]], set.rows[0]);
      const whole = `It is cut with its matched set "${set.name}", of ${formatSize(set, job.unit)} ${job.unit}.`;
      return [{ part: index, quantity: part.quantity - made[index], cause, reason: `${whole} ${reason}` }];
    }
    const { cause, reason } = explain(part, index);
    const isOversizeToBlame =
      part.oversized && cause !== 'shortage' && explain(lessOversize(job, part), index).cause !== cause;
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
function explainerFor(job: Job, sample: Part): Explainer {
  const { rules, unit } = job;
  const plates = job.stock
    .filter((row) => serves(row, sample))
    .map(renewed)
    .map((row) => ({ row, whole: largestPlate(row, rules), usable: usableArea(row, rules), hosts: hostsOf(job, row) }))
    .sort((a, b) => bulkOf(b.whole) - bulkOf(a.whole));
  if (plates.length === 0) {
    const why: Why = { cause: 'material', reason: missingMaterial(job, sample) };
    return () => why;
  }
  const material = formatMaterial(sample, unit);
  const ofMaterial = material && ` of ${material}`;
  const show = (size: Size): string => `${formatSize(size, unit)} ${unit}`;
  const noun = commonNoun(
    plates.map(({ row }) => row),
    rackNoun,
  );
  const sizeOf = (row: Stock): string => (row.roll ? `${formatLength(row.width, unit)} ${unit}` : show(row));
  const named = (row: Stock): string => `${sizeOf(row)} ${rackNoun(row)}`;
  const ruleReason = ruleReasons(job);

  return (part, index) => {
    const fits = (row: Stock, room: Size): boolean =>
      fitsInside(part, room) || (mayTurn(part, row, rules) && fitsInside(turned(part), room));
    const roomy = plates.filter(({ row, usable }) => fits(row, usable));
    const allowed = roomy.filter(({ hosts }) => canBeCut(hosts, index));
    if (allowed.some(({ row }) => row.quantity !== 0))
      return { cause: 'shortage', reason: `The stock${ofMaterial} runs out.` };
    if (allowed.length > 0)
      return { cause: 'shortage', reason: `It fits only ${noun}s${ofMaterial} of which none are in stock.` };
    if (roomy.length > 0)
      return {
        cause: 'rule',
        reason: ruleReason(
          index,
          roomy.map(({ row }) => row),
        ),
      };

    const trimmed = plates.find(({ row, whole }) => fits(row, whole));
    if (trimmed) {
      const { row, usable } = trimmed;
      const left = row.roll && usable.width < part.width ? sizeOf({ ...row, ...usable }) : show(usable);
      const leaves = usable.length > 0 && (row.bar || usable.width > 0) ? `only ${left}` : 'nothing';
      return { cause: 'trim', reason: `The trim of ${trimText(job, row)} leaves ${leaves} of the ${named(row)}.` };
    }
    const clear = plates.find(({ usable }) => fitsInside(turned(part), usable));
    const turning = clear ?? plates.find(({ whole }) => fitsInside(turned(part), whole));
    if (turning) {
      const only = clear ? 'turned' : `turned and without the trim of ${trimText(job, turning.row)}`;
      const forbidder = `${turningForbidder(part, rules)} forbids turning`;
      return {
        cause: 'turning',
        reason: `It fits the ${named(turning.row)} only when ${only}, and ${forbidder}.`,
      };
    }
    const [{ row: largest }] = plates;
    const sections =
      largest.roll && rules.maxCut ? `, in sections of up to ${formatLength(rules.maxCut, unit)} ${unit}` : '';
    const reason =
      plates.length === 1
        ? `Its size is too large for the ${named(largest)}${sections}.`
        : `Its size is too large for every ${noun}${ofMaterial}; the largest is ${sizeOf(largest)}${sections}.`;
    return { cause: 'size', reason };
  };
}

function trimText({ rules, unit }: Job, row: Stock): string {
  const { left, right, bottom, top } = trimOf(row, rules);
  const edges = [left, right, bottom, top].map((edge) => formatLength(edge, unit));
  if (row.bar) return `${edges[0]}${left === right ? '' : ` and ${edges[1]}`} ${unit}`;
  return new Set(edges).size === 1 ? `${edges[0]} ${unit}` : `${edges.join(', ')} ${unit} (left, right, bottom, top)`;
}

function missingMaterial({ stock, unit }: Job, part: Part): string {
  if (stock.some((row) => serves({ ...row, bar: part.bar }, part))) {
    return part.bar
      ? 'It has no width, and its material is not in stock as bars. If it is a panel, give its width.'
      : 'Its material is in stock only as bars.';
  }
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
