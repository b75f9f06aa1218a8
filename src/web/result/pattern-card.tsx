import type { VNode } from 'preact';
import { type Plan, patternMaterial } from '../../model/plan.js';
import { patternYield } from '../../model/totals.js';
import type { Drawing } from '../../write/drawing/draw-pattern.js';
import { counted, formatYield, platePhrase } from '../../write/phrases.js';
import { Icon } from '../controls/icon.js';
import { PatternFigure } from '../drawing/pattern-figure.js';
import { useZoom } from '../drawing/use-zoom.js';
import { ZoomButtons } from '../drawing/zoom-buttons.js';
import { litPart, pointAt, stopPointing } from './pointing.js';

const TALLEST_DRAWING = 620;
const PART_ROLES: readonly string[] = ['part', 'extra', 'dense'];

function LitParts({ drawing }: { drawing: Drawing }): VNode | null {
  const part = litPart.value;
  if (part === undefined) return null;
  return (
    <g class="lit">
      {drawing.shapes.map(
        (shape, key) =>
          shape.kind === 'rect' &&
          shape.part === part &&
          PART_ROLES.includes(shape.role) && (
            <rect key={key} x={shape.x} y={shape.y} width={shape.width} height={shape.height} />
          ),
      )}
    </g>
  );
}

export function PatternCard({ plan, index, onSaw }: { plan: Plan; index: number; onSaw(): void }): VNode {
  const { job } = plan;
  const pattern = plan.patterns[index];
  const zoom = useZoom();
  const name = `pattern ${index + 1}`;
  const plate = platePhrase(job, pattern.stock, patternMaterial(job, pattern));
  const used = formatYield(patternYield(job, pattern));
  return (
    <article class="card pattern">
      <div>
        <div class="row spread">
          <h3>
            Pattern {index + 1} <span class="hint">yield {used}</span>
          </h3>
          <strong class="count">Cut {counted(pattern.count, 'plate')}</strong>
        </div>
        <p class="hint">{plate}</p>
      </div>
      <div onPointerOver={pointAt} onPointerLeave={stopPointing}>
        <PatternFigure
          plan={plan}
          index={index}
          label={`Drawing of ${name}: ${counted(pattern.placements.length, 'part')}`}
          zoom={zoom}
          height={TALLEST_DRAWING}
          overlay={(drawing) => <LitParts drawing={drawing} />}
        />
      </div>
      <div class="row spread">
        <ZoomButtons zoom={zoom} subject={name} />
        <button type="button" class="button" aria-label={`Cut by cut, ${name}`} onClick={onSaw}>
          <Icon name="steps" /> Cut by cut
        </button>
      </div>
    </article>
  );
}
