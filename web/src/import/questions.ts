import type { SchedlabError, Text } from 'schedlab';
import type { FormField } from '../common/field-form.js';
import { models } from '../common/models.js';
import { messages } from './messages.js';

const ENCODINGS = [
  'GBK',
  'Big5',
  'UTF-8',
  'Windows-1252',
  'Windows-1251',
  'Windows-1250',
  'Shift_JIS',
  'EUC-KR',
];

/** The first answer is the one that the preview starts with. */
function choice(name: string, label: Text, answers: [value: string, label: Text][]): FormField {
  const choices = answers.map(([value, text]) => ({ value, label: text }));
  return { name, label, type: 'choice', choices, default: choices[0]?.value };
}

/** A field for each option of `parse`. */
export function optionFields(): FormField[] {
  const edge: [string, Text][] = [
    ['names', messages.names],
    ['values', messages.values],
  ];
  return [
    choice(
      'model',
      messages.model,
      models.map(({ id, name }) => [id, name]),
    ),
    choice('format', messages.format, [
      ['csv', messages.table],
      ['taillard', messages.taillard],
      ['orlib-flow-shop', messages.orlibFlowShop],
      ['orlib-tardiness', messages.orlibTardiness],
    ]),
    choice('layout', messages.layout, [
      ['jobs-in-rows', messages.aJob],
      ['jobs-in-columns', messages.aMachine],
    ]),
    choice('firstRow', messages.firstRow, edge),
    choice('firstColumn', messages.firstColumn, edge),
    choice('decimal', messages.decimal, [
      [',', messages.comma],
      ['.', messages.point],
    ]),
    choice(
      'encoding',
      messages.encoding,
      ENCODINGS.map((name) => [name, { en: name, zh: name }]),
    ),
    { name: 'size', label: messages.size, type: 'integer' },
  ];
}

export function withAutomatic(field: FormField): FormField {
  return {
    ...field,
    default: '',
    choices: [{ value: '', label: messages.automatic }, ...(field.choices ?? [])],
  };
}

/** A parameter that the input lacks. It starts at the generator's value, if there is one. */
function parameterField(name: string | undefined, asked: FormField[]): FormField | undefined {
  const owners = models.filter(({ parameters }) => parameters.some((field) => field.name === name));
  const model =
    owners.find(({ parameters }) => asked.some((field) => field.name === parameters[0]?.name)) ?? owners[0];
  return [...(model?.generatorOptions ?? []), ...(model?.parameters ?? [])].find(
    (field) => field.name === name,
  );
}

/** The question whose answer would mend the error, if any would. */
export function questionFor({ path, line }: SchedlabError, asked: FormField[]): FormField | undefined {
  if (asked.some(({ name }) => name === path) || path === 'model') return undefined;
  return optionFields().find(({ name }) => name === path) ?? (line ? undefined : parameterField(path, asked));
}
