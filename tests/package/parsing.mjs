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

const stepOf = (step) => step.options?.map(stepOf).join('/') ?? `${step.machine}:${step.time}`;
const keysOf = (fields) =>
  Object.entries(fields)
    .sort()
    .map(([key, value]) => ` ${key}=${JSON.stringify(value).replaceAll('"', '')}`)
    .join('');

/** A general shop on one line, without names and objective. An operation is machine:time, with / between options. */
export function briefOf(instance) {
  const { model, jobs, ...fields } = essenceOf(instance);
  const briefs = jobs.map(({ time, times, operations, ...own }) => {
    const work = time ?? times?.map((value) => value ?? '-').join(' ') ?? operations.map(stepOf).join(' ');
    return `${work}${keysOf(own)}`;
  });
  return `${model}${keysOf(fields)}: ${briefs.join(', ')}`;
}

const CODES = new Map();

/** The bytes of each character that a code page has, found by decoding them all. */
function codesOf(encoding) {
  const codes = new Map();
  const decoder = new TextDecoder(encoding);
  const add = (...bytes) => {
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (!codes.has(character)) codes.set(character, bytes);
  };
  for (let byte = 0; byte < 256; byte++) add(byte);
  if (/^(windows|koi8)/.test(encoding)) return codes;
  for (let lead = 0x81; lead < 0xff; lead++) for (let trail = 0x40; trail < 0xff; trail++) add(lead, trail);
  return codes;
}

export function encoded(text, encoding) {
  if (!CODES.has(encoding)) CODES.set(encoding, codesOf(encoding));
  return Uint8Array.from([...text].flatMap((character) => CODES.get(encoding).get(character)));
}
