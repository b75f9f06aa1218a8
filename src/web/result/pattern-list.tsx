import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { layoutsOf, type SawLayout } from '../../model/layouts.js';
import type { Plan } from '../../model/plan.js';
import { partName } from '../../write/drawing/part-words.js';
import { layoutName, layoutNoun } from '../../write/layout-words.js';
import { counted } from '../../write/phrases.js';
import { patternNoun } from '../../write/stock-words.js';
import { Icon } from '../controls/icon.js';
import { usePage } from '../controls/paged.js';
import { platesCut } from '../shop/books.js';
import { goTo, lockLayout, markCut, place } from '../state/cutting.js';
import type { Result } from '../state/result.js';
import { search } from '../state/search.js';
import { showView } from '../state/view.js';
import { PatternCard } from './pattern-card.js';
import { chosenPart } from './pointing.js';

const PATTERNS_ON_PAGE = 12;

/** They wait for the search, as the plan must not change under the operator. */
function LayoutActions({ result: { plan, cut, locked }, layout }: { result: Result; layout: SawLayout }): VNode {
  const name = layoutName(plan, layout);
  const isCut = platesCut(layout, cut) === layout.plates;
  const isLocked = locked.includes(layout.patterns[0]);
  const disabled = search.value !== undefined;
  const saw = (): void => {
    if (place.value?.layout !== layout.number - 1) goTo(layout.number - 1, 0);
    showView('saw');
  };
  return (
    <div class="row pattern-actions">
      <button
        type="button"
        class="button toggle"
        aria-label={`Lock ${name}`}
        title="Keep it when the job is planned again"
        aria-pressed={isLocked}
        disabled={disabled || isCut}
        onClick={() => lockLayout(layout, !isLocked)}
      >
        <Icon name={isLocked ? 'lock' : 'unlocked'} /> Lock
      </button>
      <button
        type="button"
        class="button toggle"
        aria-label={`Cut, ${name}`}
        title={
          isCut ? 'Put these plates back on the rack' : 'Take these plates off the rack, and put their offcuts on it'
        }
        aria-pressed={isCut}
        disabled={disabled}
        onClick={({ detail: clicks }) => clicks < 2 && markCut([layout], isCut ? 0 : layout.plates)}
      >
        <Icon name={isCut ? 'ticked' : 'unticked'} /> Cut
      </button>
      <button type="button" class="button" aria-label={`Saw ${name}`} disabled={disabled} onClick={saw}>
        <Icon name="steps" /> Saw
      </button>
    </div>
  );
}

function countOf({ job, patterns }: Plan, layout: SawLayout, cut: readonly number[]): string {
  const done = platesCut(layout, cut);
  return done > 0
    ? `${done} of ${layout.plates} cut`
    : counted(layout.plates, patternNoun(job, patterns[layout.patterns[0]]));
}

export function PatternList({ result }: { result: Result }): VNode {
  const { plan, cut } = result;
  const chosen = chosenPart.value;
  const section = useRef<HTMLElement>(null);
  const layouts = useMemo(() => {
    const holdsChosen = (index: number): boolean => plan.patterns[index].placements.some(({ part }) => part === chosen);
    return layoutsOf(plan).filter(({ patterns }) => chosen === undefined || patterns.some(holdsChosen));
  }, [plan, chosen]);
  const { shown, pager } = usePage(layouts, PATTERNS_ON_PAGE, 'patterns', () => section.current?.scrollIntoView());
  const showAll = (): void => {
    chosenPart.value = undefined;
  };
  return (
    <section ref={section} class="patterns" aria-labelledby="patterns-title">
      <div class={chosen === undefined ? 'unseen' : 'row spread'}>
        <h2 id="patterns-title">
          {counted(layouts.length, layoutNoun(plan))}
          {chosen !== undefined && chosen < plan.job.parts.length && ` with ${partName(plan.job, chosen)}`}
        </h2>
        {chosen !== undefined && (
          <button type="button" class="link" onClick={showAll}>
            Show all
          </button>
        )}
      </div>
      <div class="pattern-grid">
        {shown.map((layout) => (
          <PatternCard key={layout.number} plan={plan} layout={layout} count={countOf(plan, layout, cut)}>
            <LayoutActions result={result} layout={layout} />
          </PatternCard>
        ))}
      </div>
      {pager}
    </section>
  );
}
