import { signal } from '@preact/signals';

export const VIEWS = ['solve', 'steps', 'lessons', 'experiments'] as const;

export type View = (typeof VIEWS)[number];

/** The fragment names the view, unless it is a shared link. */
function viewInAddress(): View | undefined {
  return VIEWS.find((name) => (location.hash || '#solve') === `#${name}`);
}

export const view = signal(viewInAddress() ?? 'solve');

addEventListener('hashchange', () => {
  view.value = viewInAddress() ?? view.peek();
});

export function showView(name: View): void {
  if (name === view.peek()) return;
  location.hash = name;
  view.value = name;
  scrollTo(0, 0);
}
