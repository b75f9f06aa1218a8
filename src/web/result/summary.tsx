import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { layoutsOf } from '../../model/layouts.js';
import type { Plan } from '../../model/plan.js';
import { planId } from '../../model/plan-id.js';
import { copiesMade } from '../../model/totals.js';
import { sharesLayouts } from '../../write/layout-words.js';
import {
  formatCost,
  formatMinutes,
  formatYield,
  headline,
  isMaterialOnly,
  rulesInForce,
  turnedPhrase,
} from '../../write/phrases.js';
import { capitalised, planNoun } from '../../write/stock-words.js';
import { Icon } from '../controls/icon.js';
import { DownloadButtons } from '../download/download-buttons.js';
import { isBegun, total } from '../shop/records.js';
import { markCut } from '../state/cutting.js';
import type { Result } from '../state/result.js';
import { search } from '../state/search.js';
import { CutProgress } from './cut-progress.js';
import { SearchStatus } from './search-status.js';

function figuresOf(plan: Plan): (readonly [string, string])[] {
  const { summary } = plan;
  const made = copiesMade(plan);
  const [ordered, extra] = [made.ordered, made.extra].map((copies) => copies.reduce((sum, each) => sum + each, 0));
  const { plates, cost, costUnit, cuts, sawMinutes } = summary;
  const noun = capitalised(planNoun(plan));
  const isPlateCount = costUnit === 'plates' && isMaterialOnly(summary);
  const costLabel = isMaterialOnly(summary)
    ? { plates: 'Cost', price: 'Cost', m2: `${noun} area`, length: 'Length' }[costUnit]
    : 'Cost';
  return [
    [`${noun}s`, String(plates)],
    ['Yield', formatYield(summary.yield)],
    ...(isPlateCount ? [] : [[costLabel, formatCost(cost, plan)] as const]),
    extra > 0 ? ['Parts + extras', `${ordered} + ${extra}`] : ['Parts', String(ordered)],
    [sharesLayouts(plan) ? 'Layouts' : 'Patterns', String(layoutsOf(plan).length)],
    sawMinutes === undefined ? ['Cuts', String(cuts)] : ['Sawing', formatMinutes(sawMinutes)],
  ];
}

/** What the bound means for the user. */
function verdictOf({ summary: { optimal, cost, lowerBound } }: Plan): string {
  if (optimal) return 'Proven: under these rules, no plan does better.';
  // Rounded up, as this is a promise.
  return `A better plan, if there is one, would save at most ${Math.ceil((1 - lowerBound / cost) * 1000) / 10}%.`;
}

export function Summary({ result }: { result: Result }): VNode {
  const { plan, cut, earlier } = result;
  const allCut = total(cut) === plan.summary.plates;
  const figures = useMemo(() => figuresOf(plan), [plan]);
  return (
    <section class="card summary" aria-labelledby="headline">
      <div class="card-head">
        <div aria-live="polite" aria-busy={search.value !== undefined}>
          {earlier.length > 0 && <p class="hint">The rest of the job</p>}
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
      {search.value ? (
        <SearchStatus />
      ) : (
        <div class="card-head">
          <p class="hint">
            {[`Plan ${planId(plan)}`, `Rules: ${rulesInForce(plan.job).join(', ')}`, turnedPhrase(plan)]
              .filter(Boolean)
              .join('. ')}
            .
          </p>
          <div class="row">
            {isBegun(result) && <CutProgress plan={result} />}
            {plan.summary.plates > 0 && (
              <button
                type="button"
                class="button quiet"
                onClick={({ detail: clicks }) => clicks < 2 && markCut(layoutsOf(plan), allCut ? 0 : Infinity)}
              >
                <Icon name={allCut ? 'undo' : 'check'} /> {allCut ? 'Mark all as not cut' : 'Mark all as cut'}
              </button>
            )}
          </div>
        </div>
      )}
    </section>
  );
}
