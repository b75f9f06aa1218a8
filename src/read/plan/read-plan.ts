import type { core } from 'zod';
import { createJob } from '../../model/create-job.js';
import { InputError } from '../../model/input-error.js';
import { toLength } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import type { Plan } from '../../model/plan.js';
import { convertPlan, PLAN_FORMAT } from '../../model/plan-document.js';
import { NEWEST_VERSION, planVersion } from '../../model/plan-version.js';
import { fieldOf, limitOfDocument, limitOfText } from './plan-limits.js';
import { savedPlan } from './plan-schema.js';

const ADVICE = 'Give the plan.json that "platecut plan --out" wrote.';

/** Reads `plan.json`. Throws an InputError unless it is well-formed; whether it can be cut is for `checkPlan` to say. */
export function readPlan(bytes: Uint8Array, file: string): Plan {
  return readSavedPlan(bytes, file).plan;
}

/** As `readPlan`, with the totals that the file states. */
export function readSavedPlan(bytes: Uint8Array, file: string): SavedPlan {
  if (bytes.length > LIMITS.planBytes)
    throw refusal([`The file is larger than the limit of ${LIMITS.planBytes / 2 ** 20} MB for a saved plan.`], file);
  // Windows PowerShell saves redirected output as UTF-16.
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  const text = isUtf16 ? new TextEncoder().encode(new TextDecoder('utf-16le').decode(bytes)) : bytes;
  const limit = limitOfText(text);
  if (limit) throw refusal([limit], file);
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder().decode(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // The parser quotes the text around the fault, which may be binary.
    throw refusal([`This is not valid JSON (${error.message.replace(/\p{C}+/gu, ' ')}). ${ADVICE}`], file);
  }
  return savedPlanOf(value, file);
}

/** A plan, and its document's `totals` in whatever form they have. They serve only to be checked. */
export interface SavedPlan {
  readonly plan: Plan;
  readonly totals: unknown;
}

/** As `readSavedPlan`, for a document that is already parsed. */
export function savedPlanOf(value: unknown, file?: string): SavedPlan {
  return { plan: planFromDocument(value, file), totals: fieldOf(value, 'totals') };
}

/** As `readPlan`, for a document that is already parsed. */
export function planFromDocument(value: unknown, file?: string): Plan {
  const fault = identityFault(value) ?? limitOfDocument(value);
  if (fault) throw refusal([fault], file);
  const document = parsed(value, file);
  const needed = planVersion(document);
  if (needed > document.version)
    throw refusal(
      [`This plan says that it has version ${document.version}, but its rules need version ${needed}.`],
      file,
    );
  const plan = convertPlan({ ...document, job: document }, (length) => toLength(length, document.unit));
  try {
    // Only its refusals matter here: the job stays as it was saved, so that a wrong band deduction is found, not mended.
    createJob(plan.job);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map((each) => ({ ...each, file }))) : error;
  }
  return plan;
}

function identityFault(value: unknown): string | undefined {
  if (fieldOf(value, 'format') !== PLAN_FORMAT)
    return `This is not a saved plan: its "format" is not "${PLAN_FORMAT}". ${ADVICE}`;
  const version = fieldOf(value, 'version');
  if (typeof version === 'number' && version > NEWEST_VERSION)
    return `This plan has version ${version} and comes from a newer Platecut; this one reads up to version ${NEWEST_VERSION}. Update Platecut to open it.`;
  return undefined;
}

function parsed(value: unknown, file?: string): ReturnType<typeof savedPlan.parse> {
  // Left to collect every fault of a huge list, zod overflows the stack. Its types keep this option internal.
  const firstFaultOnly: core.ParseContextInternal<core.$ZodIssue> = { abortEarly: true };
  const result = savedPlan.safeParse(value, firstFaultOnly);
  if (result.success) return result.data;
  throw refusal(
    result.error.issues.map(({ path, message }) => `${pathText(path)}: ${message}.`),
    file,
  );
}

/** `patterns[0].placements[3].x` */
function pathText(path: readonly PropertyKey[]): string {
  return path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index > 0 ? '.' : ''}${String(key)}`))
    .join('');
}

function refusal(messages: readonly string[], file?: string): InputError {
  return new InputError(messages.map((message) => ({ message, file })));
}
