import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import { describe, expect, it } from 'vitest';
import { patternSvg } from '../../src/write/svg.js';
import { randomJob } from '../support/jobs.js';
import { randomPlan } from '../support/plans.js';
import { hostilePlan } from './drawing/samples.js';

function read(svg: string) {
  const document = new DOMParser({ onError: onWarningStopParsing }).parseFromString(svg, 'image/svg+xml');
  const all = (tag: string) => [...document.getElementsByTagName(tag)];
  return { all, texts: all('text').map((text) => text.textContent) };
}

describe('patternSvg', () => {
  it('draws every placement and names every part', () => {
    for (let seed = 0; seed < 8; seed++) {
      const plan = randomPlan(randomJob(seed), seed);
      for (const [index, { placements }] of plan.patterns.slice(0, 3).entries()) {
        const { all, texts } = read(patternSvg(plan, index));
        const drawn = all('rect')
          .filter(
            (rect) => ['part', 'extra'].includes(rect.getAttribute('class') ?? '') && rect.hasAttribute('data-part'),
          )
          .map((rect) => Number(rect.getAttribute('data-part')));
        expect(drawn.sort()).toEqual(placements.map(({ part }) => part).sort());
        for (const { part } of placements) expect(texts).toContain(plan.job.parts[part].name);
      }
    }
  });

  it('keeps hostile names as text, without characters that XML forbids', () => {
    const svg = patternSvg(hostilePlan(), 0);
    const { all, texts } = read(svg);
    expect(all('script')).toEqual([]);
    expect(texts).toEqual(
      expect.arrayContaining(['Cut 6 plates', '<script>alert(1)</script> & "quoted" ]]>', 'two lines']),
    );
    expect(svg.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\uffff]/u);
  });
});
