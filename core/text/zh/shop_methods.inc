{"needs.preemption", "可中断的工件"},
{"needs.identicalMachines", "相同的机器，且工件不可中断"},
{"needs.twoOperations", "至多两台机器，每个工件至多两道工序，且工序不能选择机器"},
{"needs.fixedMachines", "每道工序只有一台固定的机器，没有并行机或可选机器"},
{"needs.threeMachines", "恰好三台机器"},
{"needs.blocking", "缓冲方式为“阻塞”的流水线"},

{"theorem.spt-parallel", "在相同的并行机上，最短加工时间优先使总完工时间最小（Conway、Maxwell 和 Miller，1967）。"},
{"theorem.mcnaughton", "任何调度方案都不会短于最长的工件或平均负荷，而绕排法恰好达到两者中的较大者（McNaughton，1959）。"},
{"theorem.hu", "当加工时间都相等且每个工件至多有一个后继时，最高层级优先使最大完工时间最小（Hu，1961）。"},
{"theorem.assignment", "排在机器倒数第 k 位的工件使总完工时间增加 k · p，而这是工件到位置的费用最小的指派（Horn，1973）。"},
{"theorem.johnson-3", "中间机器上的加工时间都不超过首台（或末台）机器上的最短时间，所以对时间之和使用 Johnson 规则是最优的（Johnson，1954）。"},
{"theorem.jackson", "在两台机器、每个工件至多两道工序时，Jackson 规则使最大完工时间最小（Jackson，1956）。"},
{"theorem.lapt", "在两台机器的开放车间中，另一机器上加工时间最长者优先使最大完工时间最小（Pinedo，1995）。"},

{"textbook.machine", "机器"},
{"textbook.time", "加工时间"},
{"textbook.totalTime", "总加工时间"},
{"textbook.due", "交货期"},
{"textbook.release", "释放时间"},
{"textbook.heldBack", "该方法不考虑先后约束，所以有的工件要推迟到其紧前工件完工之后。"},
{"textbook.done", "调度方案完成，{0} {1} = {2}。{3}"},

{"method.fcfs.name", "先到先服务"},
{"method.fcfs.summary", "机器空闲时，选择等待最久的工件。"},
{"method.spt.name", "最短加工时间优先"},
{"method.spt.summary", "机器空闲时，选择加工时间最短的工序。"},
{"method.lpt.name", "最长加工时间优先"},
{"method.lpt.summary", "机器空闲时，选择加工时间最长的工序。"},
{"method.wspt.name", "加权最短加工时间优先"},
{"method.wspt.summary", "机器空闲时，选择加工时间与权重之比最小的工序。"},
{"method.edd.name", "最早交货期优先"},
{"method.edd.summary", "机器空闲时，选择交货期最早的工件。"},
{"method.slack.name", "最小松弛时间优先"},
{"method.slack.summary", "机器空闲时，选择距交货期富余时间最少的工件。"},
{"method.critical-ratio.name", "临界比规则"},
{"method.critical-ratio.summary", "机器空闲时，选择剩余时间与剩余加工量之比最小的工件。"},
{"method.mwkr.name", "剩余加工量最多优先"},
{"method.mwkr.summary", "机器空闲时，选择剩余加工量最多的工件。"},
{"method.atc.name", "ATC 规则"},
{"method.atc.summary", "综合权衡工件的权重与加工时间之比、松弛时间和准备时间。"},
{"method.fcfs.choice", "到达时刻 a 最早"},
{"method.spt.choice", "加工时间 p 最短"},
{"method.lpt.choice", "加工时间 p 最长"},
{"method.wspt.choice", "加工时间与权重之比 p/w 最小"},
{"method.edd.choice", "交货期 d 最早"},
{"method.slack.choice", "松弛时间（交货期 d 减去 t 和剩余加工量 R）最小"},
{"method.critical-ratio.choice", " (d − t)/R（d 为交货期，R 为剩余加工量）最小"},
{"method.mwkr.choice", "剩余加工量 R 最多"},
{"method.atc.choice", "指数 I（权重与时间之比，按松弛时间和准备时间折减）最大"},

