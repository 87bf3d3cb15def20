const drawn =
  (model, options, change = (instance) => instance) =>
  (generate, size) =>
    change(generate(model, { size, ...options }));
const withJobs = (change) => (instance) => ({
  ...instance,
  jobs: instance.jobs.map((job, at) => ({ ...job, ...change(job, at, instance.jobs.length) })),
});
const preempted = (instance) => ({ ...instance, preemptive: true });
const single = (objective, options, change) => drawn('single-machine', { objective, ...options }, change);
const parallel = (options, change) => drawn('parallel-machines', { machines: 10, ...options }, change);

/** For each theorem's id, an instance of its case from a synchronous `generate` and a number of jobs. */
export const POLYNOMIAL_CASES = {
  spt: single('total-completion'),
  'spt-learning': single('total-completion', { learningIndex: -0.2 }),
  wspt: single('weighted-completion'),
  edd: single('max-lateness'),
  'moore-hodgson': single('late-jobs'),
  lawler: single('max-lateness', { precedence: 0.5 }),
  chains: single(
    'weighted-completion',
    {},
    withJobs((_, at) => ({ after: at % 7 ? [at - 1] : [] })),
  ),
  srpt: single('total-completion', { releaseSpread: 0.5 }, preempted),
  'preemptive-edd': single('max-lateness', { releaseSpread: 0.5 }, preempted),
  'spt-parallel': parallel({ objective: 'total-completion' }),
  mcnaughton: parallel({}, preempted),
  hu: parallel(
    {},
    withJobs((_, at, count) => ({ time: 1, after: [2 * at + 1, 2 * at + 2].filter((job) => job < count) })),
  ),
  assignment: parallel({ objective: 'total-completion', speeds: 'unrelated' }),
  johnson: drawn('flow-shop', { machines: 2 }),
  'johnson-3': drawn(
    'flow-shop',
    { machines: 3 },
    withJobs(({ times }) => ({ times: times.with(0, times[0] + 9) })),
  ),
  jackson: drawn('job-shop', { machines: 2 }),
  lapt: drawn('open-shop', { machines: 2 }),
};
