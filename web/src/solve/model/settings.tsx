import { useState } from 'preact/hooks';
import { learningRateOf } from 'schedlab';
import { errorAt, FieldInput, type FormField } from '../../common/field-form.js';
import { say } from '../../common/language.js';
import { type Setting, settingsOf } from '../../common/models.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { errors } from '../state/check.js';
import type { Draft } from '../state/draft.js';
import { edit } from '../state/editing.js';
import { shown } from '../state/entries.js';
import { withIdenticalMachines, withObjective } from '../state/features.js';
import { indexOfRate, isLearningIndex, readField } from '../state/read-field.js';
import { draft, model } from '../state/work.js';
import { Slider, stretchOf } from './slider.js';

/** An 80% curve, the textbooks' usual one. */
const FIRST_INDEX = String(indexOfRate('80'));

function withSetting(current: Draft, { name }: Setting, text: string): Draft {
  if (name === 'objective') return withObjective(current, text);
  const parameters = { ...current.parameters, [name]: text };
  if (name === 'learning.curve') parameters['learning.index'] ||= FIRST_INDEX;
  return { ...current, parameters };
}

function change(field: Setting, text: string): void {
  const isTyped = field.type !== 'choice' && field.type !== 'flag';
  edit(withSetting(draft.peek(), field, text), isTyped ? field.name : undefined);
}

/** The same parameter as the learning index, seen as the share of time left after each doubling. */
function LearningRate({ field }: { field: Setting }) {
  const indexText = draft.value.parameters[field.name] ?? '';
  const [typed, setTyped] = useState<{ rate: string; indexText: string } | null>(null);
  const index = Number(readField(field, indexText));
  const derived = Number.isFinite(index) ? String(Number((100 * learningRateOf(index)).toFixed(1))) : '';

  function onChange(rate: string) {
    const next = indexOfRate(rate);
    const text = Number.isNaN(next) ? '' : String(next);
    setTyped({ rate, indexText: text });
    change(field, text);
  }
  return (
    <FieldInput
      field={{ name: 'rate', label: phrases.model.learningRate }}
      text={typed?.indexText === indexText ? typed.rate : derived}
      onChange={onChange}
    />
  );
}

const MACHINE_KIND: FormField = {
  name: 'machineKind',
  label: phrases.shops.machineKind,
  type: 'choice',
  choices: [
    { value: 'identical', label: phrases.shops.identical },
    { value: 'unrelated', label: phrases.shops.unrelated },
  ],
};

/** A setting as the form shows it. */
function formFieldOf(field: Setting): FormField {
  const choice = (none: FormField['label'], choices = field.choices): FormField => ({
    ...field,
    type: 'choice',
    default: '',
    choices: [{ value: '', label: none }, ...choices],
  });
  if (field.type === 'flag') return choice(phrases.shops.no, [{ value: 'true', label: phrases.shops.yes }]);
  if (field.name === 'learning.curve') return choice(phrases.shops.noLearning);
  const isRequired = model.value.parameters.some(({ name }) => name === field.name);
  return { ...field, type: field.type, default: isRequired ? null : field.default };
}

function SettingInput({ field }: { field: Setting }) {
  const text = draft.value.parameters[field.name] ?? '';
  const onChange = (next: string) => change(field, next);
  const input = (
    <FieldInput
      field={formFieldOf(field)}
      text={text.replace(/^false$/, '')}
      error={errorAt(field, errors.value)}
      onChange={onChange}
    />
  );
  const stretch = stretchOf(field.name);
  if (!stretch) return input;
  const value = Number(readField(field, text) ?? field.default);
  return (
    <div class="fields with-slider">
      {input}
      {isLearningIndex(field) && <LearningRate field={field} />}
      <Slider label={field.label} stretch={stretch} value={value} onChange={onChange} />
    </div>
  );
}

/** The chart is often out of sight of the sliders, so its value is repeated beside them. */
function ValueNow() {
  const result = shown.value?.result;
  return (
    <p class="value-now screen-only" aria-hidden="true">
      <span class="hint">{result && say(result.objectiveName)}</span>{' '}
      <b>{result && formatNumber(result.objective)}</b>
    </p>
  );
}

/** The model's parameters and its optional settings: the objective, buffers, preemption and the learning curve. */
export function Settings() {
  const { parameters, identical } = draft.value;
  const isInUse = ({ name }: Setting) =>
    !name.startsWith('learning.') || name === 'learning.curve' || parameters['learning.curve'];
  const fields = settingsOf(model.value).filter(isInUse);
  const inputs = fields.map((field) => <SettingInput key={field.name} field={field} />);
  return (
    <div class="fields settings">
      {inputs.slice(0, 1)}
      {model.value.work === 'time-or-times' && (
        <FieldInput
          field={MACHINE_KIND}
          text={identical ? 'identical' : 'unrelated'}
          onChange={(kind) => edit(withIdenticalMachines(draft.peek(), kind === 'identical'))}
        />
      )}
      {inputs.slice(1)}
      {fields.some(({ name }) => stretchOf(name)) && <ValueNow />}
    </div>
  );
}
