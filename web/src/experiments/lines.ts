import type { ExperimentRow, Field, Text } from 'schedlab';
import { say } from '../common/language.js';
import { modelInfo } from '../common/models.js';
import { formatNumber } from '../common/numbers.js';
import { phrases } from '../text/phrases.js';
import type { Case, Spec } from './experiment.js';

/** One line of a table: a case, with the rows of all solvers once they are in. */
export interface Line {
  which: Case;
  rows: ExperimentRow[];
}

/**
 * Cases that the spec lists in full have their lines from the start, so printed values show before a run.
 * The `fixed` options are the same in every line, and get no column.
 */
export function linesOf(spec: Spec, rows: ExperimentRow[], fixed: string[] = []): Line[] {
  const lines = new Map<string, Line>();
  const lineFor = (options: Case) => {
    const which = Object.fromEntries(
      Object.entries(options).filter(([name]) => !fixed.includes(name)),
    ) as Case;
    const key = JSON.stringify(Object.entries(which).sort());
    return lines.get(key) ?? (lines.set(key, { which, rows: [] }).get(key) as Line);
  };
  const isListed = Object.keys(spec.parameters ?? {}).every((name) => fixed.includes(name));
  if (isListed) for (const size of spec.sizes) lineFor(typeof size === 'number' ? { size } : size);
  for (const row of rows) lineFor({ size: row.size, ...row.parameters }).rows.push(row);
  return [...lines.values()];
}

/** An option that tells the lines apart. */
export interface CaseField {
  name: string;
  label: Text;
  valueIn(which: Case): string;
}

function caseField({ name, label, choices }: Field): CaseField {
  const valueIn = (which: Case) => {
    const choice = choices.find(({ value }) => value === which[name]);
    return choice ? say(choice.label) : formatNumber(Number(which[name]));
  };
  return { name, label, valueIn };
}

const JOB_RANGE: CaseField = {
  name: 'jobs',
  label: phrases.experiments.jobsInBatch,
  valueIn: ({ minJobs, maxJobs }) => [...new Set([minJobs, maxJobs])].join('–'),
};

/** The generator's options that the lines set. */
export function caseFields({ model }: Spec, [first]: Line[]): CaseField[] {
  const { generatorOptions } = modelInfo(model);
  const fields = Object.keys(first?.which ?? {})
    .flatMap((key) => generatorOptions.filter(({ name }) => name === key))
    .map(caseField);
  const others = fields.filter(({ name }) => name !== 'minJobs' && name !== 'maxJobs');
  return others.length === fields.length - 2 ? [...others, JOB_RANGE] : fields;
}
