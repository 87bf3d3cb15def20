import { YU_EXAMPLE } from '../common/papers.js';
import type { Lesson } from './lesson.js';

const timed = (rows: number[][]) => rows.map((times) => ({ times }));

export const MODEL_LESSONS: Lesson[] = [
  {
    id: 'flow-shop',
    title: { en: 'One order for a whole line', zh: '流水车间：一条线，一个顺序' },
    text: [
      {
        en: 'In a flow shop every job visits the same machines in the same order. A job starts on a machine when the machine is free and the job has left the one before. We choose the order of the jobs so that the last one finishes as early as possible; that moment is the makespan.',
        zh: '在流水车间里，每个工件都按相同的顺序经过各台机器。机器空闲、且工件已离开上一台机器时，加工才能开始。我们要选择工件的顺序，使最后一个工件尽早完工，这个时刻就是最大完工时间。',
      },
      {
        en: 'The last machine waits at the start, and the first has nothing to do at the end. So good rules begin with jobs whose times grow along the line, and end with those whose times shrink. Below is the worked example from Tang and Huang, who refine Palmer’s way of measuring that slope.',
        zh: '开始时最后一台机器在等待，结束前第一台机器已无事可做。因此，好的规则先安排加工时间沿生产线递增的工件，最后安排递减的工件。下面是唐聃和黄健论文中的算例，他们改进了 Palmer 的斜率排序法。',
      },
    ],
    moral: {
      en: 'The rules find the optimum here, but only the exact method knows it. Open the instance in Solve and step through Tang–Huang to see each comparison.',
      zh: '这些规则在此都得到了最优解，但只有精确算法能证明这一点。在“求解”中打开此算例，单步查看唐–黄算法的每一次比较。',
    },
    instance: {
      model: 'flow-shop',
      jobs: timed([
        [8, 7, 1, 5],
        [5, 4, 2, 7],
        [7, 8, 5, 6],
      ]),
    },
    solvers: ['palmer', 'tang-huang'],
  },
  {
    id: 'heuristics',
    title: { en: 'A good rule is not a proof', zh: '好的规则不等于证明' },
    text: [
      {
        en: 'With two machines, Johnson’s rule is always optimal. From three machines on, the problem is NP-hard, and quick rules can only aim to come close. NEH is the strongest of the classic ones: it takes the jobs longest first, and inserts each where it lengthens the schedule least.',
        zh: '两台机器时，Johnson 规则总是最优的。三台及以上时问题是 NP 难的，快速规则只能力求接近最优。NEH 是经典规则中最强的：它按总加工时间从长到短取出工件，逐个插入到使最大完工时间最小的位置。',
      },
    ],
    moral: {
      en: 'Six jobs are enough for every rule to miss. NEH never reorders the jobs that it has placed, so an early choice can shut out the optimum. Try to beat it in Solve by dragging the jobs.',
      zh: '只需六个工件，这些规则就都错过了最优解。NEH 不会调整已排工件的先后，所以早期的选择可能排除最优解。在“求解”中拖动工件，试试能否胜过它。',
    },
    instance: {
      model: 'flow-shop',
      jobs: timed([
        [1, 4, 4, 9, 8],
        [6, 7, 4, 3, 5],
        [3, 1, 1, 9, 2],
        [8, 9, 1, 2, 2],
        [3, 9, 1, 3, 1],
        [6, 6, 9, 4, 5],
      ]),
    },
    solvers: ['gupta', 'cds', 'neh'],
  },
  {
    id: 'learning-flow-shop',
    title: { en: 'Learning that levels off', zh: '有上限的学习效应' },
    text: [
      {
        en: 'People get faster with practice, but not without end. Here the job in position r takes a share of its normal time: r to the power a, but never less than b. The goal is the weighted sum of completion times, so heavy jobs want to go early, while long jobs gain most from going late.',
        zh: '熟能生巧，但不会无止境地变快。排在第 r 位的工件，其实际加工时间是正常时间乘以 r 的 a 次方，但这个系数不低于 b。目标是加权总完工时间，所以权重大的工件宜早，而长工件排得越晚，节省越多。',
      },
      {
        en: 'The paper’s heuristic takes the best of four sorted orders, and then tries each swap of two positions once.',
        zh: '论文的启发式算法先从四种排序中取最好的一个，再把每两个位置的交换各试一次。',
      },
    ],
    moral: {
      en: 'One pass of swaps stops short on this instance. It usually does better: the paper reports mean errors of 13–21%, and we measure far smaller ones. You can rerun its table under Experiments.',
      zh: '在这个算例上，一轮交换未能到达最优解。它通常表现得更好：论文报告的平均误差为 13%–21%，而我们测得的要小得多。可以在“实验”中重做论文的表格。',
    },
    instance: {
      model: 'learning-flow-shop',
      learningIndex: -0.2,
      truncation: 0.7,
      jobs: [
        { times: [98, 15], weight: 5 },
        { times: [35, 11], weight: 7 },
        { times: [2, 31], weight: 1 },
        { times: [68, 43], weight: 3 },
        { times: [59, 7], weight: 19 },
        { times: [9, 41], weight: 17 },
        { times: [50, 55], weight: 28 },
      ],
    },
    solvers: ['wang-heuristic'],
  },
  {
    id: 'batch-tardiness',
    title: { en: 'Batches against due dates', zh: '批次与交货期' },
    text: [
      {
        en: 'A workshop makes one product in batches, and each unit takes a little less time than the one before. A batch that ends after its due date costs its weight for every unit of time that it is late.',
        zh: '车间分批生产同一种产品，每一件都比前一件稍快一些。批次若在交货期之后完工，每延误一个单位时间，就产生等于其权重的费用。',
      },
      {
        en: 'The clock depends only on how many units are done, not on their order. So the best way to finish a set of batches can be worked out once and reused, which is the paper’s dynamic programme.',
        zh: '当前时刻只取决于已完成的件数，而与加工顺序无关。因此，每个批次集合的最优排法只需算一次便可反复使用，这就是论文的动态规划。',
      },
    ],
    moral: {
      en: 'Each rule sees only one side: length or urgency. When many batches must be late, the best order gives up on some to save the others.',
      zh: '每条规则只顾及一面：长短或缓急。当许多批次注定延误时，最优排序会牺牲一部分批次来保全其余的。',
    },
    instance: {
      model: 'batch-tardiness',
      unitTime: 1,
      learningIndex: -0.152,
      batches: [
        { size: 86, due: 126.26, weight: 0.66 },
        { size: 40, due: 146.26, weight: 0.87 },
        { size: 45, due: 25.39, weight: 0.85 },
        { size: 14, due: 137.44, weight: 0.75 },
        { size: 75, due: 24.67, weight: 0.99 },
        { size: 80, due: 100.19, weight: 0.75 },
        { size: 81, due: 103.2, weight: 0.79 },
      ],
    },
    solvers: ['wspt', 'edd', 'hu-annealing'],
  },
  {
    id: 'batch-forgetting',
    title: { en: 'Learning and forgetting', zh: '学习与遗忘' },
    text: [
      {
        en: 'Inside a batch, work speeds up along DeJong’s curve, towards a share M that practice cannot remove. Between batches all, some or none of that skill is lost. The goal is the sum of all jobs’ completion times, and inside a batch the shortest job always goes first.',
        zh: '在一批之内，加工沿 DeJong 曲线逐渐加快，趋近于无法压缩的比例 M。批与批之间，学到的技能可能全部遗忘、部分传递或全部传递。目标是所有工件的总完工时间；批内总是短工件优先。',
      },
      {
        en: 'Here part of the skill carries over, and the batches are equally large. The cost of a batch in a position then does not depend on the others, so algorithm B can solve an assignment problem.',
        zh: '本例中学习效应部分传递，且各批的工件数相等。此时某一批排在某个位置的费用与其他批无关，所以算法 B 可以把它化为指派问题。',
      },
    ],
    moral: {
      en: 'Sorting by length misses that some batches gain more than others from going late. The assignment weighs both, and is optimal. Step through algorithm B in Solve to see its matrix.',
      zh: '只按批长排序，忽略了有些批排在后面获益更多。指派问题兼顾了两者，所以是最优的。在“求解”中单步查看算法 B，可以看到它的费用矩阵。',
    },
    instance: {
      model: 'batch-forgetting',
      transfer: 'partial',
      incompressibility: 0.5,
      batches: [
        { times: [9, 4, 4], learningIndex: -0.4, batchLearningIndex: -0.5 },
        { times: [1, 9, 5], learningIndex: -0.1, batchLearningIndex: -0.2 },
        { times: [9, 6, 8], learningIndex: -0.5, batchLearningIndex: -0.5 },
        { times: [9, 3, 4], learningIndex: -0.4, batchLearningIndex: -0.1 },
        { times: [4, 7, 4], learningIndex: -0.5, batchLearningIndex: -0.2 },
      ],
    },
    solvers: ['algorithm-a', 'algorithm-b'],
  },
  {
    id: 'common-due-date',
    title: { en: 'One due date, with awards', zh: '共同交货期与奖惩' },
    text: [
      {
        en: 'All jobs share one due date. Each earns an award for every unit of time that it is early, and pays a penalty for every unit that it is late, so the total can be negative. Jobs get quicker as work is done, but before each comes a setup that grows with the work so far.',
        zh: '所有工件有一个共同的交货期。每提前一个单位时间得到奖励，每延误一个单位时间受到惩罚，所以总费用可以为负。已完成的工作越多，加工越快；但每个工件之前都有安装时间，它随已完成的加工时间增长。',
      },
      {
        en: 'This is the paper’s worked example. It prints −142.6 for the optimum, and −128.2 for the heuristic.',
        zh: '这是论文中的算例。论文给出的最优值是 −142.6，启发式算法的值是 −128.2。',
      },
    ],
    moral: {
      en: 'The paper’s optimal order, 1-2-3-4, is right. Its value differs a little from ours because it rounds at each step. Its value for the heuristic does not match either of the heuristic’s two orders.',
      zh: '论文的最优排序 1-2-3-4 是正确的；由于每一步都做了舍入，其数值与我们的略有出入。论文给出的启发式算法的值，则与该算法的两个排序都不相符。',
    },
    instance: YU_EXAMPLE,
    solvers: ['yu-heuristic', 'yu-branch-and-bound'],
  },
];
