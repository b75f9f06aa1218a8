import { describe, expect, it } from 'vitest';
import { mm } from '../support/jobs.js';
import { order, sizes, stock } from './files.js';

const withBars = { stock: [{ material: 'Pine', bar: true }, { material: 'MDF' }] };

describe('an order', () => {
  it.each(['length,quantity\n1200,2\n', 'length,width,quantity\n1200,,2\n'])(
    'lacks a width only beside bars: %j',
    async (text) => {
      expect(await sizes(text, withBars)).toEqual(['1200x0x2']);
      await expect(order(text, { stock: [{}] })).rejects.toThrow(/width/);
    },
  );

  it('for bars alone needs no header', async () =>
    expect(await sizes('1200,2\n870,4\n', { stock: [{ bar: true }] })).toEqual(['1200x0x2', '870x0x4']));

  it('keeps the lumber for which there are bars, and skips the rest', async () => {
    const text = `Designation;Quantity;Length;Width;Thickness;Material type;Material name
side;2;720;560;18;Sheet Goods;MDF
post;4;2100;90;90;Dimensional;Pine
rail;4;900;60;22;Dimensional;Oak
`;
    const { parts, skipped, warnings } = await order(text, withBars);
    expect(parts.map(({ name, bar }) => [name, bar])).toEqual([
      ['side', undefined],
      ['post', true],
    ]);
    expect([skipped.map(({ line }) => line), warnings]).toEqual([[4], []]);
    expect((await order(text)).parts).toHaveLength(1);
  });
});

describe('a stock list', () => {
  it('tells plates, bars and rolls apart', async () => {
    const rows = await stock(
      'length,width,roll,cost\n2800,2070,,60\n6000,,,15\n250000,1250,yes,9\n,1000,yes,8\n0,800,yes,7\n',
    );
    expect(rows.stock).toEqual([
      { length: mm(2800), width: mm(2070), cost: 60 },
      { length: mm(6000), width: 0, bar: true, cost: 15 },
      { length: mm(250_000), width: mm(1250), roll: true, cost: 9 },
      { length: 0, width: mm(1000), roll: true, cost: 8 },
      { length: 0, width: mm(800), roll: true, cost: 7, quantity: 0 },
    ]);
  });

  it.each([
    ['length,width,cost (m)\n6000,,2.5\n', 15],
    ['length,width,price per m\n6000,,2.5\n', 15],
    ['width,roll,cost/m2\n1250,yes,8\n', 10],
  ])('prices a bar or a metre of roll from %j', async (text, cost) =>
    expect((await stock(text)).stock[0].cost).toBe(cost),
  );

  it('needs a column for the width unless the order is all bars', async () => {
    await expect(stock('length,cost\n6000,15\n')).rejects.toThrow(/width/);
    expect((await stock('length,cost\n6000,15\n', { forBars: true })).stock).toMatchObject([{ bar: true }]);
  });
});
