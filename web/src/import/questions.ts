import type { ModelId, Preview, Text } from 'schedlab';
import type { FormField } from '../common/field-form.js';
import { models } from '../common/models.js';
import { draft } from '../solve/state/work.js';
import { phrases, verbatim } from '../text/phrases.js';

const ENCODINGS =
  'utf-8 gbk big5 shift_jis euc-jp euc-kr windows-1250 windows-1251 windows-1252 windows-1254';

/** The options of `parse` that have a list of values. */
export type Listed = keyof typeof phrases.importing.options;

/** The values of an option, in words. */
export function valuesOf(option: Listed): Record<string, Text> {
  if (option === 'model') return Object.fromEntries(models.map(({ id, name }) => [id, name]));
  if (option === 'encoding')
    return Object.fromEntries(ENCODINGS.split(' ').map((name) => [name, verbatim(name.toUpperCase())]));
  return phrases.importing.values[option === 'firstRow' || option === 'firstColumn' ? 'edge' : option];
}

/** A list of the option's values, which also has the one in use. */
export function optionField(name: Listed, inUse = ''): FormField {
  const values = { '': phrases.importing.automatic, ...valuesOf(name) };
  const all = inUse in values ? values : { ...values, [inUse]: verbatim(inUse.toUpperCase()) };
  const choices = Object.entries(all).map(([value, label]) => ({ value, label }));
  return { name, label: phrases.importing.options[name], type: 'choice', choices, default: '' };
}

export function listField(name: string, label: Text, entries: [value: string, text: string][]): FormField {
  const choices = entries.map(([value, text]) => ({ value, label: verbatim(text) }));
  return { name, label, type: 'choice', choices };
}

/** A parameter starts at its value in the work in view, or else at the generator's. */
function parameterField(
  name: string,
  wanted: ModelId | undefined,
  asked: FormField[],
): FormField | undefined {
  const has = (fields: { name: string }[], key = name) => fields.some((field) => field.name === key);
  const owners = models.filter(({ parameters }) => has(parameters));
  const owner =
    owners.find(({ id }) => id === wanted) ??
    owners.find(({ parameters }) => has(asked, parameters[0]?.name)) ??
    owners[0];
  const field = [...(owner?.generatorOptions ?? []), ...(owner?.parameters ?? [])].find(
    (one) => one.name === name,
  );
  const { model, parameters } = draft.peek();
  return field && model === owner?.id && parameters[name] ? { ...field, default: parameters[name] } : field;
}

/** The field for a value that the input lacks, if that is why it was refused. */
export function typedFieldFor(
  { error, question }: Preview,
  model: ModelId | undefined,
  asked: FormField[],
): FormField | undefined {
  const name = error?.path ?? '';
  if (asked.some((field) => field.name === name)) return undefined;
  if (name === 'size' && !error?.line) return { name, label: phrases.importing.size, type: 'integer' };
  if (!question || question.answers.length > 0) return undefined;
  if (name === 'machineCount')
    return { name, label: phrases.importing.machineCount, type: 'integer', default: 2 };
  return parameterField(name, model, asked);
}
