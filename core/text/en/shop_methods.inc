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
