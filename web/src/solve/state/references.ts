import { type Column, columnsOf, type Draft } from './draft.js';
import { type Named, type Naming, namingsOf } from './names.js';

/** One operation as it is written: `Saw 4`, or `Saw 5 / Mill 3 [Oak]` with a choice of machines and a family. */
export interface StepText {
  options: { machine: string; time: string }[];
  family: string;
}

export function splitStep(text: string): StepText {
  const [, work = text, family = ''] = /^([^[［]*)[[［](.*)[\]］]\s*$/.exec(text) ?? [];
  const parts = work.split(/[/|／｜]/).map((part) => part.trim());
  const options = parts.filter(Boolean).map((part) => {
    const bare = part.replace(/[)）]$/, '');
    const cut = Math.max(...[...' \u3000:：(（'].map((mark) => bare.lastIndexOf(mark)));
    if (cut <= 0) return { machine: part, time: '' };
    return { machine: bare.slice(0, cut).trim(), time: bare.slice(cut + 1) };
  });
  return { options, family: family.trim() };
}

export function joinStep({ options, family }: StepText): string {
  const work = options.map(({ machine, time }) => `${machine} ${time}`.trim()).join(' / ');
  return family ? `${work} [${family}]`.trim() : work;
}

/** Commas separate, and so do spaces where they are not part of a name. */
export function splitJobs(text: string, jobs: Naming): string[] {
  const parts = text.split(/[,;，；、]/).map((part) => part.trim());
  return parts.filter(Boolean).flatMap((part) => {
    const words = part.split(/\s+/);
    return jobs.find(part) === undefined && words.every((word) => jobs.find(word) !== undefined)
      ? words
      : [part];
  });
}

export const joinJobs = (labels: string[]) => labels.join(', ');

const REFERRING: Record<Named, Column['holds'][]> = {
  job: ['jobs'],
  machine: ['step'],
  family: ['step', 'family'],
};

/**
 * Rewrites the cells of `after` so that they still mean what they meant in `before`. `sources` gives each member's
 * former index, if some came or went; references to those that went are dropped.
 */
export function withReferencesKept(
  before: Draft,
  after: Draft,
  kind: Named,
  sources?: (number | null)[],
): Draft {
  const columns = columnsOf(after);
  if (!columns.some(({ holds }) => REFERRING[kind].includes(holds))) return after;
  const [was, is] = [namingsOf(before)(kind), namingsOf(after)(kind)];
  const places = sources && new Map(sources.map((source, index) => [source, index]));

  function relabel(text: string): string {
    const old = was.find(text);
    if (old === undefined) return text;
    const index = places ? places.get(old) : old;
    if (index === undefined) return '';
    return is.label(index) === was.label(old) && is.find(text) === index ? text : is.label(index);
  }
  function rewrite(text: string, holds?: Column['holds']): string {
    if (!text || !holds || !REFERRING[kind].includes(holds)) return text;
    if (holds === 'family') return relabel(text);
    if (holds === 'jobs') return joinJobs(splitJobs(text, was).map(relabel).filter(Boolean));
    const step = splitStep(text);
    if (kind === 'family') return joinStep({ ...step, family: relabel(step.family) });
    const options = step.options.map((option) => ({ ...option, machine: relabel(option.machine) }));
    const left = options.filter(({ machine }) => machine);
    return left.length > 0 ? joinStep({ ...step, options: left }) : '';
  }
  return {
    ...after,
    rows: after.rows.map((row) => row.map((text, at) => rewrite(text, columns[at - 1]?.holds))),
  };
}
