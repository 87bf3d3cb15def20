import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Scrolls a box, and never the page, just enough to show the element in it that is marked as current. */
function reveal(box: HTMLElement): void {
  const current = box.querySelector('[aria-current="step"]')?.getBoundingClientRect();
  if (!current) return;
  const view = box.getBoundingClientRect();
  const shift = (start: number, end: number, from: number, size: number) => {
    const margin = Math.max(0, Math.min(size / 5, (size - end + start) / 2));
    return Math.min(start - from - margin, 0) || Math.max(end - from - size + margin, 0);
  };
  box.scrollTop += shift(current.top, current.bottom, view.top, box.clientHeight);
  if (current.width < box.clientWidth / 2)
    box.scrollLeft += shift(current.left, current.right, view.left, box.clientWidth);
}

interface Props {
  area: 'code' | 'board' | 'chart' | 'figure';
  title: string;
  /** Stands in the title's line. */
  beside?: ComponentChildren;
  /** Stays in view below the content. */
  foot?: ComponentChildren;
  children: ComponentChildren;
}

export function Pane({ area, title, beside, foot, children }: Props) {
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (box.current) reveal(box.current);
  });
  const focusable = { tabIndex: 0 };
  return (
    <div class={`pane pane-${area}`}>
      <div class="pane-head">
        <p class="pane-title">{title}</p>
        {beside}
      </div>
      <section class="pane-body" ref={box} aria-label={title} {...focusable}>
        {children}
      </section>
      {foot}
    </div>
  );
}
