import { type Signal, useSignal } from '@preact/signals';
import { Problem } from '../common/field-form.js';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { Player } from './player.js';
import { useRecording } from './recording.js';
import type { Subject } from './session.js';
import './steps.css';

interface Props extends Subject {
  /** Ask before each decision. */
  practising?: boolean;
  /** Given by a view that shows nothing else: the index of the step. The keys then work wherever the focus is. */
  position?: Signal<number>;
}

/** Runs one method with its trace on, and plays the trace. */
export function StepThrough({ practising = false, position, ...subject }: Props) {
  const own = useSignal(0);
  const { value: recording, error } = useRecording(subject);
  return (
    <div class="step-through" data-alone={Boolean(position)}>
      {error ? (
        <Problem>{say(error.text)}</Problem>
      ) : recording ? (
        <Player
          recording={recording}
          position={position ?? own}
          practising={practising}
          isAlone={Boolean(position)}
        />
      ) : (
        <p class="empty">{say(phrases.steps.recording)}</p>
      )}
    </div>
  );
}
