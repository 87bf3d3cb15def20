import * as v from 'valibot';
import { settingsOf } from '../engine/arguments.js';
import type { Engine } from '../engine/engine.js';
import type { NativeSettings } from '../engine/native.js';
import { SchedlabError } from '../errors.js';
import { conform, isRecord, listOf, number, objectOf, string } from '../instance/conform.js';
import { unknownName } from '../instance/nearest.js';
import { modelId } from '../instance/shape.js';
import { phrase } from '../text/phrase.js';
import type { ExperimentRow, ExperimentSolver, ExperimentSpec } from '../types/experiment.js';
import type { ModelId } from '../types/instance.js';
import { checkWhole } from './check-whole.js';

/** Every run is kept in its row. Each experiment seed also owns this many instance seeds. */
const MOST_RUNS = 1_000_000;

/** One size with one combination of parameters. */
export type Case = Pick<ExperimentRow, 'size' | 'parameters'>;

export interface Plan {
  model: ModelId;
  cases: Case[];
  solvers: { label: string; settings: NativeSettings }[];
  reference: NativeSettings | undefined;
  samples: number;
  firstSeed: number;
}

const record = v.custom<Record<string, unknown>>(isRecord, 'object');
const solverEntry = objectOf({ solver: string, parameters: v.optional(record), label: v.optional(string) });
const sizeEntry = v.looseObject({ size: number }, 'missing');

const specShape = objectOf({
  model: modelId,
  solvers: listOf(v.lazy((entry) => (isRecord(entry) ? solverEntry : string))),
  sizes: listOf(v.lazy((entry) => (isRecord(entry) ? sizeEntry : number))),
  parameters: v.optional(record),
  samples: v.optional(number),
  seed: v.optional(number),
  timeLimit: v.optional(number),
  reference: v.nullish(string),
});

/** Takes the lists whose every combination is run. */
function checkLists(lists: [path: string, values: unknown[]][], samples: number): void {
  const [path] = lists.find(([, values]) => values.length === 0) ?? [];
  if (path) {
    const text = phrase(({ experiments }) => experiments.emptyList(path));
    throw new SchedlabError('invalid-input', text, { path });
  }
  const runs = lists.reduce((product, [, values]) => product * values.length, samples);
  if (runs <= MOST_RUNS) return;
  const text = phrase(({ experiments }) => experiments.tooManyRuns(runs, MOST_RUNS));
  throw new SchedlabError('too-large', text, { path: 'samples' });
}

function casesOf(sizes: ExperimentSpec['sizes'], lists: [string, (number | string)[]][]): Case[] {
  return lists.reduce(
    (cases, [name, values]) =>
      cases.flatMap(({ size, parameters }) =>
        name in parameters
          ? [{ size, parameters }]
          : values.map((value) => ({ size, parameters: { ...parameters, [name]: value } })),
      ),
    sizes.map((entry): Case => {
      const { size, ...parameters } = typeof entry === 'number' ? { size: entry } : entry;
      return { size, parameters };
    }),
  );
}

export function planOf(engine: Engine, given: unknown): Plan {
  const spec = conform(specShape, given, 'spec') as ExperimentSpec;
  const { samples = 10, seed = 1, timeLimit, reference = 'auto' } = spec;
  const model = engine.model(spec.model);
  checkWhole(samples, 'samples', 1);
  checkWhole(seed, 'seed', 0);
  const lists = Object.entries(spec.parameters ?? {}).map(([name, values]): [string, (number | string)[]] => [
    name,
    [values].flat(),
  ]);
  checkLists([['solvers', spec.solvers], ['sizes', spec.sizes], ...lists], samples);
  const cases = casesOf(spec.sizes, lists);
  const known = model.generatorOptions.map(({ name }) => name).filter((name) => name !== 'size');
  const optionShape = objectOf(Object.fromEntries(known.map((name) => [name, v.optional(v.unknown())])));
  for (const { size, parameters } of cases) {
    conform(optionShape, parameters, 'parameters', 'parameters');
    // A bad value in the last row must not wait for the rows before it.
    engine.generate(model.id, { ...parameters, size });
  }

  const settingsFor = ({ solver, parameters }: ExperimentSolver) => {
    const solvers = model.solvers.map(({ id }) => id);
    if (!solvers.includes(solver)) throw unknownName(solver, solvers, 'solvers');
    return settingsOf({ solver, parameters, timeLimit }, model, engine.catalog);
  };
  const solvers = spec.solvers
    .map((entry) => (typeof entry === 'string' ? { solver: entry } : entry))
    .map((entry: ExperimentSolver) => ({ label: entry.label ?? entry.solver, settings: settingsFor(entry) }));
  return {
    model: model.id,
    cases,
    solvers,
    reference: reference === null ? undefined : settingsFor({ solver: reference }),
    samples,
    firstSeed: seed * MOST_RUNS,
  };
}
