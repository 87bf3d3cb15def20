import type { ModelId } from 'schedlab';
import { errorAt, FieldForm, type FormField, fieldValues } from '../common/field-form.js';
import { say } from '../common/language.js';
import { modelInfo, models } from '../common/models.js';
import { notify } from '../common/notices.js';
import { readNumber } from '../common/numbers.js';
import { SEED, TIME_LIMIT } from '../solve/state/run-options.js';
import { phrases } from '../text/phrases.js';
import { CUSTOM, design, linkedDesign, redesign } from './choices.js';
import { qualityPanels, solverColumns } from './columns.js';
import type { Spec } from './experiment.js';
import { Results } from './results.js';
import { RunBar } from './run-bar.js';
import { runs, start } from './runs.js';

const SIZES = { name: 'size', label: phrases.experiments.sizes, default: '4, 6, 8, 10' };
const DEFAULTS = { samples: 20, timeLimit: 2 };
const NUMBERS = [
  { name: 'samples', label: phrases.experiments.samples, default: DEFAULTS.samples },
  SEED,
  { ...TIME_LIMIT, default: DEFAULTS.timeLimit },
];

const numbersIn = (text: string) =>
  text
    .split(/[\s,;，；、]+/)
    .filter(Boolean)
    .map(readNumber);

function specOf(model: ModelId, solvers: string[], options: FormField[]): Spec {
  const listed = options.flatMap(({ name, type }) => {
    const text = design().options[model]?.[name]?.trim();
    return text ? [[name, type === 'choice' ? text : numbersIn(text)]] : [];
  });
  const sizes = numbersIn(design().fields.size?.trim() || SIZES.default);
  return {
    model,
    solvers,
    sizes,
    parameters: Object.fromEntries(listed),
    ...DEFAULTS,
    ...fieldValues(NUMBERS, design().fields),
  };
}

function CustomResults() {
  const run = runs.value[CUSTOM];
  if (!run) return null;
  const { model } = run.spec;
  const solvers = run.spec.solvers as string[];
  const times = {
    title: phrases.experiments.meanSeconds,
    columns: solverColumns(model, solvers, 'meanSeconds'),
    plot: 'linear' as const,
  };
  return (
    <Results
      id={CUSTOM}
      about={[modelInfo(model).name]}
      spec={run.spec}
      rows={run.rows}
      panels={[...qualityPanels(model, solvers, phrases.experiments.bestRate), times]}
    />
  );
}

export function CustomExperiment() {
  const model = models.find(({ id }) => id === design().fields.model) ?? modelInfo('flow-shop');
  const choices = models.map(({ id, name }) => ({ value: id, label: name }));
  const fields: FormField[] = [
    { name: 'model', label: phrases.experiments.model, type: 'choice', choices, default: model.id },
    SIZES,
    ...NUMBERS,
  ];
  const options = model.generatorOptions.filter(({ name }) => name !== 'size');
  const suggested = model.solvers
    .filter(({ published, kind }) => published && kind === 'heuristic')
    .slice(-3);
  const solvers = design().solvers[model.id] ?? suggested.map(({ id }) => id);
  const error = runs.value[CUSTOM]?.error;
  const errors = error ? [error] : [];

  function toggle(solver: string): void {
    const ids = model.solvers.map(({ id }) => id).filter((id) => solvers.includes(id) !== (id === solver));
    redesign('solvers', { ...design().solvers, [model.id]: ids });
  }

  function run(): void {
    if (solvers.length === 0) notify(phrases.experiments.noMethod, 'problem');
    else start(CUSTOM, specOf(model.id, solvers, options));
  }

  return (
    <>
      <section class="card stack custom">
        <h2 class="topic-title">{say(phrases.experiments.custom)}</h2>
        <p class="topic-text">{say(phrases.experiments.customText)}</p>
        {linkedDesign.value && (
          <p class="row hint">
            {say(phrases.experiments.linked)}
            <button
              type="button"
              class="button"
              onClick={() => {
                linkedDesign.value = null;
              }}
            >
              {say(phrases.experiments.backToOwn)}
            </button>
          </p>
        )}
        <FieldForm
          fields={fields}
          texts={design().fields}
          errors={errors}
          onChange={(next) => redesign('fields', next)}
        />
        <fieldset class="row">
          <legend class="hint">{say(phrases.experiments.methods)}</legend>
          {model.solvers.map(({ id, name, summary }) => (
            <label key={id} class="check" title={say(summary)}>
              <input type="checkbox" checked={solvers.includes(id)} onChange={() => toggle(id)} />
              {say(name)}
            </label>
          ))}
        </fieldset>
        <details>
          <summary>{say(phrases.experiments.generator)}</summary>
          <div class="stack">
            <p class="hint">{say(phrases.experiments.listHint)}</p>
            <FieldForm
              fields={options}
              texts={design().options[model.id] ?? {}}
              onChange={(next) => redesign('options', { ...design().options, [model.id]: next })}
            />
          </div>
        </details>
        <RunBar id={CUSTOM} onRun={run} isErrorShown={fields.some((field) => errorAt(field, errors))} />
      </section>
      <CustomResults />
    </>
  );
}
