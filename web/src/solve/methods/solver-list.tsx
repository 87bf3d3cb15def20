import { useRef, useState } from 'preact/hooks';
import type { SolverInfo, Text } from 'schedlab';
import { Icon } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { lastCheck } from '../state/check.js';
import { model, settings, updateSettings, workId } from '../state/work.js';
import { suggested } from './suggestions.js';

const FEW = 5;

const RULES = ['fcfs', 'spt', 'lpt', 'wspt', 'edd', 'slack', 'critical-ratio', 'mwkr', 'atc'];
const GROUPS = ['general', 'published', 'rules', 'further'] as const;

function groupOf({ id, kind, published }: SolverInfo): (typeof GROUPS)[number] {
  if (kind === 'alias') return 'general';
  if (model.value.groups.includes('shop') && RULES.includes(id)) return 'rules';
  return published ? 'published' : 'further';
}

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

function Group({ title, solvers }: { title: Text; solvers: SolverInfo[] }) {
  if (solvers.length === 0) return null;
  return (
    <fieldset>
      <legend>{say(title)}</legend>
      <div>
        {solvers.map((solver) => (
          <SolverChoice key={solver.id} solver={solver} />
        ))}
      </div>
    </fieldset>
  );
}

function AllSolvers() {
  const { solvers } = model.value;
  const reasons = solvers.flatMap((solver) => {
    const reason = obstacle(solver);
    return reason ? [{ id: solver.id, text: say(phrases.methods.reason(solver.name, reason)) }] : [];
  });
  return (
    <>
      {GROUPS.map((group) => (
        <Group
          key={group}
          title={phrases.methods[group]}
          solvers={solvers.filter((one) => groupOf(one) === group)}
        />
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
    </>
  );
}

/**
 * The ticked methods, `auto`, the first suggestion, and others while there is room.
 * One that is unticked here stays, so that it can be ticked again.
 */
function FewSolvers() {
  const usable = model.value.solvers.filter((solver) => !obstacle(solver));
  const memory = useRef({
    ticked: new Set<string>(),
    suggested: suggested(model.value, usable, null),
  }).current;
  for (const id of settings.value.solvers) memory.ticked.add(id);
  const instance = lastCheck.value?.instance;
  if (instance) memory.suggested = suggested(model.value, usable, instance);
  const shown = new Set(
    [...memory.ticked, ...memory.suggested.slice(0, 2)].filter((id) =>
      usable.some((solver) => solver.id === id),
    ),
  );
  for (const id of memory.suggested) if (shown.size < FEW) shown.add(id);
  const few = usable.filter(({ id }) => shown.has(id));
  return <Group title={phrases.methods.suggested} solvers={few} />;
}

export function SolverList() {
  const [showsAll, setShowsAll] = useState(false);
  return (
    <div class="solver-list screen-only" data-all={showsAll}>
      <button
        type="button"
        class="button quiet"
        aria-expanded={showsAll}
        onClick={() => setShowsAll(!showsAll)}
      >
        {say(phrases.methods.all(model.value.solvers.length))}
        <Icon name="down" />
      </button>
      <div class="solver-groups">{showsAll ? <AllSolvers /> : <FewSolvers key={workId.value} />}</div>
    </div>
  );
}
