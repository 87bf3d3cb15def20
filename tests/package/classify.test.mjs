import { classify, generate } from 'schedlab';
import { expect, test } from 'vitest';
import { shopOf } from './shops.mjs';

const [single, parallel, routed] = ['single-machine', 'parallel-machines', 'job-shop'].map(shopOf);
const dated = [{ time: 2, due: 3, release: 1 }, 1];
const tree = [1, 1, { time: 1, after: [0, 1] }];
const route = (...machines) => ({ operations: machines.map((machine) => ({ machine, time: 1 })) });
const made = (model, options) => () => generate(model, options);
const given = (instance) => () => instance;

test.each([
  ['1 || Cmax', 'easy', 'any order', given(single([1]))],
  ['1 || ΣwC', 'easy', 'Smith', made('single-machine', { objective: 'weighted-completion' })],
  [
    '1 | p·r^a | ΣC',
    'easy',
    'Biskup',
    made('single-machine', { objective: 'total-completion', learningIndex: -1 }),
  ],
  [
    '1 | p·r^a | ΣwC',
    'unknown',
    'no result',
    made('single-machine', { objective: 'weighted-completion', learningIndex: -1 }),
  ],
  ['1 | r | Lmax', 'hard', 'it is NP-hard (Lenstra', given(single(dated, { objective: 'max-lateness' }))],
  [
    '1 | r, pmtn | Lmax',
    'easy',
    'Horn',
    given(single(dated, { objective: 'max-lateness', preemptive: true })),
  ],
  ['1 | r, pmtn | ΣU', 'easy', 'Lawler', given(single(dated, { objective: 'late-jobs', preemptive: true }))],
  ['1 | r | ΣU', 'hard', 'as hard as 1 | r | Lmax', given(single(dated, { objective: 'late-jobs' }))],
  [
    '1 | chains | ΣC',
    'easy',
    'chain',
    given(single([1, { time: 1, after: [0] }], { objective: 'total-completion' })),
  ],
  ['1 | prec | ΣC', 'hard', 'Lawler 1978', given(single(tree, { objective: 'total-completion' }))],
  ['1 | s | Cmax', 'hard', 'Karp', made('single-machine', { maxSetup: 5 })],
  ['P3 || Cmax', 'hard', 'as hard as P2 || Cmax', made('parallel-machines')],
  ['P2 | pmtn | Cmax', 'easy', 'McNaughton', given(parallel([[1, 1]], { preemptive: true }))],
  ['P2 | p = 1, intree | Cmax', 'easy', 'Hu', given(parallel(tree, { machineCount: 2 }))],
  [
    'R3 || ΣC',
    'easy',
    'assignment',
    made('parallel-machines', { speeds: 'unrelated', objective: 'total-completion' }),
  ],
  ['F2 | prmu | Cmax', 'easy', 'Johnson', made('flow-shop', { machines: 2 })],
  ['F2 | r, prmu | Cmax', 'hard', 'it is NP-hard', made('flow-shop', { machines: 2, releaseSpread: 1 })],
  ['F2 | nwt | Cmax', 'easy', 'Gilmore', made('flow-shop', { machines: 2, buffers: 'no-wait' })],
  ['F5 | block | Cmax', 'hard', 'F3 | block | Cmax', made('flow-shop', { buffers: 'blocking' })],
  ['FF2 || Cmax', 'hard', 'P2 || Cmax', made('flexible-flow-shop', { machines: 2 })],
  ['J2 | n ≤ 2 | Cmax', 'easy', 'Jackson', given(routed([route(0, 1), route(1)]))],
  ['J2 || Cmax', 'hard', 'it is NP-hard', given(routed([route(0, 1, 0)]))],
  ['O2 || Cmax', 'easy', 'Gonzalez', made('open-shop', { machines: 2 })],
  ['O3 || Cmax', 'hard', 'Gonzalez', made('open-shop', { machines: 3 })],
  ['1 | batches, P·r^a | Σ wT', 'hard', '1 || ΣwT', made('batch-tardiness')],
])('%s is %s', async (notation, difficulty, reason, instance) => {
  expect(await classify(await instance())).toMatchObject({
    notation,
    difficulty,
    text: { en: expect.stringContaining(reason) },
  });
});
