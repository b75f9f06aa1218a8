import type { VNode } from 'preact';
import type { Rectangle } from '../../model/geometry.js';
import type { Step } from '../../saw/step.js';
import type { Box } from '../../write/drawing/shapes.js';

interface CutOverlayProps {
  readonly step: Step;
  /** Which of the step's equal cuts, from 0. */
  readonly nth: number;
  readonly plate: Box;
  boxOf(piece: Rectangle): Box;
}

const outline = ({ x, y, width, height }: Box): string => `M${x} ${y}h${width}v${height}h${-width}z`;

/** Fades all but the piece on the saw, and shows the fence (solid), the blade's line (dashed) and what lies between. */
export function CutOverlay({ step: { cuts, along, edge, guide }, nth, plate, boxOf }: CutOverlayProps): VNode {
  const [piece, band] = [boxOf(cuts[nth].piece), boxOf(cuts[nth].band)];
  const isRip = along === 'length';
  const line = (at: number): string =>
    isRip ? `M${piece.x} ${at}h${piece.width}` : `M${at} ${piece.y}v${piece.height}`;
  const edges = isRip
    ? { start: piece.y + piece.height, end: piece.y }
    : { start: piece.x, end: piece.x + piece.width };
  const blade = isRip ? band.y + band.height / 2 : band.x + band.width / 2;
  const [from, span] = [Math.min(edges[edge], blade), Math.abs(edges[edge] - blade)];
  const measured = isRip ? { ...piece, y: from, height: span } : { ...piece, x: from, width: span };
  return (
    <g class="cut-overlay">
      <path class="veil" d={outline(plate) + outline(piece)} />
      <path class="measured" d={outline(measured)} />
      <path class="workpiece" d={outline(piece)} />
      {guide === 'fence' && <path class="fence" d={line(edges[edge])} />}
      <path class="blade-ground" d={line(blade)} />
      <path class="blade" d={line(blade)} />
    </g>
  );
}
