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
