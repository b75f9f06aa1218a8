import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../write/phrases.js';
import { Note } from '../controls/note.js';
import { inPageWords } from '../job/page-words.js';
import { JobHeading } from '../job-list/job-heading.js';
import { Warnings } from '../lists/list-messages.js';
import { Quotes } from '../quote/quotes.js';
import { outOfDate, type Result, result } from '../state/result.js';
import { review } from '../state/review.js';
import { search } from '../state/search.js';
import { EarlierPlates } from './earlier-plates.js';
import { LeftOut } from './left-out.js';
import { NoPlan } from './no-plan.js';
import { PartList } from './part-list.js';
import { PatternList } from './pattern-list.js';
import { PlanNotes } from './plan-notes.js';
import { chosenPart, stopPointing } from './pointing.js';
import { ReportCards } from './report-cards.js';
import { Summary } from './summary.js';

function SkippedRows(): VNode | null {
  const read = review.value;
  const skipped = read ? read.order.skipped.length + read.stock.skipped.length : 0;
  if (skipped === 0) return null;
  return (
    <Note tone="info">
      <p>
        Your lists have {counted(skipped, 'skipped row')}. Look under <a href="#parts">Parts</a> before you cut.
      </p>
    </Note>
  );
}

function Details({ shown }: { shown: Result }): VNode | null {
  const { plan, earlier } = shown;
  const hasPlates = plan.patterns.length > 0;
  const tabs = Object.entries({
    Patterns: hasPlates && (
      <div class="with-sidebar">
        <PatternList result={shown} />
        <PartList plan={plan} />
      </div>
    ),
    Materials: hasPlates && <ReportCards plan={plan} />,
    Quotes: (hasPlates || earlier.length > 0) && <Quotes result={shown} />,
    'Cut before': earlier.length > 0 && <EarlierPlates rounds={earlier} />,
  }).filter(([, content]) => content);
  const [chosen, choose] = useState<string>();
  useEffect(
    () => () => {
      chosenPart.value = undefined;
      stopPointing();
    },
    [],
  );
  const open = tabs.find(([name]) => name === chosen) ?? tabs.at(0);
  if (!open) return null;
  return (
    <>
      <div class="switch">
        {tabs.map(([name]) => (
          <button key={name} type="button" aria-pressed={name === open[0]} onClick={() => choose(name)}>
            {name}
          </button>
        ))}
      </div>
      {open[1]}
    </>
  );
}

export function PlanView(): VNode {
  const shown = search.value?.hasPlan === false ? undefined : result.value;
  return (
    <div class={`stack ${outOfDate.value ? 'stale' : ''}`}>
      <JobHeading />
      {shown ? (
        <>
          <PlanNotes result={shown} />
          <LeftOut plan={shown.plan} />
          <Summary result={shown} />
          <Warnings warnings={shown.plan.warnings.map(inPageWords)} />
          {!outOfDate.value && <SkippedRows />}
          <Details key={shown.basis} shown={shown} />
        </>
      ) : (
        <NoPlan />
      )}
    </div>
  );
}
