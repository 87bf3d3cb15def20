import type { ComponentChildren } from 'preact';
import { useCallback } from 'preact/hooks';
import { evaluate, itemsOf, type Result, takesPlan } from 'schedlab';
import { Chart } from '../chart/chart.js';
import { Icon } from '../common/icon.js';
import { ItemSequence } from '../common/item-name.js';
import { say } from '../common/language.js';
import { Scroller } from '../common/long-table.js';
import { modelInfo, solverName } from '../common/models.js';
import { notifyError } from '../common/notices.js';
import { formatNumber } from '../common/numbers.js';
import { usePromise } from '../common/use-promise.js';
import { phrases } from '../text/phrases.js';
import { EXACT, example, exampleAt, lesson, methodsOf, results, run, runAll, shown } from './progress.js';

/** How far a result is above a proven optimum. It is 0 within rounding, and until both are known. */
export function excessOf(result: Result | undefined, optimum: Result | undefined): number {
  const excess = result && optimum?.proof ? result.objective - optimum.objective : 0;
  return excess < 1e-9 ? 0 : excess;
}

function Verdict({ result, optimum }: { result: Result; optimum: Result | undefined }) {
  if (result.proof) {
    return (
      <span class="badge good" title={say(result.proof.text)}>
        <Icon name="check" />
        {say(phrases.lessons.proven)}
      </span>
    );
  }
  if (!optimum?.proof) return <span class="badge">{say(phrases.lessons.unproven)}</span>;
  const excess = excessOf(result, optimum);
  if (excess === 0) return <span class="badge good">{say(phrases.lessons.matches)}</span>;
  return <span class="badge missed">{say(phrases.lessons.worse(formatNumber(excess)))}</span>;
}

/** The lesson's methods, run for real, with the shown one charted against the optimum. */
export function Trial({ children }: { children: ComponentChildren }) {
  const { instance, chart } = example.value;
  const asListed = usePromise(
    useCallback(
      async () => (takesPlan(instance) ? undefined : evaluate(instance, [...itemsOf(instance).keys()])),
      [instance],
    ),
  );
  const all = methodsOf(example.value);
  const nameOf = (solver: string) => say(solverName(instance.model, solver));
  const { objective, objectives } = modelInfo(instance.model);
  const goal =
    objectives.find(({ id }) => 'objective' in instance && id === instance.objective)?.name ?? objective;

  const optimum = results.value[EXACT];
  const current = results.value[shown.value ?? ''];
  const charted = current ?? asListed.value;
  const isCompared = excessOf(current, optimum) > 0;
  const captions: [string, string] = [nameOf(shown.value ?? EXACT), say(phrases.lessons.optimum)];
  return (
    <section class="card stack trial">
      <div class="card-head">
        <h3>{say(phrases.lessons.tryIt)}</h3>
        <button type="button" class="button primary" onClick={() => runAll().catch(notifyError)}>
          <Icon name="play" />
          {say(phrases.lessons.runAll)}
        </button>
      </div>
      {children}
      <Scroller label={say(phrases.lessons.tryIt)}>
        <table class="table long">
          <thead>
            <tr>
              <th colSpan={2}>{say(phrases.lessons.method)}</th>
              <th class="number">{say(goal)}</th>
              <th>{say(phrases.lessons.verdict)}</th>
              {!takesPlan(instance) && <th>{say(phrases.lessons.order)}</th>}
            </tr>
          </thead>
          <tbody aria-live="polite">
            {all.map((solver) => {
              const result = results.value[solver];
              const action = say(result ? phrases.lessons.show : phrases.lessons.run);
              return (
                <tr
                  key={solver}
                  data-solver={solver}
                  class={result && result === current ? 'current' : undefined}
                >
                  <td class="trial-action">
                    <button
                      type="button"
                      class="button"
                      aria-label={say(phrases.lessons.action(action, nameOf(solver)))}
                      onClick={() => run(solver).catch(notifyError)}
                    >
                      {action}
                    </button>
                  </td>
                  <th scope="row">{nameOf(solver)}</th>
                  <td class="number">{result ? formatNumber(result.objective) : '–'}</td>
                  <td>{result && <Verdict result={result} optimum={optimum} />}</td>
                  {!takesPlan(instance) && (
                    <td>
                      {result && (
                        <ItemSequence
                          sequence={result.sequence}
                          nameOf={(item) => itemsOf(instance)[item]?.name ?? String(item + 1)}
                        />
                      )}
                    </td>
                  )}
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
      {optimum && Object.keys(results.value).length > 1 && (
        <p class="topic-text moral">
          <strong>{say(phrases.lessons.moral)}</strong>
          {say(lesson.value.moral)}
        </p>
      )}
      {charted && (
        <Chart
          key={`${lesson.value.id} ${exampleAt.value}`}
          result={charted}
          options={{ ...chart, ...(isCompared && { compareWith: optimum, captions }) }}
        >
          {!isCompared && (
            <span class="muted">
              {say(
                phrases.lessons.action(
                  current ? captions[0] : phrases.lessons.asListed,
                  formatNumber(charted.objective),
                ),
              )}
            </span>
          )}
        </Chart>
      )}
    </section>
  );
}
