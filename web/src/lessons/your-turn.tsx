import type { SolverInfo } from 'schedlab';
import { say } from '../common/language.js';
import { modelInfo } from '../common/models.js';
import { notifyError } from '../common/notices.js';
import { loadInstance } from '../solve/state/loading.js';
import { openSteps } from '../steps/session.js';
import { phrases } from '../text/phrases.js';
import { EXACT, example, lesson, methodsOf, results } from './progress.js';
import { excessOf } from './trial.js';

/** The way from a lesson into the step-through, practice and Solve. */
export function YourTurn() {
  const { title, task, hasPaper } = lesson.value;
  const instance = { ...example.value.instance, name: say(title) };
  const methods = example.value.solvers.flatMap((id) =>
    modelInfo(instance.model).solvers.filter((solver) => solver.id === id && solver.pseudocode.length > 0),
  );
  const references = hasPaper ? [] : [...new Set(methods.map(({ reference }) => reference).filter(Boolean))];
  const openInSolve = () =>
    loadInstance(instance, { solvers: methodsOf(example.value), solve: true }).catch(notifyError);

  function starter(solver: SolverInfo, mode: 'watch' | 'practise' | 'beat') {
    // Without a heuristic's head start, a branch and bound has a tree to show.
    const parameters = solver.options.some(({ name }) => name === 'warmStart') ? { warmStart: 0 } : undefined;
    return (
      <button
        type="button"
        class="button"
        aria-label={say(phrases.lessons.action(phrases.lessons[mode], solver.name))}
        onClick={() => openSteps({ instance, solver: solver.id, parameters, mode })}
      >
        {say(phrases.lessons[mode])}
      </button>
    );
  }

  return (
    <section class="card stack your-turn">
      <div class="card-head">
        <h3>{say(phrases.lessons.yourTurn)}</h3>
        <button type="button" class="button screen-only" onClick={openInSolve}>
          {say(phrases.lessons.openInSolve)}
        </button>
      </div>
      <p class="topic-text">{say(task)}</p>
      {methods.map((solver) => (
        <div key={solver.id} class="row screen-only">
          <strong>{say(solver.name)}</strong>
          {starter(solver, 'watch')}
          {starter(solver, 'practise')}
          {excessOf(results.value[solver.id], results.value[EXACT]) > 0 && starter(solver, 'beat')}
        </div>
      ))}
      {references.length > 0 && (
        <details class="hint">
          <summary>{say(phrases.lessons.sources)}</summary>
          {references.map((reference) => (
            <p key={reference} lang="en">
              {reference}
            </p>
          ))}
        </details>
      )}
    </section>
  );
}
