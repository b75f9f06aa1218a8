import type { Plan } from '../../model/plan.js';
import type { ExportOptions } from '../export-options.js';
import { planName } from '../phrases.js';
import { PAPERS, usualPaper } from './paper.js';
import { planPages } from './plan-pages.js';
import { renderPdf } from './render.js';

/** The printout for the saw. */
export function planPdf(plan: Plan, options: ExportOptions): Promise<Uint8Array> {
  const paper = PAPERS[options.paper ?? usualPaper(plan.job.unit)];
  return renderPdf(
    { name: 'plan.pdf', title: `Cutting plan: ${planName(plan)}`, pages: (measure) => planPages(plan, paper, measure) },
    options,
  );
}
