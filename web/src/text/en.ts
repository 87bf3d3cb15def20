export const chart = {
  chart: 'Chart. Plus and minus zoom, the arrow keys pan, and 0 shows it all.',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Show the whole schedule',
  pan: 'Pan along the time axis',
  setup: 'Setup',
  start: 'Start',
  end: 'End',
  duration: 'Duration',
  normalTime: 'Normal time',
  due: 'Due date',
  lateBy: 'Late by',
  job: (number: number) => `job ${number}`,
  release: 'Release',
  blockedUntil: 'Blocked until',
};

export const common = {
  close: 'Close',
  add: (thing: string) => `Add: ${thing}`,
  remove: (thing: string) => `Remove: ${thing}`,
  unexpected: (cause: string) => `Something went wrong (${cause}). Try again, or reload the page.`,
  printedPart: (printed: number, all: number) =>
    `Only the first ${printed} of ${all} rows are printed. Export has them all.`,
  storageBlocked:
    'This browser blocks storage, so your work will not survive a reload. Use Share or Export to keep it.',
  storageFull:
    'Browser storage is full, so your latest changes will not survive a reload. Use Export to keep them.',
  storageDamaged: 'Work saved in this browser was damaged and could not be restored.',
  storageNewer:
    'Work in this browser was saved by a newer SchedLab. It is left as it is, and changes made here are not saved.',
};

