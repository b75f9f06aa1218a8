import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { layoutsOf } from '../../model/layouts.js';
import type { Plan } from '../../model/plan.js';
import { planId } from '../../model/plan-id.js';
import { counted } from '../../write/phrases.js';
import { planNoun } from '../../write/stock-words.js';
import { usePage } from '../controls/paged.js';
import { platesCut } from '../shop/books.js';
import { type Round, total } from '../shop/records.js';
import { showFailure } from '../state/notice.js';
import { planOfText } from '../state/result.js';
import { PatternCard } from './pattern-card.js';

const PATTERNS_ON_PAGE = 6;

function CutRound({ round: { text, cut } }: { round: Round }): VNode | null {
  const [plan, setPlan] = useState<Plan>();
  useEffect(() => void planOfText(text).then(setPlan, showFailure), [text]);
  const layouts = plan ? layoutsOf(plan).filter((layout) => platesCut(layout, cut) > 0) : [];
  const { shown, pager } = usePage(layouts, PATTERNS_ON_PAGE, 'cut patterns');
  if (!plan) return null;
  return (
    <section class="patterns">
      <h2>
        {counted(total(cut), planNoun(plan))} cut by plan {planId(plan)}
      </h2>
      <div class="pattern-grid cut-before">
        {shown.map((layout) => (
          <PatternCard key={layout.number} plan={plan} layout={layout} count={`${platesCut(layout, cut)} cut`} />
        ))}
      </div>
      {pager}
    </section>
  );
}

/** The plates that were cut before the rest was planned again. */
export function EarlierPlates({ rounds }: { rounds: readonly Round[] }): VNode {
  return (
    <>
      {rounds.map((round) => (
        <CutRound key={round.text} round={round} />
      ))}
    </>
  );
}
