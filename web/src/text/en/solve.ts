export const solve = {
  model: 'Model',
  solve: 'Solve',
  stop: 'Stop',
  ownOrder: 'Your order',
  inputOrder: 'Input order',
  mendFirst: 'Correct the marked values first.',
  tickOne: 'Tick at least one method that applies to this instance.',
  timeLimit: 'Time limit (s)',
  seed: 'Seed',
  workers: 'Workers',
  iterationLimit: 'Iteration limit',
  memoryLimit: 'Memory limit (MiB)',
  jobs: 'Job',
  batches: 'Batch',
  position: 'Position',
  method: 'Method',
  order: 'Order',
  lowerBound: 'Lower bound',
  size: (itemKey: 'jobs' | 'batches', items: number, stations: number, hasCopies: boolean) => {
    const count = (number: number, one: string, many: string) => `${number} ${number === 1 ? one : many}`;
    const station = hasCopies ? 'station' : 'machine';
    return `${count(items, itemKey === 'jobs' ? 'job' : 'batch', itemKey)}, ${count(stations, station, `${station}s`)}`;
  },
};
