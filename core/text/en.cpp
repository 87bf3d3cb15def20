#include "text/phrases.hpp"

namespace schedlab {

std::span<const Phrase> englishPhrases() {
  static constexpr Phrase kPhrases[] = {
      // clang-format off
      // Options, errors and statuses
      {"alias.auto.name", "Automatic"},
      {"alias.auto.summary", "The best schedule that the time limit allows, proven if possible."},
      {"alias.exact.name", "Best exact method"},
      {"alias.exact.summary", "The strongest exact method for this instance. Out of time or memory, it gives its best schedule and a lower bound."},
      {"alias.search.name", "Best heuristic"},
      {"alias.search.summary", "The model's strongest heuristic."},
      {"check.noItems", "{0} is empty. An instance needs {1}: add at least one."},
      {"check.noOperations", "{0} is empty. Give the job at least one operation."},
      {"check.noOptions", "{0} is empty, so no machine can take this operation. Give it at least one."},
      {"check.noTimes", "{0} is empty. Give at least one time."},
      {"check.outOfMemory", "There is not enough memory for this instance. Use a smaller one."},
      {"check.raggedTimes", "{0} has {1} times, but the first job has {2}. Give every job one time for each machine."},
      {"check.sequenceLength", "{0} has {1} entries, not {2}. List each index from 0 to {3} once."},
      {"check.sequenceRange", "{0} is out of range. List each index from 0 to {1} once."},
      {"check.sequenceRepeats", "{0} repeats {1}. List each index from 0 to {2} once."},
      {"check.timeOrTimes", "{0} needs exactly one of time, which holds on every machine, and times, with one for each machine."},
      {"check.tooMany", "{0} comes to {1} {2}, but the limit is {3}. Use a smaller instance."},
      {"field.due", "Due date"},
      {"field.family", "Family"},
      {"field.greatest", "Greatest {0}"},
      {"field.learningIndex", "Learning index"},
      {"field.learningIndex.hint", "Learning makes later work shorter, so its index is negative: an 80% learning rate is -0.322, and 0 means no learning."},
      {"field.least", "Least {0}"},
      {"field.machines", "Machines"},
      {"field.missing", "{0} ({1}) is missing. Give it a value."},
      {"field.notFinite", "{0} must be a finite number."},
      {"field.notWhole", "{0} is {1}, but must be a whole number."},
      {"field.range.time", "time"},
      {"field.station", "Machine"},
      {"field.time", "Time"},
      {"field.times", "Times"},
      {"field.tooHigh", "{0} is {1}, but must be at most {2}."},
      {"field.tooLow", "{0} is {1}, but must be at least {2}."},
      {"field.upsideDown", "{0} is {1}, but must be at most {2}, which is {3}."},
      {"field.weight", "Weight"},
      {"measure.idleTime", "Idle time"},
      {"measure.lateJobs", "Number of late jobs"},
      {"measure.makespan", "Makespan"},
      {"measure.maxLateness", "Maximum lateness"},
      {"measure.meanFlowTime", "Mean flow time"},
      {"measure.meanJobsInSystem", "Mean jobs in the system"},
      {"measure.setupTime", "Setup time"},
      {"measure.totalCompletion", "Total completion time"},
      {"measure.totalTardiness", "Total tardiness"},
      {"measure.utilisation", "Utilisation"},
      {"measure.weightedCompletion", "Total weighted completion time"},
      {"measure.weightedLateJobs", "Weighted number of late jobs"},
      {"measure.weightedTardiness", "Total weighted tardiness"},
      {"model.unknown", "There is no model \"{0}\". Use one of: {1}."},
      {"noun.batches", "batches"},
      {"noun.families", "families"},
      {"noun.jobs", "jobs"},
      {"noun.links", "entries in after"},
      {"noun.machines", "machines"},
      {"noun.operations", "operations"},
      {"noun.setupEntries", "setup times"},
      {"solver.needs", "{0} needs {1}."},
      {"solver.noPreemption", "jobs that are not preempted"},
      {"solver.tooMany", "{0} takes at most {1} {2}, not {3}."},
      {"solver.unknown", "{0} has no solver \"{1}\". Use one of: {2}."},
      {"solver.useOther", "{0} Use {1} or auto."},
      {"twoSentences", "{0} {1}"},
      {"dueDate.description", "One machine that learns, and one due date for all: early jobs earn an award, and late ones pay a penalty."},
      {"dueDate.paper", "Yu Ying, Deng Congzheng and Zeng Chunhua, “A Scheduling Problem with Setup Times and Common Due Date in a Single Machine”, Journal of Chongqing Normal University (Natural Science), 2015, no. 1, pp. 16–21"},
      {"flow.description", "Every job passes the same machines, in the same order, and none overtakes another."},
      {"flow.paper", "Tang Dan and Huang Jian, “Research of Heuristic Algorithm for Flow Shop”, Journal of University of Electronic Science and Technology of China, 2013, no. 6, DOI 10.3969/j.issn.1001-0548.2013.06.021"},
      {"forgetting.description", "One machine learns within each batch of jobs, and forgets some or all of it before the next."},
      {"forgetting.paper", "Yang Mingming, Zhang Shujuan and Han Xiangling, “Single-machine Scheduling Problems with Learning Effects in Intermittent Batch Production”, Journal of Chongqing Normal University (Natural Science), 2011, no. 3, pp. 4–9"},
      {"learningFlow.description", "A flow shop in which each job goes faster than the one before, down to a limit."},
      {"learningFlow.paper", "Wang Xueru, Bai Xuelian, Wang Jibo and Yin Na, “Flow Shop Scheduling Problem with Truncated Learning Effects”"},
      {"tardiness.description", "One machine makes batches of the same unit, gets quicker with every unit, and has a due date for each batch."},
      {"tardiness.paper", "Hu Jinchang, Wu Yaohua, Wu Yingying and Yang Dong, “Batch scheduling with learning effect on single-machine to minimize the total tardiness”"},

      // The papers' models and their methods
      {"proof.search", "The search finished: every other schedule was tried or ruled out."},
      {"proof.bound", "The objective meets a lower bound, so no schedule can do better."},
      {"option.seed", "Seed"},
      {"option.warmStart", "Start from a heuristic (1) or from nothing (0)"},
      {"option.timeLimit", "Time limit"},
      {"option.iterationLimit", "Iteration limit"},
      {"option.memoryLimit", "Memory limit"},

      {"dueDate.range.penalty", "penalty"},
      {"dueDate.range.award", "award"},
      {"dueDate.field.tightness", "Due date as a share of the total time"},
      {"dueDate.field.workExponent", "Work exponent"},
      {"dueDate.field.setupRate", "Setup rate"},
      {"dueDate.field.time", "Normal time"},
      {"dueDate.field.penalty", "Penalty"},
      {"dueDate.field.award", "Award"},
      {"dueDate.wsptPenalty.name", "Time over penalty"},
      {"dueDate.wsptPenalty.summary", "Sorts by a/α. Optimal when theorem 1 or 3 applies."},
      {"dueDate.wsptAward.name", "Time over award"},
      {"dueDate.wsptAward.summary", "Sorts by a/β. Optimal when theorem 2, corrected for setups, applies."},
      {"dueDate.spt.name", "Shortest first"},
      {"dueDate.spt.summary", "Sorts by normal time. Optimal when all jobs have the same penalty and the same award."},
      {"dueDate.yuHeuristic.name", "Yu's heuristic"},
      {"dueDate.yuHeuristic.summary", "Sorts by one ratio, then sorts the early or the late jobs again by the other."},
      {"dueDate.yuBranchAndBound.name", "Yu's branch and bound"},
      {"dueDate.yuBranchAndBound.summary", "The search as printed. Its three rules can cut the optimum, so it proves nothing."},
      {"dueDate.labelDp.name", "Label DP"},
      {"dueDate.labelDp.summary", "Builds sets of first jobs, and keeps only those orders of each that can still win."},
      {"dueDate.name", "Common due date"},
      {"dueDate.objective", "Penalties less awards"},

      {"flow.johnson.name", "Johnson's rule"},
      {"flow.johnson.summary", "Gives the second machine work soon, and leaves it little to do at the end. Optimal."},
      {"flow.palmer.name", "Palmer"},
      {"flow.palmer.summary", "Jobs whose times grow along the line go first."},
      {"flow.gupta.name", "Gupta"},
      {"flow.gupta.summary", "Sorts by each job's quickest pair of neighbouring machines."},
      {"flow.cds.name", "CDS"},
      {"flow.cds.summary", "The best of m − 1 two-machine problems, each solved by Johnson's rule."},
      {"flow.ra.name", "Rapid access"},
      {"flow.ra.summary", "Johnson's rule on two weighted sums of the times."},
      {"flow.tangHuang.name", "Tang–Huang"},
      {"flow.tangHuang.summary", "Compares jobs by the sign of their slope, then by their work without one end machine."},
      {"flow.neh.name", "NEH"},
      {"flow.neh.summary", "Takes the longest jobs first, and inserts each where it costs least."},
      {"flow.iteratedGreedy.name", "Iterated greedy"},
      {"flow.iteratedGreedy.summary", "Takes a few jobs out, puts them back where they fit best, and repeats."},
      {"flow.beamSearch.name", "Beam search"},
      {"flow.beamSearch.summary", "Builds the order from both ends, keeping ever more of the most promising partial orders."},
      {"flow.beamAndGreedy.name", "Beam search and iterated greedy"},
      {"flow.beamAndGreedy.summary", "The two searches take turns, and share their best schedule."},
      {"flow.branchAndBound.name", "Branch and bound"},
      {"flow.branchAndBound.summary", "Fixes jobs at either end, and cuts each branch whose bound cannot beat the best order."},
      {"flow.portfolio.name", "Portfolio"},
      {"flow.portfolio.summary", "NEH, beam search, iterated greedy and branch and bound take turns until there is a proof."},
      {"flow.name", "Flow shop"},

      {"forgetting.range.jobs", "number of jobs in a batch"},
      {"forgetting.learningIndices", "learning index"},
      {"forgetting.batchLearningIndices", "batch learning index"},
      {"forgetting.field.transfer", "Transfer of learning"},
      {"forgetting.transfer.none", "None"},
      {"forgetting.transfer.partial", "Partial"},
      {"forgetting.transfer.total", "Total"},
      {"forgetting.field.incompressibility", "Incompressibility"},
      {"forgetting.field.batchLearningIndex", "Batch learning index"},
      {"forgetting.notTotal", "the transfer to be none or partial"},
      {"forgetting.algorithmA.name", "Algorithm A"},
      {"forgetting.algorithmA.summary", "The shortest batch goes first. Optimal only with no transfer and equal batch sizes."},
      {"forgetting.weightedSpt.name", "Length per job"},
      {"forgetting.weightedSpt.summary", "Corrects algorithm A: sorts by batch length over number of jobs. Optimal with no transfer."},
      {"forgetting.algorithmB.name", "Algorithm B"},
      {"forgetting.algorithmB.summary", "Assigns batches to positions. Optimal with equal batch sizes, and a heuristic otherwise."},
      {"forgetting.algorithmB.condition", "partial transfer"},
      {"forgetting.algorithmC.name", "Algorithm C"},
      {"forgetting.algorithmC.summary", "Assigns batches to positions, with all learning carried over. Optimal."},
      {"forgetting.algorithmC.condition", "total transfer and equal batch sizes"},
      {"forgetting.subsetDp.name", "Subset DP"},
      {"forgetting.subsetDp.summary", "Finds the best order of every set of first batches."},
      {"forgetting.lagrangian.name", "Lagrangian DP"},
      {"forgetting.lagrangian.summary", "Puts a price on each batch to get a tight bound, and searches only the sets that it leaves."},
      {"forgetting.name", "Batches with forgetting"},
      {"forgetting.missingIndex", "{0} is missing, and partial transfer needs it. Give it a value, or choose another transfer."},
      {"forgetting.longJobOrder", "jobOrder has {0} entries, but must have at most {1}: one for each batch."},

      {"learningFlow.field.truncation", "Truncation"},
      {"learningFlow.truncation.hint", "It is the least share of its normal time that a job can take: 0.7 means 70%."},
      {"learningFlow.wangHeuristic.name", "Wang heuristic"},
      {"learningFlow.wangHeuristic.summary", "The best of four priority rules, then one pass of swaps."},
      {"learningFlow.wangBranchAndBound.name", "Wang branch and bound"},
      {"learningFlow.wangBranchAndBound.summary", "Depth first, with one dominance rule and two lower bounds. Practical to about 15 jobs."},
      {"learningFlow.labelDp.name", "Label DP"},
      {"learningFlow.labelDp.summary", "A dynamic programme over sets of jobs that keeps only the orders that no other beats."},
      {"learningFlow.lagrangian.name", "Lagrangian relaxation"},
      {"learningFlow.lagrangian.summary", "The label DP under a tight bound from priced jobs. The bound needs two machines."},
      {"learningFlow.name", "Flow shop with truncated learning"},

      {"papers.batchCount", "Batches"},
      {"papers.weights", "weight"},
      {"papers.jobCount", "Jobs"},
      {"papers.twoMachines", "exactly two machines"},

      {"proof.assignment", "With equal batch sizes the cost of a batch depends only on its position, and this assignment of batches to positions is the cheapest."},
      {"proof.smith", "Nothing is carried between batches, so ascending length per job is optimal, by Smith's rule."},
      {"proof.agreeableDueDates", "Of the batches that can be late, one that is due earlier is never larger or lighter, so the order of the due dates is optimal."},
      {"proof.noneEarly", "This order has the least weighted completion time, and no batch in it is early, so it also has the least weighted tardiness."},
      {"proof.equalSizes", "The batches are equally large, so each position has a fixed end, and the assignment of batches to positions was solved exactly."},
      {"proof.theorem1", "Theorem 1: no job can be early, and no job has a greater penalty than a shorter one, so ascending a/α is optimal."},
      {"proof.theorem3", "Theorem 3: each job's penalty equals its award, and no job has a greater penalty than a shorter one, so ascending a/α is optimal."},
      {"proof.theorem2", "Theorem 2, corrected for setups: no order has a late job, and no job has a greater award than a shorter one, so ascending a/β is optimal."},
      {"proof.theorem4", "Theorem 4: all jobs have the same penalty and the same award, so shortest first is optimal."},
      {"proof.johnson", "Johnson's rule is optimal for two machines."},

      {"search.enumerate.name", "Enumeration"},
      {"search.enumerate.summary", "Tries every order."},
      {"search.iteratedLocalSearch.name", "Iterated local search"},
      {"search.iteratedLocalSearch.summary", "Moves and swaps until nothing improves, then shakes the order and starts again."},

      {"tardiness.field.initialTemperature", "Initial temperature"},
      {"tardiness.field.coolingRate", "Cooling rate"},
      {"tardiness.field.rejectionLimit", "Most rejections in a row"},
      {"tardiness.field.movesPerTemperature", "Moves at each temperature"},
      {"tardiness.field.finalTemperature", "Final temperature"},
      {"tardiness.range.size", "batch size"},
      {"tardiness.range.dueShare", "due date, as a share of the total time"},
      {"tardiness.field.unitTime", "Unit time"},
      {"tardiness.field.size", "Size"},
      {"tardiness.units", "units"},
      {"tardiness.spt.name", "SPT"},
      {"tardiness.spt.summary", "The shortest batch goes first."},
      {"tardiness.wspt.name", "WSPT"},
      {"tardiness.wspt.summary", "The batch with the least time for its weight goes first."},
      {"tardiness.edd.name", "EDD"},
      {"tardiness.edd.summary", "The batch with the earliest due date goes first."},
      {"tardiness.wedd.name", "WEDD"},
      {"tardiness.wedd.summary", "The batch with the earliest due date for its weight goes first."},
      {"tardiness.subsetDp.name", "Subset dynamic programme"},
      {"tardiness.subsetDp.summary", "Finds the least cost of every set of batches that could come last. Optimal."},
      {"tardiness.huAnnealing.name", "Simulated annealing"},
      {"tardiness.huAnnealing.summary", "Swaps random batches, and accepts fewer bad swaps as the temperature falls."},
      {"tardiness.dynasearch.name", "Iterated dynasearch"},
      {"tardiness.dynasearch.summary", "Makes the best set of independent moves at each step, then shakes the order and starts again."},
      {"tardiness.lagrangian.name", "Lagrangian relaxation"},
      {"tardiness.lagrangian.summary", "Bounds the cost by shortest paths with a price for each batch, and tightens the bound until it meets a schedule. Optimal."},
      {"tardiness.name", "Batches with due dates"},

      // The steps of the papers' methods
      {"tell.job", "job"},
      {"tell.Job", "Job"},
      {"tell.batch", "batch"},
      {"tell.Batch", "Batch"},
      {"tell.order", "Order"},
      {"tell.item", "{0} {1}"},
      {"tell.andSoOn", "{0}, …"},
      {"tell.completion", "Completion time"},
      {"tell.weight", "Weight"},
      {"tell.position", "Position in the order"},
      {"tell.answer", "The answer is the order {0}, with {1}. {2}"},
      {"tell.unproven", "Nothing here proves that it is the best."},
      {"tell.improved", "The order {0} has {1}, and becomes the best so far."},
      {"tell.noBest", "No order is known yet, so best = ∞, and no bound can cut until the first whole order is reached."},

      {"ask.smallest", "smallest"},
      {"ask.largest", "largest"},
      {"ask.best", "{0} = {1} is the {2}."},
      {"ask.tied", "{0} = {1} ties for the {2}, so either choice will do."},
      {"ask.beaten", "Here {0} = {1}, but the {2} is {3}."},
      {"ask.cut", "Cut the branch"},
      {"ask.search", "Go on with it"},

      {"rule.code.each", "For each position, from the first to the last:"},
      {"rule.code.take", "  Of those left, take the one with the {0} {1}"},
      {"rule.code.run", "Run them in this order"},
      {"rule.key", "For {0}, {1} = {2} = {3}."},
      {"rule.which", "Which {0} takes position {1}?"},
      {"rule.next", "Of those left, {0} has the {1} {2}, {3}, so it takes position {4}."},
      {"rule.tied", "Of those left, {0} ties for the {1} {2}, {3}, and is listed first, so it takes position {4}."},
      {"rule.last", "Only {0} is left, with {2} = {3}, so it takes position {4}."},
      {"rule.sorted", "Sorting by {0}, {1} first, gives the order {2}, with {3}."},

      {"rule.named", "{0}: {1}"},
      {"rule.compare", "There are {0} orders to choose from, and {1} decides."},
      {"rule.whichOrder", "Which order is kept?"},
      {"rule.kept", "None is better than the order of {0}, with {1}, so it is kept."},

      {"flow.setting", "Every job passes the machines in turn, with the times in the table; we want the order with the least makespan Cmax, the time at which the last job is done."},
      {"flow.generalSetting", "Every job passes the machines in turn, with the normal times in the table; we want the order with the least {0} ({1}). The method was made for the makespan of a plain line, but each order is timed and judged as this line runs."},
      {"flow.share", "The job's part of {0}"},
      {"flow.release", "Release time"},
      {"flow.timeOn", "Time on machine {0}"},
      {"flow.slope", "Slope, Σ (2i − m − 1) pᵢ over the m machines: positive if the times grow along the line"},
      {"flow.palmer.code", "For each job, work out its slope S = Σ (2i − m − 1) pᵢ, where pᵢ is its time on machine i of m"},
      {"flow.gupta.index", "Gupta's index: 1 if the job is quicker on the first machine than on the last and −1 if not, over its least time on two neighbouring machines"},
      {"flow.gupta.code", "For each job, G = e / min(pᵢ + pᵢ₊₁), where e = 1 if it is quicker on the first machine than on the last, and −1 if not"},

      {"johnson.which", "Which job is placed next?"},
      {"johnson.found", "Among the jobs without a position, the smallest time is {0}, of job {1}."},
      {"johnson.foundTied", "Among the jobs without a position, {0} of job {1} ties for the smallest time, and any of the tied jobs will do."},
      {"johnson.where", "Where does job {0} go?"},
      {"johnson.firstFree", "In the first free position"},
      {"johnson.lastFree", "In the last free position"},
      {"johnson.early", "Since {0} is on the first machine, job {1} takes the first free position, {2}, so that the second machine gets work soon."},
      {"johnson.late", "Since {0} is on the second machine, job {1} takes the last free position, {2}, so that little remains once the first machine is done."},
      {"johnson.even", "Job {1} takes {0} on both machines, so either end will do; here it gets the last free position, {2}."},
      {"johnson.front", "The smallest number left is {0}, of job {1}; it is an X, so the job takes the first free position, {2}."},
      {"johnson.back", "The smallest number left is {0}, of job {1}; it is a Y, so the job takes the last free position, {2}."},
      {"ra.first", "The times weighted m, …, 2, 1: a made-up first machine"},
      {"ra.second", "The times weighted 1, 2, …, m: a made-up second machine"},
      {"ra.sums", "For job {0}, X = {1} = {2} and Y = {3} = {4}."},
      {"cds.first", "The sum of the first k = {0} times: a made-up first machine"},
      {"cds.second", "The sum of the last k = {0} times: a made-up second machine"},
      {"cds.sums", "With k = {0}, X adds up each job's first k times and Y its last k; job {1}, for one, has X = {2} and Y = {3}."},
      {"cds.value", "So k = {0} gives the order {1}, which has {2} on the real machines."},

      {"neh.total", "Total time on all machines"},
      {"neh.totals", "Add up each job's times; job {0}, for one, has T = {1} = {2}."},
      {"neh.sorted", "Long jobs are the hardest to fit in, so the jobs are taken by falling T: {0}."},
      {"neh.whichFirst", "Which job is taken first?"},
      {"neh.alone", "Job {0} is the longest, with T = {1}, and starts the order by itself."},
      {"neh.take", "Job {0} is next, with T = {1}. The order so far is {3}, so there are {2} positions to try."},
      {"neh.try", "With job {0} in position {1}, the order {2} has {3}."},
      {"neh.tryAll", "Job {0} is tried in each of the {1} positions."},
      {"neh.keep", "Position {1} gives the least value, {2}, so job {0} stays there."},
      {"neh.keepTied", "Position {1} is the earliest of those that tie for the least value, {2}, so job {0} stays there."},

      {"tang.values", "{0} is {1} for job {2} and {3} for job {4}"},
      {"tang.signs", "The slope {0}; positive goes before zero and zero before negative, so job {1} goes first."},
      {"tang.flat", "The slope {0}, so they tie and keep the order of the table."},
      {"tang.rising", "Both slopes are positive, so the last machine is left out: {0}, and the smaller sum puts job {1} first."},
      {"tang.falling", "Both slopes are negative, so the first machine is left out: {0}, and the larger sum puts job {1} first."},
      {"tang.equal", "The slopes have one sign and {0}, so the comparison starts again on those machines alone."},
      {"tang.which", "Which goes first, job {0} or job {1}?"},

      {"tree.front", "first"},
      {"tree.back", "last"},
      {"tree.root", "the root, where no job has a position yet"},
      {"tree.node", "the node [{0} … {1}]"},
      {"tree.heading", "Put {0}"},
      {"tree.machineBound", "Bound from machine {0}: its earliest start on the free jobs + their times on it + the least that must follow"},
      {"tree.lowerBound", "Lower bound, the largest L: no order in this branch ends sooner"},
      {"tree.start", "The search starts from the order {0}, so only a makespan below best = {1} is of interest."},
      {"tree.startMeetsBound", "The first order, {0}, has makespan {1}, which already meets the lower bound at the root; start without a heuristic to see a tree."},
      {"tree.branch", "At {0}, any of the {1} free jobs could take the {2} open position. The table bounds the makespan for each choice."},
      {"tree.branchOnce", "At {0}, one job is free, so its bound is the makespan of a whole order."},
      {"tree.return", "That branch is done, so the search returns to {0}, now with best = {1}."},
      {"tree.bound", "With job {0} in the {1} open position, LB = {2}"},
      {"tree.terms", "With job {0} in the {1} open position, machine {3} can start the free jobs at {4}, needs {5} for them, and {6} must follow: LB = {2}"},
      {"tree.cut", "{0}. That cannot beat best = {1}, so the branch is cut."},
      {"tree.open", "{0}. That is the least bound left, and below best = {1}, so we search here."},
      {"tree.leaf", "{0}. The order is whole, and beats best = {1}."},
      {"tree.whether", "With best = {1}, what happens to the branch of job {0}?"},
      {"tree.which", "Which job's branch is searched next?"},

      {"flow.johnson.code",
       "Write down each job's times: p₁ on the first machine, p₂ on the second\n"
       "While some job has no position:\n"
       "  Find the smallest time among those jobs\n"
       "  If it is a p₁, give its job the first free position\n"
       "  If it is a p₂, give its job the last free position\n"
       "Run the jobs in this order on both machines"},
      {"flow.ra.code",
       "Write down each job's time pᵢ on machine i of m\n"
       "For each job, X = Σ (m − i + 1) pᵢ and Y = Σ i pᵢ\n"
       "While some job has no position, find the smallest X or Y among those jobs:\n"
       "  If it is an X, give its job the first free position\n"
       "  If it is a Y, give its job the last free position\n"
       "Run the jobs in this order"},
      {"flow.cds.code",
       "For k = 1 to m − 1, where m is the number of machines:\n"
       "  For each job, X = the sum of its first k times and Y = the sum of its last k\n"
       "  Johnson's rule: take the smallest number left; an X goes to the front, a Y to the back\n"
       "  Work out that order's objective on the real machines\n"
       "Keep the best of these orders"},
      {"flow.neh.code",
       "For each job, add up its times: T\n"
       "Sort the jobs by T, largest first\n"
       "Take each job in turn:\n"
       "  Try it in every position of the order so far\n"
       "  Keep the best position, and the earliest in a tie\n"
       "Run the jobs in the final order"},
      {"flow.tangHuang.code",
       "For each job, work out its slope S = Σ (2i − m − 1) pᵢ, where pᵢ is its time on machine i of m\n"
       "Sort the jobs, comparing two at a time:\n"
       "  A positive slope goes before a zero one, and that before a negative one\n"
       "  Both positive: the smaller sum without the last machine goes first\n"
       "  Both negative: the larger sum without the first machine goes first\n"
       "  Equal sums: drop that machine, and compare the two again\n"
       "Run the jobs in this order"},
      {"flow.branchAndBound.code",
       "best = the makespan of NEH's order, or ∞ without a heuristic\n"
       "Search a node, where some jobs have positions and the rest are free:\n"
       "  For each free job, work out a lower bound LB with it in the first, or the last, open position\n"
       "  (Use the end that leaves fewer branches below best, or else higher bounds)\n"
       "  For each branch, least LB first:\n"
       "    If LB ≥ best, cut it\n"
       "    If its order is whole, that is the new best\n"
       "    Otherwise search it\n"
       "When no branch is left, the best order is optimal"},
      {"tell.prefix", "Order so far"},
      {"tell.whatNext", "{0}. What happens to this branch?"},

      {"learningFlow.setting", "In position r a job takes the share f(r) = max(rᵃ, b) of its normal times, which falls to {0} in the last position; we want the order with the least ΣwC, the sum of weight × completion time."},
      {"learningFlow.timeOn", "Normal time on machine {0}"},
      {"learningFlow.share", "Weight × completion time"},
      {"wang.firstPerWeight", "Time on the first machine over weight"},
      {"wang.secondPerWeight", "Time on the second machine over weight"},
      {"wang.totalPerWeight", "Total time over weight"},
      {"wang.swap", "Swapping positions {0} and {1}, jobs {2} and {3}, takes ΣwC from {4} to {5}"},
      {"wang.kept", "{0}; that is less, so the swap is kept."},
      {"wang.undone", "{0}; that is no gain, so the swap is undone."},
      {"swap.whether", "{0}. Is the swap kept?"},
      {"swap.keep", "Keep it"},
      {"swap.undo", "Undo it"},
      {"wang.start", "The search starts from the order {0}, so only ΣwC below best = {1} is of interest."},
      {"wang.z", "ΣwC of the fixed jobs"},
      {"wang.freeAt", "When machine {0} comes free"},
      {"wang.weightLeft", "Total weight of the free jobs"},
      {"wang.leastWeight", "Least weight of a free job"},
      {"wang.lb1", "z + W·C₂ + wₘᵢₙ·S₂, where S₂ adds up the free jobs' completion times on the second machine alone, from 0 and shortest first"},
      {"wang.lb2", "z + W·C₁ + wₘᵢₙ·S₁ + Σ w·p₂·f(r), with S₁ likewise on the first machine, and the last sum by rising w·p₂"},
      {"wang.bounds", "Orders that start {0} cost at least LB₁ = {1} and at least LB₂ = {2}, against best = {3}"},
      {"wang.open", "{0}; both are below best, so the branch is searched."},
      {"wang.cut", "{0}; the larger is not below best, so the branch is cut."},
      {"wang.whole", "The order {0} is whole, with ΣwC = {1} against best = {2}"},
      {"wang.better", "{0}, so it is better."},
      {"wang.noBetter", "{0}, so it is no better."},
      {"wang.dominated", "The branch {0} is cut: job {1} weighs at least as much as job {2} ({3} ≥ {4}), and with the two swapped nothing ends later (the pair at {5}, against {6})."},
      {"wang.pair", "Last two jobs"},
      {"wang.pairWeight", "Weight of the first of the two"},
      {"wang.pairFirst", "When the first of the two is complete"},
      {"wang.pairSecond", "When the second is complete"},

      {"learningFlow.wangHeuristic.code",
       "Sort the jobs four ways: by p₁/w, p₂/w and (p₁+p₂)/w rising, and by w falling\n"
       "Keep the order with the least ΣwC\n"
       "For each pair of positions, once:\n"
       "  Swap their jobs, and work out ΣwC\n"
       "  If it is less, keep the swap\n"
       "  Otherwise undo it\n"
       "Run the jobs in the final order"},
      {"learningFlow.wangBranchAndBound.code",
       "best = ΣwC of the heuristic's order (four sorts, then swaps), or ∞ without it\n"
       "Search a node, which has its first jobs fixed:\n"
       "  For each free job, put it next:\n"
       "    If it weighs at least as much as the job before, and swapping the two ends nothing later, cut\n"
       "    LB₁ = a lower bound from the second machine\n"
       "    LB₂ = a lower bound from the first machine\n"
       "    If max(LB₁, LB₂) ≥ best, cut\n"
       "    If the order is whole, it is the new best\n"
       "    Otherwise search that node\n"
       "When no branch is left, the best order is optimal"},
      {"tardiness.setting", "Unit number u takes P·uᵃ, with P = {0} and a = {1}, so the first S units take F(S) in any order; we want the order of batches with the least ΣwT, the sum of weight × time past the due date."},
      {"tardiness.size", "Units in the batch"},
      {"tardiness.due", "Due date"},
      {"tardiness.timeAlone", "The time that the batch takes if it goes first"},
      {"tardiness.timePerWeight", "That time over the weight"},
      {"tardiness.duePerWeight", "Due date over weight"},
      {"tardiness.share", "Weighted tardiness, w·max(0, C − d)"},
      {"tardiness.spt.code", "For each batch, note F(q), the time that its q units take if it goes first"},
      {"tardiness.wspt.code", "For each batch, divide F(q), the time that it takes if it goes first, by its weight w"},
      {"tardiness.edd.code", "For each batch, note its due date d"},
      {"tardiness.wedd.code", "For each batch, divide its due date d by its weight w"},
      {"table.single", "If batch {0} comes last it ends at {1}, so f({0}) = {2}."},
      {"table.entry", "If the batches {0} come last, batch {1} is best first among them: it costs {2} and the others {3}, so f({0}) = {4}."},
      {"table.heading", "First of the set"},
      {"table.completion", "When it ends, after all batches outside the set"},
      {"table.others", "The least cost of the rest of the set, from an earlier entry"},
      {"table.sum", "The cost of the set with this batch first"},
      {"table.choice", "{0}: wT = {1}, f of the rest = {2}"},
      {"table.which", "The batches {0} come last. Which of them should go first?"},
      {"table.readBack", "The entry f({0}) was least with batch {1} first, so that batch takes position {2}."},
      {"anneal.start", "The search starts from a random order, {0}, with {1}, at temperature T = {2}."},
      {"anneal.swap", "Swapping batches {0} and {1} changes ΣwT by Δ = {2}"},
      {"anneal.chance", "{0}; at T = {1} its chance is exp(−Δ/T) = {2}, and the random number is {3}"},
      {"anneal.downhill", "{0}, which is no worse, so the swap is kept."},
      {"anneal.uphill", "{0}, which is below the chance, so the swap is kept although it is worse."},
      {"anneal.rejected", "{0}, which is not below the chance, so the swap is undone."},
      {"anneal.cooled", "At T = {0}, {1} of the {2} swaps for the worse were kept, leaving ΣwT = {3} and the best at {4}; now T falls to {5}."},
      {"anneal.current", "Now: {0}"},
      {"anneal.best", "Best: {0}"},

      {"tardiness.subsetDp.code",
       "Let f(δ) be the least ΣwT of the set δ of batches when they come last; the empty set costs 0\n"
       "For each set δ, after all of its subsets:\n"
       "  For each batch j of δ as its first: work out j's wT, and add f(δ without j)\n"
       "  f(δ) = the least of these; remember that j\n"
       "From the set of all batches, read off the remembered batches one by one\n"
       "That order is optimal"},
      {"tardiness.huAnnealing.code",
       "Start from a random order, at temperature T = T₀\n"
       "While T ≥ Tₑ, and at most θ swaps in a row were undone:\n"
       "  L times, swap two random batches, which changes ΣwT by Δ:\n"
       "    If Δ ≤ 0, keep the swap\n"
       "    Otherwise keep it with chance exp(−Δ/T)\n"
       "  Cool down: T = α·T\n"
       "Return the best order seen"},
      {"forgetting.setting", "The r-th job of a batch takes the share g(r, a) = M + (1 − M)·rᵃ of its normal time, with M = {0}, and {1}; we want the order of batches with the least ΣΣC, the sum of all jobs' completion times."},
      {"forgetting.none", "all is forgotten between batches"},
      {"forgetting.partial", "the k-th batch as a whole is shortened by g(k, b)"},
      {"forgetting.total", "r counts the jobs of earlier batches too"},
      {"forgetting.size", "Jobs in the batch"},
      {"forgetting.normalTime", "Their normal times, added up"},
      {"forgetting.jobIndex", "Learning index inside the batch"},
      {"forgetting.share", "The sum of its jobs' completion times"},
      {"forgetting.length", "The batch's length when it runs alone, shortest job first"},
      {"forgetting.lengthPerJob", "The batch's length when it runs alone, over its number of jobs"},
      {"forgetting.algorithmA.code", "Put each batch's jobs shortest first, and add up their actual times: its length P"},
      {"forgetting.weightedSpt.code", "Put each batch's jobs shortest first, add up their actual times P, and divide by its number of jobs n"},
      {"assign.cost", "What the batch costs in position {0}: its own completion times, and its delay to later jobs"},
      {"assign.row", "Batch {0} has a cost for each position; in position {1}, for one, c = {2} = {3}."},
      {"assign.place", "The cheapest way to take one cost from each row and each column, {3} in all, puts batch {0} in position {1}, at c = {2}."},
      {"assign.which", "Which batch takes position {0}, if the costs of all positions together are to be least?"},

      {"forgetting.algorithmB.code",
       "Put each batch's jobs shortest first; alone it has length P, and its completion times add up to F\n"
       "For each batch and position k: c = g(k, b) × (F + P × L), where L jobs follow, going by the mean size of the other batches\n"
       "Give each batch a position of its own, so that the sum of c is least: an assignment problem\n"
       "Run the batches in this order"},
      {"forgetting.algorithmC.code",
       "Put each batch's jobs shortest first; in position k, with the learning from all jobs before it, it has length P, and its completion times from its start add up to F\n"
       "For each batch and position k: c = F + P × L, where L jobs follow\n"
       "Give each batch a position of its own, so that the sum of c is least: an assignment problem\n"
       "Run the batches in this order"},
      {"dueDate.setting", "All jobs are due at d = {0}, and later ones run quicker but need longer setups; we want the order with the least Z, the penalties of the late jobs less the awards of the early ones."},
      {"dueDate.penalty", "Penalty for each unit of time late"},
      {"dueDate.award", "Award for each unit of time early"},
      {"dueDate.timePerPenalty", "Normal time over penalty"},
      {"dueDate.timePerAward", "Normal time over award"},
      {"dueDate.share", "Its part of Z: α·(C − d) if late and −β·(d − C) if early, with d = {0}"},
      {"dueDate.spt.code", "For each job, note its normal time a"},
      {"dueDate.wsptPenalty.code", "For each job, divide its normal time a by its penalty α"},
      {"dueDate.wsptAward.code", "For each job, divide its normal time a by its award β"},
      {"yu.early", "the early jobs, which end by d = {0}"},
      {"yu.late", "the late jobs, which end after d = {0}"},
      {"yu.nothingToSort", "There are fewer than two of {0}, so the order stays {1}, with {2}."},
      {"yu.resorted", "Now {0}, namely {1}, are sorted again by {2}, which gives {3}, with {4}."},
      {"yu.which", "When {0}, are sorted again, which of them comes first?"},
      {"yu.start", "The heuristic gives the order {0}, so F = {1} for the whole search."},
      {"yu.first", "Job {0} goes first; the rules need two jobs, so the branch is searched."},
      {"yu.facts", "The order {0} costs {1} against F = {2} and ends at {3} against d = {4}, and its last two a/β are {5} and {6}"},
      {"yu.tooDear", "{0}; it costs more than F, so rule 1 cuts it."},
      {"yu.finish", "{0}; it has reached d, so rule 2 appends the other jobs by a/α."},
      {"yu.outOfOrder", "{0}; it ends before d and a/β falls, so rule 3 cuts it."},
      {"yu.leaf", "{0}; it is whole, and is compared with the best so far."},
      {"yu.open", "{0}; no rule applies, so the branch is searched."},
      {"yu.rule1", "Cut it by rule 1"},
      {"yu.rule2", "Finish it by rule 2"},
      {"yu.rule3", "Cut it by rule 3"},

      {"dueDate.yuHeuristic.code",
       "Sort the jobs by a/α, normal time over penalty\n"
       "  Sort the early ones again by a/β\n"
       "Sort the jobs by a/β, normal time over award\n"
       "  Sort the late ones again by a/α\n"
       "Keep the better of the two orders"},
      {"dueDate.yuBranchAndBound.code",
       "F = Z of the heuristic's order (two sorts, each partly sorted again)\n"
       "Search a node, which has its first jobs fixed:\n"
       "  For each free job, put it next; from the second job on, the rules apply:\n"
       "    Rule 1: if the cost so far is above F, cut\n"
       "    Rule 2: if it ends at or after d, append the other jobs by a/α\n"
       "    Rule 3: if it ends before d and a/β falls, cut\n"
       "    If the order is whole, compare it with the best\n"
       "    Otherwise search that node\n"
       "Return the best order seen; each rule can cut the optimum, so this is no proof"},

      // The general shops and their input
      {"singleMachine.name", "Single machine"},
      {"singleMachine.description", "One machine takes the jobs one after another."},
      {"parallelMachines.name", "Parallel machines"},
      {"parallelMachines.description", "Several machines stand side by side, and each job needs just one of them."},
      {"flexibleFlowShop.name", "Flexible flow shop"},
      {"flexibleFlowShop.description", "Jobs pass the same stages in order, and each stage has one or more machines."},
      {"jobShop.name", "Job shop"},
      {"jobShop.description", "Each job follows its own route through the machines."},
      {"jobShop.operations", "Operations"},
      {"openShop.name", "Open shop"},
      {"openShop.description", "Each job visits its machines in any order, one at a time."},
      {"shop.textbook", "Michael Pinedo, “Scheduling: Theory, Algorithms, and Systems”, Springer"},
      {"line.plain", "a plain flow shop: the makespan, with no release dates, availability, setups, learning or limited buffers"},
      {"key.after", "After"},
      {"key.available", "Available from"},
      {"key.buffers", "Buffers"},
      {"key.buffers.blocking", "Blocking"},
      {"key.buffers.noWait", "No waiting"},
      {"key.buffers.unlimited", "Unlimited"},
      {"key.copies", "Machines at a station"},
      {"key.curve", "Learning curve"},
      {"key.curve.dejong", "DeJong"},
      {"key.curve.position", "By position"},
      {"key.curve.work", "By work done"},
      {"key.floor", "Learning floor"},
      {"key.floor.hint", "It is the least share of its normal time that an operation can take: 0.7 means 70%."},
      {"key.learning", "Learning"},
      {"key.objective", "Objective"},
      {"key.preemptive", "Jobs may be interrupted"},
      {"key.release", "Release date"},
      {"key.setups", "Setup times"},
      {"generator.dueRange", "Range of due dates"},
      {"generator.families", "Families"},
      {"generator.flexibility", "Options for an operation"},
      {"generator.identical", "Identical"},
      {"generator.jobs", "Jobs"},
      {"generator.maxSetup", "Longest setup"},
      {"generator.maxWeight", "Greatest weight"},
      {"generator.precedence", "Share of jobs that follow another"},
      {"generator.releaseSpread", "Spread of release dates"},
      {"generator.speeds", "Kind of machines"},
      {"generator.stages", "Stages"},
      {"generator.tardinessFactor", "Tardiness factor"},
      {"generator.unrelated", "Unrelated"},
      {"input.cycle", "{0} makes a cycle, in which each job waits for the next: {1}. Remove one of these links."},
      {"input.emptySetups", "{0} is empty. Give it a row and a column for each family."},
      {"input.familyWithoutRow", "{0} is {1}, but {2} has no such row: it has {3}, counted from 0. Change the family, or enlarge the table."},
      {"input.jobWithoutRow", "{0} has no family, so it needs row {1} of {2}, whose size is {3}. Give the job a family, or the table a row and a column for each job."},
      {"input.listByStation", "{0} has a length of {1}, but the number of stations is {2}. Give one for each."},
      {"input.machineCountDiffers", "machineCount is {0}, but {1} has {2} times. Make them agree, or remove machineCount."},
      {"input.noDueDates", "The objective {0} needs due dates, but no job has one. Add a due date, or choose another objective."},
      {"input.noMachineCount", "machineCount is missing. Say how many machines there are, or give each job times, one for each machine."},
      {"input.noMachineForJob", "No machine can take {0}, since it has no time on any. Give it a time on at least one."},
      {"input.noSuchJob", "{0} is {1}, which is out of range: the jobs are numbered from 0 to {2}."},
      {"input.noSuchStation", "{0} is {1}, which is out of range: the number of machines is {2}, and they count from 0."},
      {"input.preemptiveParallel", "Preemptive parallel machines must be identical, with the makespan and nothing else."},
      {"input.preemptiveWith", "preemptive does not combine with {0}. Remove one of the two."},
      {"input.setupRow", "{0} has {1} entries, but the table has {2} rows. A setup table is square, with a row and a column for each family."},
      {"input.twoSetupTables", "{0} is for the same machines as {1}. Keep one, or give each its own machine."},
      {"input.unequalMachines", "times that differ between machines"},
      {"plan.lacks", "{0} is missing {1}. List every operation once."},
      {"plan.noSuchStep", "{0} names {1}, but that job has no such step."},
      {"plan.operation", "step {1} of {0}"},
      {"plan.repeats", "{0} repeats {1}, which is already at {2}. List every operation once."},
      {"plan.tooEarly", "{0} is {1}, which must come after {2}. Move it further down."},
      {"plan.wrongMachine", "{0} puts {1} on machine {2}, which cannot take it. Use one that can, such as {3}."},
      {"handOver.exact", "The strongest exact method of the model “{0}”, of which this instance is a case."},
      {"handOver.search", "The strongest heuristic of the model “{0}”, of which this instance is a case."},
      {"handOver.learning.condition", "total or weighted completion time, with learning by position and nothing else"},
      {"handOver.learning.exact", "Exact method for learning"},
      {"handOver.learning.search", "Search for learning"},
      {"handOver.tardiness.condition", "total or weighted tardiness with no further feature, no due date below 0, and positive times that add up to at most ten million steps of the data's last decimal place"},
      {"handOver.tardiness.exact", "Exact method for tardiness"},
      {"handOver.tardiness.search", "Search for tardiness"},
      {"easy.credited", "Easy: {0} ({1})."},
      {"easy.plainly", "Easy: {0}."},
      {"easy.assignment", "it is an assignment problem"},
      {"easy.batchRatio", "sorting the batches by their length for each job is optimal"},
      {"easy.chains", "taking the chain prefix with the most weight for its time is optimal"},
      {"easy.edd", "the earliest due date first is optimal"},
      {"easy.equalBatches", "with batches of equal size, it is an assignment problem"},
      {"easy.hu", "the highest level first is optimal"},
      {"easy.jackson", "Jackson's rule is optimal"},
      {"easy.johnson", "Johnson's rule is optimal"},
      {"easy.lapt", "the longest time on the other machine first is optimal"},
      {"easy.lawler", "Lawler's rule, which fills the order from the back, is optimal"},
      {"easy.mcnaughton", "wrapping the jobs round the machines is optimal"},
      {"easy.moore", "the Moore–Hodgson algorithm is optimal"},
      {"easy.noIdling", "any order is optimal that never leaves the machine idle while a job could start"},
      {"easy.polynomial", "an algorithm solves it in polynomial time"},
      {"easy.preemptiveEdd", "always running the job with the earliest due date is optimal"},
      {"easy.spt", "the shortest job first is optimal"},
      {"easy.srpt", "always running the job with the least time left is optimal"},
      {"easy.wspt", "the least time for its weight first is optimal"},
      {"hard.atLeast", "Hard: at least as hard as {0}, which is NP-hard ({1})."},
      {"hard.itself", "Hard: it is NP-hard ({0}), so a proof can take very long on a large instance."},
      {"hard.unknown", "SchedLab knows no result that says whether this problem is easy or hard."},

      // The general shops' searches
      {"shop.localSearch.name", "Local search"},
      {"shop.localSearch.summary", "Starts from the best dispatching rule, and keeps moving jobs and operations by simulated annealing."},
      {"shop.branchAndBound.name", "Branch and bound"},
      {"shop.branchAndBound.summary", "Builds the schedule from the front, and cuts each branch that cannot beat the best one."},
      {"shop.portfolio.name", "Portfolio"},
      {"shop.portfolio.summary", "Local search and branch and bound take turns until there is a proof."},
      {"shop.tabuSearch.name", "Tabu search"},
      {"shop.tabuSearch.summary", "Moves operations on the critical path, and starts again between good plans."},
      {"shop.tabuSearch.condition", "at most {0} operations with times of like size, no after, and an objective that does not count late jobs"},
      {"shop.clauseLearning.name", "Clause learning"},
      {"shop.clauseLearning.summary", "Orders pairs of operations and learns from each dead end, while a search improves the plan."},
      {"shop.clauseLearning.condition", "at most {0} pairs of operations to order, times with few digits, and no setups or learning"},

      // Textbook methods for one machine
      {"needs.wholeJobsWithDueDates", "due dates, and jobs that are not preempted"},
      {"needs.chains", "jobs that are not preempted, and whose “after” lists form separate chains"},
      {"needs.preemptionWithDueDates", "due dates, and jobs that may be preempted"},
      {"needs.plainLateness", "the maximum lateness as its objective, without setups, learning or preemption"},

      {"theorem.spt", "On one machine, shortest first gives the least total completion time (Smith, 1956)."},
      {"theorem.spt-learning", "On one machine, shortest first gives the least makespan and total completion time under each learning curve (Biskup, 1999; Mosheiov, 2001; Kuo and Yang, 2006)."},
      {"theorem.wspt", "On one machine, ascending p/w gives the least weighted completion time (Smith, 1956)."},
      {"theorem.edd", "On one machine, earliest due date first gives the least maximum lateness (Jackson, 1955)."},
      {"theorem.moore-hodgson", "On one machine, the Moore–Hodgson rule leaves the fewest jobs late (Moore, 1968)."},
      {"theorem.lawler", "On one machine with precedence, Lawler's rule gives the least maximum lateness (Lawler, 1973)."},
      {"theorem.chains", "On one machine with chains, taking the best prefix each time gives the least weighted completion time (Conway, Maxwell and Miller, 1967)."},
      {"theorem.srpt", "On one machine with preemption, shortest remaining time first gives the least total completion time (Schrage, 1968)."},
      {"theorem.preemptive-edd", "On one machine with preemption, always running the job that is due first gives the least maximum lateness (Horn, 1974)."},

      {"method.moore-hodgson.name", "Moore–Hodgson"},
      {"method.moore-hodgson.summary", "Adds the jobs by due date, and when one is late, drops the longest so far."},
      {"method.moore-hodgson.code",
       "Sort the jobs by due date d\n"
       "Take each job in turn:\n"
       "  Add it to the end of the schedule\n"
       "  If it ends after its due date, drop the longest job in the schedule\n"
       "Run the jobs that were kept, and then those that were dropped"},
      {"moore.sorted", "We want as few late jobs as possible. By due date, the jobs stand in the order {0}."},
      {"moore.onTime", "Job {0} is added and ends at C = {1}, which is not after its due date d = {2}, so it is on time."},
      {"moore.neverLate", "Job {0} is added and ends at C = {1}; it has no due date, so it is on time."},
      {"moore.late", "Job {0} is added and ends at C = {1}, after its due date d = {2}, so one job has to go."},
      {"moore.askLate", "Job {0} is added next. Does it end on time?"},
      {"moore.isOnTime", "It is on time"},
      {"moore.isLate", "It is late"},
      {"moore.askDrop", "Which job is dropped?"},
      {"moore.dropped", "Job {0} is the longest in the schedule, with p = {1}, so dropping it frees the most time; the others now end at {2}."},
      {"moore.droppedOnly", "Job {0}, with p = {1}, is late even on its own, so it is dropped."},

      {"method.lawler.name", "Lawler's rule"},
      {"method.lawler.summary", "Fills the sequence from the back, with the job that may go last and is least late there."},
      {"method.lawler.code",
       "Let t be the time at which all the work is done\n"
       "While some job has no position:\n"
       "  List the jobs that no unplaced job has to follow\n"
       "  Put the one with the least lateness t − d last, and take its time p off t\n"
       "Run the jobs in this order"},
      {"lawler.opening", "Whatever the order, the last job ends at t = {0}, so the sequence is filled from the back."},
      {"lawler.position", "Position {0} ends at t = {1}."},
      {"lawler.candidates", "A job may end at t = {0} only if no unplaced job has to follow it (s = 0), which leaves {1}."},
      {"lawler.placed", "Job {0} is least late there, with t − d = {1} − {2} = {3}, so it takes the last free position, and t becomes {4}."},
      {"lawler.lateness", "Lateness if it ends at time t"},
      {"lawler.successors", "How many unplaced jobs have to follow it"},
      {"lawler.ask", "Which job ends at t = {0}?"},

      {"method.chains.name", "Best chain prefix"},
      {"method.chains.summary", "Of all the chains' first parts, the one with the most weight per time runs next."},
      {"method.chains.code",
       "For each job, ρ = Σw / Σp over the unplaced jobs of its chain, up to and with it\n"
       "While some job has no position:\n"
       "  Run the chain with the largest ρ up to that job, and work out its ρ again\n"
       "Run the jobs in this order"},
      {"chains.opening", "A job cannot overtake those before it in its chain, so it is judged together with them: ρ is their weight over their time."},
      {"chains.chain", "The number of its chain, whose jobs are listed in their order"},
      {"chains.worth", "Weight per time of its chain's unplaced jobs, up to and with it"},
      {"chains.ran", "The prefix {0} has the largest ρ, {1} / {2} = {3}, so it runs next, with no other job in between."},
      {"chains.ask", "Up to which job does a chain run next?"},

      {"method.srpt.name", "Shortest remaining time"},
      {"method.srpt.summary", "At every moment, runs the released job that has the least work left."},
      {"method.srpt.code",
       "Start the clock t at the first release\n"
       "While some job is unfinished:\n"
       "  List the jobs that are released and unfinished at t\n"
       "  Run the one with the least remaining time R, until it ends or another is released\n"
       "The schedule is complete"},
      {"method.preemptive-edd.name", "Preemptive earliest due date"},
      {"method.preemptive-edd.summary", "At every moment, runs the released job that is due first."},
      {"method.preemptive-edd.code",
       "Start the clock t at the first release\n"
       "While some job is unfinished:\n"
       "  List the jobs that are released and unfinished at t\n"
       "  Run the one with the earliest due date d, until it ends or another is released\n"
       "The schedule is complete"},
      {"turn.opening", "A job may be interrupted and go on later, so the machine chooses again whenever a job is released or ends."},
      {"turn.left", "Remaining time"},
      {"turn.queue", "At t = {0}, {1} jobs are released and unfinished."},
      {"turn.ask", "Which job runs from t = {0}?"},
      {"turn.alone", "At t = {1} only job {0} can run, and it does {2}."},
      {"turn.runs", "Job {0} has the smallest {1}, {2}, so it runs {3}."},
      {"turn.interrupts", "Job {0} has the smallest {1}, {2}, so it interrupts job {4} and runs {3}."},
      {"turn.untilDone", "until it ends at {0}"},
      {"turn.untilRelease", "until the next release, at {0}"},

      {"method.lateness-branch-and-bound.name", "Branch and bound for lateness"},
      {"method.lateness-branch-and-bound.summary", "Fixes jobs from the front, and bounds each branch by running the others by due date, with interruptions."},
      {"method.lateness-branch-and-bound.code",
       "Lower bound LB: the largest lateness if the free jobs run by due date and may be interrupted\n"
       "Let best be the largest lateness of a first order, or ∞ if there is none\n"
       "At each node, for each free job that could go next:\n"
       "  Rule it out if another job could end before its release\n"
       "  Otherwise work out its LB, and take these branches by rising LB:\n"
       "    If LB ≥ best, cut the branch\n"
       "    If the order is whole, it is the new best\n"
       "    Otherwise search the branch in the same way\n"
       "When no branch is left, the best order is optimal"},
      {"lateness.root", "If jobs could be interrupted, running them by due date would be best, with a largest lateness of {0}; no order without interruptions can beat this lower bound."},
      {"lateness.start", "Dispatching by due date gives the order {0}, so only a largest lateness below best = {1} is of interest."},
      {"lateness.startMeetsBound", "Dispatching by due date gives the order {0}, whose largest lateness {1} already meets the lower bound; start without a heuristic to see a tree."},
      {"lateness.improved", "The order {0} is the best so far, so best = {1}."},
      {"lateness.lateness", "Lateness, C − d"},
      {"lateness.bound", "Lower bound with this job next: the largest lateness if the others may be interrupted"},
      {"lateness.atRoot", "In the first position"},
      {"lateness.behind", "Behind {0}"},
      {"lateness.branch", "{0}, the jobs {1} could go next, and the table has the lower bound LB of each choice."},
      {"lateness.branchOnce", "{0}, only job {1} can go next, and the table has its lower bound LB."},
      {"lateness.dominated", "Job {0} is not released until {1}, and job {2} could be done by {3}, so it is pointless to wait for job {0}: the branch is ruled out."},
      {"lateness.open", "With {0} first and the others by due date, the largest lateness is LB = {1}; that is below best = {2}, so the branch is searched."},
      {"lateness.cut", "With {0} first and the others by due date, the largest lateness is LB = {1}; that is not below best = {2}, so the branch is cut."},
      {"lateness.leaf", "The order {0} is whole, and its largest lateness {1} beats best = {2}."},
      {"lateness.ask", "The branch that starts with {0} has LB = {1}, and best = {2}. What happens to it?"},

      // Textbook methods for several machines
      {"needs.preemption", "jobs that may be preempted"},
      {"needs.identicalMachines", "identical machines, and jobs that are not preempted"},
      {"needs.twoOperations", "at most two machines, and at most two operations a job, with no choice of machine"},
      {"needs.fixedMachines", "one fixed machine for each operation, without copies or options"},
      {"needs.threeMachines", "exactly three machines"},
      {"needs.blocking", "a line whose buffers are “blocking”"},

      {"theorem.spt-parallel", "On identical machines, shortest first gives the least total completion time (Conway, Maxwell and Miller, 1967)."},
      {"theorem.mcnaughton", "No schedule is shorter than the longest job or the mean load, and wrapping around reaches the larger of the two (McNaughton, 1959)."},
      {"theorem.hu", "With equal times, and at most one successor for each job, highest level first gives the least makespan (Hu, 1961)."},
      {"theorem.assignment", "A job that is k-th from its machine's end adds k · p to the total completion time, and this assignment of jobs to positions is the cheapest (Horn, 1973)."},
      {"theorem.johnson-3", "No time on the middle machine exceeds the shortest on the first, or the shortest on the last, so Johnson's rule on the sums is optimal (Johnson, 1954)."},
      {"theorem.jackson", "On two machines with at most two operations a job, Jackson's rule gives the least makespan (Jackson, 1956)."},
      {"theorem.lapt", "In an open shop of two machines, longest alternate processing time first gives the least makespan (Pinedo, 1995)."},

      {"textbook.machine", "Machine"},
      {"textbook.time", "Processing time"},
      {"textbook.totalTime", "Total processing time"},
      {"textbook.due", "Due date"},
      {"textbook.release", "Release date"},
      {"textbook.heldBack", "The method knows nothing of precedence, so jobs are held back until those that they must follow are done."},
      {"textbook.done", "The schedule is complete. {0}: {1} = {2}. {3}"},

      {"method.fcfs.name", "First come, first served"},
      {"method.fcfs.summary", "A free machine takes the job that has waited longest."},
      {"method.spt.name", "Shortest processing time"},
      {"method.spt.summary", "A free machine takes the shortest operation that is waiting."},
      {"method.lpt.name", "Longest processing time"},
      {"method.lpt.summary", "A free machine takes the longest operation that is waiting."},
      {"method.wspt.name", "Weighted shortest processing time"},
      {"method.wspt.summary", "A free machine takes the operation with the least time for its weight."},
      {"method.edd.name", "Earliest due date"},
      {"method.edd.summary", "A free machine takes the job that is due first."},
      {"method.slack.name", "Least slack"},
      {"method.slack.summary", "A free machine takes the job with the least time to spare before its due date."},
      {"method.critical-ratio.name", "Critical ratio"},
      {"method.critical-ratio.summary", "A free machine takes the job with the least time left for each unit of its remaining work."},
      {"method.mwkr.name", "Most work remaining"},
      {"method.mwkr.summary", "A free machine takes the job with the most work left."},
      {"method.atc.name", "Apparent tardiness cost"},
      {"method.atc.summary", "Weighs each job's weight per time against its slack and its setup."},
      {"method.fcfs.choice", "the earliest arrival a"},
      {"method.spt.choice", "the shortest processing time p"},
      {"method.lpt.choice", "the longest processing time p"},
      {"method.wspt.choice", "the least time per weight, p/w"},
      {"method.edd.choice", "the earliest due date d"},
      {"method.slack.choice", "the least slack: its due date d, less t and its remaining work R"},
      {"method.critical-ratio.choice", "the least (d − t)/R, for its due date d and remaining work R"},
      {"method.mwkr.choice", "the most remaining work R"},
      {"method.atc.choice", "the highest index I: its weight per time, lowered by its slack and its setup"},

      {"dispatch.code.opening", "Start the clock t at 0"},
      {"dispatch.code",
       "While some operation has not started:\n"
       "  Move t on until a machine is free and a job waits for it\n"
       "  List the jobs that wait for that machine\n"
       "The schedule is complete"},
      {"dispatch.code.start", "  Start the job with {0}"},
      {"dispatch.opening", "No machine stands idle while work waits: as soon as one is free, it takes the waiting job with {0}."},
      {"dispatch.openingOfLine", "The jobs keep one order down the line, so only the first machine chooses: when free, it takes the waiting job with {0}."},
      {"dispatch.waiting", "Waiting job"},
      {"dispatch.queue", "At t = {0}, machine {1} is free, and the jobs {2} wait for it."},
      {"dispatch.ask", "Which job does machine {0} take?"},
      {"dispatch.alone", "At t = {0}, machine {1} takes job {2}, since it has no other to choose."},
      {"dispatch.takes", "Machine {0} takes job {1}, since its {2} = {3} is the {4}."},
      {"dispatch.takesFirst", "Machine {0} takes job {1}, since its {2} = {3} ties for the {4}, and it is listed first."},
      {"dispatch.column.time", "Processing time on this machine"},
      {"dispatch.column.quickest", "Total processing time, on the quickest machines"},
      {"dispatch.column.ready", "Arrival: since when it has been ready for this step"},
      {"dispatch.column.rest", "Remaining work, with this operation"},
      {"dispatch.column.ratio", "Time per weight"},
      {"dispatch.column.slack", "Slack: how long it can still wait at time t, and be on time"},
      {"dispatch.column.critical", "Critical ratio: the time left at t, for each unit of work left"},
      {"dispatch.column.spare", "Slack: the due date less the clock and the remaining work, and at least 0"},
      {"dispatch.column.setup", "Setup that it would need now"},
      {"dispatch.column.index", "Apparent tardiness cost, {0}"},

      {"method.multifit.name", "MULTIFIT"},
      {"method.multifit.summary", "Treats the machines as bins, and bisects for the least size into which first fit decreasing packs the jobs."},
      {"method.multifit.code",
       "Sort the jobs, longest first\n"
       "Let low be the mean load and high twice that, but neither below the longest job\n"
       "Seven times, try the bin size C = (low + high) / 2:\n"
       "  Put each job on the first machine that still has room for it\n"
       "  If all fit, keep this packing and let high = C; if not, let low = C\n"
       "Run the last packing that was kept"},
      {"multifit.sorted", "Long jobs are the hardest to fit in, so they go first: {0}."},
      {"multifit.bracket", "No bin smaller than low = {0} can do, and one of high = {1} surely will."},
      {"multifit.trying", "Halfway between low = {0} and high = {1}, try to end every machine by C = {2}."},
      {"multifit.load", "Load: the time of its jobs so far"},
      {"multifit.room", "Room left in a bin of size C"},
      {"multifit.fitted", "Job {0} needs {1}, and machine {2} is the first with that much room: it has {3}."},
      {"multifit.ask", "Which machine gets job {0}, with p = {1}?"},
      {"multifit.tooFull", "Its room, {0}, is less than {1}."},
      {"multifit.firstWithRoom", "It is the first whose room, {0}, is at least {1}."},
      {"multifit.notFirst", "Machine {0} comes before it, and has room."},
      {"multifit.fits", "All jobs fit into C = {0}, and the fullest machine ends at {1}, so the packing is kept and high = {0}."},
      {"multifit.fails", "With C = {0}, no machine has room for job {1}, which needs {2}, so low = {0}."},

      {"method.mcnaughton.name", "McNaughton's wrap-around"},
      {"method.mcnaughton.summary", "Fills the machines in turn, and wraps what is left of a job around to the next."},
      {"method.mcnaughton.code",
       "Let C be the longest job or the mean load, whichever is larger\n"
       "Fill the machines in turn, job by job:\n"
       "  If the job ends by C, put it on whole\n"
       "  If not, run it up to C, and its rest on the next machine from time 0\n"
       "Every machine ends by C"},
      {"wrap.length", "The longest job takes {0}, and the mean load is {1} / {2} = {3}, so no schedule ends before C = {4}."},
      {"wrap.whole", "Job {0}, with p = {1}, fits whole on machine {2}, from {3} to {4}."},
      {"wrap.split", "Job {0} needs {1}, but machine {2} has only {3} left, so the other {4} runs on machine {5} from time 0; since p ≤ C, the pieces do not overlap."},
      {"wrap.ask", "With C = {1}, how does job {0} run?"},
      {"wrap.inOnePiece", "In one piece"},
      {"wrap.inTwoPieces", "In two pieces"},

      {"method.hu.name", "Hu's highest level first"},
      {"method.hu.summary", "A free machine takes the job with the longest chain of work still behind it."},
      {"method.hu.opening", "For each job, its level ℓ is the longest chain of work from its start to the end"},
      {"method.hu.choice", "the highest level ℓ"},
      {"hu.opening", "A job's level is its own time plus the highest level among those that follow it; job {0} has the highest, ℓ = {1}."},
      {"hu.level", "Level: the longest chain of work from its start to the end"},

      {"method.assignment.name", "Assignment to positions"},
      {"method.assignment.summary", "Assigns the jobs to positions counted from each machine's end, at the least total cost."},
      {"method.assignment.code",
       "A job that is k-th from its machine's end costs k · p\n"
       "Add the jobs one at a time, longest first, in the way that adds least to the total:\n"
       "  Either the job takes a free position\n"
       "  Or it takes another job's position, and that one moves on\n"
       "Each machine runs its jobs by falling k"},
      {"matching.opening", "A job that is k-th from its machine's end delays itself and the k − 1 behind it, so it adds k · p to the total completion time."},
      {"matching.fromEnd", "Position, counted from its machine's end"},
      {"matching.cost", "What it adds to the total completion time"},
      {"matching.position", "Machine {0}, k = {1}"},
      {"matching.ask", "Which free position is cheapest for job {0}?"},
      {"matching.free", "Job {0} takes the free position k = {2} on machine {1}, for {2} × {3} = {4}; moving others would gain nothing, and the total is {5}."},
      {"matching.displaces", "It is cheapest to give job {0} position k = {2} on machine {1}, for {2} × {3} = {4}, and to move {6}; the total is {5}."},

      {"method.jackson.name", "Jackson's rule"},
      {"method.jackson.summary", "For two machines: each starts with the jobs that go on to the other, in Johnson's order."},
      {"method.jackson.code",
       "Group the jobs by route, over the machines X and Y: XY, YX, X only and Y only\n"
       "Order XY, and then YX, by Johnson's rule. Take the smallest time that is left:\n"
       "  If it is a first operation, its job gets the first free position\n"
       "  If it is a second operation, its job gets the last free position\n"
       "Machine X runs XY, then X only, then YX\n"
       "Machine Y runs YX, then Y only, then XY\n"
       "The schedule is complete"},
      {"jackson.oneMachine", "There is only one machine, so every order ends at the same time."},
      {"jackson.grouped", "With X = {0} and Y = {1}, the groups are XY: {2}; YX: {3}; X only: {4}; Y only: {5}."},
      {"jackson.group", "The jobs {2} all go from machine {0} to machine {1}, as in a flow shop, so Johnson's rule orders them."},
      {"jackson.first", "Time of its first operation, on machine {0}"},
      {"jackson.second", "Time of its second operation, on machine {0}"},
      {"jackson.front", "The smallest time left is a = {0}, of job {1}; it is a first operation, so the job takes the first free position, {2}."},
      {"jackson.back", "The smallest time left is b = {0}, of job {1}; it is a second operation, so the job takes the last free position, {2}."},
      {"jackson.lined", "Machine {0} first runs the jobs that the other machine waits for ({1}), then those that stay ({2}), and last those that come from the other ({3})."},

      {"method.giffler-thompson.name", "Giffler–Thompson"},
      {"method.giffler-thompson.summary", "Builds an active schedule, and settles each conflict on a machine by a dispatching rule."},
      {"method.giffler-thompson.code",
       "While some operation is not scheduled:\n"
       "  For each job's next operation, work out its earliest start s and end s + p\n"
       "  Find the one that ends first. All that could start on its machine before then are in conflict\n"
       "  Schedule the one of them that the rule prefers\n"
       "The schedule is active: nothing can start sooner without delaying something else"},
      {"giffler.option", "Rule for conflicts"},
      {"giffler.opening", "Operations are scheduled one at a time. Where several compete for a machine, the job with {0} wins."},
      {"giffler.next", "Next operation"},
      {"giffler.offer", "{0} on {1}"},
      {"giffler.start", "Earliest start, when both the job and the machine are ready"},
      {"giffler.end", "Earliest end"},
      {"giffler.offers", "With {0} of {1} operations scheduled, the table shows how soon each job's next one could start and end."},
      {"giffler.ask", "Which operation decides the machine to look at?"},
      {"giffler.conflict", "Job {0} could end first, on machine {1} at {2}; the jobs {3} could all start there before then, from t = {4} on, so they are in conflict."},
      {"giffler.noConflict", "Job {0} could end first, on machine {1} at {2}, and no other job could start there before then."},

      {"method.shifting-bottleneck.name", "Shifting bottleneck"},
      {"method.shifting-bottleneck.summary", "Fixes one machine at a time, always the one that holds up the shop most, and then solves the fixed ones again."},
      {"method.shifting-bottleneck.code",
       "Draw a box for each operation, and arrows along each job's route\n"
       "While some machine's order is open:\n"
       "  For each open machine, read the heads r and tails q off the graph\n"
       "    Order it alone, so that the largest end C + tail q is least: that is its V\n"
       "  The machine with the largest V is the bottleneck\n"
       "  Fix its order, by adding its arrows to the graph\n"
       "  For each fixed machine, take its arrows out and order it alone again\n"
       "    Keep the new order if the longest path gets shorter\n"
       "Start each operation as early as the arrows allow"},
      {"bottleneck.opening", "Each machine needs an order for its operations. With none fixed, as if a machine could do many at once, the shop would take {0}: the longest path through the graph."},
      {"bottleneck.paths", "Look at machine {0} alone. For job {1}, the longest path up to its box takes r = {2}, and the longest path after it takes q = {3}."},
      {"bottleneck.onMachine", "On {0}"},
      {"bottleneck.head", "Head: it cannot start sooner"},
      {"bottleneck.tail", "Tail: the work that must follow its end"},
      {"bottleneck.end", "Its end, in this order"},
      {"bottleneck.reach", "The soonest that the shop can then be done"},
      {"bottleneck.value", "The largest C + q of its best order: with this machine, the shop takes at least so long"},
      {"bottleneck.solved", "The best order on machine {0} is {1}. Even then job {3} ends at C = {4} with q = {5} to follow, so the shop needs at least V = {2}, given the arrows so far."},
      {"bottleneck.askOrder", "Each job ends at a time C. Which order on {0} keeps the largest C + q least?"},
      {"bottleneck.gaveUp", "On machine {0} alone, the best order found before the search was cut short is {1}, with V = {2}."},
      {"bottleneck.again", "With its arrows out, machine {0} gets new heads and tails from the others. Alone, its best order is now {1}, with V = {2}."},
      {"bottleneck.compared", "Each of the {0} open machines now has its V. The largest holds up the shop most, so that machine gets its way first."},
      {"bottleneck.ask", "Which machine is the bottleneck?"},
      {"bottleneck.fixed", "Machine {0} is the bottleneck, with V = {1}, so its order {2} is fixed; the longest path now takes {3}."},
      {"bottleneck.last", "Only machine {0} is left, with V = {1}, so its order {2} is fixed; the longest path now takes {3}."},
      {"bottleneck.mended", "Machine {0} is the bottleneck, with V = {1}, but its best order would close a cycle, so {2} is fixed instead; the longest path now takes {3}."},
      {"bottleneck.improved", "With the order {1} on machine {0}, the longest path falls from {2} to {3}, so that order is kept."},
      {"bottleneck.kept", "That does not bring the longest path below {2}, so machine {0} keeps its order {1}."},

      {"method.lapt.name", "Longest alternate processing time"},
      {"method.lapt.summary", "A free machine takes the job that still needs longest on the other machine."},
      {"method.lapt.choice", "the longest time R still needed on the other machines"},
      {"lapt.opening", "A job may visit the machines in any order, one at a time. A free machine takes the job that still needs longest elsewhere, so that this work is not left to the end."},
      {"lapt.alternate", "Time that it still needs on the other machines"},

      {"method.johnson-3.name", "Johnson's rule for three machines"},
      {"method.johnson-3.summary", "Johnson's rule on p₁ + p₂ and p₂ + p₃, which is optimal if the middle machine is never the bottleneck."},
      {"method.johnson-3.code",
       "Write down each job's times p₁, p₂ and p₃\n"
       "For each job, X = p₁ + p₂ and Y = p₂ + p₃\n"
       "While some job has no position, find the smallest X or Y among those jobs:\n"
       "  If it is an X, give its job the first free position\n"
       "  If it is a Y, give its job the last free position\n"
       "Run the jobs in this order. It is optimal if min p₁ ≥ max p₂ or min p₃ ≥ max p₂"},
      {"johnson3.first", "p₁ + p₂: a made-up first machine"},
      {"johnson3.second", "p₂ + p₃: a made-up second machine"},
      {"johnson3.sums", "X and Y make two machines of the three. With min p₁ = {0}, max p₂ = {1} and min p₃ = {2}, {3}."},
      {"johnson3.dominated", "the middle machine is never the bottleneck"},
      {"johnson3.notDominated", "the middle machine can be the bottleneck, so the rule is only a heuristic here"},

      {"method.profile-fitting.name", "Profile fitting"},
      {"method.profile-fitting.summary", "For a line without buffers: the next job is the one that causes the least idle and blocked time."},
      {"method.profile-fitting.code",
       "Start with the job whose total time is least\n"
       "While some job has no position:\n"
       "  For each of them, add up the idle time I and blocked time B that it would cause if it went next\n"
       "  Take the one with the least I + B\n"
       "Run the jobs in this order"},
      {"profile.first", "A job holds its machine until the next one is free, so neighbours should fit each other. Job {0} starts, since its total time {1} is the least."},
      {"profile.tried", "Job {0} leaves the machines at {1}. The table shows the time that would be lost behind this profile with each job next."},
      {"profile.idle", "Time that the machines would wait for it"},
      {"profile.blocked", "Time that it would hold machines after it is done there"},
      {"profile.lost", "Lost time"},
      {"profile.taken", "Job {0} fits best, with I + B = {1} + {2} = {3}, so it takes position {4}."},
      {"profile.ask", "Which job goes next?"},
      {"step.no-items", "none"},
      // clang-format on
  };
  return kPhrases;
}

}  // namespace schedlab
