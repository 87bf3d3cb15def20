/** Two jobs with every feature of a job shop. */
export const workshop = {
  model: 'job-shop',
  objective: 'weighted-tardiness',
  machines: ['Saw', 'Mill'],
  copies: [1, 2],
  available: [0, 3],
  learning: { curve: 'position', index: -0.2, floor: 0.7 },
  setups: [
    {
      machine: 0,
      times: [
        [0, 2],
        [1, 0],
      ],
      first: [0, 2],
    },
  ],
  jobs: [
    {
      name: 'Table',
      due: 8,
      weight: 3,
      family: 0,
      operations: [
        { machine: 0, time: 4 },
        { machine: 1, time: 6 },
      ],
    },
    {
      name: 'Shelf',
      release: 2,
      due: 11,
      family: 1,
      after: [0],
      operations: [
        {
          options: [
            { machine: 0, time: 5 },
            { machine: 1, time: 3 },
          ],
        },
      ],
    },
  ],
};

export const planOf = (...entries) => entries.map(([item, step, machine]) => ({ item, step, machine }));

/** A builder of one model's instances, from their jobs and other keys. A job may be just its work. */
export const shopOf =
  (model) =>
  (jobs, keys = {}) => ({
    model,
    ...keys,
    jobs: jobs.map((job) =>
      typeof job === 'number' ? { time: job } : Array.isArray(job) ? { times: job } : job,
    ),
  });

/** A job shop from each job's route, as pairs of machine and time. */
export const routedShop = (...routes) =>
  shopOf('job-shop')(
    routes.map((route) => ({ operations: route.map(([machine, time]) => ({ machine, time })) })),
  );
