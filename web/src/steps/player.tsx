import type { Signal } from '@preact/signals';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon, IconButton } from '../common/icon.js';
import { isTyping } from '../common/keys.js';
import { say } from '../common/language.js';
import { QuestionBox, useQuiz } from '../practice/quiz.js';
import { phrases } from '../text/phrases.js';
import type { Frame, Recording } from './recording.js';
import { Stage } from './stage.js';

/** Playing goes at reading pace, or faster if the trace would then take longer than this. */
const PLAY_MILLISECONDS = { whole: 90_000, slowest: 3000, fastest: 40 };

/** A clicker sends Page Down and Page Up, or the arrows. */
const KEY_MOVES: Record<string, number> = {
  ArrowRight: 1,
  PageDown: 1,
  ' ': 1,
  ArrowLeft: -1,
  PageUp: -1,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};
const PROJECTOR_MOVES: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

function moveFor(event: KeyboardEvent): number | undefined {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isTyping(event)) return;
  const target = event.target as Element;
  const isOwn = event.key === ' ' ? 'button, input, summary' : '[role="tab"], .menu';
  if (!event.key.startsWith('Page') && target.closest?.(isOwn)) return;
  const projecting = document.documentElement.hasAttribute('data-projector');
  return KEY_MOVES[event.key] ?? (projecting ? PROJECTOR_MOVES[event.key] : undefined);
}

/** Keeps a symbol on one line with its value. */
const unbroken = (sentence: string) => sentence.replaceAll(' = ', '\u00a0=\u00a0');

interface Props {
  recording: Recording;
  position: Signal<number>;
  practising: boolean;
  isAlone: boolean;
}

export function Player({ recording, position, practising, isAlone }: Props) {
  const { frames, solver } = recording;
  const root = useRef<HTMLDivElement>(null);
  const forward = useRef<HTMLButtonElement>(null);
  const [wantsPlay, setWantsPlay] = useState(false);
  const last = frames.length - 1;
  const at = Math.min(position.value, last);
  const frame = frames[at] as Frame;
  const quiz = useQuiz(frames, at, practising);
  const playing = wantsPlay && at < last && !practising;

  function go(to: number, play = false) {
    if (to === at + 1) quiz.giveUp();
    position.value = Math.max(0, Math.min(last, to));
    setWantsPlay(play);
  }

  function answer(index: number) {
    if (!quiz.answer(index)) return;
    position.value = at + 1;
    forward.current?.focus({ preventScroll: true });
  }

  useEffect(() => {
    if (!playing) return;
    const { whole, slowest, fastest } = PLAY_MILLISECONDS;
    const timer = setTimeout(() => go(at + 1, true), Math.max(fastest, Math.min(slowest, whole / last)));
    return () => clearTimeout(timer);
  });

  useLayoutEffect(() => {
    const onKeyDown = (event: Event) => {
      const move = moveFor(event as KeyboardEvent);
      if (move === undefined) return;
      event.preventDefault();
      go(Math.min(position.peek(), last) + move);
    };
    const target = isAlone ? window : root.current;
    target?.addEventListener('keydown', onKeyDown);
    return () => target?.removeEventListener('keydown', onKeyDown);
  });

  const line = solver.pseudocode[frame.line ?? -1];
  return (
    <div class="player" ref={root} data-kind={frame.step.kind}>
      <div class="player-controls screen-only">
        <IconButton icon="first" label={say(phrases.steps.first)} idle={at === 0} onClick={() => go(0)} />
        <IconButton icon="back" label={say(phrases.steps.back)} idle={at === 0} onClick={() => go(at - 1)} />
        <button
          type="button"
          ref={forward}
          class={quiz.question ? 'button step-forward' : 'button primary step-forward'}
          aria-disabled={at === last}
          title={say(phrases.steps.keys)}
          onClick={() => go(at + 1)}
        >
          {say(quiz.question ? phrases.practice.showMe : phrases.steps.forward)}
          <Icon name="forward" />
        </button>
        <IconButton icon="last" label={say(phrases.steps.last)} idle={at === last} onClick={() => go(last)} />
        {!practising && (
          <IconButton
            icon={playing ? 'pause' : 'play'}
            label={say(playing ? phrases.steps.pause : phrases.steps.play)}
            onClick={() => go(at === last ? 0 : at, !playing)}
          />
        )}
        <input
          type="range"
          aria-label={say(phrases.steps.step)}
          min={1}
          max={frames.length}
          value={at + 1}
          onInput={(event) => go(event.currentTarget.valueAsNumber - 1)}
        />
        <span class="hint step-count">{say(phrases.steps.stepOf(at + 1, frames.length))}</span>
      </div>
      {line && <p class="step-line">{say(line).trim()}</p>}
      <div class="step-caption" aria-live={playing ? 'off' : 'polite'}>
        <p>{unbroken(say(frame.text))}</p>
      </div>
      {practising && (
        <QuestionBox quiz={quiz} isOver={at === last} onAnswer={answer} onRestart={() => go(0)} />
      )}
      <Stage recording={recording} at={at} onGo={go} />
    </div>
  );
}
