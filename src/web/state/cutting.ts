import { computed } from '@preact/signals';
import { InputError } from '../../model/input-error.js';
import { layoutsOf, type SawLayout } from '../../model/layouts.js';
import { planId } from '../../model/plan-id.js';
import { soundCopies } from '../../model/rest-of-job.js';
import { counted } from '../../write/phrases.js';
import { planNoun } from '../../write/stock-words.js';
import { listBasis } from '../job/draft.js';
import { platesCut, withPlatesCut } from '../shop/books.js';
import {
  isBegun,
  type JobPlan,
  type Place,
  placeKey,
  placeRecord,
  planRecord,
  type Records,
  total,
} from '../shop/records.js';
import { askReader } from '../workers/remote.js';
import { attempt, notice } from './notice.js';
import { change, changeQuietly, openJobId, records } from './records.js';
import { jobPlan, result } from './result.js';
import { job, jobDraft, stockPatch } from './work.js';

/** Where the work at the saw stands. Until it is begun, that is the first layout with plates to cut. */
export const place = computed((): Place | undefined => {
  if (!result.value || result.value.plan.patterns.length === 0) return undefined;
  const { plan, cut } = result.value;
  const stored = records.value[placeKey(openJobId.value)];
  const layouts = layoutsOf(plan);
  if (stored?.id === planId(plan) && layouts[stored.layout]) return stored;
  return { id: planId(plan), layout: nextToCut(layouts, cut, 0), cuts: 0 };
});

/** Whether a plate is half cut. Before any is marked, stepping through the cuts may be just a look. */
export const isMidPlate = computed(
  () => (place.value?.cuts ?? 0) > 0 && (isBegun(jobPlan.value) || total(jobPlan.value?.spoilt ?? []) > 0),
);

/** The first layout with plates to cut, from this one on and then from the start. */
function nextToCut(layouts: readonly SawLayout[], cut: readonly number[], from: number): number {
  const open = [...layouts.keys()].filter((index) => platesCut(layouts[index], cut) < layouts[index].plates);
  return open.find((index) => index >= from) ?? open[0] ?? from;
}

export function goTo(layout: number, cuts: number): void {
  if (place.value) changeQuietly(placeRecord(openJobId.value, { ...place.value, layout, cuts }));
}

function planPatch(changes: Partial<JobPlan>): Records {
  return jobPlan.value ? planRecord(openJobId.value, { ...jobPlan.value, ...changes }) : {};
}

let marking = false;

/** Has so many of each layout's plates cut. The plan and its stock change together, or neither does. */
export function markCut(layouts: readonly SawLayout[], plates: number): Promise<void> {
  return attempt(async () => {
    const [before, shown, { stock }, now] = [jobPlan.value, result.value, jobDraft.value, place.value];
    if (!before || !shown || !now || marking) return;
    const { plan } = shown;
    const cut = withPlatesCut(plan, before.cut, layouts, plates);
    const more = total(cut) - total(before.cut);
    if (more === 0) return;
    if (soundCopies(plan, { cut, spoilt: before.spoilt }).some((copies) => copies < 0) && more < 0)
      throw new InputError('A part of that plate is marked as spoilt. Take that back first.');

    marking = true;
    const marked = await askReader('markPlates', stock, plan, { cut: before.cut, taken: before.taken }, cut).finally(
      () => {
        marking = false;
      },
    );
    if (jobPlan.value !== before || jobDraft.value.stock !== stock)
      throw new InputError('The job or its stock changed at the same moment, so nothing was marked. Try again.');
    const stockBasis = before.stockBasis === listBasis(stock) ? listBasis(marked.list) : before.stockBasis;
    const layout = nextToCut(layoutsOf(plan), cut, more < 0 ? layouts[0].number - 1 : now.layout);
    const staysOn = layout === now.layout && !layouts.some(({ number }) => number - 1 === layout);
    change(
      {
        ...stockPatch(marked.list, job.value.ownStock === undefined),
        ...planPatch({ cut, taken: marked.taken, stockBasis }),
        ...placeRecord(openJobId.value, staysOn ? now : { ...now, layout, cuts: 0 }),
      },
      { name: `${counted(Math.abs(more), planNoun(plan))} marked as ${more > 0 ? 'cut' : 'not cut'}` },
    );
    const lacks = [
      marked.missingPlates > 0 && `The stock lacked ${marked.missingPlates} of these ${planNoun(plan)}s.`,
      marked.missingOffcuts > 0 && `${marked.missingOffcuts} of the offcuts had left the stock since.`,
    ].filter(Boolean);
    if (lacks.length > 0)
      notice.value = { tone: 'warning', text: `${lacks.join(' ')} Check it against the real rack.` };
  });
}

export function markSpoilt(part: number, copies: number): void {
  const shown = result.value;
  if (!shown) return;
  const spoilt = shown.plan.job.parts.map((_, row) => (row === part ? copies : (shown.spoilt[row] ?? 0)));
  change(planPatch({ spoilt }), { name: 'the spoilt parts' });
}

export function lockLayout({ patterns }: SawLayout, locked: boolean): void {
  const others = jobPlan.value?.locked.filter((index) => !patterns.includes(index)) ?? [];
  change(planPatch({ locked: locked ? [...others, ...patterns] : others }), { name: 'the lock' });
}
