import { computed, signal } from '@preact/signals';

export type Theme = 'light' | 'dark';

function mediaSignal(query: string) {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener('change', () => {
    matches.value = media.matches;
  });
  return matches;
}

const prefersDark = mediaSignal('(prefers-color-scheme: dark)');

/** True while the page is laid out for paper, when tables show all their rows. */
export const printing = mediaSignal('print');
addEventListener('beforeprint', () => {
  printing.value = true;
});
addEventListener('afterprint', () => {
  printing.value = false;
});

/** `print` gives the page no chance to redraw, so the page is laid out for paper first. */
export async function printPage(): Promise<void> {
  printing.value = true;
  await new Promise(requestAnimationFrame);
  print();
  printing.value = false;
}

/** Undefined until the person overrules the system's choice. */
export const chosenTheme = signal<Theme | undefined>(undefined);

export const theme = computed<Theme>(() => {
  if (printing.value) return 'light';
  return chosenTheme.value ?? (prefersDark.value ? 'dark' : 'light');
});
