export const plans = {
  ownPlan: 'Your plan',
  given: (name: string, number: number) => (name ? `“${name}”` : `Schedule ${number}`),
  noLongerFits: (cause: string) => `It does not fit the instance as it is now. ${cause}`,
  improve: 'Improve this',
  improveHint: 'Start the search from this schedule',
  improved: 'Improved',
  changePlan: 'Change the plan',
  choose: 'Choose an operation',
  hint: 'Drag a bar along its machine, or to another that can take it.',
  heldHint: 'The arrow keys choose. With Shift they move it.',
  move: {
    earlier: 'Move earlier',
    later: 'Move later',
    up: 'Move to a machine above',
    down: 'Move to a machine below',
  },
  operation: (job: string, machine: string, step: number) =>
    `${job} on ${machine}${step ? ` (step ${step})` : ''}`,
  atEnd: {
    earlier: (operation: string) => `Job ${operation} is first already.`,
    later: (operation: string) => `Job ${operation} is last already.`,
  },
  noMachine: {
    up: (operation: string) => `Job ${operation}: no machine above can take it.`,
    down: (operation: string) => `Job ${operation}: no machine below can take it.`,
  },
  onlyMachine: (operation: string) => `Job ${operation}: no other machine can take it.`,
  cannotTake: (machine: string, job: string) => `${machine} cannot take this operation of job ${job}.`,
  mustFollow: (job: string, other: string) => `Job ${job} cannot start until job ${other} is complete.`,
  causes: {
    machine: 'ahead of it on the machine',
    route: 'earlier on its route',
    after: 'a job that must be complete first',
  },
  waitsFor: (operation: string, cause: string) => `${operation} (${cause})`,
  whichWaits: (before: string, next: string) => `${before}, which waits for ${next}`,
  deadlock: (operation: string, chain: string, isCut: boolean) =>
    `That would deadlock. Job ${operation} would wait for ${chain}${isCut ? ', and so on round the circle' : ''}.`,
};
