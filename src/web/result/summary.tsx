import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Plan } from '../../model/plan.js';
import { copiesMade } from '../../model/totals.js';
import { formatCost, formatYield, headline, rulesInForce } from '../../write/phrases.js';
import { Icon } from '../controls/icon.js';
import { DownloadButtons } from '../download/download-buttons.js';
import { search } from '../state/search.js';
import { SearchStatus } from './search-status.js';

function figuresOf(plan: Plan): (readonly [string, string])[] {
  const { summary, patterns } = plan;
  const made = copiesMade(plan);
  const [ordered, extra] = [made.ordered, made.extra].map((copies) => copies.reduce((sum, each) => sum + each, 0));
  const { plates, cost, costUnit, setupCost, cuts } = summary;
  const isPlateCount = costUnit === 'plates' && setupCost === 0;
  const costLabel = costUnit === 'm2' && setupCost === 0 ? 'Plate area' : 'Cost';
  return [
    ['Plates', String(plates)],
    ['Yield', formatYield(summary.yield)],
    ...(isPlateCount ? [] : [[costLabel, formatCost(cost, costUnit)] as const]),
    extra > 0 ? ['Parts + extras', `${ordered} + ${extra}`] : ['Parts', String(ordered)],
    ['Patterns', String(patterns.length)],
    ['Cuts', String(cuts)],
  ];
}

/** What the bound means for the user. */
function verdictOf({ summary: { optimal, cost, lowerBound } }: Plan): string {
  if (optimal) return 'Proven: under these rules, no plan does better.';
  // Rounded up, as this is a promise.
  return `A better plan, if there is one, would save at most ${Math.ceil((1 - lowerBound / cost) * 1000) / 10}%.`;
}

export function Summary({ plan }: { plan: Plan }): VNode {
  const figures = useMemo(() => figuresOf(plan), [plan]);
  return (
    <section class="card summary" aria-labelledby="headline">
      <div class="card-head">
        <div aria-live="polite" aria-busy={search.value !== undefined}>
          <h2 id="headline">{headline(plan)}</h2>
          {plan.summary.plates > 0 && (
            <p class="verdict">
              {plan.summary.optimal && <Icon name="check" />}
              {verdictOf(plan)}
            </p>
          )}
        </div>
        <DownloadButtons plan={plan} />
      </div>
      <dl class="figures">
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {search.value ? <SearchStatus /> : <p class="hint">Rules: {rulesInForce(plan.job).join(', ')}.</p>}
    </section>
  );
}
