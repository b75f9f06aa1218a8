import type { VNode } from 'preact';
import { counted } from '../../write/phrases.js';
import { platesOfJob } from '../shop/job-plan.js';
import type { JobPlan } from '../shop/records.js';

export function CutProgress({ plan }: { plan: JobPlan }): VNode {
  const { cut, all } = platesOfJob(plan);
  return (
    <label class="cut-progress">
      <span>
        {cut} of {counted(all, plan.noun ?? 'plate')} cut
      </span>
      <progress max={all} value={cut} />
    </label>
  );
}
