import { describe, expect, it } from 'vitest';
import type { Plan } from '../../src/model/plan.js';
import { planId } from '../../src/model/plan-id.js';
import { sawSteps } from '../../src/saw/saw-steps.js';
import { PLATE_LABEL } from '../../src/saw/step.js';
import { boxOnPlate, drawPattern } from '../../src/write/drawing/draw-pattern.js';
import { moved } from '../../src/write/drawing/shapes.js';
import { estimateWidth } from '../../src/write/drawing/type.js';
import { layoutView } from '../../src/write/layout-view.js';
import { labelPages } from '../../src/write/pdf/label-pages.js';
import { labelSheet } from '../../src/write/pdf/label-sheets.js';
import { PAPERS, type Page } from '../../src/write/pdf/paper.js';
import { planPages } from '../../src/write/pdf/plan-pages.js';
import { summaryText } from '../../src/write/summary-text.js';
import { patternSvg } from '../../src/write/svg.js';
import { jobOf } from '../support/jobs.js';
import { above, beside, grid, planOf } from '../support/plans.js';
import { clashes, inkBox, isInside, textsOf } from './drawing/clashes.js';
import { optionsWith } from './pdf/read-pdf.js';

const ROOM = { width: 545, height: 500 };
const DOORS = ['Anna', 'Ben', 'Cleo'];

/** Three plates with a shelf each, and a door that has another name on each. Only Ben's is banded. */
function doors(title = 'Hall'): Plan {
  const parts = [
    ...DOORS.map((name) => ({
      name,
      length: 700,
      width: 500,
      bands: name === 'Ben' ? { l1: { name: 'ABS' } } : undefined,
    })),
    { name: 'Shelf', length: 400, width: 500, quantity: 3 },
  ];
  const job = jobOf({ title, parts, stock: [{ length: 2000, width: 500 }], rules: { book: 2 } });
  return planOf(job, [{ layout: beside(grid(0), grid(1)), count: 3 }]);
}

const wordsOn = ({ shapes }: Page['blocks'][number]) =>
  textsOf(shapes)
    .map(({ text }) => text)
    .join(' ');
const pagesOf = (plan: Plan) => [...planPages(plan, PAPERS.a4, estimateWidth, new Date(2031, 2, 4))];
const printout = (plan: Plan) => pagesOf(plan).map(({ blocks }) => blocks.map(wordsOn).join(' '));
const labels = (plan: Plan) =>
  [...labelPages(plan, labelSheet('L7160', 'mm'), optionsWith(), estimateWidth)].flatMap(({ blocks }) =>
    blocks.map(wordsOn),
  );

