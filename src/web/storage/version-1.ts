import * as z from 'zod/mini';
import { basisOf, isBlank, LIST_TITLES, listBasis } from '../job/draft.js';
import { blankJob, freeName, newJobId, withoutSuffix } from '../shop/new-job.js';
import { type JobPlan, jobRecord, planRecord, type Records, total } from '../shop/records.js';
import { list, settings } from './stored-work.js';

/** Version 1 held one job with its stock, and a plan.json that was or was not the plan of that very job. */
const work = z.object({
  version: z.literal(1),
  draft: z.object({ order: list, stock: list, settings }),
  plan: z.optional(z.object({ text: z.string(), current: z.boolean() })),
});

const figures = z.object({
  summary: z.object({ plates: z.int() }),
  unplaced: z.array(z.object({ quantity: z.int() })),
});

/**
 * The patch that makes work of version 1 a job, and its stock the rack. Where there is a rack already, the job keeps
 * that stock as its own. Undefined if the work is damaged.
 */
export function migrateVersion1(value: unknown, records: Records): Records | undefined {
  const { draft, plan } = work.safeParse(value).data ?? {};
  if (!draft) return undefined;
  const { order } = draft;
  const stock = { ...draft.stock, unit: isBlank(draft.stock) ? undefined : draft.settings.unit };
  const hasRack = records.rack !== undefined && !isBlank(records.rack);
  const blank = blankJob(records);
  const name = order.file === LIST_TITLES.order ? blank.name : freeName(records, withoutSuffix(order.file));
  const id = newJobId();
  return {
    ...(!hasRack && { rack: stock }),
    ...jobRecord(id, { ...blank, name, order, settings: draft.settings, ownStock: hasRack ? stock : undefined }),
    ...planRecord(
      id,
      plan && { ...uncut(plan.text), basis: plan.current ? basisOf(draft) : 0, stockBasis: listBasis(stock) },
    ),
  };
}

/** A plan that cannot be read is kept as it is; opening it says what is wrong. */
function uncut(text: string): Omit<JobPlan, 'basis' | 'stockBasis'> {
  const { summary, unplaced = [] } = figures.safeParse(parsed(text)).data ?? {};
  const [plates, leftOut] = [summary?.plates ?? 0, total(unplaced.map(({ quantity }) => quantity))];
  return { text, plates, leftOut, cut: [], spoilt: [], taken: [], locked: [], cutShort: false, earlier: [] };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