/** The lessons before the papers. tests/package/course.test.mjs checks each number here against the solvers. */
export const course = {
  'first-schedule': {
    title: 'Who goes first?',
    text: [
      'Five customers each leave a job at a copy shop that has one machine. The machine does one job at a time, and we know how long each takes. Scheduling is deciding who goes when.',
      'The picture further down is a Gantt chart: time runs to the right, and each bar is a job. A job’s completion time is where its bar ends. In any order, the machine is done at 20. But each customer waits until their own job ends, so we add up the completion times, and look for the order with the least total. That total is our objective.',
      'Guess the best order, then press Run all. It tries two simple rules, and an exact method: one that finds the best schedule, the optimum, and proves that none is better.',
    ],
    moral:
      'First come, first served totals 69. Shortest processing time first (SPT) totals 42, and is always optimal for this objective. If a long job stands just before a shorter one, swap them: the short job gains more than the long one loses, and nobody else moves. Only the SPT order has no such swap left.',
    task: 'Step through SPT to watch it choose. Then practise: you pick each next job, and are told at once whether the rule agrees.',
  },
  weights: {
    title: 'When some jobs matter more',
    text: [
      'Waiting does not cost everyone the same. Give each job a weight: what it costs for each unit of time until it is complete. The objective is now the sum of weight × completion time.',
      'Short jobs should go early because they hold up the others least. Heavy jobs should go early because their own waiting is dear. Job C is both the longest and the heaviest. Where does it belong?',
    ],
    moral:
      'SPT puts C last and pays 111. Sorting by time ÷ weight, least first, puts C first and pays 80. This is the weighted SPT rule (WSPT) of Smith (1956). It is always optimal here, again because swapping two neighbours that break it lowers the cost.',
    task: 'Work out the four ratios on paper, then practise WSPT. In Solve, lower the weight of C until it is no longer first.',
  },
  'due-dates': {
    title: 'A little late, or seldom late?',
    text: [
      'Now each job has been promised for a due date. Its lateness is its completion time minus its due date, which is negative if it is early. No order keeps all of these five promises, so we must say what “least bad” means.',
      'One answer is to keep the worst lateness small. For that, run the earliest due date first (EDD). Another is to have few late jobs. For that, Moore and Hodgson add the jobs in EDD order, and whenever one would be late, send the longest so far to the very end. Run both versions.',
    ],
    names: ['Keep the worst lateness small', 'Keep the late jobs few'],
    moral:
      'Under EDD no job is more than 2 late, which is optimal, but 4 jobs are late. Moore–Hodgson gives up on B: only 1 job is late, also optimal, but it is 11 late. A schedule is never simply the best: it is the best for one objective.',
    task: 'Step through Moore–Hodgson in the second version, and find the moment when B is dropped. Why drop the longest job, and not the one that was late?',
  },
  waiting: {
    title: 'It can pay to wait',
    text: [
      'So far all jobs were there from the start. Here each arrives at its release date, and cannot start sooner. The objective is still the worst lateness.',
      'A dispatching rule, such as EDD, decides as time goes by: whenever the machine is free, it starts one of the jobs that are waiting. It never leaves the machine idle while there is work. That sounds like a virtue. Is it?',
    ],
    names: ['A job runs to its end', 'A job may be interrupted'],
    moral:
      'EDD starts A, the only job there, so the urgent B must wait and ends 1 late. The optimum leaves the machine idle until B arrives, and its worst lateness is 0. If jobs may be interrupted and resumed (preemption), an early start does no harm: EDD just switches to B, reaches −1, and is optimal again.',
    task: 'Run both methods of the first version, then try to beat EDD by hand. In the second, step through the rule to see A interrupted.',
  },
  'branch-and-bound': {
    title: 'How to prove that nothing is better',
    text: [
      'With release dates and no interruptions, no quick rule is known that always finds the least worst lateness. The problem is NP-hard: all known exact methods can take explosively long as jobs are added. These four jobs have 24 orders, but 15 jobs have over a trillion.',
      'Branch and bound avoids most of them. It branches: A first, or B first, and so on. For each branch it computes a lower bound, a value that no order in that branch can beat. Here it gets one by letting the remaining jobs be interrupted, which can only help, and which EDD solves at once. A branch whose bound is no better than a schedule in hand is cut, unexplored.',
    ],
    moral:
      'EDD gives 3, and the bound for the whole problem is 0, so the optimum lies in that range. The search finds B, C, A, D with 1, and cuts every other branch because its bound is at least 1. Those cuts are the proof.',
    task: 'Step through the branch and bound. At each node, compare its bound with the best value so far, and predict whether it is cut.',
  },
  setups: {
    title: 'A detour can be quicker',
    text: [
      'A paint booth must be cleaned between colours. Such a setup takes a time that depends on the job before and the job after, as the second table shows. Going from A to B, or from B to C, needs no cleaning; any other change takes 20.',
      'The objective is the makespan: the time at which the last job ends. Without setups every order had the same makespan. Now choosing an order is like planning a tour between cities.',
    ],
    names: ['All three jobs', 'Without job B'],
    moral:
      'SPT does not look at setups, and needs 49. The order A, B, C needs 9. Now cancel B: there is less work, and yet the optimum rises to 28, because B was the cheap way from A to C. Never assume that the direct changeover is the quickest, or that fewer jobs end sooner.',
    task: 'In Solve, shorten the setup from A to C. How short must it be before job B stops saving time?',
  },

  lpt: {
    title: 'Sharing out the work',
    text: [
      'Three identical machines stand side by side, and each job needs just one of them. We want the makespan, the end of the last job, as early as possible. The work adds up to 27, so no schedule can end before 9. That is a lower bound.',
      'The problem is NP-hard, so people use heuristics: quick methods with no promise of the optimum. Longest processing time first (LPT) gives the longest waiting job to the next free machine, and keeps short jobs to even things out. MULTIFIT guesses a finishing time, packs the jobs under it, longest first, and adjusts the guess.',
    ],
    moral:
      'LPT keeps the machines level until one job is left, which then sticks out: it ends at 11. Graham (1969) proved that on three machines LPT is never worse than 11/9 of the optimum, so this is its worst case. MULTIFIT reaches 9, the lower bound, and meeting a bound is a proof.',
    task: 'Beat LPT by hand: which jobs must share a machine for all three to end together?',
  },
  preemption: {
    title: 'When jobs may be split',
    text: [
      'These jobs also add up to 27 on three machines, but no way of dealing them out gives each machine 9. Suppose that a job may be interrupted and finished on another machine, though it may never run on two at once.',
      'McNaughton (1959) takes the greater of two lower bounds, the mean load and the longest job. He fills the first machine up to that time, cuts the job that sticks out, and puts the rest of it at the start of the next machine.',
    ],
    names: ['A job runs to its end', 'A job may be interrupted'],
    moral:
      'With whole jobs the optimum is 10. With interruptions it is 9, and the hard problem has become easy. The two pieces of a cut job never overlap in time, because no job is longer than the schedule.',
    task: 'Step through McNaughton’s rule in the second version. Then, in Solve, make A longer than the mean load. What sets the makespan now?',
  },

  johnson: {
    title: 'Two machines in a row',
    text: [
      'In a flow shop every job visits the same machines in the same order: first printing, say, and then binding. A job starts on a machine when the machine is free and the job has left the one before. We choose one order of the jobs, for the least makespan.',
      'At the start the second machine has nothing to do, and at the end the first has nothing. Johnson (1954) keeps both gaps short. Jobs that are quicker on the first machine go at the front, the quickest there first. The others go at the back, with the quickest on the second machine last.',
    ],
    moral:
      'In the order listed the line needs 31, and in Johnson’s order 26. The first machine has 24 of work, and its last job then needs at least 2 on the second, so nothing can be better. With two machines, Johnson’s rule is always optimal.',
    task: 'Step through the rule, then practise placing the jobs yourself.',
  },
  heuristics: {
    title: 'A good rule is not a proof',
    text: [
      'From three machines on, the flow shop is NP-hard, and quick rules can only aim to come close. Gupta’s rule sorts the jobs by one number each, in the spirit of Johnson’s. CDS merges the machines into two, in several ways, and applies Johnson’s rule to each.',
      'NEH, named for Nawaz, Enscore and Ham (1983), is usually the best of them. It takes the jobs by total time, longest first, and inserts each at the place where it lengthens the schedule least.',
    ],
    moral:
      'Gupta gives 52, CDS 47 and NEH 46, but the optimum is 45. Six jobs are enough for all three to miss. NEH never reorders the jobs that it has placed, so an early choice can shut out the optimum.',
    task: 'Step through NEH and watch it try each place. Then try to beat it by hand.',
  },
  buffers: {
    title: 'No room to wait',
    text: [
      'So far a job could wait between two machines for as long as it liked, in a buffer. A car body may have nowhere to go: it stays on its machine, and blocks it, until the next is free. Hot steel may not wait at all: it must start late enough to pass down the line without a pause.',
      'Here are the same five jobs under all three conditions. Run them, and compare the charts.',
    ],
    names: ['Unlimited buffers', 'Blocking', 'No waiting'],
    moral:
      'The optimum is 25 with buffers, 29 with blocking, and 30 with no waiting. Each condition only takes choices away, so the makespan cannot fall. Describe the real line before you optimise: a schedule that needs a buffer cannot run without one.',
    task: 'Open the blocking version in Solve, and find a job that is finished but still holds its machine. Which job is it waiting for?',
  },
  overtaking: {
    title: 'Should jobs overtake?',
    text: [
      'We have kept one order on every machine, as a conveyor belt would. But if jobs wait on a shelf between machines, a later one can be taken first.',
      'For the makespan on two or three machines, that never helps. Here are four machines, and two jobs that are opposites: A is slow at both ends of the line, and B in the middle.',
    ],
    names: ['One order on every machine', 'Free to overtake'],
    moral:
      'With one order the makespan is 14, whichever job leads. If B leads on the first two machines and A on the last two, it is 12. So “optimal” always means optimal among the schedules that the model allows. In SchedLab, the flexible flow shop is the model that lets jobs overtake.',
    task: 'Run the second version, and try to beat first come, first served by changing who leads on some of the machines.',
  },

  'job-shop': {
    title: 'Every job its own route',
    text: [
      'In a job shop each job is a chain of operations, and has its own route through the machines: one part is sawn and then drilled, another drilled and then sawn. The table gives each operation’s machine and time. One order of the jobs is no longer enough: every machine needs its own.',
      'Factories often use a dispatching rule at each machine. SPT takes the shortest waiting operation. Most work remaining takes the job that has most still to do, since that job threatens the makespan most.',
    ],
    moral:
      'SPT needs 26, and most work remaining 22. The optimum is 20, and none of SchedLab’s dispatching rules finds it. Look at the second machine: from 9 to 10 it stands idle although A is waiting, so that B can slip in first. A rule that sees only its own queue never does that.',
    task: 'Step through most work remaining, and find the choice that spoils it. Then beat it by hand.',
  },
  bottleneck: {
    title: 'Follow the bottleneck',
    text: [
      'In any schedule, some chain of operations runs from the start to the makespan with no slack: each waits for the one before, of the same job or on the same machine. This is the critical path, outlined in the chart. To end sooner, something on it must change.',
      'The shifting bottleneck method of Adams, Balas and Zawack (1988) looks at each machine alone. An operation cannot start until its job’s earlier work is done, and must leave time for the later work. This head and this tail act as a release date and a due date. That is the one-machine problem that we solved by branch and bound. The machine with the worst lateness is the bottleneck. Its order is fixed, and the rest are looked at again.',
    ],
    moral:
      'Most work remaining needs 36. Shifting bottleneck reaches 32, the optimum, because it settles the machine that matters most first. It is still a heuristic: on other shops it can miss.',
    task: 'Step through shifting bottleneck. In its graph each operation is a node, each arrow says “before”, and the longest path is the makespan. Watch the arrows appear, machine by machine.',
  },

  'open-shop': {
    title: 'Any route will do',
    text: [
      'A car needs its tyres changed and its brakes checked, and either may come first. In an open shop each job must visit its machines one at a time, but we choose the route as well.',
      'No schedule can be shorter than the busiest machine’s work, or than the longest job. With two machines, a simple rule always meets that bound: a free machine takes the waiting job that has the longest time still to do on the other machine (LAPT). These are the jobs from the lesson on Johnson’s rule.',
    ],
    names: ['Any route', 'The same route for all'],
    moral:
      'As a flow shop these jobs need 26. As an open shop they need 24, just the work of the first machine, because both machines can start at once. From three machines on, the open shop too is NP-hard.',
    task: 'Practise the rule, and notice which jobs visit the second machine first.',
  },

  learning: {
    title: 'Practice makes quicker',
    text: [
      'Until now a job took the same time wherever it stood. But people get quicker with practice. On an 80% learning curve, each doubling of experience cuts the time to 80%: the second job takes 80% of its normal time, and the fourth 64%.',
      'As a formula, the job in position r takes its normal time × r to the power a, where the learning index a is here −0.322. These are the jobs of the first lesson, and the objective is the makespan. Which job should get the largest discount?',
    ],
    names: ['With learning', 'Without learning'],
    moral:
      'Without learning every order ends at 20. With it, longest first ends at 16.78, and shortest first at 13.31, because the long jobs then get the largest discounts. SPT is optimal here, and stays optimal for the total completion time (Biskup 1999). The next two rules are not so lucky.',
    task: 'Open the instance in Solve, move the slider of the learning index, and ask what ignoring learning would cost.',
  },
  'learning-weights': {
    title: 'Learning breaks WSPT',
    text: [
      'WSPT was optimal because swapping two neighbours changed nothing for the jobs after them. With learning, a swap also changes who gets which discount, so the pair ends at another time, and every later job moves.',
      'Here B has a slightly better ratio of time to weight than A, but is longer. The objective is the weighted sum of completion times.',
    ],
    names: ['With learning', 'Without learning'],
    moral:
      'Without learning, WSPT’s order B, A, C is optimal. With learning it costs 84.66, while A, B, C costs 77.75: it is better to practise on the short job. When a model changes, its theorems must be proved again (Mosheiov 2001).',
    task: 'In Solve, move the learning index towards zero. How little learning is enough to make WSPT wrong?',
  },
  'learning-due-dates': {
    title: 'Learning breaks EDD',
    text: [
      'The objective is the worst lateness again. B is by far the most urgent job, so EDD runs it first, when the worker is slowest. A is tiny, and not urgent.',
      'Could it help to make the most urgent job wait?',
    ],
    names: ['With learning', 'Without learning'],
    moral:
      'Without learning EDD is optimal, as always. With learning its worst lateness is 5.17, and the optimum is 4.24. Doing A first saves B more time than A takes, so B starts later and still ends sooner. With the simple rules gone, learning needs methods of its own: four of the five papers that follow look for them.',
    task: 'Beat EDD by hand. Then, in Solve, lengthen A until the warm-up no longer pays.',
  },
};

