import { describe, expect, it } from 'vitest';
import { RELEASED, released, verdictOnDocument } from './released.js';

describe('a plan that a release saved', () => {
  it.each(RELEASED)('is sound, with its whole bound: %s', (name) => {
    const { faults, verifiedOnly } = verdictOnDocument(released(name));
    expect([faults, verifiedOnly]).toEqual([[], undefined]);
  });

  it('draws no note when it makes the whole order', () => {
    expect(verdictOnDocument(released('priced')).notes).toEqual([]);
  });

  it('draws a note on what cannot be known of its plates to buy', () => {
    expect(verdictOnDocument(released('shortage')).notes).toContainEqual(expect.stringMatching(/plates to buy/));
  });

  it('draws a note, not a fault, for a poor shortage', () => {
    expect(verdictOnDocument(released('poor-shortage')).notes.join()).toMatch(/is short, but/);
  });

  it.each<[string, object[], RegExp]>([
    ['of the wrong material', [{ stock: 0, quantity: 3, material: 'Birch' }], /None of the plates to buy holds "Door"/],
    ['for one material only', [{ stock: 0, quantity: 1 }], /None of the plates to buy holds "Back"/],
    ['that are offcuts', [{ stock: 2, quantity: 1 }], /buy stock row 3, but no missing part/],
    ['that are too few', [0, 1].map((stock) => ({ stock, quantity: 1 })), /too few for "Back"/],
    ['that outnumber the parts', [0, 1].map((stock) => ({ stock, quantity: 40 })), /buy 40 plates of stock row 1/],
  ])('fails with plates to buy %s', (_, purchases, fault) => {
    expect(verdictOnDocument({ ...released('shortage'), purchases }).faults.join('\n')).toMatch(fault);
  });
});
