#include "text/phrases.hpp"

namespace schedlab {

std::span<const Phrase> chinesePhrases() {
  static constexpr Phrase kPhrases[] = {
      // clang-format off
      // Options, errors and statuses
      {"alias.auto.name", "自动"},
      {"alias.auto.summary", "在时间上限内求最好的调度方案，并尽可能证明其最优。"},
      {"alias.exact.name", "推荐的精确算法"},
      {"alias.exact.summary", "最适合此算例的精确算法。时间或内存用尽时，给出当前最好的调度方案和一个下界。"},
      {"alias.search.name", "推荐的启发式算法"},
      {"alias.search.summary", "最适合此算例的启发式算法。"},
      {"check.noItems", "{0} 为空，请至少添加一个{1}。"},
      {"check.noOperations", "{0} 为空，请为该工件至少添加一道工序。"},
      {"check.noOptions", "{0} 为空，没有机器能加工这道工序。请至少指定一台机器。"},
      {"check.noTimes", "{0} 为空，请至少填写一个加工时间。"},
      {"check.outOfMemory", "内存不足以处理此算例，请缩小算例。"},
      {"check.raggedTimes", "{0} 有 {1} 个加工时间，而第一个工件有 {2} 个。每个工件在每台机器上都要有一个加工时间。"},
      {"check.sequenceLength", "{0} 有 {1} 项，而不是 {2} 项。请把 0 到 {3} 的每个下标各列一次。"},
      {"check.sequenceRange", "{0} 超出范围。请把 0 到 {1} 的每个下标各列一次。"},
      {"check.sequenceRepeats", "{0} 重复了 {1}。请把 0 到 {2} 的每个下标各列一次。"},
      {"check.timeOrTimes", "{0} 必须且只能填写 time（各机器相同）或 times（每台机器一个）之一。"},
      {"check.tooMany", "{0} 的{2}数为 {1}，超过了上限 {3}。请缩小算例。"},
      {"field.due", "交货期"},
      {"field.family", "工件族"},
      {"field.greatest", "最大{0}"},
      {"field.learningIndex", "学习因子"},
      {"field.learningIndex.hint", "学习使后面的加工变短，所以学习因子为负：80% 的学习率对应 -0.322，0 表示没有学习效应。"},
      {"field.least", "最小{0}"},
      {"field.machines", "机器数"},
      {"field.missing", "缺少 {0}（{1}），请填写。"},
      {"field.notFinite", "{0} 必须是有限的数值。"},
      {"field.notWhole", "{0} 为 {1}，但必须是整数。"},
      {"field.range.time", "加工时间"},
      {"field.station", "机器"},
      {"field.time", "加工时间"},
      {"field.times", "加工时间"},
      {"field.tooHigh", "{0} 为 {1}，但必须不大于 {2}。"},
      {"field.tooLow", "{0} 为 {1}，但必须不小于 {2}。"},
      {"field.upsideDown", "{0} 为 {1}，但不能大于 {2}（{3}）。"},
      {"field.weight", "权重"},
      {"measure.idleTime", "空闲时间"},
      {"measure.lateJobs", "延误工件数"},
      {"measure.makespan", "最大完工时间"},
      {"measure.maxLateness", "最大延迟"},
      {"measure.meanFlowTime", "平均流程时间"},
      {"measure.meanJobsInSystem", "平均在制工件数"},
      {"measure.setupTime", "准备时间"},
      {"measure.totalCompletion", "总完工时间"},
      {"measure.totalTardiness", "总延误"},
      {"measure.utilisation", "机器利用率"},
      {"measure.weightedCompletion", "加权总完工时间"},
      {"measure.weightedLateJobs", "加权延误工件数"},
      {"measure.weightedTardiness", "加权总延误"},
      {"model.unknown", "没有名为“{0}”的模型。可用的有：{1}。"},
      {"noun.batches", "批次"},
      {"noun.families", "工件族"},
      {"noun.jobs", "工件"},
      {"noun.links", "先后约束"},
      {"noun.machines", "机器"},
      {"noun.operations", "工序"},
      {"noun.setupEntries", "准备时间项"},
      {"solver.needs", "{0} 要求{1}。"},
      {"solver.noPreemption", "工件不可中断"},
      {"solver.tooMany", "{0} 最多处理 {1} 个{2}，而此算例有 {3} 个。"},
      {"solver.unknown", "{0} 没有算法“{1}”。可用的有：{2}。"},
      {"solver.useOther", "{0}请改用 {1} 或 auto。"},
      {"twoSentences", "{0}{1}"},
      {"dueDate.description", "一台有学习效应的机器，所有工件共用一个交货期：提前有奖，延误受罚。"},
      {"dueDate.paper", "余英、邓从政、曾春花，《具有安装时间和共同交货期的单机排序问题》，重庆师范大学学报（自然科学版），2015 年第 1 期，第 16–21 页"},
      {"flow.description", "所有工件按相同的顺序经过各台机器，互不超越。"},
      {"flow.paper", "唐聃、黄健，《流水车间调度问题的启发式算法研究》，电子科技大学学报，2013 年第 6 期，DOI 10.3969/j.issn.1001-0548.2013.06.021"},
      {"forgetting.description", "一台机器在每个批次内学习，到下一批次时会遗忘一部分或全部。"},
      {"forgetting.paper", "杨明明、张淑娟、韩翔凌，《具有学习效应的间歇批生产的单机排序问题》，重庆师范大学学报（自然科学版），2011 年第 3 期，第 4–9 页"},
      {"learningFlow.description", "流水车间中，越靠后的工件加工越快，直到一个下限。"},
      {"learningFlow.paper", "王雪茹、白雪莲、王吉波、殷娜，《基于截断学习效应的流水作业排序问题研究》"},
      {"tardiness.description", "一台机器成批生产同一种产品，越做越快，每个批次各有交货期。"},
      {"tardiness.paper", "胡金昌、吴耀华、吴颖颖、杨栋，《考虑学习效应的最小化延误总时间的单机批次排序问题》"},

      // The papers' models and their methods
      {"proof.search", "搜索已完成：其余调度方案都已检查或排除。"},
      {"proof.bound", "目标值达到了下界，不存在更好的调度方案。"},
      {"option.seed", "随机种子"},
      {"option.warmStart", "从启发式算法的解开始（1）或从零开始（0）"},
      {"option.timeLimit", "时间上限"},
      {"option.iterationLimit", "迭代上限"},
      {"option.memoryLimit", "内存上限"},

      {"dueDate.range.penalty", "延误罚因子"},
      {"dueDate.range.award", "提前奖因子"},
      {"dueDate.field.tightness", "交货期与总加工时间之比"},
      {"dueDate.field.workExponent", "工作量指数"},
      {"dueDate.field.setupRate", "准备时间系数"},
      {"dueDate.field.time", "正常加工时间"},
      {"dueDate.field.penalty", "延误罚因子"},
      {"dueDate.field.award", "提前奖因子"},
      {"dueDate.wsptPenalty.name", "WSPT 规则（罚因子）"},
      {"dueDate.wsptPenalty.summary", "按 a/α 非降序排列。满足定理 1 或定理 3 的条件时最优。"},
      {"dueDate.wsptAward.name", "WSPT 规则（奖因子）"},
      {"dueDate.wsptAward.summary", "按 a/β 非降序排列。满足定理 2（已计入准备时间）的条件时最优。"},
      {"dueDate.spt.name", "SPT 规则"},
      {"dueDate.spt.summary", "按正常加工时间非降序排列。所有工件的罚因子相同且奖因子相同时最优。"},
      {"dueDate.yuHeuristic.name", "Yu 等的启发式算法"},
      {"dueDate.yuHeuristic.summary", "先按一种比值排序，再把提前或延误的工件按另一种比值重排。"},
      {"dueDate.yuBranchAndBound.name", "Yu 等的分支定界法"},
      {"dueDate.yuBranchAndBound.summary", "按原文实现的搜索。其三条剪枝规则都可能剪去最优解，所以不能证明最优。"},
      {"dueDate.labelDp.name", "标号动态规划"},
      {"dueDate.labelDp.summary", "逐步扩大最先加工的工件集合，每个集合只保留仍可能最优的排序。"},
      {"dueDate.name", "共同交货期"},
      {"dueDate.objective", "延误罚与提前奖之差"},

      {"flow.johnson.name", "Johnson 规则"},
      {"flow.johnson.summary", "让第二台机器尽早开工，并使它最后剩下的工作尽量少，结果最优。"},
      {"flow.palmer.name", "Palmer 算法"},
      {"flow.palmer.summary", "斜率指数大的工件排在前面。"},
      {"flow.gupta.name", "Gupta 算法"},
      {"flow.gupta.summary", "按各工件在相邻两台机器上的最短时间之和排序。"},
      {"flow.cds.name", "CDS 算法"},
      {"flow.cds.summary", "用 Johnson 规则求解 m − 1 个两台机器问题，取最好的结果。"},
      {"flow.ra.name", "RA 算法"},
      {"flow.ra.summary", "对加工时间的两个加权和使用 Johnson 规则。"},
      {"flow.tangHuang.name", "Tang–Huang 算法"},
      {"flow.tangHuang.summary", "先比较斜率指数的符号，再比较去掉首台或末台机器后的加工时间之和。"},
      {"flow.neh.name", "NEH 算法"},
      {"flow.neh.summary", "按总加工时间从大到小，把每个工件插入到最好的位置。"},
      {"flow.iteratedGreedy.name", "迭代贪心算法"},
      {"flow.iteratedGreedy.summary", "反复取出几个工件，再把它们插回最好的位置。"},
      {"flow.beamSearch.name", "集束搜索"},
      {"flow.beamSearch.summary", "从两端构造排序，并逐轮保留更多有希望的部分排序。"},
      {"flow.beamAndGreedy.name", "集束搜索与迭代贪心"},
      {"flow.beamAndGreedy.summary", "两种搜索轮流运行，共享当前最好的排序。"},
      {"flow.branchAndBound.name", "分支定界法"},
      {"flow.branchAndBound.summary", "在两端固定工件，剪去下界不优于当前最好排序的分支。"},
      {"flow.portfolio.name", "组合算法"},
      {"flow.portfolio.summary", "NEH、集束搜索、迭代贪心和分支定界轮流运行，直到证明最优。"},
      {"flow.name", "流水车间"},

      {"forgetting.range.jobs", "每批工件数"},
      {"forgetting.learningIndices", "学习因子"},
      {"forgetting.batchLearningIndices", "批次学习因子"},
      {"forgetting.field.transfer", "学习效应的传递"},
      {"forgetting.transfer.none", "没有传递"},
      {"forgetting.transfer.partial", "部分传递"},
      {"forgetting.transfer.total", "全部传递"},
      {"forgetting.field.incompressibility", "不可压缩因子"},
      {"forgetting.field.batchLearningIndex", "批次学习因子"},
      {"forgetting.notTotal", "学习效应没有传递或只有部分传递"},
      {"forgetting.algorithmA.name", "算法 A"},
      {"forgetting.algorithmA.summary", "按批长非降序排列。仅在没有传递且各批工件数相等时最优。"},
      {"forgetting.weightedSpt.name", "加权 SPT 规则"},
      {"forgetting.weightedSpt.summary", "算法 A 的修正：按批长与工件数之比排序。没有传递时最优。"},
      {"forgetting.algorithmB.name", "算法 B"},
      {"forgetting.algorithmB.summary", "把各批次指派到各位置。各批工件数相等时最优，否则是启发式算法。"},
      {"forgetting.algorithmB.condition", "学习效应有部分传递"},
      {"forgetting.algorithmC.name", "算法 C"},
      {"forgetting.algorithmC.summary", "在学习效应全部传递时把各批次指派到各位置，结果最优。"},
      {"forgetting.algorithmC.condition", "学习效应全部传递，且各批的工件数相等"},
      {"forgetting.subsetDp.name", "子集动态规划"},
      {"forgetting.subsetDp.summary", "对最先加工的批次的每个集合求出最优排序。"},
      {"forgetting.lagrangian.name", "拉格朗日动态规划"},
      {"forgetting.lagrangian.summary", "给每个批次定价以得到很紧的下界，只搜索未被下界排除的集合。"},
      {"forgetting.name", "具有遗忘效应的间歇批生产"},
      {"forgetting.missingIndex", "缺少 {0}，而部分传递需要它。请填写，或改用其他传递方式。"},
      {"forgetting.longJobOrder", "jobOrder 有 {0} 项，但最多只能有 {1} 项，即每个批次一项。"},

      {"learningFlow.field.truncation", "截断参数"},
      {"learningFlow.truncation.hint", "它是实际加工时间占正常加工时间的最小比例：0.7 表示 70%。"},
      {"learningFlow.wangHeuristic.name", "Wang 等的启发式算法"},
      {"learningFlow.wangHeuristic.summary", "取四种优先规则中最好的排序，再做一遍两两交换。"},
      {"learningFlow.wangBranchAndBound.name", "Wang 等的分支定界法"},
      {"learningFlow.wangBranchAndBound.summary", "深度优先搜索，使用一条优势性质和两个下界。适用于约 15 个工件以内。"},
      {"learningFlow.labelDp.name", "标号动态规划"},
      {"learningFlow.labelDp.summary", "在工件集合上做动态规划，只保留不被其他排序占优的排序。"},
      {"learningFlow.lagrangian.name", "拉格朗日松弛"},
      {"learningFlow.lagrangian.summary", "给工件定价得到很紧的下界，再做标号动态规划。该下界适用于两台机器。"},
      {"learningFlow.name", "具有截断学习效应的流水车间"},

      {"papers.batchCount", "批次数"},
      {"papers.weights", "权重"},
      {"papers.jobCount", "工件数"},
      {"papers.twoMachines", "恰好有两台机器"},

      {"proof.assignment", "各批的工件数相等时，每批的费用只取决于它的位置，而此排序是该指派问题的最优解。"},
      {"proof.smith", "批次之间没有学习效应的传递，由 Smith 规则，按批长与工件数之比非降序排列最优。"},
      {"proof.agreeableDueDates", "在可能延误的批次中，交货期较早者的批量不更大、权重不更小，所以按交货期排序即为最优。"},
      {"proof.noneEarly", "此排序的加权完工时间之和最小，且没有批次提前完工，所以其加权总延误也最小。"},
      {"proof.equalSizes", "各批次的批量相同，每个位置的完工时间固定，批次到位置的指派问题已精确求解。"},
      {"proof.theorem1", "定理 1：没有工件能够提前，且加工时间与延误罚因子逆一致，所以按 a/α 非降序排列最优。"},
      {"proof.theorem3", "定理 3：每个工件的延误罚因子等于提前奖因子，且与加工时间逆一致，所以按 a/α 非降序排列最优。"},
      {"proof.theorem2", "定理 2（已计入准备时间）：任何排序都没有延误工件，且加工时间与提前奖因子逆一致，所以按 a/β 非降序排列最优。"},
      {"proof.theorem4", "定理 4：所有工件的延误罚因子相同，提前奖因子也相同，所以 SPT 序最优。"},
      {"proof.johnson", "两台机器时，Johnson 规则给出最优排序。"},

      {"search.enumerate.name", "穷举法"},
      {"search.enumerate.summary", "逐一检查所有排序。"},
      {"search.iteratedLocalSearch.name", "迭代局部搜索"},
      {"search.iteratedLocalSearch.summary", "反复插入和交换直到无法改进，再随机扰动后重新搜索。"},

      {"tardiness.field.initialTemperature", "初始温度"},
      {"tardiness.field.coolingRate", "衰减因子"},
      {"tardiness.field.rejectionLimit", "连续拒绝次数上限"},
      {"tardiness.field.movesPerTemperature", "每个温度的迭代次数"},
      {"tardiness.field.finalTemperature", "终止温度"},
      {"tardiness.range.size", "批量"},
      {"tardiness.range.dueShare", "交货期占总加工时间的比例"},
      {"tardiness.field.unitTime", "单件标准工时"},
      {"tardiness.field.size", "批量"},
      {"tardiness.units", "工件"},
      {"tardiness.spt.name", "SPT 规则"},
      {"tardiness.spt.summary", "加工时间最短的批次排在前面。"},
      {"tardiness.wspt.name", "WSPT 规则"},
      {"tardiness.wspt.summary", "加工时间与权重之比最小的批次排在前面。"},
      {"tardiness.edd.name", "EDD 规则"},
      {"tardiness.edd.summary", "交货期最早的批次排在前面。"},
      {"tardiness.wedd.name", "WEDD 规则"},
      {"tardiness.wedd.summary", "交货期与权重之比最小的批次排在前面。"},
      {"tardiness.subsetDp.name", "子集动态规划"},
      {"tardiness.subsetDp.summary", "对每个可能排在最后的批次集合求最小费用，结果最优。"},
      {"tardiness.huAnnealing.name", "模拟退火算法"},
      {"tardiness.huAnnealing.summary", "随机交换两个批次；温度越低，越少接受变差的交换。"},
      {"tardiness.dynasearch.name", "迭代动态搜索"},
      {"tardiness.dynasearch.summary", "每一步同时执行一组最好的互不重叠的移动，再随机扰动后重新搜索。"},
      {"tardiness.lagrangian.name", "拉格朗日松弛"},
      {"tardiness.lagrangian.summary", "为每个批次定价，用最短路求下界，并逐步收紧直到与某个排序相等，结果最优。"},
      {"tardiness.name", "带交货期的批次排序"},

      // The steps of the papers' methods
      {"tell.job", "工件"},
      {"tell.Job", "工件"},
      {"tell.batch", "批次"},
      {"tell.Batch", "批次"},
      {"tell.order", "排序"},
      {"tell.item", "{0} {1}"},
      {"tell.andSoOn", "{0}……"},
      {"tell.completion", "完工时间"},
      {"tell.weight", "权重"},
      {"tell.position", "在排序中的位置"},
      {"tell.answer", "结果是排序 {0}，{1}。{2}"},
      {"tell.unproven", "这并不能证明它是最优的。"},
      {"tell.improved", "排序 {0} 的 {1}，成为当前最好的排序。"},
      {"tell.noBest", "目前还没有任何排序，所以当前最好值 UB = ∞；在得到第一个完整排序之前，下界不能剪去任何分支。"},

      {"ask.smallest", "最小"},
      {"ask.largest", "最大"},
      {"ask.best", "{0} = {1}，是{2}的。"},
      {"ask.tied", "{0} = {1}，并列{2}，任选其一都可以。"},
      {"ask.beaten", "这里 {0} = {1}，而{2}的是 {3}。"},
      {"ask.cut", "剪去该分支"},
      {"ask.search", "继续搜索该分支"},

      {"rule.code.each", "从前到后，对每个位置："},
      {"rule.code.take", "  在剩下的当中，取 {1} {0}的一个"},
      {"rule.code.run", "按此排序加工"},
      {"rule.key", "{0} 的 {1} = {2} = {3}。"},
      {"rule.which", "哪个{0}排在第 {1} 位？"},
      {"rule.next", "在剩下的当中，{0} 的 {2} {1}，为 {3}，所以排在第 {4} 位。"},
      {"rule.tied", "在剩下的当中，{0} 的 {2} 并列{1}，为 {3}，且在表中靠前，所以排在第 {4} 位。"},
      {"rule.last", "只剩下{0}（{2} = {3}），所以它排在第 {4} 位。"},
      {"rule.sorted", "按 {0} 排列，{1}的在前，得到排序 {2}，{3}。"},

      {"rule.named", "{0}：{1}"},
      {"rule.compare", "共有 {0} 个排序可选，由 {1} 决定取舍。"},
      {"rule.whichOrder", "保留哪个排序？"},
      {"rule.kept", "由 {0} 得到的排序 {1}，没有更好的，所以保留它。"},

      {"flow.setting", "每个工件依次经过各台机器，加工时间如表；要找使最大完工时间 Cmax（最后一个工件完工的时刻）最小的排序。"},
      {"flow.generalSetting", "每个工件依次经过各台机器，正常加工时间如表；要找使 {0}（{1}）最小的排序。该方法本是为普通流水车间的最大完工时间设计的，但每个排序都按本车间的实际条件计时和评价。"},
      {"flow.share", "该工件在 {0} 中所占的部分"},
      {"flow.release", "释放时间"},
      {"flow.timeOn", "在机器 {0} 上的加工时间"},
      {"flow.slope", "斜率指数，即对 m 台机器求 Σ (2i − m − 1) pᵢ：加工时间沿流水线增大时为正"},
      {"flow.palmer.code", "对每个工件，计算斜率指数 S = Σ (2i − m − 1) pᵢ，其中 pᵢ 是它在第 i 台（共 m 台）机器上的加工时间"},
      {"flow.gupta.index", "Gupta 指数：工件在首台机器上比在末台上快则取 1，否则取 −1，再除以它在相邻两台机器上的最短时间之和"},
      {"flow.gupta.code", "对每个工件，计算 G = e / min(pᵢ + pᵢ₊₁)；它在首台机器上比在末台上快则 e = 1，否则 e = −1"},

      {"johnson.which", "下一个安排哪个工件？"},
      {"johnson.found", "在未安排的工件中，最短的时间是工件 {1} 的 {0}。"},
      {"johnson.foundTied", "在未安排的工件中，工件 {1} 的 {0} 并列最短，任选其一都可以。"},
      {"johnson.where", "工件 {0} 应排在哪里？"},
      {"johnson.firstFree", "最前面的空位"},
      {"johnson.lastFree", "最后面的空位"},
      {"johnson.early", "{0} 在第一台机器上，所以工件 {1} 排在最前面的空位，即第 {2} 位，使第二台机器尽早有活可干。"},
      {"johnson.late", "{0} 在第二台机器上，所以工件 {1} 排在最后面的空位，即第 {2} 位，使第一台机器完工后剩下的工作尽量少。"},
      {"johnson.even", "工件 {1} 在两台机器上都用时 {0}，排在哪一端都可以；这里排在最后面的空位，即第 {2} 位。"},
      {"johnson.front", "剩下的数中最小的是工件 {1} 的 {0}；它属于 X 列，所以该工件排在最前面的空位，即第 {2} 位。"},
      {"johnson.back", "剩下的数中最小的是工件 {1} 的 {0}；它属于 Y 列，所以该工件排在最后面的空位，即第 {2} 位。"},
      {"ra.first", "以 m, …, 2, 1 加权的时间之和：虚拟的第一台机器"},
      {"ra.second", "以 1, 2, …, m 加权的时间之和：虚拟的第二台机器"},
      {"ra.sums", "工件 {0} 的 X = {1} = {2}，Y = {3} = {4}。"},
      {"cds.first", "前 k = {0} 个加工时间之和：虚拟的第一台机器"},
      {"cds.second", "后 k = {0} 个加工时间之和：虚拟的第二台机器"},
      {"cds.sums", "k = {0} 时，X 是各工件前 k 个加工时间之和，Y 是后 k 个之和；例如工件 {1} 的 X = {2}，Y = {3}。"},
      {"cds.value", "于是 k = {0} 得到排序 {1}，它在实际机器上的 {2}。"},

      {"neh.total", "在所有机器上的总加工时间"},
      {"neh.totals", "求各工件的总加工时间；例如工件 {0} 的 T = {1} = {2}。"},
      {"neh.sorted", "长工件最难安排，所以按 T 从大到小依次取工件：{0}。"},
      {"neh.whichFirst", "最先取哪个工件？"},
      {"neh.alone", "工件 {0} 最长，T = {1}，先由它单独构成排序。"},
      {"neh.take", "下一个是工件 {0}，T = {1}。当前排序为 {3}，所以有 {2} 个位置可试。"},
      {"neh.try", "把工件 {0} 插在第 {1} 位，排序 {2} 的 {3}。"},
      {"neh.tryAll", "把工件 {0} 试插到全部 {1} 个位置。"},
      {"neh.keep", "第 {1} 位的目标值最小，{2}，所以工件 {0} 留在该位置。"},
      {"neh.keepTied", "目标值并列最小（{2}）的位置中第 {1} 位最靠前，所以工件 {0} 留在该位置。"},

      {"tang.values", "工件 {2} 的 {0} 为 {1}，工件 {4} 的为 {3}"},
      {"tang.signs", "{0}；斜率指数为正的先于为零的，为零的先于为负的，所以工件 {1} 在前。"},
      {"tang.flat", "{0}；斜率指数都为零，不分先后，保持表中的顺序。"},
      {"tang.rising", "两个斜率指数都为正，所以去掉末台机器：{0}；和较小的工件 {1} 在前。"},
      {"tang.falling", "两个斜率指数都为负，所以去掉首台机器：{0}；和较大的工件 {1} 在前。"},
      {"tang.equal", "两个斜率指数同号，且{0}，所以只用这些机器重新比较。"},
      {"tang.which", "工件 {0} 和工件 {1}，哪个在前？"},

      {"tree.front", "最前面"},
      {"tree.back", "最后面"},
      {"tree.root", "根节点（尚未固定任何工件）"},
      {"tree.node", "节点 [{0} … {1}]"},
      {"tree.heading", "排在{0}"},
      {"tree.machineBound", "机器 {0} 给出的下界：最早何时能加工未固定的工件 + 它们在该机器上的加工时间 + 之后至少还需的时间"},
      {"tree.lowerBound", "下界，即最大的 L：该分支中任何排序都不会更早完工"},
      {"tree.start", "搜索从排序 {0} 开始，所以只需寻找最大完工时间小于 UB = {1} 的排序。"},
      {"tree.startMeetsBound", "初始排序 {0} 的最大完工时间为 {1}，已达到根节点的下界；不用启发式算法开始，才能看到搜索树。"},
      {"tree.branch", "在{0}，{1} 个未固定的工件都可以排在{2}的空位。表中给出每种选择的最大完工时间的下界。"},
      {"tree.branchOnce", "在{0}，只剩一个工件未固定，所以它的下界就是完整排序的最大完工时间。"},
      {"tree.return", "该分支已搜索完毕，返回{0}，此时 UB = {1}。"},
      {"tree.bound", "把工件 {0} 排在{1}的空位，LB = {2}"},
      {"tree.terms", "把工件 {0} 排在{1}的空位，机器 {3} 最早在 {4} 开始加工未固定的工件，加工它们需要 {5}，之后至少还需 {6}：LB = {2}"},
      {"tree.cut", "{0}。它不小于 UB = {1}，所以剪去该分支。"},
      {"tree.open", "{0}。它是此处剩下的最小下界，且小于 UB = {1}，所以搜索该分支。"},
      {"tree.leaf", "{0}。排序已完整，且优于 UB = {1}。"},
      {"tree.whether", "UB = {1} 时，如何处理工件 {0} 的分支？"},
      {"tree.which", "下一步搜索哪个工件的分支？"},

      {"flow.johnson.code",
       "列出各工件的加工时间：第一台机器上为 p₁，第二台上为 p₂\n"
       "只要还有工件未安排：\n"
       "  在这些工件中找出最短的时间\n"
       "  若它是 p₁，把该工件排在最前面的空位\n"
       "  若它是 p₂，把该工件排在最后面的空位\n"
       "两台机器都按此排序加工"},
      {"flow.ra.code",
       "列出各工件在第 i 台（共 m 台）机器上的加工时间 pᵢ\n"
       "对每个工件，计算 X = Σ (m − i + 1) pᵢ 和 Y = Σ i pᵢ\n"
       "只要还有工件未安排，就在其中找出最小的 X 或 Y：\n"
       "  若它是 X，把该工件排在最前面的空位\n"
       "  若它是 Y，把该工件排在最后面的空位\n"
       "按此排序加工"},
      {"flow.cds.code",
       "对 k = 1 到 m − 1（m 为机器数）：\n"
       "  对每个工件，X 为前 k 个加工时间之和，Y 为后 k 个之和\n"
       "  Johnson 规则：取剩下的最小的数；是 X 则排在前面，是 Y 则排在后面\n"
       "  计算该排序在实际机器上的目标值\n"
       "保留其中最好的排序"},
      {"flow.neh.code",
       "对每个工件，求总加工时间 T\n"
       "按 T 从大到小排列工件\n"
       "依次取每个工件：\n"
       "  把它试插到现有排序的每个位置\n"
       "  保留最好的位置，并列时取最靠前的\n"
       "按最终的排序加工"},
      {"flow.tangHuang.code",
       "对每个工件，计算斜率指数 S = Σ (2i − m − 1) pᵢ，其中 pᵢ 是它在第 i 台（共 m 台）机器上的加工时间\n"
       "两两比较，给工件排序：\n"
       "  斜率指数为正的先于为零的，为零的先于为负的\n"
       "  都为正：去掉末台机器后，时间之和较小的在前\n"
       "  都为负：去掉首台机器后，时间之和较大的在前\n"
       "  和相等：去掉该机器，重新比较这两个工件\n"
       "按此排序加工"},
      {"flow.branchAndBound.code",
       "当前最好值 UB = NEH 排序的最大完工时间；不用启发式算法则为 ∞\n"
       "搜索一个节点（其前端和后端已固定若干工件）：\n"
       "  对每个未固定的工件，计算把它固定在某一端时的下界 LB\n"
       "  （选下界小于 UB 的分支较少的一端；一样多则选下界较大的一端）\n"
       "  按 LB 从小到大，对每个分支：\n"
       "    若 LB ≥ UB，剪去它\n"
       "    若其排序已完整，它就是新的 UB\n"
       "    否则搜索它\n"
       "没有分支剩下时，当前最好的排序即为最优"},
      {"tell.prefix", "部分排序"},
      {"tell.whatNext", "{0}。如何处理该分支？"},

      {"learningFlow.setting", "排在第 r 位的工件，实际加工时间是正常时间的 f(r) = max(rᵃ, b) 倍，到最后一位降为 {0} 倍；要找使 ΣwC（权重 × 完工时间之和）最小的排序。"},
      {"learningFlow.timeOn", "在机器 {0} 上的正常加工时间"},
      {"learningFlow.share", "权重 × 完工时间"},
      {"wang.firstPerWeight", "第一台机器上的时间与权重之比"},
      {"wang.secondPerWeight", "第二台机器上的时间与权重之比"},
      {"wang.totalPerWeight", "总加工时间与权重之比"},
      {"wang.swap", "交换第 {0} 位和第 {1} 位（工件 {2} 和 {3}），ΣwC 由 {4} 变为 {5}"},
      {"wang.kept", "{0}；目标值变小，所以保留这次交换。"},
      {"wang.undone", "{0}；没有改进，所以撤销这次交换。"},
      {"swap.whether", "{0}。是否保留这次交换？"},
      {"swap.keep", "保留"},
      {"swap.undo", "撤销"},
      {"wang.start", "搜索从排序 {0} 开始，所以只需寻找 ΣwC 小于 UB = {1} 的排序。"},
      {"wang.z", "已固定工件的 ΣwC"},
      {"wang.freeAt", "机器 {0} 空出的时刻"},
      {"wang.weightLeft", "未固定工件的权重之和"},
      {"wang.leastWeight", "未固定工件的最小权重"},
      {"wang.lb1", "z + W·C₂ + wₘᵢₙ·S₂，其中 S₂ 是未固定工件从 0 时刻起、按最短优先单独在第二台机器上加工的完工时间之和"},
      {"wang.lb2", "z + W·C₁ + wₘᵢₙ·S₁ + Σ w·p₂·f(r)，其中 S₁ 是第一台机器上的相应值，最后一项按 w·p₂ 从小到大求和"},
      {"wang.bounds", "以 {0} 开头的排序，目标值不小于 LB₁ = {1}，也不小于 LB₂ = {2}，而 UB = {3}"},
      {"wang.open", "{0}；两个下界都小于 UB，所以搜索该分支。"},
      {"wang.cut", "{0}；较大的下界不小于 UB，所以剪去该分支。"},
      {"wang.whole", "排序 {0} 已完整，ΣwC = {1}，而 UB = {2}"},
      {"wang.better", "{0}，所以它更好。"},
      {"wang.noBetter", "{0}，所以它并不更好。"},
      {"wang.dominated", "剪去分支 {0}：工件 {1} 的权重不小于工件 {2}（{3} ≥ {4}），且两者交换后各完工时间都不更晚（这一对在 {5} 完工，原为 {6}）。"},
      {"wang.pair", "最后两个工件"},
      {"wang.pairWeight", "两者中前一个的权重"},
      {"wang.pairFirst", "两者中前一个的完工时间"},
      {"wang.pairSecond", "后一个的完工时间"},

      {"learningFlow.wangHeuristic.code",
       "用四种方式排序：按 p₁/w、p₂/w、(p₁+p₂)/w 从小到大，按 w 从大到小\n"
       "保留 ΣwC 最小的排序\n"
       "对每一对位置，各做一次：\n"
       "  交换这两个工件，计算 ΣwC\n"
       "  若变小，保留交换\n"
       "  否则撤销交换\n"
       "按最终的排序加工"},
      {"learningFlow.wangBranchAndBound.code",
       "当前最好值 UB = 启发式算法（四种排序，再两两交换）所得的 ΣwC；不用则为 ∞\n"
       "搜索一个节点（其最前面的若干工件已固定）：\n"
       "  对每个未固定的工件，把它排在下一位：\n"
       "    若其权重不小于前一个工件，且两者交换后各完工时间都不更晚，剪枝\n"
       "    LB₁ = 由第二台机器得到的下界\n"
       "    LB₂ = 由第一台机器得到的下界\n"
       "    若 max(LB₁, LB₂) ≥ UB，剪枝\n"
       "    若排序已完整，它就是新的 UB\n"
       "    否则搜索该节点\n"
       "没有分支剩下时，当前最好的排序即为最优"},
      {"tardiness.setting", "第 u 件的加工时间为 P·uᵃ（P = {0}，a = {1}），所以无论怎样排序，前 S 件都用时 F(S)；要找使 ΣwT（权重 × 延误之和）最小的批次排序。"},
      {"tardiness.size", "批量"},
      {"tardiness.due", "交货期"},
      {"tardiness.timeAlone", "该批次排在最前面时的加工时间"},
      {"tardiness.timePerWeight", "该时间与权重之比"},
      {"tardiness.duePerWeight", "交货期与权重之比"},
      {"tardiness.share", "加权延误，w·max(0, C − d)"},
      {"tardiness.spt.code", "对每个批次，列出 F(q)，即它排在最前面时 q 件的加工时间"},
      {"tardiness.wspt.code", "对每个批次，用它排在最前面时的加工时间 F(q) 除以权重 w"},
      {"tardiness.edd.code", "对每个批次，列出交货期 d"},
      {"tardiness.wedd.code", "对每个批次，用交货期 d 除以权重 w"},
      {"table.single", "若批次 {0} 排在最后，它在 {1} 完工，所以 f({0}) = {2}。"},
      {"table.entry", "若批次 {0} 排在最后，其中批次 {1} 在前最好：它的费用为 {2}，其余为 {3}，所以 f({0}) = {4}。"},
      {"table.heading", "集合中最先加工的批次"},
      {"table.completion", "它排在集合以外的所有批次之后时的完工时间"},
      {"table.others", "集合中其余批次的最小费用（查前面的表项）"},
      {"table.sum", "该批次在前时整个集合的费用"},
      {"table.choice", "{0}：wT = {1}，其余的 f = {2}"},
      {"table.which", "批次 {0} 排在最后。其中哪个应该在前？"},
      {"table.readBack", "表项 f({0}) 在批次 {1} 在前时取到最小值，所以该批次排在第 {2} 位。"},
      {"anneal.start", "搜索从随机排序 {0} 开始，{1}，温度 T = {2}。"},
      {"anneal.swap", "交换批次 {0} 和 {1}，ΣwT 的变化 Δ = {2}"},
      {"anneal.chance", "{0}；T = {1} 时接受概率为 exp(−Δ/T) = {2}，抽到的随机数为 {3}"},
      {"anneal.downhill", "{0}，没有变差，所以保留这次交换。"},
      {"anneal.uphill", "{0}，小于该概率，所以虽然变差，仍保留这次交换。"},
      {"anneal.rejected", "{0}，不小于该概率，所以撤销这次交换。"},
      {"anneal.cooled", "T = {0} 时，{2} 次变差的交换中保留了 {1} 次，当前 ΣwT = {3}，最好为 {4}；温度降到 {5}。"},
      {"anneal.current", "当前：{0}"},
      {"anneal.best", "最好：{0}"},

      {"tardiness.subsetDp.code",
       "记 f(δ) 为批次集合 δ 排在最后时的最小 ΣwT；空集的费用为 0\n"
       "对每个集合 δ（先算完它的所有子集）：\n"
       "  设 δ 中的批次 j 在最前：算出 j 的 wT，再加上 f(δ 去掉 j)\n"
       "  f(δ) = 其中的最小值，并记下对应的 j\n"
       "从全体批次的集合开始，依次读出记下的批次\n"
       "所得排序即为最优"},
      {"tardiness.huAnnealing.code",
       "从随机排序开始，温度 T = T₀\n"
       "只要 T ≥ Tₑ，且连续撤销的交换不超过 θ 次：\n"
       "  重复 L 次：随机交换两个批次，ΣwT 的变化为 Δ：\n"
       "    若 Δ ≤ 0，保留交换\n"
       "    否则以概率 exp(−Δ/T) 保留\n"
       "  降温：T = α·T\n"
       "返回见过的最好排序"},
      {"forgetting.setting", "批次中第 r 个工件的实际加工时间是正常时间的 g(r, a) = M + (1 − M)·rᵃ 倍（M = {0}），{1}；要找使 ΣΣC（所有工件的完工时间之和）最小的批次排序。"},
      {"forgetting.none", "批次之间完全遗忘"},
      {"forgetting.partial", "第 k 个批次整体再乘以 g(k, b)"},
      {"forgetting.total", "且 r 把前面各批次的工件也计算在内"},
      {"forgetting.size", "批次中的工件数"},
      {"forgetting.normalTime", "这些工件的正常加工时间之和"},
      {"forgetting.jobIndex", "批次内的学习因子"},
      {"forgetting.share", "该批次各工件的完工时间之和"},
      {"forgetting.length", "该批次按最短工件优先单独加工时的批长"},
      {"forgetting.lengthPerJob", "该批次单独加工时的批长与工件数之比"},
      {"forgetting.algorithmA.code", "每个批次内按最短工件优先排列，实际加工时间之和即批长 P"},
      {"forgetting.weightedSpt.code", "每个批次内按最短工件优先排列，求实际加工时间之和 P，再除以工件数 n"},
      {"assign.cost", "该批次排在第 {0} 位的费用：自身的完工时间之和，加上它给后续工件造成的等待"},
      {"assign.row", "批次 {0} 在每个位置都有一个费用；例如在第 {1} 位，c = {2} = {3}。"},
      {"assign.place", "每行每列各取一个费用，最小的总和为 {3}；其中批次 {0} 排在第 {1} 位，c = {2}。"},
      {"assign.which", "要使所有位置的费用之和最小，哪个批次排在第 {0} 位？"},

      {"forgetting.algorithmB.code",
       "每个批次内按最短工件优先排列；单独加工时批长为 P，完工时间之和为 F\n"
       "对每个批次和位置 k：c = g(k, b) × (F + P × L)，其中 L 是后续的工件数（按其他批次的平均工件数估计）\n"
       "给每个批次一个不同的位置，使 c 之和最小：这是指派问题\n"
       "按此排序加工各批次"},
      {"forgetting.algorithmC.code",
       "每个批次内按最短工件优先排列；排在第 k 位时（计入此前所有工件的学习效应），批长为 P，从其开工算起的完工时间之和为 F\n"
       "对每个批次和位置 k：c = F + P × L，其中 L 是后续的工件数\n"
       "给每个批次一个不同的位置，使 c 之和最小：这是指派问题\n"
       "按此排序加工各批次"},
      {"dueDate.setting", "所有工件的交货期都是 d = {0}；越靠后的工件加工越快，但准备时间越长。要找使 Z（延误工件的罚值减去提前工件的奖值）最小的排序。"},
      {"dueDate.penalty", "每延误一个单位时间的罚值"},
      {"dueDate.award", "每提前一个单位时间的奖值"},
      {"dueDate.timePerPenalty", "正常加工时间与罚因子之比"},
      {"dueDate.timePerAward", "正常加工时间与奖因子之比"},
      {"dueDate.share", "它在 Z 中的份额：延误时为 α·(C − d)，提前时为 −β·(d − C)，其中 d = {0}"},
      {"dueDate.spt.code", "对每个工件，列出正常加工时间 a"},
      {"dueDate.wsptPenalty.code", "对每个工件，用正常加工时间 a 除以罚因子 α"},
      {"dueDate.wsptAward.code", "对每个工件，用正常加工时间 a 除以奖因子 β"},
      {"yu.early", "提前工件（不晚于 d = {0} 完工）"},
      {"yu.late", "延误工件（晚于 d = {0} 完工）"},
      {"yu.nothingToSort", "{0}不足两个，所以排序仍为 {1}，{2}。"},
      {"yu.resorted", "{0}是 {1}；把它们按 {2} 重排，得到 {3}，{4}。"},
      {"yu.which", "重排{0}后，其中哪个在最前？"},
      {"yu.start", "启发式算法得到排序 {0}，所以整个搜索中 F = {1}。"},
      {"yu.first", "工件 {0} 排在最前；三条规则至少需要两个工件，所以搜索该分支。"},
      {"yu.facts", "排序 {0} 的费用为 {1}（F = {2}），在 {3} 完工（d = {4}），最后两个 a/β 为 {5} 和 {6}"},
      {"yu.tooDear", "{0}；费用超过 F，由规则 1 剪去。"},
      {"yu.finish", "{0}；已到交货期，由规则 2 把其余工件按 a/α 接在后面。"},
      {"yu.outOfOrder", "{0}；在交货期之前完工而 a/β 下降，由规则 3 剪去。"},
      {"yu.leaf", "{0}；排序已完整，与当前最好的排序比较。"},
      {"yu.open", "{0}；三条规则都不适用，所以搜索该分支。"},
      {"yu.rule1", "按规则 1 剪去"},
      {"yu.rule2", "按规则 2 补全"},
      {"yu.rule3", "按规则 3 剪去"},

      {"dueDate.yuHeuristic.code",
       "按 a/α（正常加工时间与罚因子之比）排序\n"
       "  把其中的提前工件按 a/β 重排\n"
       "按 a/β（正常加工时间与奖因子之比）排序\n"
       "  把其中的延误工件按 a/α 重排\n"
       "保留两个排序中较好的一个"},
      {"dueDate.yuBranchAndBound.code",
       "F = 启发式算法（两种排序，各重排一部分）所得的 Z\n"
       "搜索一个节点（其最前面的若干工件已固定）：\n"
       "  对每个未固定的工件，把它排在下一位；从第二个工件起使用以下规则：\n"
       "    规则 1：若目前的费用超过 F，剪枝\n"
       "    规则 2：若在 d 或 d 之后完工，把其余工件按 a/α 接在后面\n"
       "    规则 3：若在 d 之前完工且 a/β 下降，剪枝\n"
       "    若排序已完整，与当前最好的排序比较\n"
       "    否则搜索该节点\n"
       "返回见过的最好排序；每条规则都可能剪去最优解，所以不能证明最优"},

      // The general shops and their input
      {"singleMachine.name", "单机"},
      {"singleMachine.description", "一台机器逐个加工所有工件。"},
      {"parallelMachines.name", "并行机"},
      {"parallelMachines.description", "多台机器并列，每个工件只需在其中一台上加工。"},
      {"flexibleFlowShop.name", "柔性流水车间"},
      {"flexibleFlowShop.description", "工件依次经过相同的工作中心，每个工作中心有一台或多台机器。"},
      {"jobShop.name", "作业车间"},
      {"jobShop.description", "每个工件按自己的工艺路线经过各台机器。"},
      {"jobShop.operations", "工序"},
      {"openShop.name", "开放车间"},
      {"openShop.description", "每个工件以任意顺序经过它所需的机器，同一时刻只在一台上加工。"},
      {"shop.textbook", "Michael Pinedo, “Scheduling: Theory, Algorithms, and Systems”, Springer"},
      {"line.plain", "普通流水车间：目标为最大完工时间，且没有释放时间、可用时刻、准备时间、学习效应或缓冲区限制"},
      {"key.after", "紧前工件"},
      {"key.available", "可用时刻"},
      {"key.buffers", "缓冲区"},
      {"key.buffers.blocking", "阻塞"},
      {"key.buffers.noWait", "无等待"},
      {"key.buffers.unlimited", "无限"},
      {"key.copies", "工作中心的机器数"},
      {"key.curve", "学习曲线"},
      {"key.curve.dejong", "DeJong 曲线"},
      {"key.curve.position", "按加工位置"},
      {"key.curve.work", "按累计工时"},
      {"key.floor", "学习下限"},
      {"key.floor.hint", "它是实际加工时间占正常加工时间的最小比例：0.7 表示 70%。"},
      {"key.learning", "学习效应"},
      {"key.objective", "优化目标"},
      {"key.preemptive", "工件可中断"},
      {"key.release", "释放时间"},
      {"key.setups", "准备时间"},
      {"generator.dueRange", "交货期范围因子"},
      {"generator.families", "工件族数"},
      {"generator.flexibility", "每道工序的可选机器数"},
      {"generator.identical", "同型机"},
      {"generator.jobs", "工件数"},
      {"generator.maxSetup", "最长准备时间"},
      {"generator.maxWeight", "最大权重"},
      {"generator.precedence", "有紧前工件的比例"},
      {"generator.releaseSpread", "释放时间分散度"},
      {"generator.speeds", "机器类型"},
      {"generator.stages", "工作中心数"},
      {"generator.tardinessFactor", "延误因子"},
      {"generator.unrelated", "不相关机"},
      {"input.cycle", "{0} 构成循环，其中每个工件都在等待下一个：{1}。请删除其中一个先后约束。"},
      {"input.emptySetups", "{0} 为空。每个工件族都要有一行和一列。"},
      {"input.familyWithoutRow", "{0} 为 {1}，但 {2} 没有这一行：它只有 {3} 行（从 0 起编号）。请修改工件族，或扩大准备时间表。"},
      {"input.jobWithoutRow", "{0} 未指定工件族，因此需要 {2} 的第 {1} 行，而该表只有 {3} 行。请为工件指定工件族，或让表中每个工件各有一行一列。"},
      {"input.listByStation", "{0} 有 {1} 项，但工作中心数为 {2}。请为每个工作中心填写一项。"},
      {"input.machineCountDiffers", "machineCount 为 {0}，但 {1} 有 {2} 个加工时间。请使两者一致，或删除 machineCount。"},
      {"input.noDueDates", "目标 {0} 需要交货期，但没有工件填写了交货期。请添加交货期，或选择其他目标。"},
      {"input.noMachineCount", "缺少 machineCount。请填写机器数，或为每个工件填写 times（每台机器一个）。"},
      {"input.noMachineForJob", "没有机器能加工 {0}，因为它在各台机器上都没有加工时间。请至少填写一个。"},
      {"input.noSuchJob", "{0} 为 {1}，超出范围：工件编号为 0 到 {2}。"},
      {"input.noSuchStation", "{0} 为 {1}，超出范围：共有 {2} 台机器，从 0 起编号。"},
      {"input.preemptiveParallel", "可中断的并行机必须是同型机，目标为最大完工时间，且不带其他条件。"},
      {"input.preemptiveWith", "preemptive 不能与 {0} 同时使用，请去掉其中之一。"},
      {"input.setupRow", "{0} 有 {1} 项，但该表有 {2} 行。准备时间表是方阵，每个工件族各有一行一列。"},
      {"input.twoSetupTables", "{0} 与 {1} 适用于相同的机器。请只保留一个，或分别指定 machine。"},
      {"input.unequalMachines", "因机器而异的 times"},
      {"plan.lacks", "{0} 缺少 {1}。请把每道工序各列一次。"},
      {"plan.noSuchStep", "{0} 指向 {1}，但该工件没有这道工序。"},
      {"plan.operation", "{0} 的工序 {1}"},
      {"plan.repeats", "{0} 重复了 {1}，它已在 {2}。请把每道工序各列一次。"},
      {"plan.tooEarly", "{0} 是 {1}，它必须排在 {2} 之后。请把它后移。"},
      {"plan.wrongMachine", "{0} 把 {1} 安排在机器 {2} 上，但该机器不能加工它。请改用可加工的机器，例如 {3}。"},
      {"handOver.exact", "此算例是模型“{0}”的特例，因此使用该模型推荐的精确算法。"},
      {"handOver.search", "此算例是模型“{0}”的特例，因此使用该模型推荐的启发式算法。"},
      {"handOver.learning.condition", "目标为总完工时间或加权总完工时间，且只带按加工位置的学习效应"},
      {"handOver.learning.exact", "学习效应精确算法"},
      {"handOver.learning.search", "学习效应启发式算法"},
      {"handOver.tardiness.condition", "目标为总延误或加权总延误且不带其他条件，交货期非负，加工时间为正且总和不超过数据最小小数单位的一千万倍"},
      {"handOver.tardiness.exact", "延误问题精确算法"},
      {"handOver.tardiness.search", "延误问题启发式算法"},
      {"easy.credited", "易解：{0}（{1}）。"},
      {"easy.plainly", "易解：{0}。"},
      {"easy.assignment", "可化为指派问题"},
      {"easy.batchRatio", "把批次按每个工件的平均用时排序即为最优"},
      {"easy.chains", "每次取权重与时间之比最大的链前缀即为最优"},
      {"easy.edd", "交货期最早者优先即为最优"},
      {"easy.equalBatches", "各批次工件数相同时，可化为指派问题"},
      {"easy.hu", "层级最高者优先即为最优"},
      {"easy.jackson", "Jackson 规则给出最优解"},
      {"easy.johnson", "Johnson 规则给出最优解"},
      {"easy.lapt", "在另一台机器上加工时间最长者优先即为最优"},
      {"easy.lawler", "从后向前排序的 Lawler 规则给出最优解"},
      {"easy.mcnaughton", "把工件依次绕排到各台机器上即为最优"},
      {"easy.moore", "Moore–Hodgson 算法给出最优解"},
      {"easy.noIdling", "只要有工件可开工时机器不空闲，任何排序都是最优的"},
      {"easy.polynomial", "存在多项式时间算法"},
      {"easy.preemptiveEdd", "始终加工交货期最早的工件即为最优"},
      {"easy.spt", "加工时间最短者优先即为最优"},
      {"easy.srpt", "始终加工剩余时间最短的工件即为最优"},
      {"easy.wspt", "加工时间与权重之比最小者优先即为最优"},
      {"hard.atLeast", "难解：至少与 {0} 一样难，而后者是 NP 难的（{1}）。"},
      {"hard.itself", "难解：该问题是 NP 难的（{0}），大算例的最优性证明可能耗时很久。"},
      {"hard.unknown", "SchedLab 未收录能判定此问题难易的结论。"},

      // The general shops' searches
      {"shop.localSearch.name", "局部搜索"},
      {"shop.localSearch.summary", "从最好的分派规则出发，用模拟退火不断移动工件和工序。"},
      {"shop.branchAndBound.name", "分支定界法"},
      {"shop.branchAndBound.summary", "从前向后构造调度方案，剪去不可能优于当前最好方案的分支。"},
      {"shop.portfolio.name", "组合算法"},
      {"shop.portfolio.summary", "局部搜索与分支定界轮流运行，直到证明最优。"},
      {"shop.tabuSearch.name", "禁忌搜索"},
      {"shop.tabuSearch.summary", "移动关键路径上的工序，并从几个好方案之间重新出发。"},
      {"shop.tabuSearch.condition", "工序不超过 {0} 道且时间的数量级相近，没有紧前工件，目标不是延误工件数"},
      {"shop.clauseLearning.name", "子句学习"},
      {"shop.clauseLearning.summary", "逐对确定工序的先后，从每次冲突中学习，同时用搜索改进调度方案。"},
      {"shop.clauseLearning.condition", "待定先后的工序不超过 {0} 对，时间的位数不多，且没有准备时间和学习效应"},

      // Textbook methods for one machine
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

      // Textbook methods for several machines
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
      {"step.no-items", "无"},
      // clang-format on
  };
  return kPhrases;
}

}  // namespace schedlab
