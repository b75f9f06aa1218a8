import { expect, test } from 'vitest';
import { BAND_WORDS, HEADING_WORDS } from '../../src/read/words/heading-words.js';
import { keyOf, keySet } from '../../src/read/words/word-key.js';

test('a list gives each phrase the key that it has alone', () => {
  for (const list of [BAND_WORDS, ...Object.values(HEADING_WORDS).flat()]) {
    expect(keySet(list)).toEqual(new Set(list.split(',').map(keyOf)));
  }
});
