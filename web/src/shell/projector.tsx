import { effect, signal } from '@preact/signals';
import { IconButton } from '../common/icon.js';
import { isTyping } from '../common/keys.js';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';

const projecting = signal(false);
export const blanked = signal(false);

/** The type follows the size of the screen, so the browser's own zoom would do nothing. */
const magnification = signal(1);

function fillScreen(): void {
  // Where the browser refuses, the type is large all the same.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

function project(on: boolean): void {
  projecting.value = on;
  blanked.value = false;
  if (on) fillScreen();
  else if (document.fullscreenElement) document.exitFullscreen();
}

function magnify(change: number): void {
  magnification.value = Math.min(1.6, Math.max(0.7, magnification.value + change));
}

function blank(): void {
  blanked.value = true;
}

/** A clicker's other buttons send B or a full stop to blank the screen, and F5 and Escape to start and end a show. */
const KEYS: Record<string, () => void> = {
  b: blank,
  '.': blank,
  F5: fillScreen,
  Escape: () => project(false),
  '+': () => magnify(0.1),
  '=': () => magnify(0.1),
  '-': () => magnify(-0.1),
};

function onKeyDown(event: KeyboardEvent): void {
  const action = KEYS[event.key];
  if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  if (isTyping(event) && event.key !== 'F5') return;
  event.preventDefault();
  action();
}

/** The key that brings the picture back does nothing else. */
function unblank(event: Event): void {
  if (!blanked.value) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  blanked.value = false;
}

export function startProjector(): void {
  effect(() => {
    const root = document.documentElement;
    root.toggleAttribute('data-projector', projecting.value);
    if (!projecting.value) return;
    root.style.setProperty('--magnification', String(magnification.value));
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('keydown', onKeyDown, { signal });
    for (const type of ['keydown', 'click']) addEventListener(type, unblank, { signal, capture: true });
    return () => listening.abort();
  });
}

export function ProjectorButton() {
  return (
    <span class="projector-button">
      <IconButton
        icon="projector"
        label={say(phrases.lecture.projector)}
        pressed={projecting.value}
        onClick={() => project(!projecting.value)}
      />
    </span>
  );
}
