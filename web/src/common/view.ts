import { signal } from '@preact/signals';

export const VIEWS = ['solve', 'lessons', 'experiments'] as const;

export type View = (typeof VIEWS)[number];

/** The fragment names the view. Any other fragment, such as a shared link, belongs to Solve. */
function viewInAddress(): View {
  return VIEWS.find((name) => location.hash === `#${name}`) ?? 'solve';
}

export const view = signal(viewInAddress());

addEventListener('hashchange', () => {
  view.value = viewInAddress();
});

export function showView(name: View): void {
  if (name === view.peek()) return;
  location.hash = name;
  view.value = name;
  scrollTo(0, 0);
}
