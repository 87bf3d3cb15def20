{"needs.wholeJobsWithDueDates", "交货期，且工件不可中断"},
{"needs.chains", "工件不可中断，且先后约束构成互不相交的链"},
{"needs.preemptionWithDueDates", "交货期，且工件可中断"},
{"needs.plainLateness", "以最大延迟为目标，且没有准备时间、学习效应和中断"},

{"theorem.spt", "在单机上，最短加工时间优先使总完工时间最小（Smith，1956）。"},
{"theorem.spt-learning", "在单机上，对每种学习曲线，最短加工时间优先都使最大完工时间和总完工时间最小（Biskup，1999；Mosheiov，2001；Kuo 和 Yang，2006）。"},
{"theorem.wspt", "在单机上，按 p/w 从小到大排序使加权总完工时间最小（Smith，1956）。"},
{"theorem.edd", "在单机上，最早交货期优先使最大延迟最小（Jackson，1955）。"},
{"theorem.moore-hodgson", "在单机上，Moore–Hodgson 算法使延误工件数最少（Moore，1968）。"},
{"theorem.lawler", "在有先后约束的单机上，Lawler 算法使最大延迟最小（Lawler，1973）。"},
{"theorem.chains", "在有链式约束的单机上，每次取最好的前段使加权总完工时间最小（Conway、Maxwell 和 Miller，1967）。"},
{"theorem.srpt", "在可中断的单机上，最短剩余时间优先使总完工时间最小（Schrage，1968）。"},
{"theorem.preemptive-edd", "在可中断的单机上，始终加工交货期最早的工件使最大延迟最小（Horn，1974）。"},

{"method.moore-hodgson.name", "Moore–Hodgson 算法"},
{"method.moore-hodgson.summary", "按交货期依次加入工件，一旦出现延误，就剔除已加入的最长工件。"},
{"method.moore-hodgson.code",
 "按交货期 d 从早到晚排列工件\n"
 "依次取每个工件：\n"
 "  把它加到调度方案的末尾\n"
 "  若它在交货期之后完工，剔除方案中最长的工件\n"
 "先加工保留的工件，再加工被剔除的工件"},
{"moore.sorted", "目标是使延误的工件尽量少。按交货期排列，工件的顺序为 {0}。"},
{"moore.onTime", "加入工件 {0}，它在 C = {1} 完工，不晚于交货期 d = {2}，所以按时。"},
{"moore.neverLate", "加入工件 {0}，它在 C = {1} 完工；它没有交货期，所以按时。"},
{"moore.late", "加入工件 {0}，它在 C = {1} 完工，晚于交货期 d = {2}，所以必须剔除一个工件。"},
{"moore.askLate", "下一个加入工件 {0}。它能按时完工吗？"},
{"moore.isOnTime", "按时"},
{"moore.isLate", "延误"},
{"moore.askDrop", "剔除哪个工件？"},
{"moore.dropped", "工件 {0} 是方案中最长的，p = {1}，剔除它腾出的时间最多；其余工件现在于 {2} 完工。"},
{"moore.droppedOnly", "工件 {0}（p = {1}）即使单独加工也会延误，所以剔除。"},

{"method.lawler.name", "Lawler 算法"},
{"method.lawler.summary", "从后往前排，每次在可以排在最后的工件中，取延迟最小的一个。"},
{"method.lawler.code",
 "令 t 为全部工件完工的时刻\n"
 "只要还有工件未安排：\n"
 "  列出没有未安排的后继工件的那些工件\n"
 "  把延迟 t − d 最小的一个排在最后，并从 t 中减去它的加工时间 p\n"
 "按此排序加工"},
{"lawler.opening", "无论怎样排序，最后一个工件都在 t = {0} 完工，所以从后往前排。"},
{"lawler.position", "第 {0} 位的工件在 t = {1} 完工。"},
{"lawler.candidates", "只有没有未安排的后继工件（s = 0）的工件才能在 t = {0} 完工，符合条件的有 {1}。"},
{"lawler.placed", "工件 {0} 在此处的延迟最小，t − d = {1} − {2} = {3}，所以排在最后面的空位，t 变为 {4}。"},
{"lawler.lateness", "在时刻 t 完工时的延迟"},
{"lawler.successors", "必须排在它之后而尚未安排的工件数"},
{"lawler.ask", "哪个工件在 t = {0} 完工？"},

{"method.chains.name", "链的最优前段法"},
{"method.chains.summary", "在各条链的所有前段中，先加工权重与时间之比最大的一段。"},
{"method.chains.code",
 "对每个工件，就其所在链上到它为止的未安排工件，计算 ρ = Σw / Σp\n"
 "只要还有工件未安排：\n"
 "  取 ρ 最大的工件，把它所在的链加工到它为止，再重算该链的 ρ\n"
 "按此排序加工"},
{"chains.opening", "工件不能越过同一条链上排在它前面的工件，所以要连同它们一起衡量：ρ 是它们的权重之和除以加工时间之和。"},
{"chains.chain", "所在链的编号；同一条链的工件按先后顺序列出"},
{"chains.worth", "所在链上到它为止的未安排工件的权重与时间之比"},
{"chains.ran", "前段 {0} 的 ρ 最大，为 {1} / {2} = {3}，所以接着连续加工这一段。"},
{"chains.ask", "接下来把哪个工件所在的链加工到它为止？"},