{"dispatch.code.opening", "把时钟 t 拨到 0"},
{"dispatch.code",
 "只要还有工序未开工：\n"
 "  推进 t，直到某台机器空闲且有工件在等它\n"
 "  列出等待该机器的工件\n"
 "调度方案完成"},
{"dispatch.code.start", "  开始加工{0}的工件"},
{"dispatch.opening", "有工件等待时机器不闲置：机器一空闲，就在等待的工件中取{0}的一个。"},
{"dispatch.openingOfLine", "工件在整条流水线上保持同一排序，所以只有首台机器作选择：它一空闲，就在等待的工件中取{0}的一个。"},
{"dispatch.waiting", "等待的工件"},
{"dispatch.queue", "在 t = {0}，机器 {1} 空闲，等待它的工件有 {2}。"},
{"dispatch.ask", "机器 {0} 选择哪个工件？"},
{"dispatch.alone", "在 t = {0}，机器 {1} 没有别的选择，于是加工工件 {2}。"},
{"dispatch.takes", "机器 {0} 选择工件 {1}，因为它的 {2} = {3} {4}。"},
{"dispatch.takesFirst", "机器 {0} 选择工件 {1}，因为它的 {2} = {3} 并列{4}，且在表中靠前。"},
{"dispatch.column.time", "在该机器上的加工时间"},
{"dispatch.column.quickest", "总加工时间（按最快的机器计）"},
{"dispatch.column.ready", "到达时刻：从何时起可以开始这道工序"},
{"dispatch.column.rest", "剩余加工量（含本道工序）"},
{"dispatch.column.ratio", "加工时间与权重之比"},
{"dispatch.column.slack", "松弛时间：在时刻 t 还能等多久而不延误"},
{"dispatch.column.critical", "临界比：时刻 t 的剩余时间与剩余加工量之比"},
{"dispatch.column.spare", "松弛时间：交货期减去当前时刻和剩余加工量，至少为 0"},
{"dispatch.column.setup", "现在加工它所需的准备时间"},
{"dispatch.column.index", "ATC 指数，{0}"},

{"method.multifit.name", "MULTIFIT 算法"},
{"method.multifit.summary", "把机器看作箱子，用二分法寻找首次适应递减法能装下全部工件的最小容量。"},
{"method.multifit.code",
 "把工件从长到短排列\n"
 "令 C₁ 为平均负荷，C₂ 为其两倍，但都不小于最长的工件\n"
 "重复七次，尝试容量 C = (C₁ + C₂) / 2：\n"
 "  把每个工件放到第一台还装得下它的机器上\n"
 "  若全部装下，保留这种装法并令 C₂ = C；否则令 C₁ = C\n"
 "按最后保留的装法加工"},
{"multifit.sorted", "长工件最难装，所以先装：{0}。"},
{"multifit.bracket", "容量小于 C₁ = {0} 一定装不下，容量为 C₂ = {1} 则一定装得下。"},
{"multifit.trying", "取 C₁ = {0} 与 C₂ = {1} 的中点，尝试让每台机器都在 C = {2} 之前完工。"},
{"multifit.load", "负荷：已装工件的加工时间之和"},
{"multifit.room", "容量为 C 时的剩余空间"},
{"multifit.fitted", "工件 {0} 需要 {1}，机器 {2} 是第一台装得下它的，剩余空间为 {3}。"},
{"multifit.ask", "工件 {0}（p = {1}）放到哪台机器上？"},
{"multifit.tooFull", "它的剩余空间 {0} 小于 {1}。"},
{"multifit.firstWithRoom", "它是第一台剩余空间（{0}）不小于 {1} 的机器。"},
{"multifit.notFirst", "机器 {0} 在它之前，而且装得下。"},
{"multifit.fits", "容量 C = {0} 装下了全部工件，最满的机器在 {1} 完工，所以保留这种装法，C₂ = {0}。"},
{"multifit.fails", "容量 C = {0} 时，没有机器装得下需要 {2} 的工件 {1}，所以 C₁ = {0}。"},

