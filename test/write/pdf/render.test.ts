import { expect, it, vi } from 'vitest';
import { renderPdf } from '../../../src/write/pdf/render.js';
import { optionsWith } from './read-pdf.js';

it('lets other events in between slow pages', async () => {
  const events: string[] = [];
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  function* pages() {
    setTimeout(() => events.push('event'));
    for (const page of ['first', 'second']) {
      now += 1000;
      events.push(page);
      yield { width: 100, height: 100, blocks: [] };
    }
  }
  await renderPdf({ name: 'slow.pdf', title: 'Slow', pages }, optionsWith());
  clock.mockRestore();
  expect(events).toEqual(['first', 'event', 'second']);
});
