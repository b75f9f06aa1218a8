import DxfParser from 'dxf-parser';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/model/input-error.js';
import { inUnit } from '../../src/model/length.js';
import { placedRectangle } from '../../src/model/plan.js';
import { patternDxf } from '../../src/write/dxf.js';
import { jobOf, randomJob } from '../support/jobs.js';
import { HOSTILE_NAMES, hostileJob, quickPlan } from './spreadsheets/read-back.js';

interface Entity {
  type: string;
  layer: string;
  shape?: boolean;
  text: string;
  vertices: { x: number; y: number }[];
}

function readDxf(text: string) {
  const dxf = new DxfParser().parseSync(text);
  const entities = (dxf?.entities ?? []) as unknown as Entity[];
  return { dxf, on: (layer: string) => entities.filter((entity) => entity.layer === layer), entities };
}

function corners({ vertices }: Entity) {
  const [xs, ys] = [vertices.map(({ x }) => x), vertices.map(({ y }) => y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

describe('patternDxf', () => {
  it('holds every part as a closed outline at true size, and no cut twice', async () => {
    for (let seed = 200; seed < 205; seed++) {
      const plan = await quickPlan(randomJob(seed));
      for (const [index, { placements, stock }] of plan.patterns.entries()) {
        const { on } = readDxf(patternDxf(plan, index));
        const planned = placements
          .map((placement) => placedRectangle(plan.job.parts, placement))
          .map(({ x, y, length, width }) => [x, y, x + length, y + width].map((at) => inUnit(at, 'mm')));
        expect(on('PARTS').map(corners).sort()).toEqual(planned.sort());
        expect(on('PARTS').every(({ shape, vertices }) => shape && vertices.length === 4)).toBe(true);
        const { length, width } = plan.job.stock[stock];
        expect(on('PLATE').map(corners)).toEqual([[0, 0, inUnit(length, 'mm'), inUnit(width, 'mm')]]);

        const cuts = on('CUTS').map(corners);
        const overlap = (a: number[], b: number[], along: number) =>
          [a[3 - along], b[1 - along], b[3 - along]].every((at) => at === a[1 - along]) &&
          Math.max(a[along], b[along]) < Math.min(a[along + 2], b[along + 2]);
        expect(cuts.filter((a, nth) => cuts.slice(nth + 1).some((b) => overlap(a, b, 0) || overlap(a, b, 1)))).toEqual(
          [],
        );
      }
    }
  });

  it("sets the unit, renames layers, and draws a cut where the blade's middle runs", async () => {
    const stock = [{ length: 96, width: 48, trim: { left: 0.03125, right: 0, bottom: 0, top: 0 } }];
    const plan = await quickPlan(
      jobOf({ unit: 'in', parts: [{ length: 60, width: 48 }], stock, rules: { kerf: 0.125 } }),
    );
    const { dxf, on } = readDxf(patternDxf(plan, 0, { cuts: 'Säge 1' }));
    expect(dxf?.header.$INSUNITS).toBe(1);
    expect(Object.keys(dxf?.tables.layer.layers ?? {})).toEqual(['0', 'PLATE', 'PARTS', 'Säge 1', 'TEXT']);
    expect(on('Säge 1').map(corners)).toEqual([
      [-0.03125, 0, -0.03125, 48],
      [60.09375, 0, 60.09375, 48],
    ]);
    const merged = readDxf(patternDxf(plan, 0, { cuts: 'parts', text: '0' }));
    expect(Object.keys(merged.dxf?.tables.layer.layers ?? {})).toEqual(['0', 'PLATE', 'PARTS']);
    expect(merged.on('PARTS')).toHaveLength(3);
    expect(() => patternDxf(plan, 0, { cuts: 'a\n0\nEOF' })).toThrow(InputError);
  });

  it('loses nothing of a pattern that is written in several batches', async () => {
    const parts = [{ length: 10, width: 10, quantity: 900 }];
    const plan = await quickPlan(jobOf({ parts, stock: [{ length: 300, width: 300 }] }));
    const { on } = readDxf(patternDxf(plan, 0));
    expect(['PLATE', 'PARTS', 'CUTS', 'TEXT'].map((layer) => on(layer).length)).toEqual([1, 900, 899, 1801]);
  });

  it('keeps hostile names as text', async () => {
    const { on } = readDxf(patternDxf(await quickPlan(hostileJob()), 0));
    const texts = on('TEXT').map(({ text }) => text);
    expect(on('PARTS')).toHaveLength(HOSTILE_NAMES.length);
    expect(texts).toHaveLength(1 + 2 * HOSTILE_NAMES.length);
    expect(texts).toEqual(
      expect.arrayContaining([
        'first 0 EOF',
        'Żółć; дверь, 扉',
        '%%037%%037c 5% ^ J \\U+005CP \\U+005CU+0041 {\\U+005CH9;}',
      ]),
    );
    expect(texts.join('')).not.toMatch(/\p{Cc}/u);
  });
});
