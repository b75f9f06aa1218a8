import * as z from 'zod';
import { InputError } from '../model/input-error.js';

/** The rows of one list whose faults are reported. */
const MOST_FAULTY_ROWS = 1000;

/** Left to collect every fault of a huge list, zod overflows the stack. Its types keep this option internal. */
const FIRST_FAULT_ONLY: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };

interface Issue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/**
 * Holds what an untyped caller passed to its schema. Each fault names its place, as in `job.parts.3.length`. A field that
 * the schema does not know is refused at any depth, because a misspelt one would give a wrong plan in silence.
 */
export function validated<Value>(name: string, schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value, FIRST_FAULT_ONLY);
  const issues = result.success ? droppedFields(value, result.data) : result.error.issues;
  if (result.success && issues.length === 0) return result.data;
  throw new InputError(issues.map(({ path, message }) => ({ message: `${[name, ...path].join('.')}: ${message}.` })));
}

/** A list that reports the first fault of each row, not only that of its first bad row. */
export function rowsOf<Row>(row: z.ZodType<Row>): z.ZodType<Row[]> {
  return z.array(z.unknown()).transform((given, context) => {
    const rows: Row[] = [];
    for (const [index, each] of given.entries()) {
      const { data, error } = row.safeParse(each, FIRST_FAULT_ONLY);
      if (!error) rows.push(data);
      else if (context.issues.length >= MOST_FAULTY_ROWS) break;
      else
        context.addIssue({ code: 'custom', message: error.issues[0].message, path: [index, ...error.issues[0].path] });
    }
    return rows;
  });
}

function droppedFields(given: unknown, kept: unknown, path: readonly string[] = [], found: Issue[] = []): Issue[] {
  if (given === kept || !isObject(given) || !isObject(kept)) return found;
  for (const [key, field] of Object.entries(given)) {
    if (field === undefined || found.length >= MOST_FAULTY_ROWS) continue;
    if (!Object.hasOwn(kept, key)) found.push({ path, message: `Unrecognized key: "${key}"` });
    else if (isObject(field)) droppedFields(field, kept[key], [...path, key], found);
  }
  return found;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
