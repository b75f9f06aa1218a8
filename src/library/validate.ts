import type * as z from 'zod';
import { InputError } from '../model/input-error.js';

/** Holds what an untyped caller passed to its schema. Each fault names its place, as in `job.parts.3.length`. */
export function validated<Value>(name: string, schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map(({ path, message }) => ({ message: `${[name, ...path].join('.')}: ${message}.` })),
  );
}
