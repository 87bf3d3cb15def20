import * as v from 'valibot';
import { SchedlabError } from '../errors.js';
import { phrase } from '../text/phrase.js';
import { unknownName } from './nearest.js';

type Issue = v.BaseIssue<unknown>;
type ObjectOf<E extends v.ObjectEntries> = v.GenericSchema<
  Record<string, unknown>,
  { [K in keyof E]: v.InferOutput<E[K]> }
>;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** NaN passes, because the core checks values and can list every bad one. */
export const number = v.custom<number>((value) => typeof value === 'number', 'number');
export const string = v.string('string');

export function listOf<S extends v.GenericSchema>(item: S) {
  return v.array(item, 'array');
}

/** An object with these keys and no others. A misspelt key is reported before the one that it leaves missing. */
export function objectOf<E extends v.ObjectEntries>(entries: E): ObjectOf<E> {
  const known = Object.keys(entries);
  return v.pipe(
    v.custom<Record<string, unknown>>(isRecord, `object ${known.join(' ')}`),
    v.check((value) => Object.keys(value).every((key) => known.includes(key)), `keys ${known.join(' ')}`),
    v.object(entries, 'missing') as unknown as ObjectOf<E>,
  );
}

export function oneOf<const T extends readonly string[]>(values: T) {
  return v.pipe(string, v.picklist(values, `values ${values.join(' ')}`));
}

function joined(path: string, key: unknown): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  return path ? `${path}.${String(key)}` : String(key);
}

function refusalOf(issue: Issue, root: string, subject: string): SchedlabError {
  const path = (issue.path ?? []).reduce((prefix, step) => joined(prefix, step.key), root);
  const [kind = '', ...known] = issue.message.split(' ').filter(Boolean);
  if (kind === 'values') return unknownName(String(issue.input), known, path);
  if (kind === 'keys') {
    const stray = Object.keys(issue.input as object).find((key) => !known.includes(key)) ?? '';
    return unknownName(stray, known, joined(path, stray));
  }
  const place = path || subject;
  const text = phrase(({ input }) => {
    // A schema's message is the key of what it expects.
    const expected = (input.expected as Record<string, string>)[kind];
    if (!expected) return input.missing(place);
    const keys = known.length > 0 ? input.keysAre(known) : '';
    return input.wrongType(place, expected, issue.received.slice(0, 60)) + keys;
  });
  return new SchedlabError('invalid-input', text, { path });
}

/** A copy of the value if it has the shape. Paths in the error start at `root`; `subject` names the whole. */
export function conform<S extends v.GenericSchema>(
  schema: S,
  value: unknown,
  subject: string,
  root = '',
): v.InferOutput<S> {
  const outcome = v.safeParse(schema, value, { abortEarly: true });
  if (!outcome.success) throw refusalOf(outcome.issues[0], root, subject);
  return outcome.output;
}
