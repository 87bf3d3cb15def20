import type { SchedlabError, Text } from 'schedlab';
import type { FormField } from '../common/field-form.js';
import { models } from '../common/models.js';
import { phrases } from '../text/phrases.js';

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
    ['names', phrases.importing.names],
    ['values', phrases.importing.values],
  ];
  return [
    choice(
      'model',
      phrases.importing.model,
      models.map(({ id, name }) => [id, name]),
    ),
    choice('format', phrases.importing.format, [
      ['csv', phrases.importing.table],
      ['taillard', phrases.importing.taillard],
      ['orlib-flow-shop', phrases.importing.orlibFlowShop],
      ['orlib-tardiness', phrases.importing.orlibTardiness],
    ]),
    choice('layout', phrases.importing.layout, [
      ['jobs-in-rows', phrases.importing.aJob],
      ['jobs-in-columns', phrases.importing.aMachine],
    ]),
    choice('firstRow', phrases.importing.firstRow, edge),
    choice('firstColumn', phrases.importing.firstColumn, edge),
    choice('decimal', phrases.importing.decimal, [
      [',', phrases.importing.comma],
      ['.', phrases.importing.point],
    ]),
    choice(
      'encoding',
      phrases.importing.encoding,
      ENCODINGS.map((name) => [name, { en: name, zh: name }]),
    ),
    { name: 'size', label: phrases.importing.size, type: 'integer' },
  ];
}

export function withAutomatic(field: FormField): FormField {
  return {
    ...field,
    default: '',
    choices: [{ value: '', label: phrases.importing.automatic }, ...(field.choices ?? [])],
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
