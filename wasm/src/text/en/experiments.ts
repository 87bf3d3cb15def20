export const experiments = {
  notWhole: (path: string, least: number, most: number) =>
    `${path} must be a whole number from ${least} to ${most}.`,
  notSample: (path: string) => `${path} does not fit: a sample must be a list of finite numbers.`,
  emptyList: (path: string) => `${path} is empty. Add at least one.`,
  tooManyRuns: (runs: number, limit: number) =>
    `The experiment has ${runs} runs, but the limit is ${limit}. Use fewer samples, sizes or solvers.`,
};