{"method.mcnaughton.name", "McNaughton 绕排法"},
{"method.mcnaughton.summary", "依次排满各台机器，工件排不下的部分绕到下一台机器上。"},
{"method.mcnaughton.code",
 "令 C 为最长工件与平均负荷中的较大者\n"
 "逐个工件依次排满各台机器：\n"
 "  若工件能在 C 之前完工，就整个排上\n"
 "  否则加工到 C 为止，剩余部分从时刻 0 起排到下一台机器上\n"
 "每台机器都在 C 之前完工"},
{"wrap.length", "最长的工件需要 {0}，平均负荷为 {1} / {2} = {3}，所以任何调度方案都不会早于 C = {4} 完工。"},
{"wrap.whole", "工件 {0}（p = {1}）可以整个排在机器 {2} 上，从 {3} 到 {4}。"},
{"wrap.split", "工件 {0} 需要 {1}，而机器 {2} 只剩 {3}，所以其余的 {4} 从时刻 0 起在机器 {5} 上加工；由于 p ≤ C，两段不会重叠。"},
{"wrap.ask", "C = {1} 时，工件 {0} 怎样加工？"},
{"wrap.inOnePiece", "一次加工完"},
{"wrap.inTwoPieces", "分成两段"},

{"method.hu.name", "Hu 的最高层级优先"},
{"method.hu.summary", "机器空闲时，选择后续工作链最长的工件。"},
{"method.hu.opening", "对每个工件，层级 ℓ 是从它开工到全部结束的最长工作链"},
{"method.hu.choice", "层级 ℓ 最高"},
{"hu.opening", "工件的层级等于自身的加工时间加上其后继中最高的层级；工件 {0} 的最高，ℓ = {1}。"},
{"hu.level", "层级：从它开工到全部结束的最长工作链"},

{"method.assignment.name", "位置指派法"},
{"method.assignment.summary", "从各机器的末尾数起，把工件以最小的总费用指派到各个位置。"},
{"method.assignment.code",
 "排在机器倒数第 k 位的工件，费用为 k · p\n"
 "从长到短逐个加入工件，每次使总费用增加得最少：\n"
 "  工件或者占用一个空位\n"
 "  或者占用另一工件的位置，让那个工件另找位置\n"
 "每台机器按 k 从大到小加工其工件"},
{"matching.opening", "排在机器倒数第 k 位的工件会推迟它自己和其后的 k − 1 个工件，所以使总完工时间增加 k · p。"},
{"matching.fromEnd", "从所在机器的末尾数起的位置"},
{"matching.cost", "它对总完工时间的贡献"},
{"matching.position", "机器 {0}，k = {1}"},
{"matching.ask", "对工件 {0} 来说，哪个空位的费用最小？"},
{"matching.free", "工件 {0} 占用机器 {1} 上 k = {2} 的空位，费用为 {2} × {3} = {4}；挪动其他工件不会更好，总费用为 {5}。"},
{"matching.displaces", "费用最小的做法是让工件 {0} 占用机器 {1} 上 k = {2} 的位置（{2} × {3} = {4}），并挪动 {6}；总费用为 {5}。"},

{"method.jackson.name", "Jackson 规则"},
{"method.jackson.summary", "用于两台机器：每台机器先按 Johnson 排序加工还要去另一台机器的工件。"},
{"method.jackson.code",
 "按经过机器 X、Y 的路线给工件分组：XY、YX、仅 X、仅 Y\n"
 "用 Johnson 规则分别给 XY 和 YX 排序，每次取剩下的最短时间：\n"
 "  若它属于第一道工序，该工件排在最前面的空位\n"
 "  若它属于第二道工序，该工件排在最后面的空位\n"
 "机器 X 依次加工 XY、仅 X、YX\n"
 "机器 Y 依次加工 YX、仅 Y、XY\n"
 "调度方案完成"},
{"jackson.oneMachine", "只有一台机器，所以任何排序的完工时刻都相同。"},
{"jackson.grouped", "令 X = {0}，Y = {1}，分组为 XY：{2}；YX：{3}；仅 X：{4}；仅 Y：{5}。"},
{"jackson.group", "工件 {2} 都从机器 {0} 到机器 {1}，与流水车间相同，所以用 Johnson 规则排序。"},
{"jackson.first", "第一道工序（机器 {0}）的加工时间"},
{"jackson.second", "第二道工序（机器 {0}）的加工时间"},
{"jackson.front", "剩下的最短时间是工件 {1} 的 a = {0}；它属于第一道工序，所以该工件排在最前面的空位，即第 {2} 位。"},
{"jackson.back", "剩下的最短时间是工件 {1} 的 b = {0}；它属于第二道工序，所以该工件排在最后面的空位，即第 {2} 位。"},
{"jackson.lined", "机器 {0} 先加工另一台机器在等的工件（{1}），再加工只用本机的工件（{2}），最后加工从另一台机器来的工件（{3}）。"},

