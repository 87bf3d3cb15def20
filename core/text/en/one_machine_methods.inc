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
