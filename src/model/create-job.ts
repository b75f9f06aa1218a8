import { oversizeOf, withCutSize } from './cut-size.js';
import { formatSize, type Size } from './geometry.js';
import { InputError } from './input-error.js';
import { type Job, type Part, type Rules, type Stock, usableArea } from './job.js';
import { jobFaults } from './job-faults.js';
import { inUnit } from './length.js';
import { LIMITS } from './limits.js';
import { serves } from './material.js';
import { groupByMaterial } from './material-groups.js';
import { rackNoun, withBarParts, withSingleRolls } from './stock-kinds.js';

/** The value at which a rule does nothing. It is then left out, so that the plan needs no newer version. */
const IDLE = {
  offcutValue: 100,
  bandOverhang: 0,
  oversize: 0,
  hourCost: 0,
  minStrip: 0,
  minWaste: 0,
} satisfies Partial<Rules>;

/**
 * Makes a job fit to plan: its values are in range, it is within `LIMITS`, and its sizes are cut sizes. Doing so twice
 * changes nothing. Throws an InputError.
 */
export function createJob(given: Job): Job {
  const input = withSingleRolls(withBarParts(given));
  refuse(jobFaults(input));
  const rules = withoutIdleRules(input.rules);
  const stock = input.stock.map(withoutEmptyDefects);
  const job = { ...input, rules, stock, parts: input.parts.map((part) => withCutSize(part, rules)) };
  refuse(impossibleSizes(job));
  refuse(tooManySizes(job));
  refuse(tooManyPairs(job));
  refuse(crowdedPlate(job));
  return job;
}

function refuse(messages: readonly string[]): void {
  if (messages.length > 0) throw new InputError(messages.map((message) => ({ message })));
}

function withoutIdleRules(rules: Rules): Rules {
  const kept = { ...rules };
  for (const name of Object.keys(IDLE) as (keyof typeof IDLE)[]) if (kept[name] === IDLE[name]) delete kept[name];
  return kept;
}

function withoutEmptyDefects(row: Stock): Stock {
  const { defects, ...sound } = row;
  return defects?.length === 0 ? sound : row;
}

function impossibleSizes({ parts, rules }: Job): string[] {
  return parts.flatMap((part) => {
    const { name, length, width } = part;
    if ((part.bar ? length : Math.min(length, width)) <= (part.oversized ? oversizeOf(part, rules) : 0))
      return [`The edge bands of "${name}" are as thick as the part itself. Check its band columns.`];
    if (Math.max(length, width) > LIMITS.side)
      return [`With its oversize, "${name}" is past the limit of ${inUnit(LIMITS.side, 'm')} m. Check the unit.`];
    return [];
  });
}

function tooManySizes({ parts }: Job): string[] {
  if (parts.length <= LIMITS.distinctSizes) return [];
  const sizes = new Set(parts.map(({ length, width }) => `${length} ${width}`)).size;
  if (sizes <= LIMITS.distinctSizes) return [];
  return [`The order has ${sizes} different sizes, and the limit is ${LIMITS.distinctSizes}. Plan it in batches.`];
}

function tooManyPairs({ parts, stock }: Job): string[] {
  if (parts.length * stock.length <= LIMITS.pairs) return [];
  return [
    `The order's ${parts.length} rows times the stock's ${stock.length} are past the limit of ${LIMITS.pairs}. Plan the order in batches, or leave some stock out.`,
  ];
}

/** Fills each plate's area with the smallest parts first, which no pattern can outnumber. */
function crowdedPlate({ parts, stock, rules, unit }: Job): string[] {
  const copies = (part: Part): number => part.quantity + (part.extra ?? 0);
  if (parts.reduce((sum, part) => sum + copies(part), 0) <= LIMITS.partsOnPlate) return [];
  const area = ({ length, width }: Size): number => (length + rules.kerf) * (width + rules.kerf || 1);
  for (const rows of groupByMaterial(parts, parts.keys())) {
    const smallestFirst = rows.map((row) => parts[row]).sort((a, b) => area(a) - area(b));
    let needed = 0;
    let missing = LIMITS.partsOnPlate + 1;
    for (const part of smallestFirst) {
      const taken = Math.min(missing, copies(part));
      needed += taken * area(part);
      missing -= taken;
    }
    if (missing > 0) continue;
    const smallest = smallestFirst.find((part) => copies(part) > 0) ?? smallestFirst[0];
    const plate = stock.find((row) => !row.roll && area(usableArea(row, rules)) >= needed && serves(row, smallest));
    if (plate)
      return [
        `A ${rackNoun(plate)} of ${formatSize(plate, unit)} ${unit} has room for more than ${LIMITS.partsOnPlate} parts as small as ` +
          `"${smallest.name}" (${formatSize(smallest, unit)} ${unit}), which is the limit for parts on one ${rackNoun(plate)}. ` +
          `Check the unit, or plan on a smaller ${rackNoun(plate)}.`,
      ];
  }
  return [];
}