/** The lessons on the five papers. tests/package/course.test.mjs checks each number here against the solvers. */
export const coursePapers = {
  'flow-shop': {
    title: 'One order for a whole line',
    text: [
      'The first paper has no learning yet: it offers a new heuristic for the makespan of a flow shop. As with Johnson’s rule, the idea is to begin with jobs whose times grow along the line, and to end with those whose times shrink. Palmer (1965) measures that growth with one number, the job’s slope, and sorts by it.',
      'Tang and Huang use only the slope’s sign. Rising jobs go first, led by the one that reaches the last machine soonest. Falling jobs go last, ending with the one that has least to do after the first machine. This is their worked example.',
    ],
    moral:
      'Both rules give 36, which is the optimum, but only the exact method knows that. One example cannot rank two heuristics. Under Experiments you can rerun the paper’s comparison on many random shops.',
    task: 'Step through Palmer’s rule to see each slope worked out, and through Tang–Huang to see each comparison.',
  },
  'learning-flow-shop': {
    title: 'Learning that levels off',
    text: [
      'People get faster with practice, but not without end. In this flow shop with two machines, the job in position r takes a share of its normal time: r to the power a, but never less than the floor b. The objective is the weighted sum of completion times, so heavy jobs want to go early, while long jobs gain most from going late.',
      'The paper’s heuristic takes the best of four sorted orders, and then tries each swap of two positions once.',
    ],
    moral:
      'One pass of swaps stops at 9050.05, which is 5% above the optimum of 8616.48. The paper reports mean errors of 13–21%; on random instances we measure far smaller ones. You can rerun its table under Experiments.',
    task: 'Step through the heuristic to see which swaps it keeps. Then beat it: moving one job is enough.',
  },
  'batch-tardiness': {
    title: 'Batches against due dates',
    text: [
      'A workshop makes one product in batches, and each unit takes a little less time than the one before. A batch’s tardiness is how long after its due date it ends, or zero if it is on time. The objective is the sum of weight × tardiness.',
      'The clock depends only on how many units are done, not on their order. So the best way to finish each set of batches can be worked out once and reused. That is dynamic programming: exact, but its table doubles with each batch. For many batches the paper uses simulated annealing, which swaps batches at random and accepts a worse order ever more rarely.',
    ],
    moral:
      'Each rule sees only one side. WSPT ignores due dates, and costs 209.82. EDD ignores length and weight, makes every batch late, and costs 200.18. The optimum, 142.04, sends two long batches to the end to help the others. Annealing finds it too, but cannot prove it.',
    task: 'Step through the annealing and watch it cool. Then beat EDD by hand: which batches would you send to the end?',
  },
  'batch-forgetting': {
    title: 'Learning and forgetting',
    text: [
      'Inside a batch, work speeds up along DeJong’s curve, towards a share M that practice cannot remove. Between batches all, some or none of that skill is lost. The goal is the sum of all jobs’ completion times, and inside a batch the shortest job always goes first.',
      'Here part of the skill carries over, and the batches are equally large. The paper’s algorithm A runs the shortest batch first. Its algorithm B notes that the cost of a batch in a position does not depend on the others. What is left is an assignment problem: give each batch one position, at the least total cost, which can be solved quickly and exactly.',
    ],
    moral:
      'Sorting by length gives 501.48: it misses that some batches gain more than others from going late. The assignment weighs both, and reaches the optimum, 498.05.',
    task: 'Step through algorithm B to see its table of costs. Does every batch get its own cheapest position?',
  },
  'common-due-date': {
    title: 'One due date, with awards',
    text: [
      'All jobs share one due date. Each earns an award for every unit of time that it is early, and pays a penalty for every unit that it is late, so the total can be negative. Jobs get quicker as work is done, but before each comes a setup that grows with the work so far.',
      'This is the paper’s worked example. It prints −142.6 for the optimum, and −128.2 for the heuristic.',
    ],
    moral:
      'The paper’s optimal order, the jobs as listed, is right. Its exact value is −142.25; the paper rounds at each step. The heuristic gives −129.51, not the printed value. A worked example is worth working again, and so is a theorem: the next lessons test some.',
    task: 'Step through the heuristic to see its two orders, and then through the branch and bound to see what it cuts.',
  },
  'algorithm-a': {
    title: 'Is the shortest batch first best?',
    text: [
      'When all is forgotten between batches, the paper’s algorithm A runs the shortest batch first, and is said to be optimal for batches of any size. Here one batch has a single job, and a slightly longer one has three.',
    ],
    moral:
      'Algorithm A gives 32.2, and the optimum is 23.59. One counterexample is enough to refute a claim. The objective counts jobs, not batches: putting the single job first delays three. Sorting by length per job mends the rule. With equal sizes the two rules agree, and the paper’s result holds.',
    task: 'Step through both rules and compare their keys. Which rule from the one-machine lessons is the mended one, and what plays the part of the weight?',
  },
  corollary: {
    title: 'Do equal indices make it simple?',
    text: [
      'A corollary says that with partial transfer, algorithm A is optimal if all batches have the same batch learning index. These two batches have the same index and the same size, and nearly the same length.',
    ],
    moral:
      'Algorithm A gives 168.8, and the optimum is 165.23. The proof treats a batch as one job, but the jobs inside it count too. The even batch keeps its own jobs waiting longer, so it gains more from the quicker second position. Algorithm B allows for this.',
    task: 'Step through algorithm B, and compare what each batch costs in the first position and in the second.',
  },
  'algorithm-b': {
    title: 'Is it always an assignment?',
    text: [
      'For partial transfer, the paper assigns batches to positions and calls the result optimal. An assignment needs a fixed cost for each batch in each position. The printed costs depend on the batches placed earlier, so our algorithm B estimates them from the mean size of the other batches. These batches have three, two and one jobs.',
    ],
    moral:
      'Algorithm B gives 73.39, and the optimum is 70.04. A batch delays every job after it, and with unequal sizes its position does not tell how many those are. With equal sizes it does, and algorithm B is optimal.',
    task: 'Beat algorithm B by hand. Then, in Solve, give every batch three jobs, and see it proven optimal.',
  },
  pruning: {
    title: 'Can pruning cut the optimum?',
    text: [
      'A branch and bound is exact only if it never cuts a branch that could win. The paper’s version cuts a partial order that already costs more than the heuristic, or that ends early and is not sorted by time over award. One that reaches the due date is finished by time over penalty.',
    ],
    moral:
      'The search ends with 35.12, but the optimum is 23.87. The best order starts with the shortest job although its award is small, because that shortens the setups and the wait of the late job. The rule on early jobs cuts it.',
    task: 'Step through the search, and find the node at which the optimum is lost.',
  },
  'theorem-2': {
    title: 'When is no job late?',
    text: [
      'Theorem 2 of the paper says: if the due date exceeds the sum of the normal times, and shorter jobs have greater awards, then sorting by time over award is optimal. The idea is that no job can be late. Here the times add up to 32, and the due date is 33.',
    ],
    moral:
      'The theorem’s order gives −3.58, and the optimum is −18.77. The condition leaves out the setups, hatched in the chart, which push the last job past the due date. The theorem holds once the due date is so late that no order has a late job, and SchedLab checks that before it claims a proof.',
    task: 'In Solve, raise the due date until the rule is proven optimal. How far beyond the sum of the times must it go?',
  },
};

