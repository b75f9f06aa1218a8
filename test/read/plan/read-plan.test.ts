import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../../src/check/check-plan.js';
import { InputError } from '../../../src/model/input-error.js';
import { LIMITS } from '../../../src/model/limits.js';
import { planFromDocument, readPlan } from '../../../src/read/plan/read-plan.js';
import { planDocument, planJson } from '../../../src/write/plan-json.js';
import { mm, randomJob } from '../../support/jobs.js';
import { randomPlan } from '../../support/plans.js';

/** A plan as version 1 saved it, with every feature. It must stay readable and sound, so it is never made anew. */
const saved = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');

const read = (text: string) => readPlan(new TextEncoder().encode(text), 'plan.json');

function edited(edit: (document: ReturnType<typeof JSON.parse>) => unknown): unknown {
  const document = JSON.parse(saved);
  edit(document);
  return document;
}

function nested(levels: number): unknown {
  const rectangle = { x: 0, y: 0, length: 1, width: 1 };
  let tree: object = { kind: 'waste', ...rectangle };
  for (let level = 0; level < levels; level++) tree = { kind: 'cut', along: 'length', ...rectangle, pieces: [tree] };
  return edited(({ patterns }) => Object.assign(patterns[0], { tree }));
}

describe('a saved version-1 plan', () => {
  it('is read with exact lengths, and passes the check', () => {
    const plan = read(saved);
    expect(plan.job.parts[0]).toMatchObject({ name: 'Tür "links"', length: mm(721), width: mm(559.5) });
    expect(checkPlan(plan)).toEqual([]);
  });

  it('is written again with all that it held', () => {
    expect(planDocument(read(saved))).toMatchObject(JSON.parse(saved));
  });

  it('is read with a byte-order mark, and as UTF-16', () => {
    expect(read(`\uFEFF${saved}`)).toEqual(read(saved));
    expect(readPlan(Buffer.from(`\uFEFF${saved}`, 'utf16le'), 'plan.json')).toEqual(read(saved));
  });

  it('is well-formed but faulty after a wrong edit to its layout', () => {
    const plan = planFromDocument(edited(({ patterns }) => Object.assign(patterns[0].placements[0], { x: -5 })));
    expect(checkPlan(plan)[0]).toContain('outside the plate');
  });
});

describe('readPlan', () => {
  it.each(['mm', 'cm', 'm', 'in'] as const)('reads back an equal plan in %s', (unit) => {
    for (let seed = 0; seed < 8; seed++) {
      const plan = randomPlan({ ...randomJob(seed), unit }, seed);
      expect(read(planJson(plan))).toEqual(plan);
    }
  });

  it.each([
    ['', 'plan.json: This is not valid JSON'],
    [saved.slice(0, 500), 'not valid JSON'],
    ['null', 'not a saved plan'],
    ['{"format":"platecut-plan","version":3}', 'version 3 and comes from a newer Platecut'],
    [saved.replace('"rotated":false', '"rotated":"no"'), 'placements[0].rotated: Invalid input: expected boolean'],
    [saved.replace('"stages"', '"stage"'), 'rules: Unrecognized key: "stage"'],
    [saved.replace('"kerf": 3.2', '"kerf": -1'), 'plan.json: Rules: the kerf must be 0 or more'],
    ['['.repeat(1e6), `nested deeper than the limit of ${LIMITS.nesting}`],
  ])('refuses a file that is no plan: %#', (text, message) => {
    expect(() => read(text)).toThrow(InputError);
    expect(() => read(text)).toThrow(message);
  });

  it('does not take brackets in a name for nesting', () => {
    const name = `\\"${'['.repeat(5000)}`;
    expect(read(JSON.stringify(edited(({ parts }) => Object.assign(parts[0], { name })))).job.parts[0].name).toBe(name);
  });

  it('reads a tree at the limit of nesting, and refuses any deeper one', () => {
    expect(read(JSON.stringify(nested(LIMITS.nesting))).patterns[0].tree.kind).toBe('cut');
    for (const levels of [LIMITS.nesting + 1, 50_000])
      expect(() => planFromDocument(nested(levels))).toThrow('nested deeper');
  });

  it('refuses a file or a plate past its limit', () => {
    expect(() => readPlan(new Uint8Array(LIMITS.planBytes + 1), 'plan.json')).toThrow('limit of 256 MB');
    expect(() => read(`{"patterns":[{"placements":[${'{},'.repeat(LIMITS.partsOnPlate + 1)}`)).toThrow(
      'parts on one plate',
    );
    const placements = new Array(LIMITS.partsOnPlate + 1);
    expect(() => planFromDocument(edited(({ patterns }) => Object.assign(patterns[1], { placements })))).toThrow(
      /patterns\[1\]\.placements .* limit is 250000 parts on one plate/,
    );
  });

  it.each([
    ['objects', () => '{},'.repeat(2e6)],
    ['values', () => '0,'.repeat(4e6)],
    ['numbered fields', () => '{"30":0},'.repeat(2e5)],
    ['kinds of field', () => Array.from({ length: 6e4 }, (_, index) => `{"f${index}":0},`).join('')],
  ])('refuses text with far more %s than any plan, without parsing it', (_, entries) => {
    expect(() => read(`{"patterns":[${entries()}`)).toThrow('it holds far more');
  });

  it('stops at the first of very many malformed entries', () => {
    const warnings = new Array(500_000).fill(0);
    expect(() => planFromDocument(edited((document) => Object.assign(document, { warnings })))).toThrow(
      /^warnings\[0\]: [^\n]*$/,
    );
  });
});
