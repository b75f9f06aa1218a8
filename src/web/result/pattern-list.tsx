import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Plan } from '../../model/plan.js';
import { partName } from '../../write/drawing/part-words.js';
import { counted } from '../../write/phrases.js';
import { usePage } from '../controls/paged.js';
import { SawDialog } from '../saw/saw-dialog.js';
import { dropSearch } from '../state/search.js';
import { PatternCard } from './pattern-card.js';
import { chosenPart } from './pointing.js';

const PATTERNS_ON_PAGE = 12;

export function PatternList({ plan }: { plan: Plan }): VNode {
  const chosen = chosenPart.value;
  const section = useRef<HTMLElement>(null);
  const [atSaw, setAtSaw] = useState<number>();
  const indexes = useMemo(
    () =>
      [...plan.patterns.keys()].filter(
        (index) => chosen === undefined || plan.patterns[index].placements.some(({ part }) => part === chosen),
      ),
    [plan, chosen],
  );
  const { shown, pager } = usePage(indexes, PATTERNS_ON_PAGE, 'patterns', () => section.current?.scrollIntoView());
  const saw = (index: number): void => {
    // Once sawing begins, the plan must not change under the operator.
    dropSearch();
    setAtSaw(index);
  };
  const showAll = (): void => {
    chosenPart.value = undefined;
  };
  return (
    <section ref={section} class="patterns" aria-labelledby="patterns-title">
      <div class={chosen === undefined ? 'unseen' : 'row spread'}>
        <h2 id="patterns-title">
          {counted(indexes.length, 'pattern')}
          {chosen !== undefined && chosen < plan.job.parts.length && ` with ${partName(plan.job, chosen)}`}
        </h2>
        {chosen !== undefined && (
          <button type="button" class="link" onClick={showAll}>
            Show all patterns
          </button>
        )}
      </div>
      <div class="pattern-grid">
        {shown.map((index) => (
          <PatternCard key={index} plan={plan} index={index} onSaw={() => saw(index)} />
        ))}
      </div>
      {pager}
      {atSaw !== undefined && (
        <SawDialog plan={plan} index={atSaw} onPattern={setAtSaw} onClose={() => setAtSaw(undefined)} />
      )}
    </section>
  );
}
