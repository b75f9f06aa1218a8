import { layoutOf } from '../../model/layouts.js';
import type { Plan } from '../../model/plan.js';
import { paragraphFigure } from '../drawing/listing.js';
import { type Measure, SMALLEST_TYPE } from '../drawing/type.js';
import type { ExportOptions } from '../export-options.js';
import { rounded } from '../phrases.js';
import { code128, codeOperators, moduleWidth, qrCode } from './label-code.js';
import { type LabelContent, labelContent } from './label-content.js';
import { type LabelFace, labelAreas, labelFace } from './label-face.js';
import { labelOrder } from './label-order.js';
import type { LabelSheet } from './label-sheets.js';
import type { Block, Page } from './paper.js';

/** The finest module, in points, that prints and scans well: a good 0.3 mm for a QR code, 0.2 mm for bars. */
const FINEST_MODULE = { qr: 0.9, code128: 0.55 };
/** QR codes that get the best of their eight masks, which takes five times as long. */
const CAREFUL_CODES = 100;

export function* labelPages(
  plan: Plan,
  sheet: LabelSheet,
  { code: kind = 'qr', warn }: Pick<ExportOptions, 'code' | 'warn'>,
  measure: Measure,
): Generator<Page> {
  const areas = labelAreas(sheet.label, kind);
  let [smallestType, finestModule] = [Infinity, Infinity];
  const codes = new Map<string, string>();
  const paintedCode = ({ id, record }: LabelContent): string => {
    const quick = codes.size >= CAREFUL_CODES;
    let code = kind === 'qr' ? qrCode(record, quick) : code128(id);
    if (kind === 'qr' && moduleWidth(code, areas.code) < FINEST_MODULE.qr) code = qrCode(id, quick);
    finestModule = Math.min(finestModule, moduleWidth(code, areas.code));
    return codeOperators(code, areas.code);
  };

  let blocks: Block[] = [];
  let [current, faces] = [-1, new Map<string, { face: LabelFace; operators: string }>()];
  for (const labelled of labelOrder(plan)) {
    const { piece, pattern, plate } = labelled;
    const { number: layout } = layoutOf(plan, pattern);
    if (layout !== current) [current, faces] = [layout, new Map()];
    const placement = piece.kind === 'part' ? plan.patterns[pattern].placements[piece.placement] : undefined;
    const key = piece.kind === 'part' ? `${placement?.part} ${placement?.extra}` : `offcut ${piece.number}`;
    let label = faces.get(key);
    if (!label) {
      const content = labelContent(plan, labelled);
      const operators = codes.get(content.id) ?? paintedCode(content);
      label = { face: labelFace(plan, content, areas, measure), operators };
      codes.set(content.id, operators);
      faces.set(key, label);
      smallestType = Math.min(smallestType, label.face.type);
    }
    blocks.push({ ...sheet.corners[blocks.length], shapes: label.face.shapes(plate), operators: label.operators });
    if (blocks.length < sheet.corners.length) continue;
    yield { ...sheet.page, blocks };
    blocks = [];
  }
  if (codes.size === 0) {
    const { shapes } = paragraphFigure('No parts are cut.', areas.frame.width, SMALLEST_TYPE, measure);
    blocks.push({ x: sheet.corners[0].x + areas.frame.x, y: sheet.corners[0].y + areas.frame.y, shapes });
  }
  if (blocks.length > 0) yield { ...sheet.page, blocks };

  const faults = [
    smallestType < SMALLEST_TYPE && `type as small as ${rounded(smallestType, 1)} pt`,
    finestModule < FINEST_MODULE[kind] && 'codes that may be too fine to scan',
  ].filter(Boolean);
  if (faults.length > 0) warn(`labels.pdf: labels of this size have ${faults.join(' and ')}. Larger ones read better.`);
}
