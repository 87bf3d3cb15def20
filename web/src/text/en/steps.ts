export const steps = {
  steps: 'Steps',
  stepThrough: (method: string) => `Steps: ${method}`,
  methodToStep: 'Method to step through',
  textbook: 'Explained line by line',
  onExample: 'On an example that suits them',
  ourOwn: 'Fast methods, in outline',
  exampleInstead: 'That method does not apply to your instance, so this is a small example that suits it.',
  coldStart: 'Start without a heuristic',
  smallExample: 'Small example',
  smallExampleHint: 'Draw new numbers, few enough to follow by hand',
  edit: 'Edit numbers',

  first: 'First step',
  back: 'Back',
  forward: 'Next',
  last: 'Last step',
  play: 'Play',
  pause: 'Pause',
  keys: 'The arrow keys, Page Up and Page Down also step',
  step: 'Step',
  stepOf: (step: number, count: number) => `${step} of ${count}`,
  recording: 'Recording the method’s steps…',

  method: 'The method',
  problem: 'Problem',
  goal: (problem: string, objective: string) => `${problem} To minimise: ${objective}.`,
  idea: 'Idea',
  positions: 'Order',
  numbers: 'The numbers',
  data: 'Data',
  chart: 'The schedule so far',
  noPseudocode:
    'This method is built for speed and shows only its outline. Those at the top of the list explain every step.',
  tooLarge:
    'This instance is too large for a table at each step. “Small example” gives one that can be followed by hand.',
  states: { chosen: 'This step', done: 'Done', dropped: 'Ruled out' },

  sorted: (key: string, descending: boolean, objective: string, value: string) =>
    `Sort by ${key}, ${descending ? 'largest' : 'smallest'} first. ${objective}: ${value}.`,
  improve: (objective: string, value: string) =>
    `The search has a new best schedule. ${objective}: ${value}.`,
  fixes: (name: string, front: boolean, bound: string, best: string, verdict: string) =>
    `With ${name} next at the ${front ? 'front' : 'back'}, the bound is ${bound} against the best so far, ${best}: ${verdict}.`,
  verdicts: {
    open: 'the branch is searched',
    leaf: 'the order is whole',
    bound: 'the branch is cut',
    dominance: 'another order is at least as good, so the branch is cut',
    'yu-cost': 'rule 1 cuts the branch',
    'yu-finish': 'rule 2 finishes the order',
    'yu-order': 'rule 3 cuts the branch',
  },
  state: (count: number, front: boolean, name: string, cost: string) =>
    `This set of ${count} can ${front ? 'start' : 'end'} the order at a cost of ${cost}, with ${name} as its ${front ? 'last' : 'first'}.`,
  ends: (objective: string, value: string, proof: string) =>
    `This is the method’s answer. ${objective}: ${value}. ${proof}`,
  stopped: (objective: string, value: string, proof: string) =>
    `A limit ended the recording before the method had finished. This is its best by then. ${objective}: ${value}. ${proof}`,
  skipped: (ending: string) => `The method took more steps than are kept, so the rest are skipped. ${ending}`,

  tree: (best: string) => `The search tree · best so far = ${best}`,
  treeAt: (order: string) => `Search tree, at the node ${order}`,
  root: 'root',
  nodeWithBound:
    'A box puts one more job in the first open position (A…) or the last (…A). Its number is a lower bound: no order below it does better.',
  nodeWithCost: 'A box fixes one more job. Its number is the cost of the jobs so far.',
  marks: {
    leaf: 'whole',
    best: '★ best',
    dominance: '✕ dom.',
    'yu-cost': '✕ rule 1',
    'yu-finish': 'rule 2',
    'yu-order': '✕ rule 3',
  },
  markMeanings: {
    waiting: 'Dashed: not yet looked at.',
    bound: '✕ ≥ n: cut, as its bound is no better than the best then, n.',
    dominance: '✕ dom.: cut, as another order is at least as good.',
    leaf: 'whole: every job is placed.',
  },
  folded: '+n: n finished boxes, folded away.',

  graph: (length: string) => `The disjunctive graph · longest path = ${length}`,
  source: 'start',
  sink: 'end',
  operationNode: 'A row is a job. A box is an operation, with its machine and time.',
  operation: (job: string, machine: string, time: string, head: string) =>
    `Job ${job} on ${machine}: takes ${time}, and can start at ${head}`,
  arcs: {
    route: 'a job’s route',
    undecided: 'same machine, order still open',
    fixed: 'order fixed on a machine',
    critical: 'critical path: the longest, adding up its boxes’ times',
  },

  precedence: 'Who must wait for whom',
  precedenceKey: 'An arrow goes from a job to one that must wait for its end. ✓: in the schedule.',

  table: 'The table of the dynamic programme',
  entries: 'Entries so far',
  frontSet: 'Set that comes first',
  backSet: 'Set that comes last',
  itsFirst: 'Best first',
  itsLast: 'Best last',
  leastCost: 'Least cost',

  cooling: 'The cooling',
  round: 'Round of cooling',
  temperature: 'Temperature',
  cost: 'Cost',
  current: 'Current',
  best: 'Best',
};
