import { type ErrorCode, type Place, SchedlabError } from '../errors.js';
import { phrase, type Words } from '../text/phrase.js';
import type { Limits } from '../types/catalog.js';
import type { ParseOptions } from '../types/parse.js';
import type { Language, Text } from '../types/text.js';

const MOST_BYTES = 20 * 2 ** 20;

export type Say = (words: Words['formats'], language: Language) => string;
type Things = keyof Words['formats']['things'];

export const said = (say: Say): Text => phrase((words, language) => say(words.formats, language));

/** An error whose message starts with its line and column. */
export function refusal(say: Say, place: Place = {}, code: ErrorCode = 'invalid-input'): SchedlabError {
  const { line, column } = place;
  const text = said((w, language) => (line ? w.at(line, column, say(w, language)) : say(w, language)));
  return new SchedlabError(code, text, place);
}

const QUESTIONS = new WeakMap<SchedlabError, { text: Text; answers: ParseOptions[] }>();

/** A question's last sentence tells a program how to answer it. */
const withoutAdvice = (text: string) => /^.*(?:[.?](?= [A-Z])|[。？](?=.))/s.exec(text)?.[0] ?? text;

/** The refusal to guess. `path` is the option that decides, and the likeliest answer comes first. */
export function question(say: Say, place: Place & { path: string }, answers: ParseOptions[]): SchedlabError {
  const error = refusal(say, place);
  QUESTIONS.set(error, { text: said((w, language) => withoutAdvice(say(w, language))), answers });
  return error;
}

export const questionIn = (error: SchedlabError) => QUESTIONS.get(error);

export function placed(error: SchedlabError, place: Place | undefined): SchedlabError {
  if (!place?.line) return error;
  return refusal((_, language) => error.text[language], { path: error.path, ...place }, error.code);
}

/** The call's result, or nothing if it refuses. */
export function unlessRefused<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (error instanceof SchedlabError) return undefined;
    throw error;
  }
}

/** The user's text, short enough for a message. */
export function excerpt(value: unknown): string {
  const text = String(value).trim();
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

export function notANumber(value: unknown, place: Place): SchedlabError {
  const shown = excerpt(value);
  return refusal((w) => (shown ? w.notANumber(shown) : w.emptyCell), place);
}

export const noData = () => refusal((w) => w.noData);

export function tooMany(limit: number, things: Things, place: Place = {}): SchedlabError {
  return refusal((w) => w.tooMany(limit, w.things[things]), place, 'too-large');
}

export function checkBytes(count: number): void {
  if (count > MOST_BYTES) throw refusal((w) => w.tooManyBytes(MOST_BYTES / 2 ** 20), {}, 'too-large');
}

export function checkShopSize(jobs: number, machines: number, limits: Limits): void {
  if (jobs > limits.items) throw tooMany(limits.items, 'jobs', { path: 'jobs' });
  if (machines > limits.machines) throw tooMany(limits.machines, 'machines', { path: 'jobs[0].times' });
  if (jobs * machines > limits.operations) throw tooMany(limits.operations, 'operations', { path: 'jobs' });
}
