export const practice = {
  activity: 'Activity',
  modes: { watch: 'Watch', practise: 'Practise', beat: 'Beat the heuristic', worksheet: 'Worksheet' },

  showMe: 'Show me',
  right: (answer: string, why: string) => `${answer}: right. ${why}`,
  wrong: (answer: string, why: string) => `${answer}: not this one. ${why}`,
  score: (right: number, asked: number) => `${right} of ${asked} right first time`,
  goOn: 'Press Next. You will be asked before each decision.',
  finished: 'That was the last step. “Small example” gives new numbers.',
  again: 'Start again',
  noQuestions: 'This run has no choice to ask about. Try “Small example”, or another method.',

  preparing: 'Running the method, and looking for something better…',
  noHandOrder: 'Here jobs are split between machines, so there is no order to change by hand.',
  beatTask: (method: string, objective: string, value: string) =>
    `${method} gives ${value} (${objective}), and a better schedule exists. Find one: drag the bars of the upper chart, or use the controls above it.`,
  matchTask: (method: string, objective: string, value: string) =>
    `${method} gives ${value} (${objective}), which is optimal here, so nobody can beat it. Can you match it? “Small example” looks for numbers on which it can be beaten.`,
  matchUnprovenTask: (method: string, objective: string, value: string) =>
    `${method} gives ${value} (${objective}), and a short search found nothing better. Can you match it, or even beat it? “Small example” looks for easier numbers.`,
  yours: 'Yours',
  level: 'Level with the method. Now get below it.',
  behind: (gap: string) => `${gap} worse than the method.`,
  beaten: (gap: string, rest: string) => `You beat the method by ${gap}. ${rest}`,
  matched: (rest: string) => `You match the method. ${rest}`,
  isOptimal: 'That is proven optimal.',
  stillBetter: 'A still better schedule exists.',
  noneBetterKnown: 'A short search found nothing better.',
  showBest: 'Show the best',
  bestFound: 'Best found',
  noneBeatable: 'The method was optimal on every example tried. On this kind of problem it may always be.',

  count: 'Exercises',
  size: 'Jobs or batches',
  machines: 'Machines',
  withSolutions: 'With worked solutions',
  wholeBetween: (field: string, least: number, most: number) =>
    `${field} must be a whole number from ${least} to ${most}.`,
  notByHand: 'This method is not one to work by hand. Choose one from the top of the list.',
  tooLong: (exercise: number, steps: number) =>
    `Exercise ${exercise} takes more than ${steps} steps, too many to work by hand. Choose fewer jobs, another seed or another method.`,
  sheetTitle: (method: string) => `Worksheet: ${method}`,
  sheetNote: (about: string, seed: number) => `${about} · seed ${seed}`,
  name: 'Name:',
  exercise: (number: number) => `Exercise ${number}`,
  task: (objective: string) =>
    `Apply the method above, and show each step. Draw the schedule, and give its value (${objective}).`,
  ties: 'Where there is a tie, another choice is just as right, and may lead to another answer.',
  solution: (number: number) => `Solution to exercise ${number}`,
};
