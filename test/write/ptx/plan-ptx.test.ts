import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/model/input-error.js';
import { NANOMETRES } from '../../../src/model/length.js';
import { leavesOf, type Plan } from '../../../src/model/plan.js';
import { planId } from '../../../src/model/plan-id.js';
import { exportPlan } from '../../../src/write/export-plan.js';
import { planPtx } from '../../../src/write/ptx/plan-ptx.js';
import { type JobSketch, jobOf, randomJob } from '../../support/jobs.js';
import { grid, planOf, randomPlan } from '../../support/plans.js';
import { hostilePlan } from '../drawing/samples.js';
import { optionsWith } from '../pdf/read-pdf.js';
import { recordsOf, replayPtx } from './replay.js';
import { spiral } from './spiral.js';

const ptxOf = (plan: Plan) => planPtx(plan, () => {});

function planned({ patterns }: Plan): string[][] {
  return patterns.map(({ tree, placements }) =>
    leavesOf(tree)
      .flatMap((leaf) => {
        const place = [leaf.x, leaf.y, leaf.length, leaf.width].join(' ');
        if (leaf.kind === 'offcut') return `X${leaf.number} ${place}`;
        return leaf.kind === 'part' ? `${placements[leaf.placement].part + 1} ${place}` : [];
      })
      .sort(),
  );
}

