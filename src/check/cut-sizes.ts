import type { Job } from '../model/job.js';
import { partText } from './report.js';

/** Works each cut size out again from the size that was ordered. */
export function* cutSizeFaults(job: Job): Generator<string> {
  const { rules } = job;
  for (const [index, part] of job.parts.entries()) {
    const { finished, bandsDeducted, oversized } = part;
    const oversize = part.oversize ?? rules.oversize ?? 0;
    if (bandsDeducted && !rules.deductBands)
      yield `${partText(job, index)} has its bands deducted, but the job deducts none.`;
    if (oversized && oversize === 0) yield `${partText(job, index)} is marked as oversized, but has no oversize.`;
    // The order itself gave both sizes.
    if (finished && !bandsDeducted && !oversized) continue;
    const { l1, l2, w1, w2 } = (rules.deductBands && part.bands) || {};
    const ordered = finished ?? part;
    const length = ordered.length + oversize - (w1?.thickness ?? 0) - (w2?.thickness ?? 0);
    const width = part.bar ? 0 : ordered.width + oversize - (l1?.thickness ?? 0) - (l2?.thickness ?? 0);
    if (length === part.length && width === part.width) continue;
    const changes = [rules.deductBands && ' less its edge bands', oversize > 0 && ' plus its oversize'];
    yield `The cut size of ${partText(job, index)} is not its finished size${changes.filter(Boolean).join('')}.`;
  }
}
