import { expect, it } from 'vitest';
import { mergeByFence } from '../../src/saw/fence-order.js';
import { dice } from '../support/jobs.js';

const stepsOf = (pieces: number[][]) => pieces.map((fences, piece) => fences.map((fence) => ({ fence, piece })));
const settings = (steps: { fence: number }[]) =>
  steps.map(({ fence }) => fence).filter((fence, index, all) => fence !== all[index - 1]);

it('starts with the setting that the fence already has', () => {
  expect(settings(mergeByFence(stepsOf([[5], [7], [9]]), 7))).toEqual([7, 5, 9]);
});

it('uses each setting once when all pieces take their sizes in the same order', () => {
  for (let seed = 0; seed < 50; seed++) {
    const { pick } = dice(seed);
    const pieces = Array.from({ length: 6 }, () => [9, 2, 7, 4, 5, 1].filter(() => pick([true, false])));
    expect(settings(mergeByFence(stepsOf(pieces), undefined))).toHaveLength(new Set(pieces.flat()).size);
  }
});

it("keeps every step and each piece's order when the pieces disagree", () => {
  for (let seed = 0; seed < 50; seed++) {
    const { between } = dice(seed);
    const pieces = stepsOf(
      Array.from({ length: 50 }, () => Array.from({ length: between(1, 5) }, () => between(0, 6))),
    );
    const merged = mergeByFence(pieces, 3);
    expect(pieces.map((_, piece) => merged.filter((step) => step.piece === piece))).toEqual(pieces);
  }
});
