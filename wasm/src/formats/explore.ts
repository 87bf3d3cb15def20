import type { Engine } from '../engine/engine.js';
import { SchedlabError } from '../errors.js';
import type { ParseOptions, Reading } from '../types/parse.js';
import { Attempt } from './attempt.js';
import { read } from './read.js';
import { questionIn } from './refusal.js';
import type { Input } from './sources/input.js';
import { summaryOf } from './summary.js';

const MOST_READINGS = 8;
const MOST_ATTEMPTS = 40;
/** Other readings of a large input are looked for only until this many bytes have been read again. */
const MOST_REREAD = { first: 2 ** 23, likely: 2 ** 21, remote: 2 ** 18 };

/** A reading ranks by the sum of the steps that lead to it. */
const COSTS = { answer: 1, likely: 1.5, remote: 4, next: 0.01 };

export interface Exploration {
  readings: Reading[];
  /** The attempt with the options as given, and its error. */
  first: Attempt;
  error?: SchedlabError;
}

export function joined(options: ParseOptions, more: ParseOptions): ParseOptions {
  const parameters = more.parameters && { parameters: { ...options.parameters, ...more.parameters } };
  return { ...options, ...more, ...parameters };
}

function outcomeOf(input: Input, attempt: Attempt, engine: Engine): Reading | SchedlabError {
  try {
    const instances = read(input, attempt, engine);
    const { options, format = 'csv', table, schedules } = attempt;
    const text = summaryOf(instances, attempt.notes);
    return { options, instances, text, format, certain: false, ...(table && { table }), schedules };
  } catch (error) {
    if (error instanceof SchedlabError) return error;
    throw error;
  }
}

const areSame = ({ instances: a }: Reading, { instances: b }: Reading) =>
  a[0]?.model === b[0]?.model && JSON.stringify(a) === JSON.stringify(b);

/** Answers each question in every way, and follows what the likeliest reading offers besides. */
export function explore(input: Input, given: ParseOptions, engine: Engine): Exploration {
  const first = new Attempt(given, engine);
  const found: Exploration = { readings: [], first };
  const open = [{ attempt: first, cost: 0 }];
  const seen = new Set<string>();
  let hasRival = false;
  for (let count = 0; count < MOST_ATTEMPTS && found.readings.length < MOST_READINGS; count++) {
    const next = open.sort((a, b) => a.cost - b.cost).shift();
    if (!next) break;
    const { attempt, cost } = next;
    const kind = found.readings.length === 0 ? 'first' : cost < COSTS.remote ? 'likely' : 'remote';
    if (count > (kind === 'remote' ? 0 : 1) && count * input.size > MOST_REREAD[kind]) {
      hasRival ||= cost < COSTS.remote;
      break;
    }
    const add = (more: ParseOptions, step: number) => {
      const options = joined(attempt.options, more);
      const key = JSON.stringify(options);
      if (!seen.has(key)) open.push({ attempt: new Attempt(options, engine), cost: cost + step });
      seen.add(key);
    };
    const outcome = outcomeOf(input, attempt, engine);
    const answers = outcome instanceof SchedlabError ? questionIn(outcome)?.answers : undefined;
    for (const [at, answer] of (answers ?? []).entries()) add(answer, at * COSTS.answer);
    if (attempt === first || (found.readings.length === 0 && !(outcome instanceof SchedlabError))) {
      for (const [at, { options, isLikely }] of attempt.alternatives.entries())
        add(options, (isLikely ? COSTS.likely : COSTS.remote) + at * COSTS.next);
    }
    if (outcome instanceof SchedlabError) {
      if (attempt === first) found.error = outcome;
      continue;
    }
    if (found.readings.some((other) => areSame(other, outcome))) continue;
    hasRival ||= attempt !== first && cost < COSTS.remote;
    found.readings.push(outcome);
  }
  const [best] = found.readings;
  if (best) best.certain = !found.error && !hasRival && !first.isDoubtful;
  return found;
}
