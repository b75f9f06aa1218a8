import type { VNode } from 'preact';
import type { Plan } from '../../model/plan.js';

interface PlateDoneProps {
  readonly plan: Plan;
  readonly index: number;
  readonly cuts: number;
  onBegin(pattern: number): void;
}

export function PlateDone({ plan, index, cuts, onBegin }: PlateDoneProps): VNode {
  return (
    <div class="cut-panel" role="status">
      <p class="way">{cuts > 0 ? 'This plate is done.' : 'This plate needs no cut.'}</p>
      {plan.patterns[index].count > 1 && cuts > 0 && (
        <button type="button" class="button large" onClick={() => onBegin(index)}>
          Another plate of this pattern
        </button>
      )}
      {index + 1 < plan.patterns.length && (
        <button type="button" class="button large primary" onClick={() => onBegin(index + 1)}>
          On to pattern {index + 2}
        </button>
      )}
    </div>
  );
}
