import { useCallback } from 'preact/hooks';
import { refusals, type SolverInfo, type Text } from 'schedlab';
import { Icon } from '../common/icon.js';
import { say } from '../common/language.js';
import { modelInfo } from '../common/models.js';
import { notify } from '../common/notices.js';
import { usePromise } from '../common/use-promise.js';
import { showView } from '../common/view.js';
import { beatableExercise } from '../practice/beatable.js';
import { exerciseFor, freshSeed } from '../practice/exercises.js';
import { loadInstance } from '../solve/state/loading.js';
import { phrases } from '../text/phrases.js';
import { choose, chooseMethod, followsSolve, methodsOf, mode, originalOf, type Subject } from './session.js';

export function MethodChoice({ subject: { instance: shown, solver } }: { subject: Subject }) {
  const instance = originalOf(shown);
  const { value: refused = {} } = usePromise(useCallback(() => refusals(instance), [instance]));
  const isTold = ({ pseudocode }: SolverInfo) => pseudocode.length > 0;
  const groups: [Text, (method: SolverInfo) => boolean][] = [
    [phrases.steps.textbook, (method) => isTold(method) && !refused[method.id]],
    [phrases.steps.onExample, (method) => isTold(method) && Boolean(refused[method.id])],
    [phrases.steps.ourOwn, (method) => !isTold(method) && !refused[method.id]],
  ];

  async function pick(id: string) {
    const refusal = (await refusals(instance))[id];
    if (!refusal) return chooseMethod(id);
    chooseMethod(id, await exerciseFor(instance.model, id, { seed: 1 }));
    if (mode.peek() !== 'worksheet') notify(phrases.steps.exampleInstead);
  }

  return (
    <select
      class="method-choice"
      aria-label={say(phrases.steps.methodToStep)}
      value={solver}
      // Chosen with the mouse, the list gives the keys back to the steps.
      onChange={({ currentTarget: list }) =>
        pick(list.value).then(() => list.matches(':hover') && list.blur())
      }
    >
      {groups.map(([label, holds]) => {
        const methods = methodsOf(instance.model).filter(holds);
        return (
          methods.length > 0 && (
            <optgroup key={label.en} label={say(label)}>
              {methods.map(({ id, name }) => (
                <option key={id} value={id}>
                  {say(name)}
                </option>
              ))}
            </optgroup>
          )
        );
      })}
    </select>
  );
}

export function WarmStart({ subject: { instance, solver, parameters } }: { subject: Subject }) {
  const options = methodsOf(instance.model).find(({ id }) => id === solver)?.options;
  if (!options?.some(({ name }) => name === 'warmStart')) return null;
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={parameters?.warmStart === 0}
        onChange={(event) =>
          choose({ solver, parameters: { ...parameters, warmStart: event.currentTarget.checked ? 0 : 1 } })
        }
      />
      {say(phrases.steps.coldStart)}
    </label>
  );
}

export function InstanceTools({ subject: { instance, solver, parameters } }: { subject: Subject }) {
  async function drawAnother() {
    const seed = freshSeed();
    const found = mode.peek() === 'beat' ? await beatableExercise(instance.model, solver, seed) : undefined;
    if (mode.peek() === 'beat' && !found) notify(phrases.practice.noneBeatable);
    choose({ instance: found ?? (await exerciseFor(instance.model, solver, { seed })), solver, parameters });
  }
  const edit = () =>
    followsSolve.peek()
      ? showView('solve')
      : loadInstance(instance, { solvers: ['auto', solver], solve: true });
  return (
    <>
      <button type="button" class="button" title={say(phrases.steps.smallExampleHint)} onClick={drawAnother}>
        <Icon name="dice" />
        <span class="button-label">{say(phrases.steps.smallExample)}</span>
      </button>
      <button type="button" class="button" onClick={edit}>
        <Icon name="pencil" />
        <span class="button-label">{say(phrases.steps.edit)}</span>
      </button>
    </>
  );
}

/** The instance, and where the method comes from. */
export function About({ subject: { instance, solver } }: { subject: Subject }) {
  const { reference, credit } = methodsOf(instance.model).find(({ id }) => id === solver) as SolverInfo;
  return (
    <p class="hint method-about">
      <b>{[say(modelInfo(instance.model).name), instance.name].filter(Boolean).join(' · ')}</b>{' '}
      <cite>{reference || credit}</cite>
    </p>
  );
}
