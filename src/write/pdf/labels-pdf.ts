import type { Plan } from '../../model/plan.js';
import type { ExportOptions } from '../export-options.js';
import { planName } from '../phrases.js';
import { labelCount } from './label-order.js';
import { labelPages } from './label-pages.js';
import { labelSheet, refuseTooManyLabels, USUAL_SHEET } from './label-sheets.js';
import { usualPaper } from './paper.js';
import { renderPdf } from './render.js';

/** One label for each part and kept offcut, in cutting order. */
export async function labelsPdf(plan: Plan, options: ExportOptions): Promise<Uint8Array> {
  const { unit } = plan.job;
  const sheet = labelSheet(options.labels ?? USUAL_SHEET[options.paper ?? usualPaper(unit)], unit);
  refuseTooManyLabels(labelCount(plan));
  return renderPdf(
    {
      name: 'labels.pdf',
      title: `Labels: ${planName(plan)}`,
      pages: (measure) => labelPages(plan, sheet, options, measure),
    },
    options,
  );
}
