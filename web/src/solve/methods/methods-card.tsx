import { errorAt, FieldForm, FieldInput } from '../../common/field-form.js';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { ADVANCED_OPTIONS, TIME_LIMIT } from '../state/run-options.js';
import { model, runs, settings, updateSettings } from '../state/work.js';
import { ComparisonTable } from './comparison-table.js';
import { LearningCost } from './learning-cost.js';
import { MeasuresFold } from './measures-table.js';
import './methods.css';
import { SolverList } from './solver-list.js';

function errorsOf(solver?: string) {
  return runs.value.flatMap((run) => (run.error && (!solver || run.solver === solver) ? [run.error] : []));
}

function TimeLimit() {
  const { options } = settings.value;
  return (
    <div class="time-limit screen-only">
      <FieldInput
        field={TIME_LIMIT}
        text={options.timeLimit ?? ''}
        error={errorAt(TIME_LIMIT, errorsOf())}
        onChange={(timeLimit) => updateSettings({ options: { ...options, timeLimit } })}
      />
    </div>
  );
}

function AdvancedOptions() {
  const { options, parameters } = settings.value;
  return (
    <details class="screen-only">
      <summary>{say(phrases.methods.advanced)}</summary>
      <div class="stack">
        <FieldForm
          fields={ADVANCED_OPTIONS}
          texts={options}
          errors={errorsOf()}
          onChange={(next) => updateSettings({ options: next })}
        />
        {model.value.solvers
          .filter((solver) => solver.options.length > 0)
          .map(({ id, name, options: fields }) => (
            <fieldset key={id}>
              <legend>{say(name)}</legend>
              <FieldForm
                fields={fields}
                texts={parameters[id] ?? {}}
                errors={errorsOf(id)}
                onChange={(next) => updateSettings({ parameters: { ...parameters, [id]: next } })}
              />
            </fieldset>
          ))}
      </div>
    </details>
  );
}

function AboutMethods() {
  return (
    <details class="screen-only">
      <summary>{say(phrases.methods.about)}</summary>
      <dl class="about-methods">
        {model.value.solvers.map(({ id, name, summary, credit, condition }) => (
          <div key={id}>
            <dt>{say(name)}</dt>
            <dd>
              {say(summary)}{' '}
              <span class="muted">{[condition && say(condition), credit].filter(Boolean).join(' · ')}</span>
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

export function MethodsCard() {
  return (
    <section class="card stack" aria-labelledby="methods-title">
      <div class="card-head">
        <h2 id="methods-title">{say(phrases.methods.methods)}</h2>
        <TimeLimit />
      </div>
      <ComparisonTable />
      <LearningCost />
      <SolverList />
      <div class="method-folds">
        <MeasuresFold />
        <AdvancedOptions />
        <AboutMethods />
      </div>
    </section>
  );
}