export const details = {
  details: 'Details',
  schedule: 'Schedule',
  progress: 'Progress',
  completion: 'Completion',
  actualTime: 'Actual time',
  work: 'Processing',
  waiting: 'Waiting',
  lateness: 'Lateness',
  cost: 'Cost',
  jobsInside: 'Order of its jobs',
  highlight: (name: string) => `Highlight ${name}`,
  progressPlot: 'Best value and lower bound against time',
  seconds: 'Seconds',
  milliseconds: 'Milliseconds',
  boundOf: (name: string) => `${name}: lower bound`,
  noProgress: 'Solve, and the best value and the lower bound are plotted here against time.',
  flowTime: 'Flow time',
  dispatch: 'Dispatch lists',
  dispatchFor: (machine: string) => `Dispatch list for ${machine}`,
  machine: 'Machine',
  allMachines: 'All machines',
  turn: 'No.',
  jobInBatch: 'Its job',
  setupStart: 'Setup from',
  goesTo: 'Then to',
  finished: 'done',
  noWork: 'No work.',
  printLists: 'Print the lists',
  saveLists: 'Save as CSV',
};

export const editors = {
  machines: 'Machines',
  stationName: (number: number) => `Machine ${number}, Name`,
  cell: (row: string, column: string) => `${row}, ${column}`,

  setups: 'Setup times',
  table: 'Setup table',
  tableFor: 'Setup table for',
  allMachines: 'All machines',
  otherMachines: 'All other machines',
  withOwnTable: (machine: string) => `${machine} (own table)`,
  usesCommonTable: 'It uses the common table.',
  noSetups: 'No setups here.',
  faultInTable: (table: string) => `There is a mistake in another table: ${table}.`,
  showTable: 'Show it',
  fromTo: 'From ↓ to →',
  atFirst: 'At the start',
  familyName: (number: number) => `Name of family ${number}`,
  changeover: (from: string, to: string) => `Setup from ${from} to ${to}`,
  firstSetup: (to: string) => `First setup for ${to}`,

  route: 'Route',
  routeOf: (job: string) => `Route of job ${job}`,
  routeHint:
    'Give each step its time on the machine that does it. With several times in a row, any one of those machines will do.',
  stepHint: (one: string, other: string) =>
    `A step is a machine and a time, as in “${one} 4”, or a choice, as in “${one} 4 / ${other} 6”.`,
  afterHint: 'Name the jobs that must be complete first, with commas between.',
  familyHint: 'Type a family’s name or number. The setup table’s headings name the families.',
  blankTime: {
    'no-visit': 'Leave a cell blank where a job makes no visit.',
    'cannot-run': 'Leave a cell blank where a machine cannot take the job.',
  },

  unknown: {
    job: (place: string, name: string) => `${place} names “${name}”, but no one job has that name or number.`,
    machine: (place: string, name: string) =>
      `${place} names “${name}”, but no one machine has that name or number.`,
    family: (place: string, name: string) =>
      `${place} names “${name}”, but no one family has that name or number.`,
  },
  notAStep: (place: string, machine: string) =>
    `${place} needs a machine and then a time, such as “${machine} 4”.`,
  adopt: (names: string) => `Add ${names}`,
};

