import jsqr from 'jsqr';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/model/input-error.js';
import { leavesOf } from '../../../src/model/plan.js';
import { planId } from '../../../src/model/plan-id.js';
import { estimateWidth } from '../../../src/write/drawing/type.js';
import { qrCode } from '../../../src/write/pdf/label-code.js';
import { labelAreas } from '../../../src/write/pdf/label-face.js';
import { labelOrder } from '../../../src/write/pdf/label-order.js';
import { labelPages } from '../../../src/write/pdf/label-pages.js';
import { LABEL_SHEETS, labelSheet } from '../../../src/write/pdf/label-sheets.js';
import { labelsPdf } from '../../../src/write/pdf/labels-pdf.js';
import { jobOf, randomJob } from '../../support/jobs.js';
import { beside, grid, planOf, randomPlan } from '../../support/plans.js';
import { clashes } from '../drawing/clashes.js';
import { gridPlan, hostilePlan } from '../drawing/samples.js';
import { optionsWith, readPdf } from './read-pdf.js';

/** Two plates that each give a shelf, a door and an offcut, from left to right. */
function doorPlan(book = 1) {
  const bands = { l1: { name: 'ABS', thickness: 2 } };
  const parts = [
    { name: 'Door', length: 700, width: 500, quantity: 2, order: 'K-7', bands },
    { name: 'Shelf', length: 400, width: 500, quantity: 2 },
  ];
  const stock = [{ length: 2000, width: 500, material: 'Oak', thickness: 19 }];
  const job = jobOf({ title: 'Hall', parts, stock, rules: { book, minOffcut: { length: 300, width: 300 } } });
  return planOf(job, [{ layout: beside(grid(0), grid(1)), count: 2 }]);
}

describe('labelsPdf', () => {
  it('gives a roll one label a page, in cutting order', async () => {
    const pages = await readPdf(await labelsPdf(doorPlan(), optionsWith({ labels: '4x2in', code: 'code128' })));
    expect(pages[0].size).toEqual([288, 144]);
    const stamp = `Hall · ${planId(doorPlan())}`;
    expect(pages.map(({ text }) => text)).toEqual(
      [1, 2].flatMap((plate) => [
        `${stamp} Shelf 400 x 500 mm Oak 19 mm Plate ${plate} · pattern 1 · no. 2`,
        `${stamp} Door 700 x 500 mm Oak 19 mm Order K-7 Band L1: ABS 2 mm Plate ${plate} · pattern 1 · no. 1`,
        `${stamp} offcut 1-1 900 x 500 mm Oak 19 mm Plate ${plate} · pattern 1`,
      ]),
    );
  });

  it('fills sheets, and keeps hostile names as text', async () => {
    const pages = await readPdf(await labelsPdf(hostilePlan(), optionsWith()));
    expect(pages.map(({ text }) => text.match(/Plate \d/g)?.length)).toEqual([21, 15]);
    expect(pages[0].text).toContain('Łódź Полка Ράφι');
  });

  it('warns of a label that is too small', async () => {
    const options = optionsWith({ labels: '25x10' });
    await labelsPdf(doorPlan(), options);
    expect(options.warnings).toEqual([expect.stringContaining('type as small as')]);
  });

  it('refuses a million labels', async () => {
    const plan = gridPlan({ length: 1400, width: 1000 }, 2, 2, 250_000);
    await expect(labelsPdf(plan, optionsWith())).rejects.toThrow('1000000 labels, and the limit is 50000');
  });
});

describe('labelOrder', () => {
  it('holds each part and offcut of each plate once', () => {
    for (let seed = 0; seed < 20; seed++) {
      const plan = randomPlan(randomJob(seed), seed);
      const expected = plan.patterns
        .flatMap(({ tree, count }) => Array.from({ length: count }, () => leavesOf(tree)))
        .flatMap((leaves, plate) => leaves.filter(({ kind }) => kind !== 'waste').map(({ x, y }) => [plate + 1, x, y]));
      const found = [...labelOrder(plan)].map(({ plate, piece }) => [plate, piece.x, piece.y]);
      expect(found.map(String).sort()).toEqual(expected.map(String).sort());
    }
  });

  it('keeps together the pieces of plates that are sawn at once', () => {
    expect([...labelOrder(doorPlan(2))].map(({ plate }) => plate)).toEqual([1, 2, 1, 2, 1, 2]);
  });
});

describe('labelPages', () => {
  it('keeps 7 pt type however long the numbers of plate and pattern are', () => {
    const plan = gridPlan({ length: 1400, width: 1000 }, 1, 1, 10_000);
    const sheet = labelSheet('55x40', 'mm');
    const [{ blocks }] = labelPages(plan, sheet, optionsWith(), estimateWidth);
    expect(clashes(blocks[0].shapes, labelAreas(sheet.label, 'qr').words, estimateWidth)).toEqual([]);
  });

  it.each([...LABEL_SHEETS.map(({ name }) => name), '62x29', '50x80'])(
    'keeps words clear of the code on %s',
    (name) => {
      const sheet = labelSheet(name, 'mm');
      for (const plan of [doorPlan(), hostilePlan()]) {
        const [{ blocks }] = labelPages(plan, sheet, optionsWith(), estimateWidth);
        const { words } = labelAreas(sheet.label, 'qr');
        expect(blocks.flatMap(({ shapes }) => clashes(shapes, words, estimateWidth))).toEqual([]);
      }
    },
  );
});

describe('labelSheet', () => {
  it('places labels where the templates do', () => {
    const corners = (name: string, places: number[], unit: number) =>
      places.flatMap((place) =>
        Object.values(labelSheet(name, 'mm').corners[place]).map((at) => +(at / unit).toFixed(4)),
      );
    expect(corners('Avery 5160', [0, 29], 72)).toEqual([0.1875, 0.5, 5.6875, 9.5]);
    expect(corners('l7163', [0, 13], 72 / 25.4)).toEqual([4.65, 15.15, 106.25, 243.75]);
  });

  it.each(['L9999', '4x2', '100x', '2000x50'])('refuses %s', (name) => {
    expect(() => labelSheet(name, 'mm')).toThrow(InputError);
  });
});

describe('qrCode', () => {
  it.each([
    ['P1|Door ^FNC1 ^065|700 x 500 mm', false],
    ['P2|Łódź Полка 棚板|300 x 200 mm', true],
  ])('reads back as %s', (text, quick) => {
    const { columns, rectangles } = qrCode(text, quick);
    const [zoom, border] = [4, 4];
    const side = (columns + 2 * border) * zoom;
    const pixels = new Uint8ClampedArray(side * side * 4).fill(255);
    for (const line of rectangles.split('\n')) {
      const [x, y, width] = line.split(' ').map(Number);
      for (let row = 0; row < zoom; row++) {
        const start = (((y + border) * zoom + row) * side + (x + border) * zoom) * 4;
        pixels.fill(0, start, start + width * zoom * 4);
      }
    }
    expect(jsqr(pixels, side, side)?.data).toBe(text);
  });
});
