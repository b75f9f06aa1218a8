import type { VNode } from 'preact';
import type { Direction, Rectangle } from '../../model/geometry.js';
import type { Cut } from '../../saw/step.js';
import type { Box } from '../../write/drawing/shapes.js';

interface CutOverlayProps {
  readonly cut: Cut;
  readonly along: Direction;
  readonly plate: Box;
  boxOf(piece: Rectangle): Box;
}

const outline = ({ x, y, width, height }: Box): string => `M${x} ${y}h${width}v${height}h${-width}z`;

/** Fades all but the piece on the saw, and shows the fence (solid) and the blade's line (dashed) on it. */
export function CutOverlay({ cut, along, plate, boxOf }: CutOverlayProps): VNode {
  const [piece, band] = [boxOf(cut.piece), boxOf(cut.band)];
  const bottom = piece.y + piece.height;
  const line = (at: number): string =>
    along === 'length' ? `M${piece.x} ${at}h${piece.width}` : `M${at} ${piece.y}v${piece.height}`;
  const [fence, blade] = along === 'length' ? [bottom, band.y + band.height / 2] : [piece.x, band.x + band.width / 2];
  const comesOff =
    along === 'length' ? { ...piece, y: blade, height: bottom - blade } : { ...piece, width: blade - piece.x };
  return (
    <g class="cut-overlay">
      <path class="veil" d={outline(plate) + outline(piece)} />
      <path class="comes-off" d={outline(comesOff)} />
      <path class="workpiece" d={outline(piece)} />
      <path class="fence" d={line(fence)} />
      <path class="blade-ground" d={line(blade)} />
      <path class="blade" d={line(blade)} />
    </g>
  );
}
