import { useSignal } from '@preact/signals';
import { useCallback } from 'preact/hooks';
import { evaluate, itemsOf, type Result, solve } from 'schedlab';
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
import type { Lesson } from './lesson.js';

export const EXACT = 'exact';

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
  const excess = result.objective - optimum.objective;
  if (excess < 1e-9) return <span class="badge">{say(phrases.lessons.matches)}</span>;
  return <span class="badge missed">{say(phrases.lessons.worse(formatNumber(excess)))}</span>;
}

/** The lesson's methods, run for real, with the shown one charted against the optimum. */
export function Trial({ lesson: { instance, solvers, moral } }: { lesson: Lesson }) {
  const results = useSignal<Record<string, Result>>({});
  const shown = useSignal(EXACT);
  const asListed = usePromise(
    useCallback(() => evaluate(instance, [...itemsOf(instance).keys()]), [instance]),
  );
  const all = [...solvers, EXACT];
  const nameOf = (solver: string) => say(solverName(instance.model, solver));

  async function run(chosen: string[]): Promise<void> {
    for (const solver of chosen.filter((id) => !results.peek()[id])) {
      const result = await solve(instance, { solver });
      results.value = { ...results.peek(), [solver]: result };
    }
    const [first = EXACT] = chosen;
    if (first !== EXACT || !results.peek()[shown.peek()]) shown.value = first;
  }

  const optimum = results.value[EXACT];
  const current = results.value[shown.value];
  const charted = current ?? asListed.value;
  const isCompared = current && optimum && current !== optimum;
  const captions: [string, string] = [nameOf(shown.value), nameOf(EXACT)];
  return (
    <section class="card stack trial">
      <div class="card-head">
        <h3>{say(phrases.lessons.tryIt)}</h3>
        <button type="button" class="button primary" onClick={() => run(all).catch(notifyError)}>
          <Icon name="play" />
          {say(phrases.lessons.runAll)}
        </button>
      </div>
      <Scroller label={say(phrases.lessons.tryIt)}>
        <table class="table long">
          <thead>
            <tr>
              <th colSpan={2}>{say(phrases.lessons.method)}</th>
              <th class="number">{say(modelInfo(instance.model).objective)}</th>
              <th>{say(phrases.lessons.verdict)}</th>
              <th>{say(phrases.lessons.order)}</th>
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
                      aria-label={`${action}: ${nameOf(solver)}`}
                      onClick={() => run([solver]).catch(notifyError)}
                    >
                      {action}
                    </button>
                  </td>
                  <th scope="row">{nameOf(solver)}</th>
                  <td class="number">{result ? formatNumber(result.objective) : '–'}</td>
                  <td>{result && <Verdict result={result} optimum={optimum} />}</td>
                  <td>
                    {result && (
                      <ItemSequence sequence={result.sequence} nameOf={(item) => String(item + 1)} />
                    )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
      {isCompared && (
        <p class="topic-text moral">
          <strong>{say(phrases.lessons.moral)}</strong>
          {say(moral)}
        </p>
      )}
      {charted && (
        <Chart result={charted} options={isCompared ? { compareWith: optimum, captions } : {}}>
          {!isCompared && (
            <span class="muted">
              {current ? captions[0] : say(phrases.lessons.asListed)}: {formatNumber(charted.objective)}
            </span>
          )}
        </Chart>
      )}
    </section>
  );
}
