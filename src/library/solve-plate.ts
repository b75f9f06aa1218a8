import * as z from 'zod';
import { inUnit } from '../model/length.js';
import { PLATE_SEARCHES } from '../node/search-settings.js';
import { DEFAULT_SECONDS } from '../pattern/budget.js';
import * as plates from '../pattern/solve-plate.js';
import { jobFrom, rules, size, unit } from './job.js';
import type { PlateOptions, PlateProblem, PlateSolution } from './types.js';
import { rowsOf, validated } from './validate.js';

const piece = size.extend({
  name: z.string().optional(),
  value: z.number().nonnegative().optional(),
  quantity: z.int().nonnegative().optional(),
  rotate: z.boolean().optional(),
});

const plateProblem = z.strictObject({
  unit: unit.optional(),
  plate: size,
  pieces: rowsOf(piece),
  rules: rules.pick({ kerf: true, trim: true, stages: true, rotate: true }).optional(),
});

const plateOptions = z.strictObject({
  search: z.enum(PLATE_SEARCHES).optional(),
  timeLimit: z.number().positive().default(DEFAULT_SECONDS),
});

/** Finds the most valuable pattern for one plate, on the calling thread. */
export function solvePlate(problem: PlateProblem, options: PlateOptions = {}): PlateSolution {
  const { pieces, ...rest } = validated('problem', plateProblem, problem);
  const job = jobFrom({ ...rest, parts: pieces.map(({ name, length, width }) => ({ name, length, width })) });
  const { value, optimal, placements } = plates.solvePlate({
    ...validated('options', plateOptions, options),
    plate: job.stock[0],
    rules: job.rules,
    pieces: pieces.map((given, at) => ({
      ...given,
      length: job.parts[at].length,
      width: job.parts[at].width,
      value: given.value ?? given.length * given.width,
    })),
  });
  return {
    value,
    optimal,
    placements: placements.map((at) => ({ ...at, x: inUnit(at.x, job.unit), y: inUnit(at.y, job.unit) })),
  };
}
