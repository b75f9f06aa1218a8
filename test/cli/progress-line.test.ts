import { afterEach, expect, test, vi } from 'vitest';
import { progressLine } from '../../src/cli/progress-line.js';
import { showStatus } from '../../src/cli/terminal.js';

vi.mock('../../src/cli/terminal.js');
afterEach(() => {
  vi.unstubAllGlobals();
  vi.clearAllMocks();
});

function lineOn(isTTY) {
  vi.stubGlobal('process', { ...process, env: {}, stderr: { isTTY } });
  return progressLine();
}

test('shows the best plan, the bound, the LP and the time left, and then clears itself for good', () => {
  const line = lineOn(true);
  const progress = { plates: 12, cost: 12, lowerBound: 11, costUnit: 'plates', secondsLeft: 6.2 };
  line.show({ ...progress, lp: { value: 10.624, rounds: 48 } });
  line.end();
  line.show(progress);
  expect(showStatus.mock.calls.flat()).toEqual(['best 12 plates | bound 11 | LP 10.62 (round 48) | 7 s left', '']);
});

test('shows nothing where standard error is no terminal', () => {
  const line = lineOn(false);
  line.end();
  expect([line.show, showStatus.mock.calls]).toEqual([undefined, []]);
});
