import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/**
 * Buttons that share one Tab stop, with the arrows between them. The stop is always the first button that
 * removes nothing, so Tab and Enter pressed blindly cannot delete.
 */
export function Toolbar({ label, children }: { label: string; children: ComponentChildren }) {
  const root = useRef<HTMLDivElement>(null);
  const buttons = () => [...(root.current?.querySelectorAll('button') ?? [])];
  useLayoutEffect(() => {
    const all = buttons();
    const stop = all.find((button) => !button.dataset.removes);
    for (const button of all) button.tabIndex = button === stop ? 0 : -1;
  });

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const all = buttons();
    all.at((all.indexOf(event.target as HTMLButtonElement) + step) % all.length)?.focus();
  }

  return (
    <div class="row screen-only" role="toolbar" aria-label={label} ref={root} onKeyDown={onKeyDown}>
      {children}
    </div>
  );
}
