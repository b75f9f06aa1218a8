import { type Edges, everyEdge, formatSize, type Size } from '../../model/geometry.js';
import { layoutOf } from '../../model/layouts.js';
import type { Unit } from '../../model/length.js';
import { formatMaterial } from '../../model/material.js';
import { offcutMark, offcutName } from '../../model/offcut-name.js';
import { type Plan, patternMaterial, placedBands } from '../../model/plan.js';
import { bandedEdges, finishedPhrase, matchPhrase, partName } from '../drawing/part-words.js';
import { shown } from '../drawing/type.js';
import { layoutName } from '../layout-words.js';
import { capitalised, patternNoun } from '../stock-words.js';
import type { Labelled } from './label-order.js';

/** Bytes of a name or an order in a QR code: more would make its modules too fine. */
const CODED_BYTES = { name: 40, order: 20 };
/** The order's own columns that a label has any hope of showing. */
const MOST_FIELDS = 6;

/** All that a label says, but for its plate's number. */
export interface LabelContent {
  readonly name: string;
  readonly size: string;
  readonly details: readonly string[];
  /** Shown where room is left over. */
  readonly fields: readonly string[];
  /** Stand before and after the plate's number. */
  readonly noun: string;
  readonly source: string;
  /** The part as it lies unturned. */
  readonly banded: Edges<unknown>;
  /** `P12` for row 12 of the order, `OFF1-3` for offcut 1-3. */
  readonly id: string;
  /** The id, name, size and order, with bars between them. */
  readonly record: string;
}

export function labelContent(plan: Plan, { piece, pattern: index }: Labelled): LabelContent {
  const { job } = plan;
  const { unit } = job;
  const pattern = plan.patterns[index];
  const material = shown(formatMaterial(patternMaterial(job, pattern), unit));
  const noun = capitalised(patternNoun(job, pattern));
  const layout = layoutName(plan, layoutOf(plan, index));
  if (piece.kind === 'offcut') {
    return {
      ...identity(`OFF${offcutMark(job, piece.number)}`, offcutName(job, piece.number), piece, unit),
      details: [material].filter(Boolean),
      fields: [],
      noun,
      source: layout,
      banded: everyEdge(false),
    };
  }
  const { part: row, extra } = pattern.placements[piece.placement];
  const part = job.parts[row];
  const order = shown(part.order ?? '');
  const bands = bandedEdges(part, unit).join('; ');
  const details = [
    matchPhrase(job, row),
    finishedPhrase(part, unit),
    material,
    [extra && 'EXTRA', order && `Order ${order}`].filter(Boolean).join(' · '),
    bands && `Band ${bands}`,
  ];
  return {
    ...identity(`P${row + 1}`, partName(job, row), part, unit, order),
    details: details.filter((detail): detail is string => Boolean(detail)),
    fields: (part.fields ?? [])
      .filter(({ value }) => value.trim())
      .slice(0, MOST_FIELDS)
      .map(({ name, value }) => shown(`${name}: ${value}`)),
    noun,
    source: `${layout} · no. ${row + 1}`,
    banded: placedBands(part, false),
  };
}

function identity(
  id: string,
  name: string,
  sides: Size,
  unit: Unit,
  order = '',
): Pick<LabelContent, 'id' | 'name' | 'size' | 'record'> {
  const size = `${formatSize(sides, unit)} ${unit}`;
  const record = [id, coded(name, CODED_BYTES.name), size, coded(order, CODED_BYTES.order)].filter(Boolean).join('|');
  return { id, name, size, record };
}

function coded(text: string, bytes: number): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(bytes));
  return text.slice(0, read).replaceAll('|', '/');
}
