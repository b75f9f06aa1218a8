import { describe, expect, it } from 'vitest';
import { order, sizes, stock } from './files.js';

const roles = async (text: string) => (await order(text)).columns.map(({ role }) => role ?? '-').join(' ');

describe('which column becomes what', () => {
  it.each([
    [
      'Part #,Description,Copies,Thickness(T),Width(W),Length(w/Grain)',
      '1,Side,2,18,560,720',
      '- name quantity thickness width length',
    ],
    ['Länge - roh,Breite - roh,Länge,Breite', '718,559,720,560', 'length width finished_length finished_width'],
    [
      'Fertiglänge,Fertigbreite,Zuschnittlänge,Zuschnittbreite',
      '720,560,718,559',
      'finished_length finished_width length width',
    ],
    [
      'Длина готовая,Ширина готовая,Длина заготовки,Ширина заготовки',
      '720,560,718,559',
      'finished_length finished_width length width',
    ],
    ['Finished L,Finished W', '720,560', 'length width'],
    ['length,width,height', '720,560,18', 'length width thickness'],
    ['Wysokość,Szerokość,Grubość', '720,560,18', 'length width thickness'],
    ['Largo,Alto', '720,560', 'length width'],
    ['ID,X,Y,WIDTH,HEIGHT,COPIES,ORIENTED', '0,5,5,720,560,2,1', 'name - - length width quantity no_rotate'],
    ['X,Y,Z', '720,560,18', 'length width thickness'],
    ['Länge / Length,Breite / Width,Weight', '720,560,3', 'length width -'],
    ['length_mm,width_mm,partName', '720,560,a', 'length width name'],
    ['L,W,EdgeWidth1,Edging Length 1 Tag,Holes Length 1', '720,560,1,a,3', 'length width band_w1 - -'],
    [
      'Longitud,Anchura,Longitud del borde 2,Tipo de material,Nombre del material',
      '720,560,1,Tablero,Roble',
      'length width band_l2 type material',
    ],
    ['L,W,Material type', '720,560,MDF', 'length width material'],
    ['Largo,Ancho,L1,L2,A1,A2', '720,560,1,1,0,0', 'length width band_l1 band_l2 band_w1 band_w2'],
    ['Comp,Larg,C1,C2,L1,L2', '720,560,1,1,0,0', 'length width band_l1 band_l2 band_w1 band_w2'],
    ['Height,Width,Left edge,Top edge', '720,560,1,1', 'length width band_l1 band_w2'],
    ['Width,Height,Left edge,Top edge', '560,720,1,1', 'length width band_w1 band_l2'],
    ['L,W,Top,Left', '720,560,10,10', 'length width - -'],
    ['No.,L,W,Unit', '1,720,560,pcs', 'name length width -'],
  ])('%s', async (header, row, expected) => {
    expect(await roles(`${header}\n${row}`)).toBe(expected);
  });

  it('reads groups over two header rows', async () => {
    const { parts } = await order('Part,Finished size,,Cut size,,Qty\n,L,W,L,W,\nside,720,560,718,559,2');
    expect(parts).toMatchObject([
      { length: 718e6, width: 559e6, quantity: 2, finished: { length: 720e6, width: 560e6 } },
    ]);
  });

  it('does not take a word within a heading for a unit', async () => {
    expect(await sizes('Length in grain direction,Width\n720,560')).toEqual(['720x560x1']);
    expect(await sizes('Length in,Width in\n10,20')).toEqual(['254x508x1']);
  });

  it('keeps unused columns with the part', async () => {
    const { parts } = await order('L,W,Cabinet,Notes\n720,560,B2,');
    expect(parts[0].fields).toEqual([{ name: 'Cabinet', value: 'B2' }]);
  });
});