describe('a layout of several patterns', () => {
  it('is drawn once, and its list names every part by plate', () => {
    const [, page, ...others] = printout(doors());
    expect(others).toEqual([]);
    expect(page).toContain('Cut 3 plates');
    expect(page).toContain('Layout 1 of 1 · patterns 1 to 3 · plates 1 to 3');
    expect(page).toContain('place 1 700 x 500');
    expect(page).toContain('4 Shelf 400 x 500 1 3');
    for (const [index, name] of DOORS.entries()) expect(page).toContain(`${index + 1} 1 ${index + 1} ${name}`);
    expect(page).toMatch(/Ben \(?L1: ABS/);
  });

  it('shows no band that only some of its plates have', () => {
    const view = layoutView(doors());
    expect(drawPattern(view, 0, ROOM).shapes.filter(({ role }) => role === 'band')).toEqual([]);
  });

  it('has its labels book by book, each with its own name', () => {
    const found = labels(doors()).map((label) => `${label.match(/Anna|Ben|Cleo|Shelf/)} ${label.match(/Plate \d/)}`);
    const expected = ['Anna Plate 1', 'Ben Plate 2', 'Shelf Plate 1', 'Shelf Plate 2', 'Cleo Plate 3', 'Shelf Plate 3'];
    expect(found.map((label) => label.at(-1)).join('')).toBe('121233');
    expect(found.sort()).toEqual(expected.sort());
  });

  it('is one row of the summary', () => {
    expect(summaryText(doors())).toMatch(/3 patterns of 1 layout\n {2}#1 to #3 {2}3 plates/);
  });
});

describe('paper that cannot be mixed up', () => {
  it('has the title and the ID on every page, label and picture, and the date on the printout', () => {
    const plan = doors();
    const stamp = `Hall · ${planId(plan)}`;
    for (const page of printout(plan)) expect(page).toContain(`${stamp} · 2031-03-04`);
    for (const other of [...labels(plan), patternSvg(plan, 1), summaryText(plan)]) expect(other).toContain(stamp);
  });

  it('shortens a long title, never the ID', () => {
    const plan = doors('W'.repeat(500));
    for (const text of [...labels(plan), ...printout(plan)]) expect(text).toContain(`W… · ${planId(plan)}`);
    for (const { width, height, blocks } of pagesOf(plan)) {
      const shapes = blocks.flatMap(({ x, y, shapes }) => moved(shapes, x, y));
      expect(clashes(shapes, { x: 0, y: 0, width, height }, estimateWidth)).toEqual([]);
    }
  });

  it('opens with the warnings, and keeps the plates to fetch on the first page however many there are', () => {
    const warnings = Array.from({ length: 90 }, (_, index) => `Doubt ${index + 1}.`);
    const pages = printout({ ...doors(), warnings });
    expect(pages[0]).toMatch(/Check before cutting .* 83 more. The kerf is 0.* Doubt 1\..* Plates to fetch/);
    for (const warning of warnings) expect(pages.join(' ')).toContain(warning);
  });

  it('puts each letter inside its piece', () => {
    const parts = [300, 200].map((width) => ({ length: width + 150, width, quantity: 2 }));
    const job = jobOf({ parts, stock: [{ length: 1000, width: 600 }], rules: { kerf: 4, trim: 10 } });
    const plan = planOf(job, [{ layout: above(grid(0, 2), grid(1, 2)) }]);
    const { shapes, plate } = drawPattern(plan, 0, ROOM);
    const steps = sawSteps(job, plan.patterns[0]);
    const firsts = steps.filter(
      ({ take }, index) => take !== PLATE_LABEL && steps.findIndex((step) => step.take === take) === index,
    );
    expect(firsts.length).toBeGreaterThan(1);
    for (const { take, cuts } of firsts) {
      const piece = boxOnPlate(plate, job.stock[0], cuts[0].piece);
      const letters = textsOf(shapes).filter(
        (shape) => shape.text === take && isInside(inkBox(shape, estimateWidth), piece),
      );
      expect(letters, take).toHaveLength(1);
    }
  });

  it('calls a large rest a leftover, and a small one waste', () => {
    const restOf = (length: number) => {
      const plan = planOf(jobOf({ parts: [{ length, width: 500 }], stock: [{ length: 1000, width: 500 }] }), [
        { layout: grid(0) },
      ]);
      return new Set(printout(plan)[1].match(/leftover|waste/g));
    };
    expect([restOf(400), restOf(950)]).toEqual([new Set(['leftover']), new Set(['waste'])]);
  });

  it('gives a leftover one size, on the drawing and in the steps', () => {
    const job = jobOf({
      parts: [{ length: 400, width: 480 }],
      stock: [{ length: 1000, width: 500 }],
      rules: { trim: 10 },
    });
    const sizes = printout(planOf(job, [{ layout: grid(0) }]))[1].match(/(?<=leftover \(?)\d+ x \d+/g);
    expect(sizes).toEqual([expect.stringMatching(/^590 x/), sizes?.[0]]);
  });

  it('counts the parts that are turned unasked', () => {
    const turned = (rotate?: boolean, grain?: boolean) => {
      const job = jobOf({
        parts: [{ length: 400, width: 900, quantity: 3, rotate }],
        stock: [{ length: 1000, width: 500, grain }],
      });
      return planOf(job, [{ layout: { item: 0, rotated: true, columns: 1, rows: 1 }, count: 3 }]);
    };
    for (const text of [summaryText(turned()), printout(turned())[0]]) expect(text).toContain('3 parts are turned');
    for (const plan of [turned(true), turned(undefined, false)]) expect(summaryText(plan)).not.toContain('are turned');
  });
});
