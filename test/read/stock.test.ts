import { describe, expect, it } from 'vitest';
import { everyEdge } from '../../src/model/geometry.js';
import { DEFAULT_RULES } from '../../src/model/job.js';
import { readPieces } from '../../src/read/pieces.js';
import { unitWarnings } from '../../src/read/unit-check.js';
import { order, stock } from './files.js';

const rows = async (text: string) => (await stock(text)).stock;

describe('a stock file', () => {
  it('reads every column', async () => {
    const header =
      'name;length (mm);width (mm);cost;quantity;material;thickness (mm);offcut;grain;trim;trim_left (mm);bay';
    expect(await rows(`\ufeff${header}\nA;2800;2070;1.079,50 €;3;Oak;18,6;yes;no;10;0;B2`)).toEqual([
      {
        ...{ name: 'A', length: 2800e6, width: 2070e6, cost: 1079.5, quantity: 3, material: 'Oak', thickness: 18.6e6 },
        ...{
          offcut: true,
          grain: false,
          trim: { ...everyEdge(10e6), left: 0 },
          fields: [{ name: 'bay', value: 'B2' }],
        },
      },
    ]);
  });

  it('keeps a quantity of 0, and takes none as unlimited', async () => {
    const read = await rows('length,width,quantity,sheets\n1,2,0,7\n1,2,,7\n1,2,unlimited,7\n1,2,-1,7');
    expect(read.map(({ quantity }) => quantity)).toEqual([0, undefined, undefined, undefined]);
  });

  it('warns that equal rows without a quantity are each unlimited', async () => {
    expect((await stock('L,W\n2440,1220\n900,600\n2440,1220')).warnings).toEqual([
      expect.stringMatching(/lines 2, 4: .*unlimited/),
    ]);
    expect((await stock('L,W,qty\n2440,1220,1\n2440,1220,1')).warnings).toEqual([]);
  });

  it('may be an empty rack', async () => {
    expect(await rows('name,length (in),width (in),cost,quantity\n')).toEqual([]);
  });

  it("is in the job's unit unless it states its own", async () => {
    expect((await stock('L,W\n96,48', { unit: 'in' })).stock).toEqual([{ length: 2438.4e6, width: 1219.2e6 }]);
    expect((await stock('L (mm),W (mm)\n2800,2070', { unit: 'in' })).stock).toEqual([
      { length: 2800e6, width: 2070e6 },
    ]);
  });

  it('without a header has the plain order of columns', async () => {
    expect(await rows('2800,2070,62,5')).toEqual([{ length: 2800e6, width: 2070e6, cost: 62, quantity: 5 }]);
  });

  it('skips rows that are commented out', async () => {
    expect(await rows('Length,Width\n# large\n#2800,2070\n1400, 1030 ')).toEqual([{ length: 1400e6, width: 1030e6 }]);
  });

  it('turns a price by area into the price of a plate', async () => {
    expect(await rows('L,W,Price (€/m²)\n2000,1500,11.5')).toMatchObject([{ cost: 34.5 }]);
  });

  it('finds the stock below a table of parts', async () => {
    expect(await rows('name,L,W\nside,720,560\n\nStock\nL,W\n2800,2070')).toEqual([{ length: 2800e6, width: 2070e6 }]);
  });

  it('names its own flag, and a bad cost', async () => {
    await expect(stock('length,cost\n2800,5')).rejects.toThrow(/--stock-map width=/);
    await expect(stock('length,width,cost\n2800,2070,-5')).rejects.toThrow(/stock.csv line 2, column "cost"/);
  });
});

describe('a pieces file', () => {
  it('values a piece at its area unless it says otherwise, and caps it only where it has a quantity', async () => {
    const text = 'length,width,value,quantity\n0.1,0.2,,\n3,4,0,2';
    const { pieces } = await readPieces(new TextEncoder().encode(text), { file: 'pieces.csv', unit: 'm' });
    expect(pieces).toEqual([
      { length: 0.1e9, width: 0.2e9, value: 0.02 },
      { length: 3e9, width: 4e9, value: 0, quantity: 2 },
    ]);
  });
});

describe('unitWarnings', () => {
  const warnings = async (parts: string, plate: string) =>
    unitWarnings({
      unit: 'mm',
      parts: (await order(`L,W\n${parts}`)).parts,
      stock: await rows(`L,W\n${plate}`),
      rules: DEFAULT_RULES,
    });

  it('is silent for an ordinary job, even with one part too large', async () => {
    expect(await warnings('720,560\n300,200\n9000,100', '2800,2070')).toEqual([]);
  });

  it('is silent for small parts on a long, narrow plate', async () => {
    expect(await warnings('150,80', '6000,250')).toEqual([]);
  });

  it('suggests the unit that the parts or the plate seem to be in', async () => {
    expect(await warnings('120,56', '2800,2070')).toEqual([expect.stringContaining('length (cm)')]);
    expect(await warnings('34.5,23', '2440,1220')).toEqual([expect.stringContaining('length (in)')]);
    expect(await warnings('1200,560', '96,48')).toEqual([expect.stringContaining('96x48in')]);
  });
});
