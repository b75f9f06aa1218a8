import { verdictOn } from '../../check/check-plan.js';
import { InputError } from '../../model/input-error.js';
import type { Plan } from '../../model/plan.js';
import { materialHints } from '../../read/material-hints.js';
import { readSavedPlan } from '../../read/plan/read-plan.js';
import { readTable, tableFromText } from '../../read/read-table.js';
import { planJson } from '../../write/plan-json.js';
import { addDefects, addList } from '../job/add-list.js';
import { draftOfPlan } from '../job/from-plan.js';
import { withMaterial } from '../job/materials.js';
import { pasteInto } from '../job/paste.js';
import { reviewDraft } from '../job/review.js';
import { statedUnit } from '../job/stated-unit.js';
import { jobToPlan, joinedOrder } from '../shop/job-to-plan.js';
import { markPlates } from '../shop/mark-plates.js';
import { workByOrder } from '../shop/order-work.js';
import { answerCalls } from './calls.js';

function openPlan(bytes: Uint8Array, file: string): Plan {
  const { plan, totals } = readSavedPlan(bytes, file);
  const verdict = verdictOn(plan, totals);
  const faults = verdict.faults.map((message) => ({ message }));
  if (faults.length > 0) throw new InputError([{ message: `${file} fails its check. Do not cut from it.` }, ...faults]);
  return verdict.verifiedOnly === undefined ? plan : { ...plan, warnings: [...plan.warnings, ...verdict.notes] };
}

const service = {
  readTable,
  materialHints,
  tableFromText,
  pasteInto,
  statedUnit,
  reviewDraft,
  addList,
  addDefects,
  withMaterial,
  jobToPlan,
  joinedOrder,
  openPlan,
  planJson,
  draftOfPlan,
  markPlates,
  workByOrder,
};
export type ReadService = typeof service;

answerCalls(service);
