// For each limit, the files and the command that go just past it and past no other.
import { strToU8, zipSync } from 'fflate';
import { NANOMETRES } from '../dist/model/length.js';
import { LIMITS } from '../dist/model/limits.js';

const HEADER = 'name,length,width,quantity';
const PLAN = 'plan order.csv --plate 2800x2070';
const PLAN_FROM_STOCK = 'plan order.csv --stock stock.csv';
const PLAN_WORKBOOK = 'plan order.xlsx --plate 2800x2070';
const WIDE = 20;

const megabytes = (bytes) => `${bytes / 2 ** 20} MB`;
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const csv = (header, count, row) => `${header}\n${times(count, row).join('\n')}\n`;
/** Rows that all differ in size. */
const order = (rows) => csv(HEADER, rows, (at) => `part ${at},${100 + (at % 1000)},${100 + Math.floor(at / 1000)},1`);
const stock = (rows) => csv('length,width', rows, (at) => `${2000 + at},2000`);
const oneRow = (row) => () => ({ 'order.csv': `${HEADER}\n${row}\n` });

function workbook(rows) {
  const files = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="Parts" sheetId="1" r:id="rId1"/></sheets></workbook>',
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  };
  const entries = Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]);
  return { 'order.xlsx': zipSync(Object.fromEntries(entries), { level: 1 }) };
}

function sheetRow(number, columns) {
  const cells = columns.map((letters) => `<c r="${letters}${number}"><v>500</v></c>`);
  return `<row r="${number}">${cells.join('')}</row>`;
}

const savedPlan = (pattern) => ({ 'plan.json': `{"format":"platecut-plan","version":1,"patterns":[${pattern}]}` });

/** `value` is the limit as the user reads it, where that is not its plain number. */
export const PAST_LIMITS = [
  {
    limit: 'fileBytes',
    title: 'An order, stock or font file',
    value: megabytes(LIMITS.fileBytes),
    files: () => ({ 'order.csv': order(1).padEnd(LIMITS.fileBytes + 1) }),
    command: PLAN,
  },
  {
    limit: 'workbookBytes',
    title: 'A workbook, unpacked',
    value: megabytes(LIMITS.workbookBytes),
    files: () => workbook(sheetRow(1, ['A', 'B']).padEnd(LIMITS.workbookBytes)),
    command: PLAN_WORKBOOK,
  },
  {
    limit: 'planBytes',
    title: 'A saved plan',
    value: megabytes(LIMITS.planBytes),
    files: () => ({ 'plan.json': Buffer.alloc(LIMITS.planBytes + 1, ' ') }),
    command: 'check plan.json',
  },
  { limit: 'rows', title: 'Rows of an order', files: () => ({ 'order.csv': order(LIMITS.rows + 1) }), command: PLAN },
  {
    limit: 'stockRows',
    title: 'Rows of stock',
    files: () => ({ 'order.csv': order(1), 'stock.csv': stock(LIMITS.stockRows + 1) }),
    command: PLAN_FROM_STOCK,
  },
  {
    limit: 'defects',
    title: 'Defects of a stock row',
    files: () => {
      const defects = times(LIMITS.defects + 1, (at) => `${2 * at} 10 1x1`).join('; ');
      return { 'order.csv': order(1), 'stock.csv': `length,width,defects\n2800,2070,${defects}\n` };
    },
    command: PLAN_FROM_STOCK,
  },
  {
    limit: 'columns',
    title: 'Columns',
    files: oneRow(`side,720,560,2${',x'.repeat(LIMITS.columns - 3)}`),
    command: PLAN,
  },
  {
    limit: 'filledCells',
    title: 'Filled cells of a text file',
    files: () => {
      const notes = times(WIDE - 4, (at) => `,note ${at}`).join('');
      return { 'order.csv': csv(HEADER + notes, LIMITS.filledCells / WIDE, () => `side,720,560,2${notes}`) };
    },
    command: PLAN,
  },
  {
    limit: 'filledCells',
    title: 'Filled cells of a workbook',
    files: () => {
      const columns = times(WIDE, (at) => String.fromCharCode(65 + at));
      return workbook(times(LIMITS.filledCells / WIDE + 1, (at) => sheetRow(at + 1, columns)).join(''));
    },
    command: PLAN_WORKBOOK,
  },
  {
    limit: 'cells',
    title: 'Cells, empty ones included',
    // ZZ is column 702.
    files: () => workbook(sheetRow(1, ['A', 'B']) + sheetRow(Math.floor(LIMITS.cells / 702) + 1, ['ZZ'])),
    command: PLAN_WORKBOOK,
  },
  {
    limit: 'distinctSizes',
    title: 'Different sizes in an order',
    files: () => ({ 'order.csv': order(LIMITS.distinctSizes + 1) }),
    command: PLAN,
  },
  {
    limit: 'pairs',
    title: 'Rows of the order times rows of stock',
    files: () => ({ 'order.csv': order(LIMITS.pairs / 100 + 1), 'stock.csv': stock(100) }),
    command: PLAN_FROM_STOCK,
  },
  { limit: 'quantity', title: 'Copies in a row', files: oneRow(`side,720,560,${LIMITS.quantity + 1}`), command: PLAN },
  {
    limit: 'side',
    title: 'A side of a plate or a part',
    value: `${LIMITS.side / NANOMETRES.m} m`,
    files: oneRow('side,720,560,2'),
    command: `plan order.csv --plate ${LIMITS.side / NANOMETRES.mm + 1}x2070`,
  },
  {
    limit: 'roll',
    title: 'The length of a roll',
    value: `${LIMITS.roll / NANOMETRES.m} m`,
    files: () => ({
      'order.csv': order(1),
      'stock.csv': `length,width,roll\n${LIMITS.roll / NANOMETRES.mm + 1},1600,yes\n`,
    }),
    command: PLAN_FROM_STOCK,
  },
  {
    limit: 'cost',
    title: 'The cost of a plate or a set-up',
    files: () => ({ 'order.csv': order(1), 'stock.csv': `length,width,cost\n2800,2070,${LIMITS.cost + 1}\n` }),
    command: PLAN_FROM_STOCK,
  },
  {
    limit: 'partsOnPlate',
    title: 'Parts on one plate',
    files: oneRow(`chip,4,4,${LIMITS.partsOnPlate + 1}`),
    command: PLAN,
  },
  {
    limit: 'nesting',
    title: 'Levels of a saved cut tree',
    files: () => savedPlan(`{"tree":${'{"pieces":['.repeat(LIMITS.nesting + 1)}{}${']}'.repeat(LIMITS.nesting + 1)}}`),
    command: 'check plan.json',
  },
  {
    limit: 'labels',
    title: 'Labels',
    files: oneRow(`side,720,560,${LIMITS.labels + 1}`),
    command: `${PLAN} --out out --format labels`,
  },
];
