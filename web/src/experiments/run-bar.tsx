import type { ComponentChildren } from 'preact';
import { Problem } from '../common/field-form.js';
import { Icon } from '../common/icon.js';
import { say } from '../common/language.js';
import { formatSeconds } from '../common/numbers.js';
import { phrases } from '../text/phrases.js';
import { exportCsv } from './csv.js';
import { type Run, runs, stop } from './runs.js';

function Status({ run: { spec, state, done, total, seconds, error } }: { run: Run }) {
  if (state === 'finished')
    return say(phrases.experiments.finished(total, formatSeconds(seconds), spec.seed ?? 1));
  if (state === 'stopped') return error ? null : say(phrases.experiments.stopped(spec.seed ?? 1));
  return (
    <>
      <progress aria-label={say(phrases.experiments.progress)} max={total || 1} value={done} />
      <span aria-hidden="true">{total > 0 && say(phrases.experiments.running(done, total))}</span>
    </>
  );
}

interface Props {
  id: string;
  onRun(): void;
  /** True if the form shows the run's error at its field. */
  isErrorShown?: boolean;
  children?: ComponentChildren;
}

/** Run turns into Stop, so that the focus stays where it is. */
export function RunBar({ id, onRun, isErrorShown, children }: Props) {
  const run = runs.value[id];
  const isRunning = run?.state === 'running';
  return (
    <>
      <div class="row run-bar screen-only">
        <button type="button" class="button primary" onClick={isRunning ? stop : onRun}>
          <Icon name={isRunning ? 'stop' : 'play'} />
          {say(isRunning ? phrases.experiments.stop : phrases.experiments.run)}
        </button>
        {children}
        <span class="row muted" role="status">
          {run && <Status run={run} />}
        </span>
        <button
          type="button"
          class="button push"
          disabled={!run?.rows.length}
          onClick={() => run && exportCsv(id, run)}
        >
          <Icon name="download" />
          {say(phrases.experiments.exportCsv)}
        </button>
      </div>
      {run?.error && !isErrorShown && <Problem>{say(run.error.text)}</Problem>}
    </>
  );
}
