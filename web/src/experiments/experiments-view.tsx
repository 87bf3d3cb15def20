import { useEffect } from 'preact/hooks';
import { errorAt, FieldInput } from '../common/field-form.js';
import { IconButton } from '../common/icon.js';
import { say } from '../common/language.js';
import { modelInfo } from '../common/models.js';
import { PAPERS } from '../common/papers.js';
import { Options, Source, Topics } from '../common/topics.js';
import { SEED } from '../solve/state/run-options.js';
import { phrases } from '../text/phrases.js';
import { CUSTOM, current, seed, seeded } from './choices.js';
import { CustomExperiment } from './custom.js';
import type { Spec } from './experiment.js';
import './experiments.css';
import { linesOf } from './lines.js';
import { EXPERIMENTS, type Setup, setupOf } from './list.js';
import { Results } from './results.js';
import { RunBar } from './run-bar.js';
import { restoreRuns, runs, start } from './runs.js';

const scopeOf = ({ samples, timeLimit }: Spec) => phrases.experiments.scope(samples, timeLimit);
const sizesOf = (spec: Spec) =>
  linesOf(spec, [], Object.keys(spec.parameters ?? {})).map(({ which }) => which.size);

function show(id: string): void {
  current.value = id;
}

function setSeed(text: string): void {
  seed.value = text;
}

function Rerun({ setup: { id, experiment, spec } }: { setup: Setup }) {
  const { title, text, group, full, choice, across, panels } = experiment;
  const run = runs.value[id];
  const whole = full && { ...spec, ...full };
  const seedError = errorAt(SEED, run?.error ? [run.error] : []);
  const variant = choice?.variants.find((one) => one.id === id);
  const isOneSize = new Set(sizesOf(spec)).size === 1;

  function runAnother(): void {
    setSeed(String(2 + Math.floor(Math.random() * 9998)));
    start(id, seeded(spec));
  }

  return (
    <>
      <section class="card stack">
        <div>
          <h2 class="topic-title">{say(title)}</h2>
          {!group && <Source model={spec.model} />}
        </div>
        {text.map((paragraph) => (
          <p key={paragraph.en} class="topic-text">
            {say(paragraph)}
          </p>
        ))}
        <p class="hint">
          {say(scopeOf(spec))}{' '}
          {whole && say(phrases.experiments.fullScope(scopeOf(whole), Math.max(...sizesOf(whole))))}
        </p>
        {choice && <Options label={choice.label} options={choice.variants} current={id} onChange={show} />}
        <div class="row run-fields screen-only">
          <FieldInput field={SEED} text={seed.value} onChange={setSeed} error={seedError} />
          <IconButton icon="dice" label={say(phrases.experiments.anotherSeed)} onClick={runAnother} />
        </div>
        <RunBar id={id} onRun={() => start(id, seeded(spec))} isErrorShown={Boolean(seedError)}>
          {whole && (
            <button type="button" class="button" onClick={() => start(id, seeded(whole))}>
              {say(phrases.experiments.runFull)}
            </button>
          )}
        </RunBar>
      </section>
      <Results
        id={id}
        about={[
          group ?? PAPERS[spec.model] ?? modelInfo(spec.model).name,
          title,
          ...(choice && variant ? [phrases.experiments.pair(choice.label, variant.label)] : []),
        ]}
        spec={run?.spec ?? spec}
        rows={run?.rows ?? []}
        panels={panels()}
        across={across}
        fixed={[...Object.keys(spec.parameters ?? {}), ...(isOneSize ? ['size'] : [])]}
      />
    </>
  );
}

export function ExperimentsView() {
  useEffect(() => void restoreRuns(), []);
  const topics = [
    ...EXPERIMENTS.map(({ id, title, group, spec }) => ({
      id,
      title,
      group: group ?? modelInfo(spec.model).name,
    })),
    { id: CUSTOM, title: phrases.experiments.custom, group: phrases.experiments.own },
  ];
  const setup = setupOf(current.value);
  return (
    <Topics
      title={phrases.experiments.experiments}
      topics={topics}
      current={setup?.experiment.id ?? CUSTOM}
      onChange={show}
    >
      {setup ? <Rerun setup={setup} /> : <CustomExperiment />}
    </Topics>
  );
}