describe('doubtful columns', () => {
  it.each(['quanity', 'Quantiy', 'qunatity', 'Qty to make'])('%s is never a silent quantity of 1', async (heading) => {
    const { parts, warnings } = await order(`name,length,width,${heading}\nside,720,560,4`);
    expect(parts[0].quantity).toBe(4);
    expect(warnings).toEqual([expect.stringContaining(`"${heading}" was taken as the quantity`)]);
  });

  it.each([
    ['lenght,widht\n720,560', /"lenght" was taken as the length/],
    ['length,width,howmany\n720,560,4', /"howmany" was taken as the quantity/],
    ['length,width,priorty\n720,560,high', /nearly a word for priority/],
    ['length,width,Length\n720,560,700', /could both be the length/],
    ['length,width,Texture\n720,560,oak.jpg', /"Texture" was not understood/],
    ['length,width,Banding\n720,560,2L', /one column for each edge/],
    ['length,width,material,colour\n720,560,MFC,red\n720,560,MFC,blue', /differs within one material/],
  ])('warns of %j', async (text, warning) => {
    expect((await order(text)).warnings.join('\n')).toMatch(warning);
  });

  it('names the missing side, the columns and the flag', async () => {
    await expect(order('name,length,colour\nside,720,white')).rejects.toThrow(
      /holds the width.*"colour".*--map width=/,
    );
    await expect(order('foo,bar,baz\n720,wide,few')).rejects.toThrow(/--map length=COLUMN --map width=COLUMN/);
  });
});

describe('--map', () => {
  it('overrides a guess, by heading or by number', async () => {
    const text = 'Job 7\nLength,Width,Saw A,Saw B\n720,560,718,559';
    expect(await sizes(text, { map: { length: 'saw a', width: '4' } })).toEqual(['718x559x1']);
    expect(await sizes('foo,bar,baz\n2,560,720', { map: { length: 'baz', width: 'bar', quantity: 'foo' } })).toEqual([
      '720x560x2',
    ]);
  });

  it('gives a role to no column', async () => {
    const { parts } = await order('length,width,grain\n720,560,wavy', { map: { grain: '' } });
    expect(parts[0].fields).toEqual([{ name: 'grain', value: 'wavy' }]);
  });

  it.each([
    [{ lenght: 'a' }, /does not know "lenght"/],
    [{ length: 'Cut L' }, /no column "Cut L"/],
    [{ length: '1', width: '1' }, /two roles/],
  ])('refuses %j', async (map, cause) => {
    await expect(order('length,width\n720,560', { map })).rejects.toThrow(cause);
  });
});

describe('no header', () => {
  it.each([
    '720,560,2',
    'side,720,560,2',
    '720,560,2,side',
    '2,720,560',
    '1,720,560,2',
    'side,720x560,2',
    'Job 7\n720\t560\t2',
  ])('reads %j and says how', async (text) => {
    expect(await sizes(text)).toEqual(['720x560x2']);
    expect((await order(text)).warnings).toEqual([expect.stringContaining('no header')]);
  });

  it('knows a thickness among the numbers, but does not guess among many', async () => {
    expect((await order('720,560,18,2')).parts).toMatchObject([{ thickness: 18e6, quantity: 2 }]);
    await expect(order('720,560,2,0,0,0\n600,400,1,50,70,90')).rejects.toThrow(/--map/);
    await expect(order('720,560,716,556,18,2')).rejects.toThrow(/--map/);
    expect(await sizes('720,560,18,2', { map: { thickness: '3' } })).toEqual(['720x560x2']);
  });
});

