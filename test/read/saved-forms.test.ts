import { describe, expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { encoded, order, stock } from './files.js';

const ORDER = [
  ['name', 'length', 'width', 'quantity', 'material'],
  ['Tür', '1297.5', '446', '4', 'Chêne œil'],
  ['Shelf', '563', '540.25', '12', 'White'],
  ['Back', '2100', '1196', '1200', 'White'],
];
const STOCK = [
  ['name', 'length', 'width', 'quantity', 'cost'],
  ['Größe A', '2800', '2070', '10', '1262.5'],
  ['Rack 1', '1450.5', '620', '1', '12.25'],
  ['Half', '2800', '1030', '0', '82'],
];

type Rows = string[][];
const csv = (rows: Rows, delimiter = ',', end = '\n') => rows.map((row) => row.join(delimiter)).join(end) + end;
const numbers = (rows: Rows, change: (text: string) => string, columns = [1, 2, 3, 4]) =>
  rows.map((row) => row.map((cell, at) => (columns.includes(at) && /^[\d.]+$/.test(cell) ? change(cell) : cell)));
const grouped = (locale: string) => (text: string) => Number(text).toLocaleString(locale);
const quote = (rows: Rows) => rows.map((row) => row.map((cell) => `"${cell}"`));
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const headed = ([header, ...rows]: Rows, ...names: string[]) => [[...names, ...header.slice(names.length)], ...rows];

const FORMS: Record<string, (rows: Rows) => string | Uint8Array | Promise<Uint8Array>> = {
  'UTF-8 with a mark': (rows) => `\ufeff${csv(rows)}`,
  'UTF-16 with a mark': (rows) => utf16(`\ufeff${csv(rows, '\t', '\r\n')}`),
  'UTF-16 without a mark': (rows) => utf16(csv(rows)),
  'big-endian UTF-16 with a mark': (rows) => utf16(`\ufeff${csv(rows)}`).swap16(),
  'big-endian UTF-16 without a mark': (rows) => utf16(csv(rows)).swap16(),
  'windows-1252': (rows) => encoded(csv(rows), 'windows-1252'),
  'CR line ends': (rows) => csv(rows, ',', '\r'),
  'mixed line ends and Ctrl-Z': (rows) => `${csv(rows).replace('\n', '\r\n')}\x1a`,
  'a workbook of text': (rows) => writeWorkbook(rows).toBuffer(),
  'a workbook of numbers': (rows) =>
    writeWorkbook(rows.map((row) => row.map((cell) => (/^\d/.test(cell) ? Number(cell) : cell)))).toBuffer(),
  'semicolons and decimal commas': (rows) =>
    csv(
      numbers(rows, (text) => text.replace('.', ',')),
      ';',
    ),
  bars: (rows) => csv(rows, '|'),
  'a Markdown table': (rows) =>
    csv(
      [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => ['', ...row, '']),
      ' | ',
    ),
  'quotes and spaces': (rows) => csv(quote(rows), ' , '),
  'a sep line': (rows) => `sep=;\r\n${csv(rows, ';')}`,
  titles: (rows) => `Job 12, for the mill\nPrinted:,2024-03-01\n\n${csv(rows)}`,
  'a group above the header': (rows) =>
    csv([[rows[0][0], 'Size', '', ...rows[0].slice(3)], ['', 'L', 'W', '', ''], ...rows.slice(1)]),
  'units below the header': (rows) =>
    csv([rows[0], ['', '[cm]', '[cm]', '', ''], ...numbers(rows, (text) => `${Number(text) / 10}`, [1, 2]).slice(1)]),
  'a header in two languages': (rows) => csv([['Bezeichnung', 'Länge', 'Breite', 'Anzahl', ''], ...rows]),
  'empty, section and total rows': ([header, ...rows]) =>
    csv([header, [], ['Carcass'], rows[0], ['', '', '', '', ''], rows[1], rows[2], ['Total', '3960', '2182', '1216']]),
  'the header again': (rows) => csv([...rows.slice(0, 2), [], ['Page 2'], rows[0], ...rows.slice(2)]),
  'a second table without sizes': (rows) => csv([...rows, [], ['Hardware', 'Qty', 'Price'], ['Hinge', '4', '2.5']]),
  'a second table with sizes': (rows) =>
    csv([...rows, [], ['Edging'], ['Item', 'Length', 'Width'], ['Tape', '5000', '22']]),
  'other column order and case': (rows) =>
    csv(rows.map((row, at) => row.toReversed().map((cell) => (at ? cell : cell.toUpperCase())))),
  'English thousands': (rows) => csv(quote(numbers(rows, grouped('en')))),
  'German thousands': (rows) => csv(numbers(rows, grouped('de')), ';'),
  'French thousands': (rows) => csv(numbers(rows, grouped('fr')), ';'),
  'Swiss thousands': (rows) => csv(numbers(rows, grouped('de-CH')), ';'),
  'units in cells': (rows) => csv(numbers(rows, (text) => `~ ${text} mm`, [1, 2])),
  'units in the header': (rows) =>
    csv(
      headed(
        numbers(rows, (text) => `${Number(text) / 1000}`, [1, 2]),
        'name',
        'Length (m)',
        'Width [m]',
      ),
    ),
  'a whole size in one cell': (rows) =>
    csv(rows.map(([name, length, width, ...rest], at) => [name, at ? `${length} × ${width}` : 'Size', ...rest])),
  'width and height': (rows) => csv(headed(rows, 'name', 'WIDTH', 'HEIGHT', 'COPIES')),
  German: (rows) => csv(headed(rows, 'Bezeichnung', 'Länge', 'Breite', 'Stk.')),
  French: (rows) => csv(headed(rows, 'Désignation', 'Long.', 'Larg.', 'Qté')),
  'French initials': (rows) => csv(headed(rows, 'Nom', 'L', 'l', 'Nombre')),
  Spanish: (rows) => csv(headed(rows, 'Nombre', 'Largo', 'Ancho', 'Cant.')),
  Portuguese: (rows) => csv(headed(rows, 'Peça', 'Comprimento', 'Largura', 'Qtd')),
  'Portuguese initials': (rows) => csv(headed(rows, 'Nome', 'C', 'L', 'Q')),
  Italian: (rows) => csv(headed(rows, 'Designazione', 'Lunghezza', 'Larghezza', 'Q.tà')),
  Dutch: (rows) => csv(headed(rows, 'Beschrijving', 'Lengte', 'Breedte', 'Aantal')),
  Polish: (rows) => csv(headed(rows, 'Nazwa', 'Długość', 'Szerokość', 'Ilość')),
  'Polish without accents': (rows) => csv(headed(rows, 'Nazwa', 'Dlugosc', 'Szer.', 'Szt.')),
  Russian: (rows) => csv(headed(rows, 'Деталь', 'Длина, мм', 'Ширина, мм', 'Кол-во'), ';'),
  Ukrainian: (rows) => csv(headed(rows, 'Назва', 'Довжина', 'Ширина', 'К-ть')),
};

describe.each(Object.entries(FORMS))('saved again with %s', (_, save) => {
  it('an order gives the same parts', async () => {
    const { parts } = await order(csv(ORDER));
    expect(parts[0]).toEqual({ name: 'Tür', length: 1297.5e6, width: 446e6, quantity: 4, material: 'Chêne œil' });
    const unlabelled = ({ fields, ...part }) => ({ ...part, fields: fields?.find(({ name }) => name !== 'section') });
    expect((await order(await save(ORDER))).parts.map(unlabelled)).toEqual(parts);
  });

  it('a stock list gives the same stock', async () => {
    const clean = (await stock(csv(STOCK))).stock;
    expect(clean[2]).toEqual({ name: 'Half', length: 2800e6, width: 1030e6, quantity: 0, cost: 82 });
    expect((await stock(await save(STOCK))).stock).toEqual(clean);
  });
});
