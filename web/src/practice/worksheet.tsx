import { useCallback } from 'preact/hooks';
import { type ModelId, SchedlabError } from 'schedlab';
import { FieldForm, type FormField, fieldValues, Problem } from '../common/field-form.js';
import { say } from '../common/language.js';
import { printPage } from '../common/theme.js';
import { usePromise } from '../common/use-promise.js';
import { type Recording, record } from '../steps/recording.js';
import type { Subject } from '../steps/session.js';
import { phrases } from '../text/phrases.js';
import { exerciseFor, fixesMachines, optionsForExercise } from './exercises.js';
import './worksheet.css';
import { sheet } from './sheet.js';
import { Exercises, Solution } from './worksheet-pages.js';

/** Nobody works through more by hand. */
const MOST_STEPS = 150;
const MOST_SEED = 1e6;
const MOST_EXERCISES = 20;

type Bounded = FormField & { default: number; min: number; max: number };

function fieldsFor(model: ModelId, solver: string): Bounded[] {
  const { size, machines } = optionsForExercise(model, solver);
  const words = phrases.practice;
  return [
    { name: 'count', label: words.count, default: 3, min: 1, max: MOST_EXERCISES },
    { name: 'size', label: words.size, default: Number(size), min: 2, max: 8 },
    ...(machines && !fixesMachines(solver)
      ? [{ name: 'machines', label: words.machines, default: Number(machines), min: 2, max: 5 }]
      : []),
    { name: 'seed', label: phrases.solve.seed, default: 1, min: 0, max: MOST_SEED },
  ];
}

function valuesOf(fields: Bounded[], texts: Record<string, string>): Record<string, number> {
  const typed = fieldValues(fields, texts);
  return Object.fromEntries(
    fields.map(({ name, label, min, max, default: usual }) => {
      const value = Number(typed[name] ?? usual);
      if (!Number.isInteger(value) || value < min || value > max)
        throw new SchedlabError('invalid-input', phrases.practice.wholeBetween(label, min, max));
      return [name, value];
    }),
  );
}

/** Seeded exercises for one method, and each one's worked solution on a page of its own. */
export function Worksheet({ subject: { instance, solver, parameters } }: { subject: Subject }) {
  const { model } = instance;
  const texts = sheet.value;
  const tuning = JSON.stringify(parameters ?? {});
  const prepare = useCallback(
    async (signal: AbortSignal) => {
      const { count = 1, seed = 1, ...wishes } = valuesOf(fieldsFor(model, solver), texts);
      const recordings: Recording[] = [];
      for (let at = 0; at < count; at++) {
        const exercise = await exerciseFor(model, solver, { ...wishes, seed: seed * MOST_EXERCISES + at });
        const recording = await record(
          { instance: exercise, solver, parameters: JSON.parse(tuning) },
          signal,
        );
        if (recording.solver.pseudocode.length === 0)
          throw new SchedlabError('unsupported', phrases.practice.notByHand);
        if (recording.frames.length > MOST_STEPS)
          throw new SchedlabError('too-large', phrases.practice.tooLong(at + 1, MOST_STEPS));
        recordings.push(recording);
      }
      return { recordings, seed };
    },
    [model, solver, texts, tuning],
  );
  const { value, error } = usePromise(prepare);
  const withSolutions = texts.solutions !== 'no';
  const change = (next: typeof texts) => {
    sheet.value = next;
  };
  return (
    <>
      <div class="card worksheet-form screen-only">
        <FieldForm fields={fieldsFor(model, solver)} texts={texts} onChange={change} />
        <label class="check">
          <input
            type="checkbox"
            checked={withSolutions}
            onChange={() => change({ ...texts, solutions: withSolutions ? 'no' : 'yes' })}
          />
          {say(phrases.practice.withSolutions)}
        </label>
        <button type="button" class="button primary" disabled={!value} onClick={printPage}>
          {say(phrases.sharing.print)}
        </button>
      </div>
      {error && <Problem>{say(error.text)}</Problem>}
      {value && (
        <div class="worksheet">
          <Exercises {...value} />
          {withSolutions &&
            value.recordings.map((recording, at) => (
              <Solution key={at} recording={recording} number={at + 1} seed={value.seed} />
            ))}
        </div>
      )}
    </>
  );
}
