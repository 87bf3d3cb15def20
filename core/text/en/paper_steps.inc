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
