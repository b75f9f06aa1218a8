import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

export interface Room {
  readonly width: number;
  readonly height: number;
}

/** An element's size in pixels, kept up to date; undefined until it has been laid out. */
export function useRoom(element: RefObject<HTMLElement | null>): Room | undefined {
  const [room, setRoom] = useState<Room>();
  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = box;
      setRoom((known) => (known?.width === width && known.height === height ? known : { width, height }));
    };
    // A frame later, as drawing can change the element's height, which an observer must not do itself.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, []);
  return room;
}