{"method.srpt.name", "最短剩余时间优先"},
{"method.srpt.summary", "任何时刻都加工已释放的工件中剩余加工时间最短的一个。"},
{"method.srpt.code",
 "把时钟 t 拨到最早的释放时间\n"
 "只要还有工件未完工：\n"
 "  列出时刻 t 已释放且未完工的工件\n"
 "  加工剩余时间 R 最短的一个，直到它完工或有新工件释放\n"
 "调度方案完成"},
{"method.preemptive-edd.name", "可中断的最早交货期优先"},
{"method.preemptive-edd.summary", "任何时刻都加工已释放的工件中交货期最早的一个。"},
{"method.preemptive-edd.code",
 "把时钟 t 拨到最早的释放时间\n"
 "只要还有工件未完工：\n"
 "  列出时刻 t 已释放且未完工的工件\n"
 "  加工交货期 d 最早的一个，直到它完工或有新工件释放\n"
 "调度方案完成"},
{"turn.opening", "工件可以中断后再继续加工，所以每当有工件释放或完工，机器都重新选择。"},
{"turn.left", "剩余加工时间"},
{"turn.queue", "在 t = {0}，有 {1} 个工件已释放且未完工。"},
{"turn.ask", "从 t = {0} 起加工哪个工件？"},
{"turn.alone", "在 t = {1} 只有工件 {0} 可以加工，{2}。"},
{"turn.runs", "工件 {0} 的 {1} 最小，为 {2}，所以加工它，{3}。"},
{"turn.interrupts", "工件 {0} 的 {1} 最小，为 {2}，所以中断工件 {4}，改为加工它，{3}。"},
{"turn.untilDone", "直到它在 {0} 完工"},
{"turn.untilRelease", "直到下一个工件在 {0} 释放"},

{"method.lateness-branch-and-bound.name", "最大延迟的分支定界"},
{"method.lateness-branch-and-bound.summary", "从前往后固定工件；其余工件按交货期可中断地加工，以此作为各分支的下界。"},
{"method.lateness-branch-and-bound.code",
 "下界 LB：未固定的工件按交货期加工且允许中断时的最大延迟\n"
 "令当前最好值 UB 为初始排序的最大延迟；没有初始排序时为 ∞\n"
 "在每个节点，对每个可以排在下一位的未固定工件：\n"
 "  若另一工件能在它释放之前完工，则排除它\n"
 "  否则算出它的 LB，并按 LB 从小到大处理各分支：\n"
 "    若 LB ≥ UB，剪去该分支\n"
 "    若排序已完整，它就是新的 UB\n"
 "    否则用同样的方法搜索该分支\n"
 "所有分支处理完后，最好的排序就是最优排序"},
{"lateness.root", "假如工件可以中断，按交货期加工就是最优的，最大延迟为 {0}；任何不中断的排序都不会好于这个下界。"},
{"lateness.start", "按交货期分派得到排序 {0}，所以只需寻找最大延迟小于 UB = {1} 的排序。"},
{"lateness.startMeetsBound", "按交货期分派得到排序 {0}，其最大延迟 {1} 已达到下界；若想看到搜索树，请不用启发式开始。"},
{"lateness.improved", "排序 {0} 是目前最好的，于是 UB = {1}。"},
{"lateness.lateness", "延迟，即 C − d"},
{"lateness.bound", "该工件排在下一位时的下界：其余工件允许中断时的最大延迟"},
{"lateness.atRoot", "在第 1 位"},
{"lateness.behind", "在 {0} 之后"},
{"lateness.branch", "{0}，可以安排工件 {1}；表中是每种选择的下界 LB。"},
{"lateness.branchOnce", "{0}，只能安排工件 {1}；表中是它的下界 LB。"},
{"lateness.dominated", "工件 {0} 到 {1} 才释放，而工件 {2} 在 {3} 就能完工，没有必要空等工件 {0}，所以排除该分支。"},
{"lateness.open", "先加工 {0}，其余按交货期加工，最大延迟为 LB = {1}，小于 UB = {2}，所以搜索该分支。"},
{"lateness.cut", "先加工 {0}，其余按交货期加工，最大延迟为 LB = {1}，不小于 UB = {2}，所以剪去该分支。"},
{"lateness.leaf", "排序 {0} 已完整，其最大延迟 {1} 小于 UB = {2}。"},
{"lateness.ask", "以 {0} 开头的分支 LB = {1}，而 UB = {2}。该如何处理？"},