export const experiments = {
  experiments: 'Experiments',
  run: 'Run',
  runFull: 'Run at full size',
  stop: 'Stop',
  exportCsv: 'Export CSV',
  progress: 'Progress',
  running: (done: number, total: number) => `${done} of ${total} instances`,
  finished: (total: number, time: string, seed: number) =>
    `Finished ${total} instances in ${time}, with seed ${seed}.`,
  stopped: (seed: number) => `Stopped. The finished rows, with seed ${seed}, are kept.`,
  anotherSeed: 'Run with another seed',
  exportPlot: 'Export plot',
  scope: (samples: number, seconds: number) =>
    `${samples} random instances a row, at most ${seconds} s a run.`,
  fullScope: (scope: string, size: number) => `Full size goes up to ${size}, and takes longer: ${scope}`,
  key: 'Each cell has our figure, (the printed one) and [our 95% confidence interval].',
  ownKey: 'Under each figure is [its 95% confidence interval].',
  plotKey: (samples: number, seed: number) =>
    `${samples} instances a point, seed ${seed}. Whiskers are 95% confidence intervals.`,
  above: 'above our interval',
  below: 'below our interval',
  outside: (outside: number, all: number, above: number, below: number) =>
    `Printed values outside our intervals: ${outside} of ${all} (${above} above ▲, ${below} below ▼).`,
  noneOutside: (all: number) => `Printed values that our intervals rule out: 0 of ${all}.`,
  ours: 'Ours',
  inPaper: 'Printed',
  claimed: 'The least that the paper reports',
  printed: (label: string) => `${label}, printed`,
  jobsInBatch: 'Jobs in a batch',
  pair: (label: string, value: string) => `${label}: ${value}`,
  againstIs: (basis: string) => `Measured against: ${basis}.`,
  against: 'Measured against',
  optimum: 'Proven optimum',
  bestFound: (proven: number, samples: number) =>
    proven > 0 ? `Best found (${proven} of ${samples} proven)` : 'Best found, not proven',
  notApplicable: 'n/a',
  needs: (method: string, condition: string) =>
    `${method} runs only where it applies: it needs ${condition}.`,
  zeroBest:
    'Where the best value is 0 and a method missed it, there is no percentage, and the mean gap leaves that instance out.',
  optimalRate: 'Optimal rate (%)',
  bestRate: 'Reached the optimum or best value (%)',
  meanGap: 'Mean gap (%)',
  meanSeconds: 'Mean time (s)',
  mean: 'Mean',
  worst: 'Worst',
  own: 'Your own',
  custom: 'Design an experiment',
  customText:
    'Every method solves the same random instances. Each gap is measured against the proven optimum, or the best value found where the time limit allowed no proof.',
  linked: 'This design came in a link. Your own is kept.',
  backToOwn: 'Back to my own',
  model: 'Model',
  methods: 'Methods',
  noMethod: 'Tick at least one method.',
  sizes: 'Sizes',
  samples: 'Samples',
  generator: 'Instance parameters',
  listHint: 'List several values, such as 3, 5, 8, to run each.',
};

export const grid = {
  grid: 'Data of the instance',
  tools: 'Rows and columns',
  name: 'Name',
  cell: (item: string, number: number, column: string) => `${item} ${number}, ${column}`,
  machineName: (number: number) => `Name of machine ${number}`,
  machine: 'Machine',
  station: 'Station',
  family: 'Family',
  step: 'Step',
  stepNumber: (number: number) => `Step ${number}`,
  time: 'Time',
  fillIn: 'Fill in the marked cells, or paste from a spreadsheet.',
  isBlank: (place: string) => `${place} is blank. Fill it in.`,
  add: (thing: string) => `Add a ${thing.toLowerCase()}`,
  remove: (thing: string, first: number, last: number) => {
    const range = first === last ? first : `${first}–${last}`;
    return `Remove ${thing.toLowerCase()} ${range}`;
  },
  listHint: 'Separate a batch’s times with spaces. A learning index can be typed as a rate, such as 80%.',
  moreErrors: (count: number) => `${count} more to correct.`,
  doesNotFit:
    'The pasted block has more rows or columns than fit here. Paste it further left, or copy fewer cells.',
  noSuchColumn: (heading: string) => `This model has no column for “${heading}”. Nothing was pasted.`,
  goToCell: 'Go to the cell',
};

export const importing = {
  open: 'Open',
  cancel: 'Cancel',
  fromFile: 'Files…',
  fileKinds: 'xlsx, csv, txt, json, LEKIN',
  fromText: 'Pasted text…',
  template: (model: string) => `Template: ${model}`,
  file: 'Instance file',
  openFile: (name: string) => `Open ${name}`,
  openText: 'Open pasted text',
  text: 'Cells from a spreadsheet, CSV, JSON or a benchmark',
  pastedText: 'The pasted text',
  fileText: 'Text of the file',
  drop: 'Drop the file to open it',
  moreFiles: (endings: string) => `Add the ${endings} file…`,
  intoGrid: 'Paste as cells',
  unreadable: (name: string) =>
    `${name} could not be read. Check that it is a file, and that it is still there.`,
  opened: (model: string, size: string) => `Opened: ${model}, ${size}.`,
  pair: (label: string, value: string) => `${label}: ${value}`,
  untouched: 'It opens as a new instance. Your own work is kept.',
  missing: 'The input does not give these. Check them before you open it.',
  instance: (count: number) => `Instance (${count} to choose from)`,
  sheet: 'Sheet',
  preview: 'Preview',
  rowCount: (count: number) => `The table has ${count} rows. The first are shown.`,
  asListed: 'The jobs as listed, not yet solved',
  whichReading: 'Which do you mean?',
  otherReadings: 'Ways to read it',
  more: 'More options',
  reset: 'Undo my choices',
  swap: 'Swap rows and columns',
  zero: 'A blank or 0 skips this machine',
  rest: 'What follows the jobs is left out',
  start: 'Start date',
  size: 'Jobs in each instance',
  machineCount: 'Number of machines',
  automatic: 'Automatic',
  column: (number: number) => `Column ${number}`,
  roleOf: (heading: string) => `Role of ${heading}`,
  roleGroups: { jobs: 'Jobs', routes: 'Routes', papers: 'The papers’ models' },
  roles: {
    ignore: 'Ignore',
    name: 'Name',
    time: 'Time',
    release: 'Release date',
    due: 'Due date',
    weight: 'Weight',
    rank: 'Priority, 1 first',
    family: 'Family',
    after: 'After',
    setup: 'Setup time',
    tail: 'Delivery time',
    machine: 'Machine',
    step: 'Step',
    route: 'Route',
    label: 'Label',
    option: 'Option',
    operationFamily: 'Operation’s family',
    size: 'Batch size',
    penalty: 'Penalty',
    award: 'Award',
    batch: 'Batch',
    batchName: 'Batch name',
    learningIndex: 'Learning index',
    batchLearningIndex: 'Batch learning index',
  },
  options: {
    model: 'Model',
    format: 'Format',
    layout: 'Jobs',
    firstRow: 'First row',
    firstColumn: 'First column',
    decimal: 'Decimal mark',
    unit: 'Unit of time',
    dateOrder: 'Dates',
    timesBy: 'Times are listed',
    encoding: 'Text encoding',
  },
  values: {
    format: {
      csv: 'Table',
      taillard: 'Taillard flow shop',
      'orlib-flow-shop': 'OR-Library flow shop',
      'orlib-tardiness': 'OR-Library tardiness',
      'job-shop': 'Job shop, machine and time pairs',
      'taillard-job-shop': 'Job shop, times and machines apart',
      fjs: 'Flexible job shop (.fjs)',
      routes: 'A route on each line',
      lists: 'Lists of numbers',
      json: 'JSON',
      lekin: 'LEKIN',
    },
    layout: { 'jobs-in-rows': 'One in each row', 'jobs-in-columns': 'One in each column' },
    edge: { names: 'Names or numbering', values: 'Times' },
    decimal: { '.': 'Point (1.5)', ',': 'Comma (1,5)' },
    unit: { seconds: 'Seconds', minutes: 'Minutes', hours: 'Hours', days: 'Days' },
    dateOrder: { 'day-first': 'Day, then month', 'month-first': 'Month, then day' },
    timesBy: { step: 'By step', machine: 'By machine' },
  },
};

