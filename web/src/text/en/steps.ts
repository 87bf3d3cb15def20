export const steps = {
  methodToStep: 'Method to step through',
  first: 'First step',
  back: 'Back',
  forward: 'Forward',
  last: 'Last step',
  play: 'Play',
  pause: 'Pause',
  step: 'Step',
  stepOf: (step: number, count: number) => `Step ${step} of ${count}`,
  recording: 'Recording the method’s steps…',
  noSteps: 'The method needed no steps on this instance.',
  capped: (count: number) => `The method took more steps than are kept. These are the first ${count}.`,
  cutShort: 'The recording was ended by a limit before the method had finished.',
  ends: (objective: string) => `The method ends at ${objective}:`,

  keys: 'Keys',
  keysFirst: (key: string) => `Work out the key ${key} for each one.`,
  sorted: (key: string, descending: boolean, objective: string) =>
    `Sort by ${key}, ${descending ? 'largest' : 'smallest'} first. That order gives ${objective}.`,
  twoKeys: 'Give each job two times, t₁ and t₂, as if there were only two machines.',
  subProblem: (k: number) =>
    `Sub-problem ${k}: t₁ adds up the first ${k} of a job’s times, and t₂ the last ${k}.`,
  johnson: (objective: string) =>
    `Jobs with t₁ < t₂ lead, by rising t₁. The rest follow, by falling t₂. That order gives ${objective}.`,
  group: 'Group',
  leads: 't₁ < t₂: leads',
  follows: 't₁ ≥ t₂: follows',

  slope: 'Slope',
  sum: 'Sum',
  comparison: 'The two jobs',
  'rule-slope': 'The slopes differ in sign: positive goes before zero, and zero before negative.',
  'rule-without-last': 'Both slopes are positive, so the smaller sum without the last machine goes first.',
  'rule-without-first': 'Both slopes are negative, so the larger sum without the first machine goes first.',
  'rule-tie': 'Nothing tells the two apart, so they keep their order.',
  goesFirst: (name: string) => `Job ${name} goes first.`,

  insert: (name: string, position: number, objective: string) =>
    `Try job ${name} in every position. Position ${position} is the first with the least makespan, ${objective}.`,
  trials: 'Makespan at each position',
  swap: (first: number, second: number, objective: string, kept: boolean) =>
    `Swapping positions ${first} and ${second} gives ${objective}. ${kept ? 'That is better, so the swap is kept.' : 'That is no better, so it is undone.'}`,
  resort: (early: boolean, key: string, objective: string) =>
    `Sort the ${early ? 'early' : 'late'} jobs again, by ${key}. That gives ${objective}.`,
  improve: (objective: string) => `The best order so far gives ${objective}.`,

  tree: 'Search tree',
  node: 'Fixed so far',
  bound: 'Bound',
  best: 'Best',
  outcome: 'Outcome',
  fixes: (name: string, front: boolean) => `Fix ${name} next at the ${front ? 'front' : 'back'}.`,
  sentence: (phrase: string) => `${phrase}.`,
  'verdict-open': 'Branch further',
  'verdict-leaf': 'A whole order',
  'verdict-bound': 'Cut: its bound cannot beat the best',
  'verdict-dominance': 'Cut: another order dominates it',
  'verdict-yu-cost': 'Cut by printed rule 1: it costs more than the heuristic',
  'verdict-yu-finish': 'Closed by printed rule 2: past the due date, so finish by a/α',
  'verdict-yu-order': 'Cut by printed rule 3: early, but not in a/β order',

  table: 'Table of the dynamic programme',
  frontSet: 'Set that comes first',
  backSet: 'Set that comes last',
  added: 'Reached by adding',
  cost: 'Cost',
  state: (count: number, front: boolean, name: string, cost: string) =>
    `This set of ${count} can ${front ? 'start' : 'end'} the order at a cost of ${cost}, with ${name} as its ${front ? 'last' : 'first'}.`,

  matrix: 'Cost of each batch in each position',
  costsFirst: 'Work out what each batch would cost in each position.',
  assignment: (objective: string) =>
    `Choose one cell in each row and column with the least total. That order gives ${objective}.`,
  noMatrix: 'The matrix is too large to show.',

  temperature: 'Temperature',
  current: 'Current',
  cooled: (temperature: string, cost: string, best: string) =>
    `After the moves at temperature ${temperature}, the current order costs ${cost} and the best ${best}.`,
};
