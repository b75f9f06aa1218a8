import type { VNode } from 'preact';
import { Icon, type IconName } from '../controls/icon.js';
import { ZOOM_STEP, type Zoom } from './use-zoom.js';
import { MOST_ZOOM } from './viewport.js';

export function ZoomButtons({ zoom, subject }: { zoom: Zoom; subject: string }): VNode {
  const button = (icon: IconName, action: string, limit: number, onClick: () => void): VNode => (
    <button
      type="button"
      class="button quiet"
      title={action}
      aria-label={`${action}, ${subject}`}
      aria-disabled={zoom.view.zoom === limit}
      onClick={onClick}
      onKeyDown={zoom.onKeyDown}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <div class="zoom-buttons">
      {button('plus', 'Zoom in', MOST_ZOOM, () => zoom.by(ZOOM_STEP))}
      {button('minus', 'Zoom out', 1, () => zoom.by(1 / ZOOM_STEP))}
      {button('fit', 'Show the whole plate', 1, zoom.reset)}
    </div>
  );
}
