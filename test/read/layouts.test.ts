import { describe, expect, it } from 'vitest';
import { order, sizes, stock } from './files.js';

describe('a table', () => {
  it('may have a header of three rows', async () => {
    const text = 'Part,Cut,Cut,Number\n,length,width,of pieces\n,(cm),(cm),\nside,72,56,2';
    expect(await sizes(text)).toEqual(['720x560x2']);
  });

  it('may have one heading over the four edges', async () => {
    const { parts } = await order('Part;Length;Width;Edging;;;\n;;;L;L;W;W\nside;720;560;x;;;x');
    expect(parts[0].bands).toEqual({ l1: {}, w2: {} });
  });

  it('may give a length and the section across it', async () => {
    const { parts } = await order('Part,Section,Length\nrail,20x95,1300');
    expect(parts).toMatchObject([{ length: 1300e6, width: 95e6, thickness: 20e6 }]);
  });

  it('may have an x in a cell of its own', async () => {
    expect(await order('Part,Size,,,Qty\nside,720,x,560,2')).toMatchObject({
      parts: [{ length: 720e6, width: 560e6, quantity: 2 }],
      warnings: [],
    });
  });

  it('may hold the stock among the parts', async () => {
    const text = 'tipo,largo,ancho,cantidad\nplancha,2600,1830,3\npieza,720,560,2';
    expect(await sizes(text)).toEqual(['720x560x2']);
    expect((await stock(text)).stock).toMatchObject([{ length: 2600e6, quantity: 3 }]);
  });

  it('repeats the cell above a ditto mark', async () => {
    const { parts } = await order('name,L,W,material\na,720,560,Oak\nb,",400,"\nc,300,〃,-"-');
    expect(parts.map(({ length, width, material }) => [length / 1e6, width / 1e6, material])).toEqual([
      [720, 560, 'Oak'],
      [720, 400, 'Oak'],
      [300, 400, 'Oak'],
    ]);
  });

  it("keeps a section's title with its parts, but not the file's", async () => {
    const { parts } = await order('name,L,W\n-- Base --\na,1,2\nWall\nb,3,4');
    expect(parts.map(({ fields }) => fields)).toEqual(['Base', 'Wall'].map((value) => [{ name: 'section', value }]));
    expect((await order('Job 7\nname,L,W\na,1,2')).parts[0].fields).toBeUndefined();
  });

  it('is followed by a summary without a warning', async () => {
    const text = 'Part,Qty,L,W\nside,2,720,560\n\nTotals by board\nMaterial,Parts,Area,Sheets\nOak,2,0.8,1';
    expect(await order(text)).toMatchObject({ lines: [2], warnings: [] });
  });

  it('goes on under other headings for the same things, but not in another unit', async () => {
    const first = 'Part,L,W,Qty\nside,720,560,2\n\n';
    expect(await sizes(`${first}Count,Name,Size,Notes\n3,door,716x396,oil`)).toEqual(['720x560x2', '716x396x3']);
    expect((await order(`${first}Part,L (cm),W (cm),Qty\ndoor,71,39,1`)).warnings).toEqual([
      expect.stringContaining('line 4 was left out'),
    ]);
  });

  it('may be lined up with spaces', async () => {
    expect(await sizes('Part       Length  Width  Qty\nleft side  720     560    2')).toEqual(['720x560x2']);
    await expect(order('22 1/2\n30 1/4')).rejects.toThrow(/holds the/);
    expect(await sizes('720 560 2\n600 400 1')).toEqual(['720x560x2', '600x400x1']);
  });
});

describe('Markdown', () => {
  const page = `# Bookcase, 900 x 1800

Cut the long parts first, then 2 or 3 shelves.

## 18 mm plywood

| Part | Size | Qty |
|------|-----:|:---:|
| **Side** | 1800 x 300 | 2 |

## 4 mm HDF

Part | Qty | Size | Notes
--- | --- | --- | ---
Back | 1 | 1800 x 900 | a \\| b

## Steps

| Step | What to do | Minutes |
|---|---|---|
| 1 | Sand | 20 |
`;

  it('gives the parts of all its tables of sizes, and lists the rest', async () => {
    const { parts, skipped } = await order(page);
    expect(parts).toMatchObject([
      { name: 'Side', quantity: 2, material: '18 mm plywood' },
      { name: 'Back', width: 900e6, material: '4 mm HDF', fields: { 1: { name: 'Notes', value: 'a | b' } } },
    ]);
    expect(skipped.map(({ line }) => line)).toEqual([1, 3, 5, 11, 13, 17, 19, 21]);
  });
});

describe('a typed list', () => {
  it.each([
    ['2 @ 720 x 560 side', 'side'],
    ['2x 720x560', '720 x 560'],
    ['- side: 720 x 560 (2)', 'side'],
    ['side 720 mm by 560 mm x2', 'side'],
    ['1. Side B2, 72 x 56 cm - 2 pcs', 'Side B2'],
    ['2 sides 720×560', 'sides'],
    ['720 x 560 - 2', '720 x 560'],
  ])('reads %j', async (line, name) => {
    const { parts } = await order(`For the hall\n${line}`, { unit: 'mm' });
    expect(parts).toEqual([{ name, length: 720e6, width: 560e6, quantity: 2 }]);
  });

  it('reads fractions, and a third number as the thickness', async () => {
    const { parts } = await order('4 @ 22 1/2" x 11¼" x 3/4" shelf');
    expect(parts).toMatchObject([{ length: 571.5e6, width: 285.75e6, thickness: 19.05e6, quantity: 4 }]);
  });

  it('says what it took a third number for', async () => {
    expect(await sizes('2 x 720 x 560\n600x400x4')).toEqual(['720x560x2', '600x400x4']);
    expect(await order('720x560x18')).toMatchObject({
      parts: [{ quantity: 1, thickness: 18e6 }],
      warnings: [expect.stringContaining('as the thickness')],
    });
  });

  it('reports a slip instead of dropping its line', async () => {
    await expect(order('2 @ 720 x 560\n3 @ 600 x 4OO')).rejects.toThrow(/line 2/);
  });
});
