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
