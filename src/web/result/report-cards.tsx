import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Plan } from '../../model/plan.js';
import { costPhrase, handlingPhrases, isMaterialOnly, sawingPhrase } from '../../write/phrases.js';
import { usePage } from '../controls/paged.js';
import { type Report, reportsOf } from './reports.js';

const ROWS_ON_PAGE = 10;

function ReportCard({ title, rows }: Report): VNode {
  const { shown, start, pager } = usePage(rows, ROWS_ON_PAGE, `rows of ${title.toLowerCase()}`);
  return (
    <section class="card">
      <h3>{title}</h3>
      <dl class="report">
        {shown.map(([what, amount], offset) => (
          <div key={start + offset}>
            <dt>{what}</dt>
            <dd>{amount}</dd>
          </div>
        ))}
      </dl>
      {pager}
    </section>
  );
}

export function ReportCards({ plan }: { plan: Plan }): VNode {
  const reports = useMemo(() => reportsOf(plan), [plan]);
  return (
    <div class="reports">
      {reports.map((report) => (
        <ReportCard key={report.title} {...report} />
      ))}
      <section class="card">
        <h3>Sawing</h3>
        <p>{[sawingPhrase(plan), ...handlingPhrases(plan)].join(', ')}.</p>
        {!isMaterialOnly(plan.summary) && <p>Cost {costPhrase(plan)}.</p>}
      </section>
    </div>
  );
}
