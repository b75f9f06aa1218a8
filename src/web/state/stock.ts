import type { Material } from '../../model/job.js';
import { BLANK_DRAFT, isBlank, listBasis } from '../job/draft.js';
import { planRecord } from '../shop/records.js';
import { askReader } from '../workers/remote.js';
import { attempt, notice } from './notice.js';
import { change, openJobId } from './records.js';
import { jobPlan } from './result.js';
import { review } from './review.js';
import { editJob, job, jobPatch, rack } from './work.js';

export function chooseOwnStock(own: boolean): void {
  change(jobPatch({ ownStock: own ? BLANK_DRAFT.stock : undefined }), { name: 'the choice of stock' });
}

/** Puts the job's own stock on the rack, from which the job is then cut. */
export function moveStockToRack(): Promise<void> {
  return attempt(async () => {
    const [{ ownStock, settings }, before] = [job.value, rack.value];
    if (!ownStock) return;
    const next = isBlank(before) ? ownStock : await askReader('addList', 'stock', before, ownStock, settings.unit);
    if (job.value.ownStock !== ownStock || rack.value !== before) return;
    const plan = jobPlan.value?.stockBasis === listBasis(ownStock) && { ...jobPlan.value, stockBasis: listBasis(next) };
    change(
      {
        ...jobPatch({ ownStock: undefined, foreign: undefined }),
        rack: next,
        ...(plan && planRecord(openJobId.value, plan)),
      },
      { name: 'moving the stock to the rack' },
    );
    notice.value = { tone: 'info', text: 'This stock is on the rack now, for every job.' };
  });
}

/** Settles the material of the parts that could land on several. */
export function chooseMaterial(material: Material): Promise<void> {
  return attempt(async () => {
    const { order, settings } = job.value;
    const next = await askReader('withMaterial', order, settings.unit, review.value?.plates ?? [], material);
    if (job.value.order === order) editJob({ order: next });
  });
}
