export const whatIf = {
  slider: (label: string) => `Slider: ${label}`,
  beforeEdit: 'Before your edit',
  sameValue: (value: string) => `Your edit left the value at ${value}.`,
  newValue: (before: string, now: string, change: string) =>
    `Your edit took it from ${before} to ${now} (${change}).`,
  oldAsGood: (values: string) => `${values} The earlier schedule does just as well.`,
  oldWouldGive: (values: string, value: string) => `${values} The earlier schedule would now give ${value}.`,
  notSolvedAgain: (values: string) =>
    `${values} This is still the earlier schedule: press Solve to look for a better one.`,
  ask: 'What does ignoring learning cost?',
  withoutLearning: 'Planned without learning',
  costs: (without: string, best: string, loss: string, share: string) =>
    `Ignoring learning costs ${loss}${share && ` (${share})`}. A schedule that is best without the curve gives ${without} once people learn; planning with the curve gives ${best}.`,
  costsNothing: (value: string) =>
    `Here ignoring learning costs nothing. A schedule that is best without the curve gives ${value} once people learn, and none found does better.`,
  estimate: (finding: string) => `${finding} This is an estimate: the two were not both proven best.`,
};
