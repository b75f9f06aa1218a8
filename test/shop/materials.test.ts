import { describe, expect, it } from 'vitest';
import { materialTotals } from '../../src/model/totals.js';
import { planned, platesUsed } from './planned.js';

const plate = { length: 1000, width: 1000 };
const small = { length: 300, width: 200 };

describe('materials', () => {
  it('puts each part on stock of its material and thickness, and reports each', async () => {
    const kinds = [
      { material: 'Oak', thickness: 18 },
      { material: 'Oak', thickness: 12 },
      { material: 'MDF', thickness: 18 },
    ];
    const plan = await planned({
      parts: kinds.map((kind) => ({ ...small, ...kind })),
      stock: kinds.toReversed().map((kind) => ({ ...plate, ...kind, material: ` ${kind.material.toLowerCase()}` })),
    });
    expect(plan.patterns.map(({ stock, placements }) => [placements[0].part, stock])).toEqual([
      [0, 2],
      [1, 1],
      [2, 0],
    ]);
    expect(materialTotals(plan).map(({ material, plates }) => `${plates} ${material}`)).toEqual([
      '1 Oak',
      '1 Oak',
      '1 MDF',
    ]);
    expect(plan.warnings).toEqual([]);
  });

  it('lets stock that names no material serve all, one material a plate', async () => {
    const plan = await planned({
      parts: [
        { ...small, material: 'Oak' },
        { ...small, material: 'MDF' },
      ],
      stock: [plate],
    });
    expect(plan.summary).toMatchObject({ plates: 2, optimal: true });
  });

  it('names a material without stock, with the nearest spelling that has some', async () => {
    const plan = await planned({
      parts: [
        { ...small, material: 'Birch plywod' },
        { ...small, material: 'MDF' },
      ],
      stock: [
        { ...plate, material: 'MDF' },
        { ...plate, material: 'Birch plywood' },
        { ...plate, material: 'Birch plywo', quantity: 0 },
      ],
    });
    expect(plan.unplaced).toEqual([
      { part: 0, quantity: 1, cause: 'material', reason: expect.stringMatching(/"Birch plywod".*"Birch plywood"/) },
    ]);
    expect(platesUsed(plan)).toEqual([1, 0, 0]);
  });

  it('Silent split: warns of thicknesses that differ by a hair, and names both', async () => {
    const part = { length: 10, width: 10, material: 'Ply' };
    const plan = await planned({
      unit: 'in',
      parts: [0.75, 0.749, 0.5].map((thickness) => ({ ...part, thickness })),
      stock: [{ length: 96, width: 48 }],
    });
    expect(plan.warnings).toEqual([expect.stringContaining('0.750 in and 0.749 in of "Ply"')]);
  });

  it('warns when the hair lies between a part and its stock', async () => {
    const plan = await planned({ parts: [{ ...small, thickness: 19 }], stock: [{ ...plate, thickness: 19.05 }] });
    expect(plan.warnings).toEqual([expect.stringContaining('19.05 mm and 19.00 mm')]);
    expect(plan.unplaced[0].cause).toBe('material');
  });

  it('warns of a part that leaves the choice of material or thickness open', async () => {
    const stock = [
      { ...plate, material: 'Oak', thickness: 18 },
      { ...plate, material: 'Oak', thickness: 12 },
      { ...plate, material: 'MDF', thickness: 6 },
    ];
    const parts = [
      { ...small, name: 'a', thickness: 18 },
      { ...small, name: 'b', material: 'Oak' },
      { ...small, name: 'c', material: 'MDF' },
    ];
    expect((await planned({ parts, stock })).warnings).toEqual([
      expect.stringContaining('Part "a": no material'),
      expect.stringContaining('Part "b": no thickness'),
    ]);
  });
});

describe('grain', () => {
  const upright = { length: 400, width: 900 };
  const flat = { length: 1000, width: 500 };

  it('keeps a part with grain unturned, and turns its neighbour', async () => {
    const plan = await planned({ parts: [{ ...upright, rotate: false }, upright], stock: [flat] });
    expect(plan.patterns[0].placements).toMatchObject([{ part: 1, rotated: true }]);
    expect(plan.unplaced).toMatchObject([
      { part: 0, cause: 'turning', reason: expect.stringContaining('its grain forbids turning') },
    ]);
  });

  it('turns any part on stock without grain', async () => {
    const plan = await planned({ parts: [{ ...upright, rotate: false }], stock: [flat, { ...flat, grain: false }] });
    expect(platesUsed(plan)).toEqual([0, 1]);
  });

  it('turns nothing when the job forbids it, and warns of rows that say otherwise', async () => {
    const plan = await planned({
      parts: [{ ...upright, rotate: true }],
      stock: [{ ...flat, grain: false }],
      rules: { rotate: false },
    });
    expect(plan.unplaced[0].reason).toContain('the job forbids turning');
    expect(plan.warnings).toEqual([expect.stringContaining('the job forbids all turning')]);
  });
});