describe('planPtx', () => {
  it('writes two boards with a strip of two doors and an offcut', () => {
    const job = jobOf({
      title: 'Hall',
      parts: [{ name: 'Door, left', length: 700, width: 400, quantity: 4, rotate: false }],
      stock: [{ length: 1424, width: 1000, material: 'Oak', thickness: 19, cost: 80, quantity: 5 }],
      rules: { kerf: 4, trim: 10, book: 2, firstCut: 'length', minOffcut: { length: 300, width: 300 } },
    });
    const plan = planOf(job, [{ layout: grid(0, 2), count: 2 }]);
    expect(ptxOf(plan).split('\r\n')).toEqual([
      `HEADER,1.14,Hall ${planId(plan)},0,0,1`,
      `JOBS,1,Hall ${planId(plan)},Hall,,,,1`,
      'PARTS_REQ,1,1,"Door, left",1,700,400,4,0,0,1,4',
      'BOARDS,1,1,Oak/1,1,1424,1000,5,2,80,0,,,1,0,,,,1',
      'MATERIALS,1,1,Oak,Oak 19 mm,19,2,4,4,10,10,10,10,0,0,0,2,0,0,0',
      'OFFCUTS,1,1,offcut 1-1,1,1404,576,2',
      'PATTERNS,1,1,1,0,2,1,2',
      'CUTS,1,1,1,0,1,400,1,0,0',
      'CUTS,1,1,2,0,2,700,2,1,4',
      'CUTS,1,1,3,0,1,576,1,0,0',
      'CUTS,1,1,4,0,2,1404,1,X1,2',
      '',
    ]);
  });

  it('replays to every part and offcut in its planned place, under any rules', () => {
    for (let seed = 0; seed < 40; seed++) {
      const job = randomJob(seed);
      const plan = randomPlan({ ...job, rules: { ...job.rules, stages: job.rules.stages ?? 7 } }, seed);
      const text = ptxOf(plan);
      expect(replayPtx(text, NANOMETRES.mm), `seed ${seed}`).toEqual(planned(plan));
      const boards = recordsOf(text, 'BOARDS');
      const parts = recordsOf(text, 'PARTS_REQ');
      for (const [index, [, board]] of recordsOf(text, 'PATTERNS').entries()) {
        expect(boards[Number(board) - 1][2]).toBe(parts[plan.patterns[index].placements[0].part][2]);
      }
      expect(boards.reduce((sum, board) => sum + Number(board[6]), 0)).toBe(plan.summary.plates);
    }
  });

  it.each([
    ['in', 'in', '1'],
    ['cm', 'mm', '0'],
  ] as const)('writes a job in %s exactly, in %s', (unit, written, code) => {
    const parts = [{ length: 22 + 1 / 64, width: 10.5, quantity: 4 }];
    const job = jobOf({ unit, parts, stock: [{ length: 96, width: 48 }], rules: { kerf: 0.125, trim: 0.25 } });
    const plan = planOf(job, [{ layout: grid(0, 2, 2) }]);
    expect(recordsOf(ptxOf(plan), 'HEADER')[0][1]).toBe(code);
    expect(replayPtx(ptxOf(plan), NANOMETRES[written])).toEqual(planned(plan));
  });

  it('keeps any name in one ASCII field, and says when it loses letters', () => {
    const warnings: string[] = [];
    const plan = hostilePlan();
    const text = planPtx({ ...plan, job: { ...plan.job, title: '",\r\nCUTS,1' } }, (warning) => warnings.push(warning));
    expect(text.replaceAll('\r\n', '')).toMatch(/^[ -~]+$/);
    expect(recordsOf(text, 'PARTS_REQ').map((fields) => [fields[1], fields.length])).toEqual(
      [
        '=1+2',
        '<script>alert(1)</script> & "quoted" ]]>',
        'two lines',
        'bell nul lone non',
        'P5 Lodz ????? ????',
        `P6 ${'W'.repeat(47)}`,
      ].map((name) => [name, 10]),
    );
    expect(replayPtx(text, NANOMETRES.mm)).toEqual(planned(plan));
    expect(warnings).toEqual([expect.stringContaining('before 2 names')]);
  });

  it('warns that the saw does not know where a flaw lies', () => {
    const [plan, warnings] = [spiral(2), [] as string[]];
    const stock = [{ ...plan.job.stock[0], defects: [{ x: 9e8, y: 9e8, length: 1e7, width: 1e7 }] }];
    planPtx({ ...plan, job: { ...plan.job, stock } }, (warning) => warnings.push(warning));
    expect(warnings).toEqual([expect.stringContaining('cannot show flaws. Load the plates of pattern 1 ')]);
  });

  it('holds nine rounds of cuts, and names the flag for more', () => {
    expect(replayPtx(ptxOf(spiral(9)), NANOMETRES.mm)).toEqual(planned(spiral(9)));
    expect(() => ptxOf(spiral(10))).toThrow(/Pattern 1 takes 10 rounds of cuts.* --stages 7/);
  });

  it('refuses bars and rolls, but not for lying unused in the rack', () => {
    const plan = spiral(2);
    const [bar, roll] = [
      { length: 2e10, width: 0, bar: true },
      { length: 0, width: 1e9, roll: true },
    ];
    const inJob = (changes: Partial<Plan['job']>) => () => ptxOf({ ...plan, job: { ...plan.job, ...changes } });
    expect(inJob({ stock: [...plan.job.stock, bar] })).not.toThrow();
    expect(inJob({ stock: [roll] })).toThrow('bars or a roll');
    expect(inJob({ stock: [bar], parts: [{ ...bar, name: 'rail', quantity: 1 }] })).toThrow('bars or a roll');
  });

  it.each<[JobSketch['parts'][number], RegExp]>([
    [{ length: 10_000, width: 100 }, /no side over 9999.9 mm.* 10000 x 100 mm/],
    [{ name: 'peg', length: 900, width: 900, quantity: 100_000 }, /at most 99999 copies.*"peg"/],
  ])('refuses what its fields cannot hold', (part, message) => {
    expect(() => ptxOf(planOf(jobOf({ parts: [part], stock: [{ length: 1000, width: 1000 }] }), []))).toThrow(message);
  });
});

describe('exportPlan with a tree too deep', () => {
  const namesOf = async (onRefusal?: (error: InputError) => void) => {
    const names: string[] = [];
    for await (const { name } of exportPlan(spiral(10), optionsWith({ formats: ['ptx', 'svg'], onRefusal })))
      names.push(name);
    return names;
  };

  it('fails, unless the caller wants the other files', async () => {
    await expect(namesOf()).rejects.toThrow(InputError);
    const refusals: InputError[] = [];
    expect(await namesOf((error) => refusals.push(error))).toEqual(['plan.json', 'pattern-01.svg']);
    expect(refusals).toHaveLength(1);
  });
});
