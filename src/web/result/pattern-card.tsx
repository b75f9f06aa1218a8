import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SawLayout } from '../../model/layouts.js';
import { type Plan, patternMaterial, patternPlate, placedRectangle } from '../../model/plan.js';
import { patternYield } from '../../model/totals.js';
import { boxOnPlate, type Drawing } from '../../write/drawing/draw-pattern.js';
import { nameList } from '../../write/drawing/part-list.js';
import { layoutName, layoutTitle } from '../../write/layout-words.js';
import { counted, formatYield, platePhrase } from '../../write/phrases.js';
import { capitalised, patternNoun } from '../../write/stock-words.js';
import { usePage } from '../controls/paged.js';
import { PatternFigure } from '../drawing/pattern-figure.js';
import { useZoom } from '../drawing/use-zoom.js';
import { ZoomButtons } from '../drawing/zoom-buttons.js';
import { litPart, pointAt, stopPointing } from './pointing.js';

const TALLEST_DRAWING = 620;
const NAMES_ON_PAGE = 12;
const MOST_LIT = 2000;

function LitParts({ drawing, plan, layout }: { drawing: Drawing; plan: Plan; layout: SawLayout }): VNode | null {
  const part = litPart.value;
  if (part === undefined) return null;
  // A layout is drawn once, so a part lights up wherever it lies on any of its plates.
  const patterns = layout.patterns.map((index) => plan.patterns[index]);
  const size = patternPlate(plan.job, patterns[0]);
  const places = patterns[0].placements.filter((_, at) =>
    patterns.some(({ placements }) => placements[at].part === part),
  );
  const boxes = places
    .slice(0, MOST_LIT)
    .map((each) => boxOnPlate(drawing.plate, size, placedRectangle(plan.job.parts, each)));
  return (
    <g class="lit">
      {boxes.map((box) => (
        <rect key={`${box.x} ${box.y}`} {...box} />
      ))}
    </g>
  );
}

/** Which part each plate of a layout has in the places that differ. */
function PlaceNames({ plan, layout }: { plan: Plan; layout: SawLayout }): VNode {
  const rows = useMemo(() => nameList(plan, layout).rows, [plan, layout]);
  const noun = capitalised(patternNoun(plan.job, plan.patterns[layout.patterns[0]]));
  const { shown, pager } = usePage(rows, NAMES_ON_PAGE, `names of ${layoutName(plan, layout)}`);
  return (
    <details>
      <summary>Which part is in which place</summary>
      <ul class="hint">
        {shown.map(({ cells: [plates, place, , name] }) => (
          <li key={`${plates} ${place}`}>{`${noun} ${plates}, place ${place}: ${name}`}</li>
        ))}
      </ul>
      {pager}
    </details>
  );
}

interface PatternCardProps {
  readonly plan: Plan;
  readonly layout: SawLayout;
  /** Its plates, in words. */
  readonly count: string;
  readonly children?: ComponentChildren;
}

export function PatternCard({ plan, layout, count, children }: PatternCardProps): VNode {
  const { job } = plan;
  const pattern = plan.patterns[layout.patterns[0]];
  const zoom = useZoom();
  const name = layoutName(plan, layout);
  const plate = platePhrase(job, pattern.stock, patternMaterial(job, pattern), pattern.length);
  const used = formatYield(patternYield(job, pattern));
  return (
    <article class="card pattern">
      <div>
        <div class="row spread">
          <h3>
            {layoutTitle(plan, layout)} <span class="hint">yield {used}</span>
          </h3>
          <strong class="count">{count}</strong>
        </div>
        <p class="hint">{plate}</p>
      </div>
      <div onPointerOver={pointAt} onPointerLeave={stopPointing}>
        <PatternFigure
          plan={plan}
          layout={layout}
          label={`Drawing of ${name}: ${counted(pattern.placements.length, 'part')}`}
          zoom={zoom}
          height={TALLEST_DRAWING}
          overlay={(drawing) => children && <LitParts drawing={drawing} plan={plan} layout={layout} />}
        />
      </div>
      {layout.patterns.length > 1 && <PlaceNames plan={plan} layout={layout} />}
      <div class="row spread">
        <ZoomButtons zoom={zoom} subject={name} />
        {children}
      </div>
    </article>
  );
}
