import { useEffect } from 'preact/hooks';
import * as v from 'valibot';
import { say } from '../common/language.js';
import { modelInfo } from '../common/models.js';
import { PAPERS } from '../common/papers.js';
import { storedSignal } from '../common/storage.js';
import { Topics } from '../common/topics.js';
import { CUSTOM, CustomExperiment } from './custom.js';
import type { Experiment, Spec } from './experiment.js';
import './experiments.css';
import { phrases } from '../text/phrases.js';
import { HU } from './hu.js';
import { linesOf } from './lines.js';
import { Results } from './results.js';
import { RunBar } from './run-bar.js';
import { restoreRuns, runs, start } from './runs.js';
import { STUDIES } from './studies.js';
import { TANG_HUANG } from './tang-huang.js';
import { WANG } from './wang.js';

const EXPERIMENTS = [...TANG_HUANG, ...WANG, ...HU, ...STUDIES];

const current = storedSignal('last-experiment', v.string(), 'tang-table-2', { shared: false });

const scopeOf = ({ samples, timeLimit }: Spec) => phrases.experiments.scope(samples, timeLimit);
const largestOf = (spec: Spec) => Math.max(...linesOf(spec, []).map(({ which }) => which.size));

function Rerun({ experiment: { id, title, text, spec, full, across, panels } }: { experiment: Experiment }) {
  const run = runs.value[id];
  const whole = full && { ...spec, ...full };
  return (
    <>
      <section class="card stack">
        <div>
          <h2 class="topic-title">{say(title)}</h2>
          <p class="hint">{say(PAPERS[spec.model] ?? title)}</p>
        </div>
        <p class="topic-text">{say(text)}</p>
        <p class="hint">
          {say(scopeOf(spec))} {whole && say(phrases.experiments.fullScope(scopeOf(whole), largestOf(whole)))}
        </p>
        <RunBar id={id} onRun={() => start(id, spec)}>
          {whole && (
            <button type="button" class="button" onClick={() => start(id, whole)}>
              {say(phrases.experiments.runFull)}
            </button>
          )}
        </RunBar>
      </section>
      <Results spec={run?.spec ?? spec} rows={run?.rows ?? []} panels={panels()} across={across} />
    </>
  );
}

export function ExperimentsView() {
  useEffect(() => void restoreRuns(), []);
  const topics = [
    ...EXPERIMENTS.map(({ id, title, spec }) => ({ id, title, group: modelInfo(spec.model).name })),
    { id: CUSTOM, title: phrases.experiments.custom, group: phrases.experiments.own },
  ];
  const experiment = EXPERIMENTS.find(({ id }) => id === current.value);
  return (
    <Topics title={phrases.experiments.experiments} topics={topics} current={current}>
      {experiment ? <Rerun experiment={experiment} /> : <CustomExperiment />}
    </Topics>
  );
}