{"method.giffler-thompson.name", "Giffler–Thompson 算法"},
{"method.giffler-thompson.summary", "构造活动调度方案，机器上的每次冲突由分派规则裁决。"},
{"method.giffler-thompson.code",
 "只要还有工序未安排：\n"
 "  对每个工件的下一道工序，算出最早开工时刻 s 和完工时刻 s + p\n"
 "  找出最早完工的一道；在此之前能在同一机器上开工的工序构成冲突集\n"
 "  从冲突集中按规则选一道安排\n"
 "得到活动调度方案：任何工序都不能在不推迟其他工序的情况下提前"},
{"giffler.option", "裁决冲突的规则"},
{"giffler.opening", "逐道安排工序。多道工序争用同一台机器时，{0}的工件优先。"},
{"giffler.next", "下一道工序"},
{"giffler.offer", "{0}（机器 {1}）"},
{"giffler.start", "最早开工时刻，即工件和机器都就绪的时刻"},
{"giffler.end", "最早完工时刻"},
{"giffler.offers", "{1} 道工序中已安排 {0} 道；表中是各工件下一道工序的最早开工和完工时刻。"},
{"giffler.ask", "哪道工序决定接下来考察哪台机器？"},
{"giffler.conflict", "工件 {0} 能最早完工（机器 {1}，时刻 {2}）；从 t = {4} 起，工件 {3} 都能在此之前在该机器上开工，所以它们冲突。"},
{"giffler.noConflict", "工件 {0} 能最早完工（机器 {1}，时刻 {2}），在此之前没有别的工件能在该机器上开工。"},

{"method.shifting-bottleneck.name", "移动瓶颈法"},
{"method.shifting-bottleneck.summary", "每次固定一台对车间制约最大的机器，再重新求解已固定的机器。"},
{"method.shifting-bottleneck.code",
 "每道工序画一个节点，沿各工件的工艺路线画箭头\n"
 "只要还有机器的排序未固定：\n"
 "  对每台未固定的机器，从图中读出头长 r 和尾长 q\n"
 "    单独为它排序，使“完工时刻 C + 尾长 q”的最大值最小，该值就是它的 V\n"
 "  V 最大的机器就是瓶颈\n"
 "  把它的箭头加入图中，固定它的排序\n"
 "  对每台已固定的机器，去掉它的箭头，重新单独求解\n"
 "    若最长路径变短，就采用新的排序\n"
 "每道工序在箭头允许的最早时刻开工"},
{"bottleneck.opening", "每台机器都要为它的工序排定顺序。若一台都未固定，就像机器能同时加工多道工序一样，车间需要 {0}，即图中的最长路径。"},
{"bottleneck.paths", "单独看机器 {0}。以工件 {1} 为例：到它的方框为止的最长路径为 r = {2}，方框之后的最长路径为 q = {3}。"},
{"bottleneck.onMachine", "机器 {0} 上"},
{"bottleneck.head", "头长：它不能更早开工"},
{"bottleneck.tail", "尾长：它完工后还需要的时间"},
{"bottleneck.end", "按此顺序的完工时刻"},
{"bottleneck.reach", "此时整个车间最早的完工时刻"},
{"bottleneck.value", "其最优排序中最大的 C + q：考虑这台机器后，车间至少需要这么久"},
{"bottleneck.solved", "机器 {0} 的最优排序为 {1}。即便如此，工件 {3} 在 C = {4} 完工，之后还需 q = {5}，所以在现有箭头下，车间至少需要 V = {2}。"},
{"bottleneck.askOrder", "记完工时刻为 C。{0} 用哪个排序，最大的 C + q 最小？"},
{"bottleneck.gaveUp", "单独考虑机器 {0}，搜索中止前找到的最好排序为 {1}，V = {2}。"},
{"bottleneck.again", "去掉机器 {0} 的箭头，由其他机器得到新的头长和尾长。单独求解，它现在的最优排序为 {1}，V = {2}。"},
{"bottleneck.compared", "{0} 台未固定的机器都有了各自的 V。V 最大的机器对车间的制约最大，所以先固定它。"},
{"bottleneck.ask", "哪台机器是瓶颈？"},
{"bottleneck.fixed", "机器 {0} 是瓶颈，V = {1}，所以固定它的排序 {2}；最长路径现在为 {3}。"},
{"bottleneck.last", "只剩下机器 {0}，V = {1}，所以固定它的排序 {2}；最长路径现在为 {3}。"},
{"bottleneck.mended", "机器 {0} 是瓶颈，V = {1}，但它的最优排序会形成回路，所以改为固定 {2}；最长路径现在为 {3}。"},
{"bottleneck.improved", "机器 {0} 采用排序 {1} 后，最长路径由 {2} 缩短为 {3}，所以采用该排序。"},
{"bottleneck.kept", "这不能使最长路径小于 {2}，所以机器 {0} 保持原排序 {1}。"},

