import { DISPATCHING } from './dispatching.js';
import type { Experiment, Spec } from './experiment.js';
import { HU } from './hu.js';
import { STUDIES } from './studies.js';
import { TANG_HUANG } from './tang-huang.js';
import { WANG } from './wang.js';

export const EXPERIMENTS = [DISPATCHING, ...TANG_HUANG, ...WANG, ...HU, ...STUDIES];

/** An experiment as one of its variants runs it. Its id is the key of its results. */
export interface Setup {
  id: string;
  experiment: Experiment;
  spec: Spec;
}

export const SETUPS = EXPERIMENTS.flatMap((experiment): Setup[] =>
  (experiment.choice?.variants ?? [{ id: experiment.id, spec: {} }]).map(({ id, spec }) => ({
    id,
    experiment,
    spec: { ...experiment.spec, ...spec },
  })),
);

export const setupOf = (id: string) => SETUPS.find((setup) => setup.id === id);