describe('columns that are known by their cells', () => {
  it.each([
    ['Part,L,W,Zz\nSide,720,560,birch ply\nBack,700,500,4 mm HDF', 'name length width material'],
    ['Part,L,W,T,Zz\na,720,560,18,K1\nb,700,500,18,K1\nc,600,400,4,K2', 'name length width thickness material'],
    ['Part,Type,L,W\nSide,Plywood,720,560\nBack,MDF,700,500', 'name material length width'],
    ['Item,L,W\nOak shelf,720,560\nOak side,700,500', 'name length width'],
    ['Zz,Qq,Kk,Jj,Vv\n1,18,720,560,2\n2,18,600,400,5', '- thickness length width quantity'],
    ['Zz,Width,Qty\n720,560,2', 'length width quantity'],
    ['Dimensions,,Qty\n720,560,2', 'length width quantity'],
    ['L,W,Zz\n2800,2070,sheet\n720,560,part', 'length width type'],
    ['L,W,Cabinet no\n720,560,4\n600,400,4', 'length width -'],
  ])('%j', async (text, expected) => {
    expect(await roles(text)).toBe(expected);
  });

  it('takes the column that holds the materials of the other file, even that of the names', async () => {
    for (const heading of ['Zz', 'name']) {
      const reading = await stock(`${heading},L,W\nK1,2800,2070\nK2,2800,2070`, { materials: ['k1', 'K2'] });
      expect(reading).toMatchObject({ stock: [{ material: 'K1' }, { material: 'K2' }], warnings: [] });
    }
  });

  it.each([
    ['Part,L,W,Zz\na,720,560,K1\nb,700,500,K1\nc,600,400,K2', /"Zz" may name materials/],
    ['Part,L,W,Zz\na,720,560,yes\nb,700,500,no', /"Zz" was not read, so all parts may turn/],
    ['L,W,Qty per unit,Units\n720,560,2,3', /"Qty per unit" holds whole numbers/],
    ['L,W,N\n720,560,1\n600,400,2', /"N" was taken as the quantity/],
    ['Part,L,W\nside (x2),720,560', /seems to hold a quantity/],
    ['Part,L,W\nSheet size,2440,1220\nside,720,560', /line 2: .*If it is the stock/],
    ['Part,Size\nside,720 x 560 (28 x 22 in)', /remark in brackets/],
    ['L,W,Qty,Total qty\n720,560,2,6', /"Total qty" holds whole numbers/],
    ['Name,Part no,L,W\na,104,720,560\nb,12,700,500', /"Part no" was taken as the quantity/],
  ])('warns of %j', async (text, warning) => {
    expect((await order(text)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  it.each([
    'L,W,Qty,Made\n720,560,4,2\n600,400,1,1',
    'L,W,Total Quantity,Total Area\n720,560,4,1612800',
    'id,num,length,width,Follow grain\n4,4,720,560,1\n5,1,600,400,0',
    'Part,L,W,Qty,Assembly\na,720,560,4,Base\nb,700,500,1,Base\nc,600,400,1,Wall',
  ])('is quiet when it is sure of %j', async (text) => {
    expect(await order(text)).toMatchObject({ parts: { 0: { quantity: 4 } }, warnings: [] });
  });
});

describe('the columns of edge bands', () => {
  it.each([
    ['Side A,Side B,Band A1,Band A2,Band B1,Band B2', 'band_l1 band_l2 band_w1 band_w2'],
    ['Width,Height,Edge width 1,Edge width 2,Edge height 1,Edge height 2', 'band_l1 band_l2 band_w1 band_w2'],
    ['Länge,Breite,B1,B2,L1,L2', 'band_w1 band_w2 band_l1 band_l2'],
    ['Longueur,Largeur,L1,L2,l1,l2', 'band_l1 band_l2 band_w1 band_w2'],
    ['Length,Width,Length,Length,Width,Width', 'band_l1 band_l2 band_w1 band_w2'],
  ])('%s', async (header, expected) => {
    expect(await roles(`${header}\n720,560,1,1,0,1`)).toBe(`length width ${expected}`);
  });

  it('knows the codes for no band', async () => {
    const { parts } = await order('L,W,Edge 1,Edge 2,Edge 3,Edge 4\n720,560,K_000,NO EB,ohne Kante,K_010');
    expect(parts[0].bands).toEqual({ w2: { name: 'K_010' } });
  });
});

it.each([
  'Naziv;Kom;Širina;Duljina;Materijal',
  'Назив;Количина;Ширина;Дужина;Материјал',
  'Název;Počet ks;Šířka;Délka;Materiál',
  'Názov;Množstvo;Šírka;Dĺžka;Materiál',
  'Megnevezés;Darabszám;Szélesség;Hosszúság;Anyag',
  'Denumire;Bucăți;Lățime;Lungime;Material',
  'Parça Adı;Adet;En;Boy;Malzeme',
  'Benämning;Antal;Bredd;Längd;Material',
  'Nimi;Kpl;Leveys;Pituus;Materiaali',
  'שם;כמות;רוחב (מ"מ);אורך (מ"מ);חומר',
  'الاسم;العدد;العرض;الطول;الخامة',
  '部件名称;数量;开料宽mm;开料长mm;材质',
  '部材名;枚数;幅;長さ;材料',
  '품명;수량;폭;길이;재질',
])('knows the headings %s', async (header) => {
  expect(await order(`${header}\nA;2;560;720;K1`)).toMatchObject({
    parts: [{ name: 'A', quantity: 2, length: 720e6, width: 560e6, material: 'K1' }],
    warnings: [],
  });
});
