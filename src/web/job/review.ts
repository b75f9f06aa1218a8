import { createJob } from '../../model/create-job.js';
import { InputError } from '../../model/input-error.js';
import type { Job, Stock } from '../../model/job.js';
import type { CellFault, Reading, Skipped } from '../../read/reading.js';
import { unitWarnings } from '../../read/unit-check.js';
import { type Draft, isBlank, type List } from './draft.js';
import { type OpenMaterial, openMaterial } from './materials.js';
import { inPageWords } from './page-words.js';
import { readParts, readPlates } from './read-list.js';
import { readSettings } from './settings.js';

/** How one list was understood. */
export interface ListReview {
  readonly rows: number;
  readonly faults: readonly CellFault[];
  readonly skipped: readonly Skipped[];
  readonly warnings: readonly string[];
}

export interface Review {
  readonly order: ListReview;
  readonly stock: ListReview;
  /** Copies of all parts together. */
  readonly copies: number;
  /** The stock's rows that have no fault. */
  readonly plates: readonly Stock[];
  readonly openMaterial?: OpenMaterial;
  readonly warnings: readonly string[];
}

function readDraft({ order, stock, settings }: Draft): { review: Review; job: Job } {
  const { unit } = settings;
  const plates = readPlates(stock, unit);
  const parts = readParts(order, unit, plates.stock);
  const job: Job = {
    unit,
    parts: parts.parts,
    stock: plates.stock,
    rules: readSettings(settings).rules,
    hasStockFile: true,
    csvStyle: parts.csvStyle,
  };
  const review = {
    order: listReview(order, parts),
    stock: listReview(stock, plates),
    copies: job.parts.reduce((sum, { quantity }) => sum + quantity, 0),
    plates: job.stock,
    openMaterial: openMaterial(job),
    warnings: unitWarnings(job).map(inPageWords),
  };
  return { review, job };
}

function listReview(list: List, { lines, faults, skipped, warnings }: Reading): ListReview {
  return {
    rows: lines.length,
    // A list that is yet to be filled in is not wrong.
    faults: isBlank(list) ? [] : faults.map((fault) => ({ ...fault, message: inPageWords(fault.message) })),
    skipped,
    warnings: warnings.map(inPageWords),
  };
}

export function reviewDraft(draft: Draft): Review {
  return readDraft(draft).review;
}

/** The job to plan. Throws an InputError that says what to mend first. */
export function jobOfDraft(draft: Draft): Job {
  const { review, job } = readDraft(draft);
  const errors =
    review.order.faults.length + review.stock.faults.length + Object.keys(readSettings(draft.settings).faults).length;
  if (errors > 0) {
    throw new InputError(
      `Correct the ${errors === 1 ? 'marked error' : `${errors} marked errors`} first, then plan again.`,
    );
  }
  if (job.parts.length === 0)
    throw new InputError('There are no parts yet. Type, paste or drop your cut list under Parts.');
  if (job.stock.length === 0) throw new InputError('There is no plate to cut from yet. Add a size under Stock.');
  if (job.rules.minOffcut?.width === 0 && !job.stock.some(({ bar }) => bar))
    throw new InputError('“Keep offcuts from” needs a length x width, as the stock has no bars.');
  if (review.openMaterial && !draft.settings.anyMaterial)
    throw new InputError('The stock has several materials. Say under Parts which one each part is cut from.');
  return createJob(job);
}