{"method.lapt.name", "另一机器上加工时间最长者优先"},
{"method.lapt.summary", "机器空闲时，选择在另一台机器上还需加工最久的工件。"},
{"method.lapt.choice", "在其他机器上还需的时间 R 最长"},
{"lapt.opening", "工件可以按任意顺序经过各台机器，但同一时刻只能在一台上。机器空闲时，选择在别处还需加工最久的工件，以免这些工作留到最后。"},
{"lapt.alternate", "在其他机器上还需的加工时间"},

{"method.johnson-3.name", "三台机器的 Johnson 规则"},
{"method.johnson-3.summary", "对 p₁ + p₂ 和 p₂ + p₃ 使用 Johnson 规则；中间机器不构成瓶颈时是最优的。"},
{"method.johnson-3.code",
 "写出各工件的加工时间 p₁、p₂、p₃\n"
 "对每个工件，计算 X = p₁ + p₂，Y = p₂ + p₃\n"
 "只要还有工件未安排，就在这些工件中找最小的 X 或 Y：\n"
 "  若它是 X，该工件排在最前面的空位\n"
 "  若它是 Y，该工件排在最后面的空位\n"
 "按此排序加工；若 min p₁ ≥ max p₂ 或 min p₃ ≥ max p₂，它就是最优的"},
{"johnson3.first", "p₁ + p₂：虚拟的第一台机器"},
{"johnson3.second", "p₂ + p₃：虚拟的第二台机器"},
{"johnson3.sums", "X 和 Y 把三台机器化为两台。由于 min p₁ = {0}，max p₂ = {1}，min p₃ = {2}，{3}。"},
{"johnson3.dominated", "中间机器不会成为瓶颈"},
{"johnson3.notDominated", "中间机器可能成为瓶颈，所以该规则在这里只是启发式"},

{"method.profile-fitting.name", "轮廓拟合法"},
{"method.profile-fitting.summary", "用于没有缓冲区的流水线：下一个加工造成空闲和阻塞时间最少的工件。"},
{"method.profile-fitting.code",
 "先加工总加工时间最短的工件\n"
 "只要还有工件未安排：\n"
 "  对每个这样的工件，算出它排在下一位时造成的空闲时间 I 和阻塞时间 B\n"
 "  取 I + B 最小的一个\n"
 "按此排序加工"},
{"profile.first", "下一台机器空出之前，工件一直占着当前机器，所以相邻的工件要相互吻合。工件 {0} 的总加工时间 {1} 最短，先加工它。"},
{"profile.tried", "工件 {0} 离开各机器的时刻为 {1}。表中是各工件紧接这一轮廓时损失的时间。"},
{"profile.idle", "各机器等待它的时间"},
{"profile.blocked", "它加工完后仍占着机器的时间"},
{"profile.lost", "损失的时间"},
{"profile.taken", "工件 {0} 最吻合，I + B = {1} + {2} = {3}，所以排在第 {4} 位。"},
{"profile.ask", "下一个加工哪个工件？"},
