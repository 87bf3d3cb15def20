import type { Lesson } from './lesson.js';

/** Each instance is a counterexample: its first solver is the printed method, and misses the optimum. */
export const CLAIM_LESSONS: Lesson[] = [
  {
    id: 'algorithm-a',
    title: { en: 'Is the shortest batch first best?', zh: '短批优先总是最优吗？' },
    text: [
      {
        en: 'When all is forgotten between batches, the paper’s algorithm A runs the shortest batch first, and is said to be optimal for batches of any size. Here one batch has a single job, and a slightly longer one has three.',
        zh: '当批与批之间没有学习效应的传递时，论文的算法 A 先加工最短的批，并称它对任意批量都是最优的。本例中一批只有一个工件，另一批稍长，有三个工件。',
      },
    ],
    moral: {
      en: 'The objective counts jobs, not batches: putting the single job first delays three. Sorting by length per job mends the rule. With equal sizes the two rules agree, and the paper’s result holds.',
      zh: '目标函数按工件而不是按批求和：先加工单个工件会耽误三个工件。改按批长与工件数之比排序即可。各批工件数相等时两条规则一致，论文的结论成立。',
    },
    instance: {
      model: 'batch-forgetting',
      transfer: 'none',
      incompressibility: 0.5,
      batches: [
        { times: [5], learningIndex: -0.3 },
        { times: [2, 2, 3], learningIndex: -0.3 },
      ],
    },
    solvers: ['algorithm-a', 'weighted-spt'],
  },
  {
    id: 'corollary',
    title: { en: 'Do equal indices make it simple?', zh: '学习因子相等就够了吗？' },
    text: [
      {
        en: 'A corollary says that with partial transfer, algorithm A is optimal if all batches have the same batch learning index. These two batches have the same index and the same size, and nearly the same length.',
        zh: '论文的一个推论称：在部分传递的情形下，若各批的学习因子相等，则算法 A 最优。下面两批的学习因子和工件数都相同，批长也几乎相等。',
      },
    ],
    moral: {
      en: 'The proof treats a batch as one job, but the jobs inside it count too. The even batch keeps its own jobs waiting longer, so it gains more from the quicker second position. Algorithm B allows for this.',
      zh: '证明把一批看作一个工件，但批内各工件的完工时间也要计入。加工时间均匀的那一批，批内的等待更长，排在更快的第二个位置获益更多。算法 B 考虑了这一点。',
    },
    instance: {
      model: 'batch-forgetting',
      transfer: 'partial',
      incompressibility: 0.2,
      batches: [
        { times: [10, 10, 10], learningIndex: -0.1, batchLearningIndex: -0.5 },
        { times: [1, 1, 30], learningIndex: -0.1, batchLearningIndex: -0.5 },
      ],
    },
    solvers: ['algorithm-a', 'algorithm-b'],
  },
  {
    id: 'algorithm-b',
    title: { en: 'Is it always an assignment?', zh: '总能化为指派问题吗？' },
    text: [
      {
        en: 'For partial transfer, the paper assigns batches to positions and calls the result optimal. An assignment needs a fixed cost for each batch in each position. The printed costs depend on the batches placed earlier, so our algorithm B estimates them from the mean size of the other batches. These batches have three, two and one jobs.',
        zh: '对于部分传递，论文把各批指派到各位置，并称结果最优。指派问题要求每一批在每个位置上的费用是常数。论文中的费用却与排在前面的批有关，所以我们的算法 B 用其他各批的平均工件数来估计。下面三批分别有三个、两个和一个工件。',
      },
    ],
    moral: {
      en: 'A batch delays every job after it, and with unequal sizes its position does not tell how many those are. With equal sizes it does, and algorithm B is optimal.',
      zh: '一批会耽误排在它后面的每个工件；各批工件数不等时，仅凭位置无法知道后面有多少工件。工件数相等时则可以，此时算法 B 是最优的。',
    },
    instance: {
      model: 'batch-forgetting',
      transfer: 'partial',
      incompressibility: 0.25,
      batches: [
        { times: [3, 5, 7], learningIndex: -0.1, batchLearningIndex: -0.3 },
        { times: [8, 3], learningIndex: -0.2, batchLearningIndex: -0.1 },
        { times: [2], learningIndex: -0.1, batchLearningIndex: -0.4 },
      ],
    },
    solvers: ['algorithm-b'],
  },
  {
    id: 'pruning',
    title: { en: 'Can pruning cut the optimum?', zh: '剪枝会剪掉最优解吗？' },
    text: [
      {
        en: 'A branch and bound is exact only if it never cuts a branch that could win. The paper’s version cuts a partial order that already costs more than the heuristic, or that ends early and is not sorted by time over award. One that reaches the due date is finished by time over penalty.',
        zh: '分支定界法只有在从不剪掉可能获胜的分支时才是精确的。论文的算法会剪掉两类部分排序：费用已超过启发式解的，以及在交货期前完工却未按加工时间与奖因子之比排列的。到达交货期的部分排序，则按加工时间与罚因子之比补全。',
      },
    ],
    moral: {
      en: 'The best order starts with the shortest job although its award is small, because that shortens the setups and the wait of the late job. The rule on early jobs cuts it. Step through the method in Solve to see the cut.',
      zh: '最优排序先加工最短的工件，尽管它的奖因子很小，因为这样能缩短安装时间和延误工件的等待。关于提前工件的规则把它剪掉了。在“求解”中单步查看此算法，可以看到这次剪枝。',
    },
    instance: {
      model: 'common-due-date',
      due: 7,
      workExponent: 1,
      learningIndex: -1,
      setupRate: 1,
      jobs: [
        { time: 11, penalty: 9, award: 1 },
        { time: 3, penalty: 10, award: 5 },
        { time: 2, penalty: 10, award: 1 },
      ],
    },
    solvers: ['yu-branch-and-bound'],
  },
  {
    id: 'theorem-2',
    title: { en: 'When is no job late?', zh: '何时没有工件延误？' },
    text: [
      {
        en: 'Theorem 2 of the paper says: if the due date exceeds the sum of the normal times, and shorter jobs have greater awards, then sorting by time over award is optimal. The idea is that no job can be late. Here the times add up to 32, and the due date is 33.',
        zh: '论文的定理 2 称：若交货期大于正常加工时间之和，且工件越短奖因子越大，则按加工时间与奖因子之比排序最优。其思路是此时不会有工件延误。本例的加工时间之和为 32，交货期为 33。',
      },
    ],
    moral: {
      en: 'The condition leaves out the setups, hatched in the chart, which push the last job past the due date. The theorem holds once the due date is so late that no order has a late job, and SchedLab checks that before it claims a proof.',
      zh: '这个条件漏掉了安装时间（图中的斜线部分），它使最后一个工件超过了交货期。只要交货期足够晚，使任何排序都没有延误工件，定理就成立；SchedLab 会先检验这一点，再声称最优。',
    },
    instance: {
      model: 'common-due-date',
      due: 33,
      workExponent: 1,
      learningIndex: -0.1,
      setupRate: 1,
      jobs: [
        { time: 9, penalty: 2, award: 3 },
        { time: 10, penalty: 10, award: 2 },
        { time: 13, penalty: 7, award: 1 },
      ],
    },
    solvers: ['wspt-award'],
  },
];
