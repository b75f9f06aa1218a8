import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { planJsonSchema } from '../../../src/read/plan/plan-schema.js';
import { planJson } from '../../../src/write/plan-json.js';
import { randomJob } from '../../support/jobs.js';
import { randomPlan } from '../../support/plans.js';

describe('docs/plan.schema.json', () => {
  const validate = new Ajv2020().compile(planJsonSchema());
  const saved = JSON.parse(readFileSync(new URL('version-1.json', import.meta.url), 'utf8'));

  it('is current; `npx vitest run plan-schema --update` writes it anew', async () => {
    await expect(`${JSON.stringify(planJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
      '../../../docs/plan.schema.json',
    );
  });

  it('accepts real plans', () => {
    const plans = [1, 2, 3, 4, 5].map((seed) => JSON.parse(planJson(randomPlan(randomJob(seed), seed))));
    for (const plan of [saved, ...plans]) expect(validate(plan) || validate.errors).toBe(true);
  });

  it('refuses a pattern without placements', () => {
    expect(validate({ ...saved, patterns: [{ ...saved.patterns[0], placements: undefined }] })).toBe(false);
  });
});
