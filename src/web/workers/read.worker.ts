import { checkPlan } from '../../check/check-plan.js';
import { InputError } from '../../model/input-error.js';
import type { Plan } from '../../model/plan.js';
import { readPlan } from '../../read/plan/read-plan.js';
import { readTable, tableFromText } from '../../read/read-table.js';
import { planJson } from '../../write/plan-json.js';
import { draftOfPlan, partsLeft, rackAfter } from '../job/from-plan.js';
import { pasteInto } from '../job/paste.js';
import { jobOfDraft, reviewDraft } from '../job/review.js';
import { statedUnit } from '../job/stated-unit.js';
import { answerCalls } from './calls.js';

function openPlan(bytes: Uint8Array, file: string): Plan {
  const plan = readPlan(bytes, file);
  const faults = checkPlan(plan).map((message) => ({ message }));
  if (faults.length > 0) throw new InputError([{ message: `${file} fails its check. Do not cut from it.` }, ...faults]);
  return plan;
}

const service = {
  readTable,
  tableFromText,
  pasteInto,
  statedUnit,
  reviewDraft,
  jobOfDraft,
  openPlan,
  planJson,
  draftOfPlan,
  rackAfter,
  partsLeft,
};
export type ReadService = typeof service;

answerCalls(service);