export const instance = {
  instance: 'Instance',
  name: 'Name of the instance',
  unnamed: 'Unnamed instance',
  examples: 'Examples',
  blank: 'A blank table',
  generate: 'Generate',
  generateTitle: 'Generate an instance',
  generateHint: 'The same seed always gives the same instance.',
  generated: (seed: number) => `Random, seed ${seed}`,
  ranges: 'Ranges and parameters',
  taillardNumber: 'Or rebuild a benchmark of Taillard (1993), number 1 to 120',
  load: 'Load',
  undo: 'Undo',
  redo: 'Redo',
  widen: 'Give the grid more room',

  workshop: 'A small workshop',
  workshopMachines: 'Cut,Drill,Weld,Paint',
  twoMachines: 'Two machines, for Johnson’s rule',
  taillard: (number: number) => `Taillard’s benchmark ${number}`,
  assembly: 'A line that learns',
  garments: 'Batches of garments',
  partialTransfer: 'Partial forgetting',
  oneDelivery: 'Six jobs, one delivery',
  yuExample: 'The example of Yu, Deng and Zeng',
  random: 'A random instance',
};

export const lecture = {
  projector: 'Projector mode',
  shareAs: 'Share as',
  forms: {
    page: 'A link to the whole page',
    bare: 'A link to this picture alone, for slides',
    iframe: 'The same as HTML, to embed in a course page',
  },
  copyCode: 'Copy HTML',
  caption: (method: string, objective: string, value: string) => `${method} · ${objective} ${value}`,
  openWhole: 'Open in SchedLab',
};

export const lessons = {
  lessons: 'Lessons',
  chapters: {
    oneMachine: 'One machine',
    parallel: 'Parallel machines',
    flow: 'Flow shops',
    job: 'Job shops',
    open: 'Open shops',
    learning: 'Learning',
    papers: 'The five papers',
    claims: 'Published claims, put to the test',
  },
  place: (chapter: string, number: number, count: number) => `${chapter} · Lesson ${number} of ${count}`,
  notation: (notation: string) =>
    `Textbooks call this problem ${notation} (machines | conditions | objective).`,
  setupFromTo: 'Setup from ↓ to →',
  version: 'Version',
  optimum: 'The optimum',
  action: (action: string, method: string) => `${action}: ${method}`,
  yourTurn: 'Your turn',
  watch: 'Step through',
  practise: 'Practise',
  beat: 'Beat it',
  sources: 'Sources',
  previous: 'Previous lesson',
  instance: 'The instance',
  tryIt: 'Run the methods',
  method: 'Method',
  order: 'Order',
  verdict: 'Result',
  run: 'Run',
  show: 'Show',
  runAll: 'Run all',
  asListed: 'In the order listed',
  proven: 'Proven optimal',
  unproven: 'Not proven',
  matches: 'Equals the optimum',
  worse: (amount: string) => `${amount} above the optimum`,
  moral: 'What it shows',
  openInSolve: 'Change it in Solve',
  next: 'Next lesson',
};

export const library = {
  title: 'My instances',
  hint: 'Whatever you change is saved here, in this browser only. Use Export or Share to keep a copy elsewhere.',
  rename: (name: string) => `Rename ${name}`,
  duplicate: (name: string) => `Duplicate ${name}`,
  delete: (name: string) => `Delete ${name}`,
  restore: 'Undo delete',
  newName: 'New name',
  notSaved: 'Not saved',
  copyOf: (name: string) => `${name} (copy)`,
  stillThere: (name: string) => `“${name}” is kept in My instances.`,
  keptBoth:
    'Another tab changed this instance at the same time. Both versions are in My instances; this is the copy.',
};

export const methods = {
  methods: 'Methods',
  general: 'General',
  rules: 'Dispatching rules',
  further: 'Further',
  atMost: (count: number, itemKey: 'jobs' | 'batches') => `takes at most ${count} ${itemKey}.`,
  onlyWith: (condition: string) => `needs ${condition}.`,
  reason: (name: string, obstacle: string) => `${name} ${obstacle}`,
  advanced: 'Advanced options',
  about: 'About the methods',
  comparison: 'Comparison',
  gap: 'Gap to best',
  status: 'Status',
  time: 'Time',
  show: (name: string) => `Show ${name}`,
  nothingYet: 'Press Solve to run the methods ticked below, and compare them here.',
  waiting: 'Waiting',
  running: 'Running',
  unproven: 'Not proven',
  beaten: 'Not optimal',
  because: (standing: string, stop: string) => `${standing}: ${stop}`,
  stops: {
    'time-limit': 'time limit',
    'iteration-limit': 'iteration limit',
    'memory-limit': 'memory limit',
    aborted: 'stopped',
  },
  published: 'Published',
  suggested: 'Suggested',
  all: (count: number) => `All ${count} methods`,
  remove: (name: string) => `Remove ${name}`,
  proven: 'Proven optimal',
  optimal: 'Optimal',
  optimalBut: (origin: string) => `Optimal · ${origin.toLowerCase()}`,
  origins: { link: 'From the link', edit: 'Not solved again' },
  measures: 'All measures',
  measure: 'Measure',
};

