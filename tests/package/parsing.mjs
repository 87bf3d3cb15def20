import { readFileSync } from 'node:fs';
import { parse, SchedlabError } from 'schedlab';
import { expect } from 'vitest';

export const MODELS = [
  'flow-shop',
  'learning-flow-shop',
  'batch-tardiness',
  'batch-forgetting',
  'common-due-date',
];

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export async function parseOne(input, options) {
  const instances = await parse(input, options);
  expect(instances).toHaveLength(1);
  return instances[0];
}

export const timesIn = async (input, options) =>
  (await parseOne(input, options)).jobs.map(({ times }) => times);

/** The error that `parse` gives, which must be in both languages. */
export async function refusalOf(input, options) {
  const outcome = await parse(input, options).catch((error) => error);
  expect(outcome).toBeInstanceOf(SchedlabError);
  expect(outcome.text.zh).toMatch(/\p{Script=Han}/u);
  return outcome;
}

/** The instance without what a file need not settle: names, the objective, and lists of one option. */
export function essenceOf(instance) {
  const plain = (key, value) => {
    if (['name', 'machines', 'objective'].includes(key)) return undefined;
    return value?.options?.length === 1 ? { ...value, options: undefined, ...value.options[0] } : value;
  };
  return JSON.parse(JSON.stringify(instance, plain));
}
