import type { SolverInfo, Text } from 'schedlab';
import { say } from '../../common/language.js';
import { lastCheck } from '../state/check.js';
import { model, settings, updateSettings } from '../state/work.js';
import { messages } from './messages.js';

const GROUPS: [title: Text, holds: (solver: SolverInfo) => boolean][] = [
  [messages.general, ({ kind }) => kind === 'alias'],
  [messages.published, ({ published }) => published],
  [messages.further, ({ kind, published }) => kind !== 'alias' && !published],
];

function tick(id: string, ticked: boolean): void {
  const others = settings.peek().solvers.filter((other) => other !== id);
  updateSettings({ solvers: ticked ? [...others, id] : others });
}

function SolverChoice({ solver: { id, name, summary } }: { solver: SolverInfo }) {
  const refusal = lastCheck.value?.refusals[id];
  return (
    <label class="check solver-choice" title={say(refusal?.text ?? summary)}>
      <input
        type="checkbox"
        value={id}
        checked={!refusal && settings.value.solvers.includes(id)}
        disabled={Boolean(refusal)}
        aria-describedby={refusal && `refusal-${id}`}
        onChange={(event) => tick(id, event.currentTarget.checked)}
      />
      {say(name)}
    </label>
  );
}

export function SolverList() {
  const { solvers } = model.value;
  const refusals = Object.entries(lastCheck.value?.refusals ?? {});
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
      {refusals.length > 0 && (
        <ul class="hint refusals">
          {refusals.map(([id, { text }]) => (
            <li key={id} id={`refusal-${id}`}>
              {say(text)}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
