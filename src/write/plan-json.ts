import { inUnit, type Length } from '../model/length.js';
import type { Plan } from '../model/plan.js';
import {
  convertPlan,
  convertSize,
  convertThickness,
  convertTotal,
  PLAN_FORMAT,
  type PlanDocument,
} from '../model/plan-document.js';
import { planVersion } from '../model/plan-version.js';
import { areaAccount, bandTotals, keptOffcuts, materialTotals, orderCosts, plateTotals } from '../model/totals.js';

export type { PlanDocument };

/** The fields whose objects are written a field a line. Any other object takes one line. */
const OPENED = new Set(['rules', 'patterns', 'summary', 'totals', 'proofs']);
/** Deeper trees are not indented further, so that a file's size follows its parts alone. */
const DEEPEST_INDENT = 40;

/** A plan as the plain data of `plan.json`. */
export function planDocument(plan: Plan): PlanDocument {
  // A plan repeats few lengths many times, and finding the shortest decimal in inches is slow.
  const known = new Map<Length, number>();
  const convert = (length: Length): number => {
    const value = known.get(length) ?? inUnit(length, plan.job.unit);
    known.set(length, value);
    return value;
  };
  const { job, shares, multipliers, proofs, warnings, ...cutting } = convertPlan(plan, convert);
  const totals = {
    plates: plateTotals(plan).map((total) => convertTotal(total, convert)),
    materials: materialTotals(plan).map((total) => convertThickness(total, convert)),
    bands: bandTotals(plan).map((total) => convertThickness(total, convert)),
    offcuts: keptOffcuts(plan).map((offcut) => convertThickness(convertSize(offcut, convert), convert)),
    orders: orderCosts(plan),
    squareMetres: areaAccount(plan),
  };
  return {
    format: PLAN_FORMAT,
    version: planVersion({ ...job, patterns: plan.patterns }),
    ...job,
    ...cutting,
    totals,
    shares,
    multipliers,
    proofs,
    warnings,
  };
}

/** The text of `plan.json`, with one line for each part, placement and piece. */
export function planJson(plan: Plan): string {
  return `${written(planDocument(plan), '', true)}\n`;
}

function written(value: unknown, indent: string, opened: boolean): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = indent.length < DEEPEST_INDENT ? `${indent}  ` : indent;
  const lines = (rows: readonly string[]): string => `\n${inner}${rows.join(`,\n${inner}`)}\n${indent}`;
  if (Array.isArray(value)) {
    const isShort = value.length === 0 || typeof value[0] === 'number';
    return isShort ? JSON.stringify(value) : `[${lines(value.map((row) => written(row, inner, opened)))}]`;
  }
  if ('pieces' in value) {
    const { pieces, ...cut } = value;
    return `${JSON.stringify(cut).slice(0, -1)},"pieces":${written(pieces, indent, false)}}`;
  }
  if (!opened) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${lines(fields.map(([key, field]) => `"${key}": ${written(field, inner, OPENED.has(key))}`))}}`;
}
