import { describe, expect, it } from 'vitest';
import { leavesOf } from '../../src/model/plan.js';
import { actionsOf } from '../../src/saw/actions.js';
import { stepWords } from '../../src/saw/describe-step.js';
import { sawSteps } from '../../src/saw/saw-steps.js';
import { dice, mm } from '../support/jobs.js';
import { expectReplay } from './replay.js';
import { cross, rip, type Sketch, sketched, times } from './sketch.js';

function stepsOf(...sketch: Parameters<typeof sketched>) {
  const { job, pattern } = sketched(...sketch);
  const steps = sawSteps(job, pattern);
  const strokes = steps.flatMap(({ along, guide, edge, distance, cuts }) =>
    cuts.map(({ band }) => ({
      band,
      fence: guide === 'free' ? undefined : distance,
      fromEnd: edge === 'end',
      rip: along === 'length',
    })),
  );
  expectReplay(job, pattern, strokes);
  return { steps, pattern, words: steps.map((step) => Object.values(stepWords(job, pattern, step)).join(' | ')) };
}

describe('sawSteps', () => {
  it('trims the two fence edges, groups equal cuts, and lets the far trim fall with the waste', () => {
    const strip = cross(times(3, 300, 'shelf'));
    expect(stepsOf(rip(times(2, 250, strip)), { kerf: 4, trim: 10 }).words).toEqual([
      'plate | 1000 x 600 | trim crosscut | none | 10 off the left edge',
      'plate | 990 x 600 | trim rip | none | 10 off the bottom edge',
      'plate | 990 x 590 | rip | 2 x 250 | pieces A, B; rest: waste',
      'A | 990 x 250 | crosscut | 3 x 300 | 3 x shelf; rest: waste',
      'B | 990 x 250 | crosscut | 3 x 300 | 3 x shelf; rest: waste',
    ]);
  });

  it('needs no cut for a part as large as the plate, and four when the plate has a trim', () => {
    expect(stepsOf('top', { kerf: 4 }).steps).toEqual([]);
    expect(stepsOf('top', { kerf: 4, trim: 10 }).words).toEqual([
      'plate | 1000 x 600 | trim rip | none | 10 off the bottom edge',
      'plate | 1000 x 590 | trim rip | 580 | 10 off the top edge',
      'plate | 1000 x 580 | trim crosscut | none | 10 off the left edge',
      'plate | 990 x 580 | trim crosscut | 980 | top; rest: trim',
    ]);
  });

  it('trims a far edge once when several strips reach it, and frees a kept offcut', () => {
    const { words } = stepsOf(rip(times(2, 100, 'rail'), 'offcut'), { kerf: 4, trim: 10 });
    expect(words.slice(1)).toEqual([
      'plate | 990 x 600 | trim crosscut | 980 | 10 off the right edge',
      'plate | 980 x 600 | trim rip | none | 10 off the bottom edge',
      'plate | 980 x 590 | rip | 2 x 100 | 2 x rail',
      'plate | 980 x 382 | rip | 372 | offcut 1-1; rest: trim',
    ]);
  });

  it('clips the band where a trim or a last sliver is thinner than the blade', () => {
    const trim = { left: 1.5, right: 0, bottom: 0, top: 0 };
    const { steps, words } = stepsOf(cross([[997.5, 'top']]), { kerf: 4, trim });
    expect(steps.map(({ cuts }) => [cuts[0].band.x, cuts[0].band.length])).toEqual([
      [0, mm(1.5)],
      [mm(999), mm(1)],
    ]);
    expect(words[0]).toBe('plate | 1000 x 600 | trim crosscut | none | 1.5 off the left edge');
  });

  it('makes no cut at the edge of a full plate when the kerf is 0', () => {
    expect(stepsOf(cross(times(3, 250, 'door'), 'door'), {}).words).toEqual([
      'plate | 1000 x 600 | crosscut | 3 x 250 | 3 x door; rest: door',
    ]);
  });

  it('never parts waste from waste', () => {
    const loose = cross([
      [600, rip([[200, cross([[300, 'lid']])]], cross([[100, 'waste']]))],
      [100, 'waste'],
    ]);
    expect(stepsOf(loose, { kerf: 4 }).steps.map(({ distance }) => distance)).toEqual([mm(200), mm(300)]);
  });

  it('makes parallel cuts in one pass, however the tree nests them', () => {
    const nested = cross([[404, cross([[200, 'a']], 'a')]], 'offcut');
    expect(stepsOf(nested, { kerf: 4 }).words).toEqual([
      'plate | 1000 x 600 | crosscut | 2 x 200 | 2 x a; rest: offcut 1-1 (592 x 600)',
    ]);
  });

  it('goes on with a strip that waits for the present setting', () => {
    const strips = [
      cross([
        [400, 'a'],
        [300, 'b'],
      ]),
      cross([
        [300, 'b'],
        [100, 'c'],
      ]),
      cross([
        [400, 'a'],
        [100, 'c'],
      ]),
    ];
    const { steps } = stepsOf(rip(strips.map((strip) => [150, strip])), { kerf: 4 });
    expect(steps.slice(1).map(({ take, distance }) => `${take}${distance / mm(1)}`)).toEqual(
      'A400 A300 B300 B100 C400 C100'.split(' '),
    );
  });

  it('takes equal strips from setting to setting together, each time starting with the one in hand', () => {
    const strip = cross([
      [200, 'a'],
      [300, 'b'],
    ]);
    const { steps } = stepsOf(rip(times(2, 150, strip)), { kerf: 4 });
    expect(steps.slice(1).map(({ take, distance }) => `${take}${distance / mm(1)}`)).toEqual(
      'A200 B200 B300 A300'.split(' '),
    );
    expect(actionsOf(steps)).toMatchObject({ cuts: 6, pickups: 4, fenceMoves: 3, markedCuts: 0 });
  });

  it('lays a narrow strip against the fence, not the wide piece beside it', () => {
    const { words } = stepsOf(cross([[896, rip([[300, 'a']], 'b')]], 'rail'), { kerf: 4 });
    expect(words[0]).toBe('plate | 1000 x 600 | crosscut | 100 from the right | piece A; rest: rail');
  });

  it("sets a cut past the fence's reach from a clean far edge, and else has it marked", () => {
    const long = cross([[700, 'top']]);
    expect(stepsOf(long, { kerf: 4, maxFence: mm(400) }).words[0]).toContain('| 296 from the right |');
    expect(stepsOf(long, { kerf: 4, maxFence: mm(200) }).words[0]).toContain('| mark 700 |');
    const rough = stepsOf(long, { kerf: 4, maxFence: mm(400), trim: { left: 0, right: 10, bottom: 0, top: 0 } });
    expect(rough.words[0]).toContain('| mark 700 |');
    expect(actionsOf(rough.steps)).toMatchObject({ cuts: 1, fenceMoves: 1, markedCuts: 1 });
  });

  it('groups the 57,600 parts of a plate into one step a strip', () => {
    const { job, pattern } = sketched(rip(times(240, 2, cross(times(240, 4, 'chip')))), {});
    const steps = sawSteps(job, pattern);
    expect(steps.map(({ cuts }) => cuts.length)).toEqual(Array(241).fill(240));
    expect(new Set(steps.map(({ take }) => take)).size).toBe(241);
  });

  it('frees every part of any tree once, and only takes pieces that an earlier step has made', () => {
    for (let seed = 0; seed < 400; seed++) {
      const { between, pick } = dice(seed);
      const kerf = pick([0, 4]);
      const trim = { left: pick([0, 2, 10]), right: pick([0, 2, 10]), bottom: pick([0, 4, 10]), top: pick([0, 10]) };
      const grow = (length: number, width: number, depth: number): Sketch => {
        if (depth === 0 || Math.min(length, width) < 30) return pick(['p', 'p', 'p', 'waste', 'offcut']);
        const isRip = pick([true, false]);
        const inner = (size: number) => grow(isRip ? length : size, isRip ? size : width, between(0, depth - 1));
        let left = isRip ? width : length;
        const sized: [number, Sketch][] = [];
        do {
          const size = pick([left - 1, left - kerf - 1, 20, 20, between(10, left - 1)]);
          sized.push([size, inner(size)]);
          left -= size + kerf;
        } while (left > 30 && pick([true, true, false]));
        return (isRip ? rip : cross)(sized, left > 0 ? inner(left) : 'waste');
      };
      const sketch = grow(1000 - trim.left - trim.right, 600 - trim.bottom - trim.top, 4);
      const kept = leavesOf(sketched(sketch, { kerf, trim }).pattern.tree).filter(({ kind }) => kind !== 'waste');
      if (kept.length < 2) continue;

      const onBench = new Map([['plate', { x: 0, y: 0, length: mm(1000), width: mm(600) }]]);
      const freed = [];
      const maxFence = mm(pick([150, 400, 1000]));
      for (const { take, cuts, guide, distance } of stepsOf(sketch, { kerf, trim, maxFence }).steps) {
        if (guide === 'fence') expect(distance).toBeLessThanOrEqual(maxFence);
        for (const { piece, comesOff, remains } of cuts) {
          expect(onBench.get(take), `seed ${seed}`).toEqual(piece);
          onBench.delete(take);
          for (const side of [comesOff, remains]) {
            if (side.kind === 'piece') onBench.set(side.label, side.rectangle);
            if (side.kind === 'leaf' && side.leaf.kind !== 'waste') freed.push(side.leaf);
          }
        }
      }
      expect([...onBench.keys()]).toEqual([]);
      expect(freed.sort((a, b) => a.x - b.x || a.y - b.y)).toEqual(kept.sort((a, b) => a.x - b.x || a.y - b.y));
    }
  });
});