export const model = {
  learningRate: 'Learning rate (%)',
  curve: 'Learning curve',
  share: 'Share of normal time',
  unit: 'Unit',
  'flow-shop':
    'Every job visits the machines in the same order. Find the order of jobs that finishes soonest. [r] is the job in position r, and i is a machine.',
  'learning-flow-shop':
    'A flow shop that speeds up with each position r, down to a floor b. Heavy jobs should finish early.',
  'batch-tardiness':
    'One machine makes identical units, each faster than the last, so S units take F(S). A batch pays for every moment that it is late.',
  'batch-forgetting':
    'One machine learns within a batch and may forget between batches. Job j of batch i is r-th in its batch, and the batch is k-th.',
  'common-due-date':
    'All jobs share one due date. Tardiness T is penalised and earliness E rewarded, while setups s grow with the work done. [r] is the job in position r.',
};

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

export const schedule = {
  schedule: 'Gantt chart',
  criticalPath: 'Critical path',
  idleTime: 'Idle time',
  normalTimes: 'Normal times',
  compareWith: 'Compare with',
  compareNothing: 'Compare with…',
  versus: (name: string) => `Against ${name}`,
  notSolved: 'Not solved yet',
  above: (gap: string, proven: boolean) => `${gap} above the ${proven ? 'optimum' : 'best so far'}`,
  equalsOptimum: 'As good as the proven optimum',
  needsMending: 'The chart returns as soon as the marked values are corrected.',
  updating: 'Updating…',
  orderHint: 'Drag to try your own order, or use Shift with ← →.',
  itemAt: (name: string, position: number) => `${name}, position ${position}`,
  earlier: 'Earlier positions',
  later: 'Later positions',
  makespanParts: 'Where the makespan goes',
  jobRows: 'A row for each job',
  pressSolve: 'Press Solve to look for the best schedule.',
  bound: (value: string) => `No schedule can do better than ${value}`,
  gapToBound: 'Gap to bound',
  gapLeft: (gap: string) => `${gap} left`,
  searchTree: 'Search tree',
  treeDone: (percent: number) => `about ${percent}% done`,
  treeBarelyBegun: 'under 1% done',
  bestKnown: (name: string, authors: string, value: number, proven: boolean, table: string) =>
    `This is the benchmark ${name} (${authors}). Its ${proven ? 'published optimum' : 'best known value'} is ${value} (${table}).`,
  aboveKnown: (known: string, gap: string) => `${known} This schedule is ${gap} above it.`,
  reachesKnown: (known: string, beats: boolean) =>
    `${known} This schedule ${beats ? 'beats' : 'reaches'} it.`,
};

export const sharing = {
  share: 'Share',
  export: 'Export',
  linkTitle: 'Share a link',
  link: 'Link',
  linkHolds: 'The link itself holds what you see now, with its numbers and settings. Nothing is uploaded.',
  linkIsLocal:
    'This page is a local file. On another computer, put the part from # onwards after the address of any copy of SchedLab.',
  linkIsLong: 'This link is long, and mail or chat programs may cut it short. An exported file is safer.',
  copy: 'Copy link',
  copied: 'Link copied.',
  copyByHand: 'The browser did not allow copying. The link is selected: press Ctrl+C.',
  linkDamaged: 'This link is damaged, perhaps cut short. Ask for it again. Your own work is untouched.',
  linkNewer: 'This link was made by a newer SchedLab. Open it in the latest version.',
  chart: 'Chart',
  instance: 'Instance',
  schedule: 'Schedule',
  operations: 'Operations',
  comparison: 'Comparison',
  result: 'Result',
  print: 'Print',
  dispatch: 'Dispatch lists',
};

export const shell = {
  views: 'Views',
  solve: 'Solve',
  steps: 'Step through',
  lessons: 'Lessons',
  experiments: 'Experiments',
  /** Each language offers the other, in the other's own words. */
  otherLanguage: '中文',
  darkTheme: 'Switch to the dark theme',
  lightTheme: 'Switch to the light theme',
  download: 'Download this page to use offline',
  privacy: 'SchedLab runs on your device. Nothing you enter leaves it.',
  licences: 'Third-party licences',
  cannotStart: 'SchedLab cannot run in this browser',
  needsBrowser:
    'SchedLab could not start. It needs JavaScript, and Chrome or Edge 111, Firefox 121, Safari 16.4, or a later version.',
  retry: 'Try again',
};

export const shops = {
  choose: 'What do you want to schedule?',
  current: (model: string) => `Model: ${model}`,
  groups: { shop: 'Shops, with any objective', paper: 'The papers’ models' },
  machineKind: 'Kind of machines',
  identical: 'Identical',
  unrelated: 'Unrelated',
  identicalCount: (count: number) => (count === 1 ? '1 machine' : `${count} identical machines`),
  yes: 'Yes',
  no: 'No',
  noLearning: 'None',
  legend: (description: string) => `${description} C is the time at which a job is complete.`,
  curveLegend: 'An operation of normal time p is the r-th on its machine, after normal work W.',

  printShop: { name: 'A print shop’s orders', job: 'Menus,Flyers,Manual,Cards,Posters,Report,Labels' },
  paintBooth: {
    name: 'A paint booth, with colour changes',
    job: 'Gate,Door,Bonnet,Fence,Rims,Frame',
    family: 'White,Red,Black',
  },
  testBench: { name: 'A test bench, with arrivals', job: 'Pump,Valve,Motor,Retest,Sensor' },
  printers: { name: 'Three 3D printers', job: 'Housing,Gear,Helmet,Bracket,Drone,Hinge,Vase,Clip' },
  lathes: {
    name: 'Lathes of three ages',
    job: 'Shaft,Bush,Flange,Pin,Roller,Hub,Nut',
    machine: 'Old,Newer,CNC',
  },
  bakery: {
    name: 'A bakery, where dough cannot wait',
    job: 'Baguette,Rye,Rolls,Brioche,Toast,Focaccia',
    machine: 'Knead,Prove,Bake',
  },
  laundry: {
    name: 'A hotel laundry',
    job: 'Sheets,Towels,Shirts,Napkins,Covers,Curtains',
    machine: 'Wash,Dry,Iron',
  },
  joinery: { name: 'A joinery', job: 'Table,Chair,Shelf,Stool,Bench', machine: 'Saw,Drill,Sand' },
  toolRoom: {
    name: 'A tool room, with a choice of machines',
    job: 'Mould,Punch,Jig,Spindle',
    machine: 'Lathe,Mill,Grind',
  },
  garage: { name: 'A garage', job: 'Taxi,Van,Estate,Pickup,Coupé', machine: 'Tyres,Brakes,Wash' },
};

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

