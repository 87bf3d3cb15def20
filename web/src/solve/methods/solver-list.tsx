import type { SolverInfo, Text } from 'schedlab';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { lastCheck } from '../state/check.js';
import { model, settings, updateSettings } from '../state/work.js';

const GROUPS: [title: Text, holds: (solver: SolverInfo) => boolean][] = [
  [phrases.methods.general, ({ kind }) => kind === 'alias'],
  [phrases.methods.published, ({ published }) => published],
  [phrases.methods.further, ({ kind, published }) => kind !== 'alias' && !published],
];

function tick(id: string, ticked: boolean): void {
  const others = settings.peek().solvers.filter((other) => other !== id);
  updateSettings({ solvers: ticked ? [...others, id] : others });
}

/** Why the solver does not apply to the instance, or undefined if it does. */
function obstacle({ id, sizeLimit, condition }: SolverInfo): Text | undefined {
  const check = lastCheck.value;
  const refusal = check?.refusals[id];
  if (!refusal) return undefined;
  if (check.draft.rows.length > sizeLimit) return phrases.methods.atMost(sizeLimit, model.value.itemKey);
  return condition ? phrases.methods.onlyWith(condition) : refusal.text;
}

function SolverChoice({ solver }: { solver: SolverInfo }) {
  const { id, name, summary } = solver;
  const reason = obstacle(solver);
  return (
    <label class="check solver-choice" title={say(reason ?? summary)}>
      <input
        type="checkbox"
        value={id}
        checked={!reason && settings.value.solvers.includes(id)}
        disabled={Boolean(reason)}
        aria-describedby={reason && `obstacle-${id}`}
        onChange={(event) => tick(id, event.currentTarget.checked)}
      />
      {say(name)}
    </label>
  );
}

export function SolverList() {
  const { solvers } = model.value;
  const reasons = solvers.flatMap((solver) => {
    const reason = obstacle(solver);
    return reason ? [{ id: solver.id, text: say(phrases.methods.reason(solver.name, reason)) }] : [];
  });
  return (
    <div class="solver-list screen-only">
      {GROUPS.filter(([, holds]) => solvers.some(holds)).map(([title, holds]) => (
        <fieldset key={title.en}>
          <legend>{say(title)}</legend>
          <div>
            {solvers.filter(holds).map((solver) => (
              <SolverChoice key={solver.id} solver={solver} />
            ))}
          </div>
        </fieldset>
      ))}
      {reasons.length > 0 && (
        <ul class="hint obstacles">
          {reasons.map(({ id, text }) => (
            <li key={id} id={`obstacle-${id}`}>
              {text}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
