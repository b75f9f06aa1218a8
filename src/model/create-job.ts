import { lessBands } from './bands.js';
import { formatSize, type Size } from './geometry.js';
import { InputError } from './input-error.js';
import { type Job, type Part, usableArea } from './job.js';
import { jobFaults } from './job-faults.js';
import { LIMITS } from './limits.js';
import { serves } from './material.js';
import { groupByMaterial } from './material-groups.js';

/**
 * Makes a job fit to plan: its values are in range, it is within `LIMITS`, and its sizes are cut sizes. Doing so twice
 * changes nothing. Throws an InputError.
 */
export function createJob(input: Job): Job {
  refuse(jobFaults(input));
  const job = { ...input, parts: input.parts.map((part) => withCutSize(part, input.rules.deductBands)) };
  refuse(
    job.parts
      .filter((part) => part.length <= 0 || part.width <= 0)
      .map(({ name }) => `The edge bands of "${name}" are as thick as the part itself. Check its band columns.`),
  );
  refuse(tooManySizes(job));
  refuse(tooManyPairs(job));
  refuse(crowdedPlate(job));
  return job;
}

function refuse(messages: readonly string[]): void {
  if (messages.length > 0) throw new InputError(messages.map((message) => ({ message })));
}

function withCutSize(part: Part, deduct: boolean): Part {
  if (part.bandsDeducted) {
    const { finished, bandsDeducted: _, ...rest } = part;
    return withCutSize({ ...rest, ...finished }, deduct);
  }
  // An order that gives a finished size beside the cut size has made its own allowance.
  if (!deduct || !part.bands || part.finished) return part;
  const finished = { length: part.length, width: part.width };
  const cut = lessBands(finished, part.bands);
  if (cut.length === part.length && cut.width === part.width) return part;
  return { ...part, ...cut, finished, bandsDeducted: true };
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
  const area = ({ length, width }: Size): number => (length + rules.kerf) * (width + rules.kerf);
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
    const plate = stock.find((row) => area(usableArea(row, rules)) >= needed && serves(row, smallest));
    if (plate)
      return [
        `A plate of ${formatSize(plate, unit)} ${unit} has room for more than ${LIMITS.partsOnPlate} parts as small as ` +
          `"${smallest.name}" (${formatSize(smallest, unit)} ${unit}), which is the limit for parts on one plate. ` +
          'Check the unit, or plan on a smaller plate.',
      ];
  }
  return [];
}