/** The listed experiments. What they say of our own results is checked by the tests of experiments. */
export const studies = {
  papers: {
    'flow-shop': 'Tang and Huang (2013)',
    'learning-flow-shop': 'Wang, Bai, Wang and Yin',
    'batch-tardiness': 'Hu, Wu, Wu and Yang',
    'batch-forgetting': 'Yang, Zhang and Han (2011)',
    'common-due-date': 'Yu, Deng and Zeng (2015)',
  },

  dispatching: {
    title: 'Which rule for which goal?',
    text: [
      'Nine dispatching rules schedule the same random shops, for six objectives and for loose, medium and tight due dates. No rule wins everywhere, so choose the objective first. The rules are compared with each other, not with the optimum.',
      'The greater the tardiness factor T, the tighter the due dates: they lie around 1 − T times the estimated makespan. Times are drawn from 1 to 99, and weights from 1 to 10.',
      'Next on a free machine is the job that came first (FCFS), is shortest (SPT), is longest (LPT), has the least time per weight (WSPT), is due first (EDD), has the least time to spare (Slack), has the least time left per work left (CR), or has the most work left (MWKR). ATC blends WSPT with Slack.',
    ],
  },
  rules: {
    group: 'Dispatching rules',
    shop: 'Shop',
    jobShop: 'Job shop, 12 jobs × 5 machines',
    parallel: '20 jobs on 3 parallel machines',
    single: '20 jobs on one machine',
    standing: 'Distance from the best rule',
    standingNote:
      'On each instance the best rule scores 0 and the worst 100; these are the means. Where intervals overlap, another seed may name another winner.',
    wins: 'Instances on which no rule is better (%)',
    short: {
      fcfs: 'FCFS',
      spt: 'SPT',
      lpt: 'LPT',
      wspt: 'WSPT',
      edd: 'EDD',
      slack: 'Slack',
      'critical-ratio': 'CR',
      mwkr: 'MWKR',
      atc: 'ATC',
    },
  },

  tang: {
    times: 'Processing times',
    fromZero: '0 to 9, as the paper states',
    fromOne: '1 to 9, closer to its mean gaps',
    bins: 'Samples by gap E to the optimum',
  },
  'tang-table-1': {
    title: 'Table 1: the Tang–Huang rule',
    text: [
      'How far the paper’s rule lands from the optimum. The paper states times from 0 to 9, but the mean gaps of its Table 2 are closer to those of times from 1 to 9, so both are offered.',
      'Twenty samples give wide intervals, which can hide a real difference. Table 2, with 200, is the sharper test.',
    ],
  },
  'tang-table-2': {
    title: 'Table 2: six rules compared',
    text: [
      'How often each rule finds the optimum of a small flow shop, and how far off it is on average. With the stated times, 0 to 9, the printed mean gaps do not reproduce: most of ours are higher. With times from 1 to 9 that bias goes, so the paper probably drew no zeros. Some values differ even then, such as several of Rapid access, and we do not know why.',
      'The printed values come from samples too. If both sides drew from the same distribution, about one in six would fall outside our intervals, as often above as below, and often a whole row together, since its rules share their instances. Gupta’s printed mean gap of 20.8 is about ten times ours with either range.',
    ],
  },

  wang: {
    error: 'Error (%)',
    nodes: 'Branch and bound: nodes',
    treeSeconds: 'Branch and bound: time (s)',
    heuristicSeconds: 'Heuristic: time (s)',
    cutShort: 'Runs cut short by the time limit',
    worstRange: 'A worst value has the range of our runs instead.',
  },
  'wang-table-1': {
    title: 'Table 1: the heuristic’s error',
    text: [
      'The paper reports mean errors of 13–21% for its heuristic. That does not reproduce: ours are several times smaller, and we do not know why. We measure against our own exact method, since the paper’s branch and bound does not finish 30 jobs within the time limit.',
    ],
  },
  'wang-table-2': {
    title: 'Table 2: times and nodes',
    text: [
      'The paper reports 100 jobs solved in about 460 s, with under 500,000 nodes. That does not reproduce: with its bounds as printed, 10 jobs already take many times its nodes, and 30 do not finish within the time limit. Where runs are cut short, our figures are only what was spent until then.',
      'Its times are those of MATLAB on another computer, so only the nodes compare like with like.',
    ],
  },

  hu: { gain: 'Gain over the rule (%)', lostToEdd: 'Instances on which EDD is better' },
  'hu-figure-1': {
    title: 'Figure 1: the DP’s time',
    text: [
      'Each added batch doubles the table of the dynamic programme, so four more should take about twenty times as long. The paper’s MATLAB code took over 35 s for 13 batches and nearly 3 hours for 17, which is about 300 times as long. Another computer and language would shift its times, but do not account for that growth. Its text gives no other figures.',
    ],
  },
  'hu-figure-2': {
    title: 'Figure 2: annealing, small sizes',
    text: [
      'Annealing against the optimum, with L moves at each temperature and a final temperature T. The paper finds that more moves and a lower final temperature cut the error and cost time. It gives curves only, so there are no printed values to check.',
      'Our annealing returns the best order that it has seen, and the paper’s the last. That can only make our errors smaller.',
    ],
  },
  'hu-figure-3': {
    title: 'Figure 3: annealing against rules',
    text: [
      'How much of each rule’s mean weighted tardiness annealing saves. The paper reports at least 20% at every size. We confirm that against SPT, WSPT and WEDD, but not against EDD: on many large instances plain EDD is better than annealing, as the last column counts.',
      'The gain over EDD varies so much that a few samples give a very wide interval. An interval that contains 20 does not confirm the claim.',
    ],
  },
  'hu-figure-4': {
    title: 'Figure 4: annealing, large sizes',
    text: [
      'The four settings against the best of them, with L moves at each temperature and a final temperature T. The paper finds that L = 50 with T = 0.02 nearly always wins, and that L matters more than T. It gives curves only. A gap of 0 here means the best of the four, which may still be far from the optimum.',
    ],
  },

  forgetting: {
    title: 'Methods by transfer and batch size',
    text: [
      'The paper has no experiment, so this one is ours. Each method meets batches of three jobs each, and batches of one to six jobs, under each kind of transfer. A rate under 100% shows that the method is not exact there; a rate of 100% does not prove that it is.',
    ],
  },
  'due-date': {
    title: 'Methods by size and due date',
    text: [
      'The paper has no experiment, so this one is ours. The due date is a share of the total normal time, so a smaller share makes more jobs late. The paper’s branch and bound is meant to be exact, and often misses the optimum.',
      'Awards can bring an optimum near zero, and one such instance can then dominate a mean gap, which shows as a wide interval. The optimal rate is not affected by that.',
    ],
  },
};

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
