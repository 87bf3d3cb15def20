import type * as en from './en.js';

export const chart: typeof en.chart = {
  chart: '甘特图。加号和减号缩放，方向键平移，0 显示全部。',
  zoomIn: '放大',
  zoomOut: '缩小',
  fit: '显示完整调度方案',
  pan: '沿时间轴平移',
  setup: '准备时间',
  start: '开始',
  end: '结束',
  duration: '时长',
  normalTime: '正常加工时间',
  due: '交货期',
  lateBy: '延误',
  job: (number: number) => `工件 ${number}`,
  release: '释放时间',
  blockedUntil: '阻塞至',
};

export const common: typeof en.common = {
  close: '关闭',
  add: (thing: string) => `添加：${thing}`,
  remove: (thing: string) => `移除：${thing}`,
  unexpected: (cause: string) => `出现意外错误（${cause}）。请重试，或重新载入页面。`,
  printedPart: (printed: number, all: number) => `共 ${all} 行，仅打印前 ${printed} 行。完整内容请用“导出”。`,
  storageBlocked: '浏览器禁止了本地存储，重新载入后内容不会保留。请用“分享”或“导出”保存。',
  storageFull: '浏览器存储空间已满，重新载入后最新的修改不会保留。请用“导出”保存。',
  storageDamaged: '浏览器中保存的内容已损坏，无法恢复。',
  storageNewer: '浏览器中的内容由更新版本的 SchedLab 保存。它将保持原样，此处的修改不会被保存。',
};

export const course: typeof en.course = {
  'first-schedule': {
    title: '谁先做？',
    text: [
      '一家复印店只有一台机器，五位顾客各送来一份活，我们称之为工件。机器一次只能加工一个工件，每个工件的加工时间已知。所谓调度，就是决定谁在什么时候加工。',
      '下方是甘特图：时间从左向右，每个色条是一个工件，色条的右端就是它的完工时间。无论怎样排序，机器都在时刻 20 做完。但每位顾客都要等到自己的工件完工，所以我们把各完工时间加起来，寻找总和最小的排序。这个总和就是我们的目标。',
      '先猜猜最好的排序，再点击“全部运行”。它会运行两条简单的规则和一种精确算法。精确算法能找到最好的调度方案，即最优解，并证明没有更好的。',
    ],
    moral:
      '先到先服务的总和是 69。最短加工时间优先（SPT）的总和是 42，而且对这个目标总是最优的。道理很简单：若长工件紧挨在短工件之前，就把两者对调，短工件提前的时间多于长工件推迟的时间，其他工件则不受影响。只有 SPT 排序再也找不到这样的对调。',
    task: '先看 SPT 的逐步演示，了解它怎样选择。再做练习：每一步由你来选工件，页面会立即告诉你是否与规则一致。',
  },
  weights: {
    title: '有的工件更重要',
    text: [
      '等待的代价因人而异。给每个工件一个权重，表示它完工之前每个单位时间的费用。目标于是变成“权重 × 完工时间”之和。',
      '短工件宜早，因为它耽误别人最少；权重大的工件也宜早，因为它自己等不起。工件 C 加工时间最长，权重也最大，该把它排在哪里？',
    ],
    moral:
      'SPT 把 C 排在最后，费用为 111。按“加工时间 ÷ 权重”从小到大排序，C 排在最前，费用为 80。这就是 Smith（1956）的加权 SPT 规则（WSPT）。它对这个问题总是最优的，理由同前：违反此规则的相邻工件，对调后费用必然降低。',
    task: '先在纸上算出四个比值，再练习 WSPT。然后在“求解”中逐渐减小 C 的权重，直到它不再排在最前。',
  },
  'due-dates': {
    title: '都晚一点，还是少晚几个？',
    text: [
      '现在每个工件都有承诺的交货期。完工时间减去交货期称为延迟，提前完工时延迟为负。这五个承诺无论怎样排序都不能全部兑现，所以必须先说清楚，怎样才算“损失最小”。',
      '一种回答是让最大延迟尽量小，办法是最早交货期优先（EDD）。另一种回答是让延误的工件尽量少，办法是 Moore–Hodgson 算法：按 EDD 的顺序逐个加入工件，一旦出现延误，就把已加入的最长工件移到最后。请把两种情形都运行一下。',
    ],
    names: ['最大延迟尽量小', '延误工件尽量少'],
    moral:
      '按 EDD 排序，最大延迟只有 2，这是最优的，但有 4 个工件延误。Moore–Hodgson 算法放弃了 B：只有 1 个工件延误，这也是最优的，但它晚了 11。没有笼统的“最好方案”，只有对某个目标最好的方案。',
    task: '在第二种情形下看 Moore–Hodgson 算法的逐步演示，找出 B 被移走的那一步。为什么移走最长的工件，而不是延误的那个？',
  },
  waiting: {
    title: '有时等一等更好',
    text: [
      '此前所有工件一开始就已到齐。这里每个工件到了释放时间才到达，不能提前开工。目标仍是最大延迟。',
      'EDD 这样的分派规则是边走边决定的：机器一空闲，就从等待的工件中选一个开工。只要有活可干，它就绝不让机器闲着。这听起来是优点，果真如此吗？',
    ],
    names: ['工件不可中断', '工件可以中断'],
    moral:
      '起初只有 A 在场，EDD 便让它开工，紧急的 B 只好等待，结果晚了 1。最优方案让机器空等到 B 到达，最大延迟为 0。如果工件可以中断、以后再接着加工，提早开工就没有坏处：B 一到，EDD 就改做 B，最大延迟为 −1，重新成为最优。',
    task: '运行第一种情形的两种算法，再亲手挑战 EDD。在第二种情形下看逐步演示，观察 A 怎样被中断。',
  },
  'branch-and-bound': {
    title: '怎样证明没有更好的',
    text: [
      '有释放时间而又不许中断时，至今没有一条快速规则总能使最大延迟最小。这个问题是 NP 难的：随着工件增多，所有已知的精确算法，用时都可能爆炸式增长。这四个工件有 24 种排序，15 个工件就有一万多亿种。',
      '分支定界法可以跳过其中的绝大部分。先分支：A 排第一，或 B 排第一，依此类推。再为每个分支求下界，即该分支中任何排序都不可能低于的值。这里的办法是允许剩余工件中断：这只会使结果更好，而且用 EDD 立刻就能求解。若某个分支的下界不优于已有的方案，就把它剪掉，不再搜索。',
    ],
    moral:
      'EDD 得到 3，整个问题的下界是 0，最优值必在这个范围内。搜索找到了排序 B、C、A、D，其值为 1；其余分支的下界都不小于 1，全被剪掉。这些剪枝就是证明。',
    task: '看分支定界法的逐步演示。每到一个节点，先比较它的下界与当前最好值，预测它会不会被剪掉。',
  },
  setups: {
    title: '绕路反而更快',
    text: [
      '喷漆房换颜色之前要清洗。这类准备时间取决于前后两个工件，见第二张表。从 A 换到 B、从 B 换到 C 不必清洗，其他任何切换都需要 20。',
      '目标是最大完工时间，即最后一个工件完工的时刻。没有准备时间时，各种排序的最大完工时间都一样；有了它，排序就像规划一条走遍各城市的路线。',
    ],
    names: ['三个工件', '去掉工件 B'],
    moral:
      'SPT 不考虑准备时间，需要 49；按 A、B、C 排序只需 9。现在取消 B：活少了，最优值却升到 28，因为 B 正是从 A 到 C 的捷径。不要想当然地认为直接切换最快，或者工件越少完工越早。',
    task: '在“求解”中缩短从 A 到 C 的准备时间。缩短到多少，工件 B 就不再能节省时间？',
  },

  lpt: {
    title: '把活分匀',
    text: [
      '三台相同的机器并排工作，每个工件只需在其中一台上加工。我们希望最大完工时间，即最后一个工件完工的时刻，越早越好。总加工时间是 27，所以任何方案都不可能在 9 之前结束。这就是一个下界。',
      '这个问题是 NP 难的，所以常用启发式算法：速度快，但不保证最优。最长加工时间优先（LPT）把最长的待加工工件交给最先空闲的机器，留下短工件最后找平。MULTIFIT 则先猜一个完工时刻，把工件从长到短装进去，再调整猜测。',
    ],
    moral:
      'LPT 让三台机器一直齐头并进，最后剩下的一个工件却突了出来，到 11 才结束。Graham（1969）证明，三台机器时 LPT 的结果不会超过最优值的 11/9，本例正是最坏情形。MULTIFIT 得到 9，等于下界，而达到下界本身就是最优的证明。',
    task: '亲手挑战 LPT：要让三台机器同时结束，哪些工件必须放在一起？',
  },
  preemption: {
    title: '如果工件可以拆开',
    text: [
      '这些工件的总加工时间也是 27，机器也是三台，但无论怎样分配，都不能让每台恰好是 9。现在假设工件可以中断，换一台机器接着加工，只是不能同时占用两台机器。',
      'McNaughton（1959）先取两个下界中较大的一个：机器的平均负荷，和最长工件的加工时间。然后把第一台机器排到这一时刻，切下超出的部分，放到下一台机器的开头。',
    ],
    names: ['工件不可中断', '工件可以中断'],
    moral:
      '不许中断时最优值是 10；允许中断后是 9，难题也变成了易题。被切开的两段不会在时间上重叠，因为没有哪个工件比整个方案还长。',
    task: '在第二种情形下看 McNaughton 算法的逐步演示。再到“求解”中把 A 改得比平均负荷还长：这时最大完工时间由什么决定？',
  },

  johnson: {
    title: '前后两台机器',
    text: [
      '在流水车间里，每个工件都按相同的顺序经过各台机器，比如先印刷、后装订。机器空闲、且工件已离开上一台机器时，加工才能开始。我们要给工件排一个顺序，使最大完工时间最小。',
      '开始时第二台机器无事可做，结束前第一台机器无事可做。Johnson（1954）的办法是让这两段空闲都尽量短：在第一台机器上用时较短的工件排在前面，越短越靠前；其余的排在后面，在第二台机器上用时越短越靠后。',
    ],
    moral:
      '按输入顺序需要 31，按 Johnson 规则只需 26。第一台机器的工作量是 24，它的最后一个工件在第二台机器上至少还要 2，所以不可能更好。两台机器时，Johnson 规则总是最优的。',
    task: '先看这条规则的逐步演示，再练习亲手安排各个工件。',
  },
  heuristics: {
    title: '好的规则不等于证明',
    text: [
      '机器达到三台，流水车间问题就是 NP 难的，快速规则只能力求接近最优。Gupta 算法仿照 Johnson 规则，给每个工件算一个数，再据此排序。CDS 算法用几种方式把机器合并成两台，分别使用 Johnson 规则。',
      'NEH 算法得名于 Nawaz、Enscore 和 Ham（1983），通常是其中最好的。它按总加工时间从长到短取出工件，逐个插入到使最大完工时间最小的位置。',
    ],
    moral:
      'Gupta 得到 52，CDS 得到 47，NEH 得到 46，而最优值是 45。只需六个工件，三种算法就都错过了最优解。NEH 不会调整已排工件的先后，所以早期的选择可能排除最优解。',
    task: '看 NEH 的逐步演示，观察它怎样尝试每个位置。然后亲手挑战它。',
  },
  buffers: {
    title: '没有地方等',
    text: [
      '此前，工件可以在两台机器之间的缓冲区里随意等待。汽车车身却可能无处可放，只能留在原来的机器上，阻塞着它，直到下一台机器空出来。炽热的钢坯则根本不能等，必须推迟开工，以便一口气走完整条生产线。',
      '下面是同样五个工件在这三种条件下的情形。运行之后，比较各自的甘特图。',
    ],
    names: ['缓冲区无限', '阻塞', '无等待'],
    moral:
      '有缓冲区时最优值是 25，阻塞时是 29，无等待时是 30。每加一个条件，可选的方案只会变少，所以最大完工时间不会下降。优化之前要先如实描述生产线：依赖缓冲区的方案，没有缓冲区就无法执行。',
    task: '在“求解”中打开阻塞的情形，找一个已经加工完、却仍占着机器的工件。它在等哪个工件？',
  },
  overtaking: {
    title: '该不该让工件超车？',
    text: [
      '到目前为止，各台机器上的工件顺序都相同，就像在传送带上一样。但如果工件是放在货架上等待的，后到的也可以先加工。',
      '对于两台或三台机器的最大完工时间，这样做毫无益处。这里有四台机器，两个工件恰好相反：A 在生产线的两头慢，B 在中间慢。',
    ],
    names: ['各机器顺序相同', '允许超越'],
    moral:
      '顺序相同时，无论谁在前，最大完工时间都是 14。若前两台机器先做 B，后两台先做 A，则只需 12。可见“最优”总是指在模型允许的方案中最优。在 SchedLab 中，允许工件超越的模型是柔性流水车间。',
    task: '运行第二种情形，然后在部分机器上对调两个工件，挑战先到先服务规则。',
  },

  'job-shop': {
    title: '各有各的路线',
    text: [
      '在作业车间里，每个工件由一串工序组成，各有自己的工艺路线：有的先锯后钻，有的先钻后锯。表中列出了每道工序的机器和加工时间。只给工件排一个顺序已经不够了，每台机器都要有自己的顺序。',
      '工厂常在每台机器上使用分派规则。SPT 选择等待中最短的工序；“剩余加工量最多优先”选择剩下的活最多的工件，因为它最可能拖长最大完工时间。',
    ],
    moral:
      'SPT 需要 26，剩余加工量最多优先需要 22。最优值是 20，SchedLab 的分派规则没有一条能找到它。请看第二台机器：从 9 到 10，尽管 A 在等待，它却空着，好让 B 先插进来。只盯着眼前队列的规则绝不会这样做。',
    task: '看“剩余加工量最多优先”的逐步演示，找出坏事的那一次选择。然后亲手挑战它。',
  },
  bottleneck: {
    title: '抓住瓶颈',
    text: [
      '任何调度方案中，都有一串工序从开始一直连到最大完工时间，中间毫无空隙：每道工序都在等它的前一道，两者或属于同一工件，或在同一台机器上。这就是关键路径，图中已用边框标出。要想提前结束，就必须改动这条路径。',
      'Adams、Balas 和 Zawack（1988）的移动瓶颈法逐台单独考察机器。一道工序要等本工件前面的工序做完，又要给后面的工序留出时间，这就相当于有了释放时间和交货期，正是前面用分支定界法解过的单机问题。最大延迟最大的机器就是瓶颈。先固定它的顺序，再重新考察其余机器。',
    ],
    moral:
      '剩余加工量最多优先需要 36。移动瓶颈法先安排最要紧的机器，得到了最优值 32。不过它仍是启发式算法，在别的算例上可能错过最优解。',
    task: '看移动瓶颈法的逐步演示。图中每个节点是一道工序，每个箭头表示“先于”，最长路径的长度就是最大完工时间。观察箭头怎样逐台机器地添加上去。',
  },

  'open-shop': {
    title: '先去哪台都行',
    text: [
      '一辆车要换轮胎，也要检查刹车，哪项先做都可以。在开放车间里，每个工件要逐一经过各台机器，而路线也由我们决定。',
      '任何方案都不会短于最忙的机器的工作量，也不会短于最长的工件。两台机器时，有一条简单的规则总能达到这个下界：机器空闲时，选择在另一台机器上剩余加工时间最长的工件（LAPT）。这里用的正是 Johnson 规则那一课的工件。',
    ],
    names: ['路线任选', '路线相同'],
    moral:
      '作为流水车间，这些工件需要 26；作为开放车间只需 24，恰好是第一台机器的工作量，因为两台机器可以同时开工。机器达到三台，开放车间问题也是 NP 难的。',
    task: '练习这条规则，留意哪些工件先去了第二台机器。',
  },

  learning: {
    title: '熟能生巧',
    text: [
      '此前，工件无论排在哪里，加工时间都一样。可是人会越做越快。学习率为 80% 是指经验每翻一番，用时就降到原来的 80%：第二个工件只需正常加工时间的 80%，第四个只需 64%。',
      '写成公式，排在第 r 位的工件，实际用时是正常加工时间乘以 r 的 a 次方，这里的学习因子 a 为 −0.322。工件与第一课相同，目标是最大完工时间。最大的折扣应该给哪个工件？',
    ],
    names: ['有学习效应', '没有学习效应'],
    moral:
      '没有学习效应时，任何排序都在 20 结束。有了学习效应，长工件优先在 16.78 结束，短工件优先在 13.31 结束，因为后者把最大的折扣留给了长工件。SPT 在这里是最优的，对总完工时间也依然最优（Biskup，1999）。接下来的两条规则就没有这么幸运了。',
    task: '在“求解”中打开此算例，拖动学习因子的滑块，再看看忽略学习效应要付出多大代价。',
  },
  'learning-weights': {
    title: '学习效应使 WSPT 失效',
    text: [
      'WSPT 之所以最优，是因为对调两个相邻工件不会影响后面的工件。有了学习效应，对调还会改变谁得到哪个折扣，这两个工件做完的时刻随之改变，后面的工件也都跟着移动。',
      '本例中，B 的加工时间与权重之比略小于 A，但加工时间更长。目标是加权总完工时间。',
    ],
    names: ['有学习效应', '没有学习效应'],
    moral:
      '没有学习效应时，WSPT 的排序 B、A、C 是最优的。有了学习效应，它的费用是 84.66，而 A、B、C 只需 77.75：先拿短工件练手更划算。模型一变，原有的定理就必须重新证明（Mosheiov，2001）。',
    task: '在“求解”中把学习因子逐渐调向零。多么微弱的学习效应就足以让 WSPT 出错？',
  },
  'learning-due-dates': {
    title: '学习效应使 EDD 失效',
    text: [
      '目标又回到最大延迟。B 比其他工件紧急得多，所以 EDD 最先加工它，而这正是工人最生疏的时候。A 很短，也不急。',
      '让最紧急的工件等一等，会不会反而更好？',
    ],
    names: ['有学习效应', '没有学习效应'],
    moral:
      '没有学习效应时，EDD 照例是最优的。有了学习效应，它的最大延迟是 5.17，而最优值是 4.24。先做 A 为 B 节省的时间比 A 本身的用时还多，所以 B 开工更晚，完工却更早。简单的规则失效了，学习效应就需要专门的算法，接下来的五篇论文中有四篇在研究它。',
    task: '亲手挑战 EDD。再到“求解”中加长 A，直到这样热身不再划算。',
  },
};

export const coursePapers: typeof en.coursePapers = {
  'flow-shop': {
    title: '流水车间：一条线，一个顺序',
    text: [
      '第一篇论文还不涉及学习效应，它为流水车间的最大完工时间提出了一种新的启发式算法。思路与 Johnson 规则一样：先安排加工时间沿生产线递增的工件，最后安排递减的工件。Palmer（1965）用一个数来衡量这种增减，称为工件的斜率指数，并据此排序。',
      '唐聃和黄健只用斜率指数的正负。递增的工件排在前面，最快到达末台机器的领头；递减的工件排在后面，离开首台机器后剩余加工时间最少的收尾。下面是论文中的算例。',
    ],
    moral:
      '两种算法都得到 36，这正是最优值，但只有精确算法能证明这一点。一个算例分不出两种启发式算法的高下。在“实验”中，可以用大量随机算例重做论文的比较。',
    task: '看 Palmer 算法的逐步演示，了解斜率指数怎样计算；再看 Tang–Huang 算法的每一次比较。',
  },
  'learning-flow-shop': {
    title: '有限度的学习效应',
    text: [
      '熟能生巧，但不会无止境地变快。在这个两台机器的流水车间里，排在第 r 位的工件，实际用时是正常加工时间乘以 r 的 a 次方，但这个系数不低于下限 b。目标是加权总完工时间，所以权重大的工件宜早，而长工件排得越晚，节省越多。',
      '论文的启发式算法先从四种排序中取最好的一个，再把每两个位置的交换各试一次。',
    ],
    moral:
      '一轮交换止步于 9050.05，比最优值 8616.48 高 5%。论文报告的平均误差为 13%–21%，而我们在随机算例上测得的要小得多。可以在“实验”中重做论文的表格。',
    task: '看启发式算法的逐步演示，了解它保留了哪些交换。然后挑战它：只需移动一个工件。',
  },
  'batch-tardiness': {
    title: '批次与交货期',
    text: [
      '车间分批生产同一种产品，每一件都比前一件稍快一些。批次的延误是指它比交货期晚了多久，按时完工则为零。目标是“权重 × 延误”之和。',
      '当前时刻只取决于已完成的件数，而与加工顺序无关。因此，每个批次集合的最优排法只需算一次，便可反复使用。这就是动态规划：它是精确算法，但每多一个批次，表就扩大一倍。批次多时，论文改用模拟退火：随机交换批次，并且越来越少地接受变差的排序。',
    ],
    moral:
      '每条规则只顾及一面：WSPT 不看交货期，费用为 209.82；EDD 不看长短和权重，结果每个批次都延误，费用为 200.18。最优排序把两个长批次移到最后来照顾其余的，费用为 142.04。模拟退火也找到了它，但无法证明它最优。',
    task: '看模拟退火的逐步演示，观察它怎样降温。再亲手挑战 EDD：你会把哪些批次移到最后？',
  },
  'batch-forgetting': {
    title: '学习与遗忘',
    text: [
      '在一批之内，加工沿 DeJong 曲线逐渐加快，趋近于无法压缩的比例 M。批与批之间，学到的技能可能全部遗忘、部分传递或全部传递。目标是所有工件的总完工时间；批内总是短工件优先。',
      '本例中学习效应部分传递，且各批的工件数相等。论文的算法 A 先加工最短的批次。算法 B 则利用了一点：某一批排在某个位置的费用与其他批无关。剩下的便是指派问题：给每批安排一个位置，使总费用最小，而这可以快速、精确地求解。',
    ],
    moral:
      '只按批长排序得到 501.48，它忽略了有些批次排在后面获益更多。指派问题兼顾了两者，得到最优值 498.05。',
    task: '看算法 B 的逐步演示，了解它的费用矩阵。每个批次都得到了自己最便宜的位置吗？',
  },
  'common-due-date': {
    title: '共同交货期与奖惩',
    text: [
      '所有工件有一个共同的交货期。每提前一个单位时间得到奖励，每延误一个单位时间受到惩罚，所以总费用可以为负。已完成的工作越多，加工越快；但每个工件之前都有准备时间，它随已完成的加工时间增长。',
      '这是论文中的算例。论文给出的最优值是 −142.6，启发式算法的值是 −128.2。',
    ],
    moral:
      '论文的最优排序，即输入顺序，是正确的，其准确值为 −142.25；论文的数值略有出入，是因为每一步都做了舍入。启发式算法得到 −129.51，与论文的数值不符。论文的算例值得重算，定理也值得检验，接下来的几课就来做这件事。',
    task: '看启发式算法的逐步演示，了解它的两个排序；再看分支定界法剪掉了哪些分支。',
  },
  'algorithm-a': {
    title: '短批优先总是最优吗？',
    text: [
      '当批与批之间没有学习效应的传递时，论文的算法 A 先加工最短的批，并称它对任意批量都是最优的。本例中一批只有一个工件，另一批稍长，有三个工件。',
    ],
    moral:
      '算法 A 得到 32.2，而最优值是 23.59。一个反例就足以推翻一个结论。目标函数按工件而不是按批求和：先加工单个工件会耽误三个工件。改按批长与工件数之比排序即可。各批工件数相等时两条规则一致，论文的结论成立。',
    task: '看两条规则的逐步演示，比较它们的排序依据。修正后的规则相当于单机课程中的哪一条？其中什么起了权重的作用？',
  },
  corollary: {
    title: '学习因子相等就够了吗？',
    text: [
      '论文的一个推论称：在部分传递的情形下，若各批的学习因子相等，则算法 A 最优。下面两批的学习因子和工件数都相同，批长也几乎相等。',
    ],
    moral:
      '算法 A 得到 168.8，而最优值是 165.23。证明把一批看作一个工件，但批内各工件的完工时间也要计入。加工时间均匀的那一批，批内的等待更长，排在更快的第二个位置获益更多。算法 B 考虑了这一点。',
    task: '看算法 B 的逐步演示，比较每个批次排在第一位和第二位的费用。',
  },
  'algorithm-b': {
    title: '总能化为指派问题吗？',
    text: [
      '对于部分传递，论文把各批指派到各位置，并称结果最优。指派问题要求每一批在每个位置上的费用是常数。论文中的费用却与排在前面的批有关，所以我们的算法 B 用其他各批的平均工件数来估计。下面三批分别有三个、两个和一个工件。',
    ],
    moral:
      '算法 B 得到 73.39，而最优值是 70.04。一批会耽误排在它后面的每个工件；各批工件数不等时，仅凭位置无法知道后面有多少工件。工件数相等时则可以，此时算法 B 是最优的。',
    task: '亲手挑战算法 B。再到“求解”中让每批都有三个工件，它就会被证明为最优。',
  },
  pruning: {
    title: '剪枝会剪掉最优解吗？',
    text: [
      '分支定界法只有在从不剪掉可能获胜的分支时才是精确的。论文的算法会剪掉两类部分排序：费用已超过启发式解的，以及在交货期前完工却未按加工时间与奖因子之比排列的。到达交货期的部分排序，则按加工时间与罚因子之比补全。',
    ],
    moral:
      '搜索得到 35.12，而最优值是 23.87。最优排序先加工最短的工件，尽管它的奖因子很小，因为这样能缩短准备时间和延误工件的等待。关于提前工件的规则把它剪掉了。',
    task: '看这次搜索的逐步演示，找出丢掉最优解的那个节点。',
  },
  'theorem-2': {
    title: '何时没有工件延误？',
    text: [
      '论文的定理 2 称：若交货期大于正常加工时间之和，且工件越短奖因子越大，则按加工时间与奖因子之比排序最优。其思路是此时不会有工件延误。本例的加工时间之和为 32，交货期为 33。',
    ],
    moral:
      '定理给出的排序得到 −3.58，而最优值是 −18.77。这个条件漏掉了准备时间（图中的斜线部分），它使最后一个工件超过了交货期。只要交货期足够晚，使任何排序都没有延误工件，定理就成立；SchedLab 会先检验这一点，再声称最优。',
    task: '在“求解”中逐渐推迟交货期，直到这条规则被证明为最优。交货期要比加工时间之和大多少才行？',
  },
};

export const details: typeof en.details = {
  details: '详细信息',
  schedule: '调度方案',
  progress: '求解过程',
  completion: '完工时间',
  actualTime: '实际加工时间',
  work: '加工时间',
  waiting: '等待时间',
  lateness: '延迟',
  cost: '费用',
  jobsInside: '批内工件顺序',
  highlight: (name: string) => `突出显示 ${name}`,
  progressPlot: '最好值与下界随时间的变化',
  seconds: '时间（秒）',
  milliseconds: '时间（毫秒）',
  boundOf: (name: string) => `${name}：下界`,
  noProgress: '求解后，这里会画出最好值与下界随时间的变化。',
  flowTime: '流程时间',
  dispatch: '派工单',
  dispatchFor: (machine: string) => `${machine} 的派工单`,
  machine: '机器',
  allMachines: '全部机器',
  turn: '序号',
  jobInBatch: '批内工件',
  setupStart: '准备开始',
  goesTo: '下一站',
  finished: '完工',
  noWork: '没有任务。',
  printLists: '打印派工单',
  saveLists: '保存为 CSV',
};

export const editors: typeof en.editors = {
  machines: '机器',
  stationName: (number: number) => `机器 ${number}，名称`,
  cell: (row: string, column: string) => `${row}，${column}`,

  setups: '准备时间',
  table: '准备时间表',
  tableFor: '准备时间表适用于',
  allMachines: '所有机器',
  otherMachines: '其余机器',
  withOwnTable: (machine: string) => `${machine}（单独的表）`,
  usesCommonTable: '它使用通用的表。',
  noSetups: '这里没有准备时间。',
  faultInTable: (table: string) => `另一张表中有错误：${table}。`,
  showTable: '查看',
  fromTo: '从 ↓ 到 →',
  atFirst: '开工时',
  familyName: (number: number) => `工件族 ${number} 的名称`,
  changeover: (from: string, to: string) => `从 ${from} 到 ${to} 的准备时间`,
  firstSetup: (to: string) => `${to} 的首次准备时间`,

  route: '工艺路线',
  routeOf: (job: string) => `工件 ${job} 的工艺路线`,
  routeHint: '在加工该工序的机器下填写时间。一行填了多个时间，表示其中任意一台机器都可以加工。',
  stepHint: (one: string, other: string) =>
    `每道工序写机器和时间，如“${one} 4”；可选多台机器时写作“${one} 4 / ${other} 6”。`,
  afterHint: '填写必须先完工的工件，用逗号分隔。',
  familyHint: '填写工件族的名称或编号。工件族的名称在准备时间表的表头中修改。',
  blankTime: {
    'no-visit': '工件不经过某台机器时，留空即可。',
    'cannot-run': '某台机器不能加工该工件时，留空即可。',
  },

  unknown: {
    job: (place: string, name: string) => `${place} 写的是“${name}”，但没有唯一的工件对应这个名称或编号。`,
    machine: (place: string, name: string) =>
      `${place} 写的是“${name}”，但没有唯一的机器对应这个名称或编号。`,
    family: (place: string, name: string) =>
      `${place} 写的是“${name}”，但没有唯一的工件族对应这个名称或编号。`,
  },
  notAStep: (place: string, machine: string) => `${place} 需要先写机器，再写时间，如“${machine} 4”。`,
  adopt: (names: string) => `添加 ${names}`,
};

export const experiments: typeof en.experiments = {
  experiments: '实验',
  run: '运行',
  runFull: '按完整规模运行',
  stop: '停止',
  exportCsv: '导出 CSV',
  progress: '进度',
  running: (done: number, total: number) => `已完成 ${done} / ${total} 个算例`,
  finished: (total, time, seed) => `已完成 ${total} 个算例，用时 ${time}，随机种子为 ${seed}。`,
  stopped: (seed) => `已停止。已完成的行予以保留，随机种子为 ${seed}。`,
  anotherSeed: '换一个随机种子运行',
  exportPlot: '导出图形',
  scope: (samples: number, seconds: number) => `每行 ${samples} 个随机算例，每次运行最多 ${seconds} 秒。`,
  fullScope: (scope: string, size: number) => `完整规模最大到 ${size}，耗时更长：${scope}`,
  key: '每格依次为实测值、(论文值) 和 [实测值的 95% 置信区间]。',
  ownKey: '每个数值下方是 [它的 95% 置信区间]。',
  plotKey: (samples, seed) => `每个点 ${samples} 个算例，随机种子为 ${seed}。误差线为 95% 置信区间。`,
  above: '高于实测区间',
  below: '低于实测区间',
  outside: (outside, all, above, below) =>
    `${all} 个论文值中有 ${outside} 个落在实测区间之外（${above} 个偏高 ▲，${below} 个偏低 ▼）。`,
  noneOutside: (all) => `${all} 个论文值都没有被实测区间排除。`,
  ours: '实测值',
  inPaper: '论文值',
  claimed: '论文报告的最低值',
  printed: (label: string) => `${label}（论文）`,
  jobsInBatch: '每批工件数',
  pair: (label: string, value: string) => `${label}：${value}`,
  againstIs: (basis) => `比较基准：${basis}。`,
  against: '比较基准',
  optimum: '已证明的最优值',
  bestFound: (proven: number, samples: number) =>
    proven > 0 ? `已知最好值（${samples} 个中 ${proven} 个已证明）` : '已知最好值，未证明',
  notApplicable: '不适用',
  needs: (method: string, condition: string) => `${method}：只在适用时运行，它要求${condition}。`,
  zeroBest: '最好值为 0 而某算法未达到时无法计算百分比，平均偏差率不计入该算例。',
  optimalRate: '最优率（%）',
  bestRate: '达到最优值或最好值的比例（%）',
  meanGap: '平均偏差率（%）',
  meanSeconds: '平均时间（秒）',
  mean: '平均值',
  worst: '最大值',
  own: '自定义',
  custom: '设计实验',
  customText:
    '各算法求解同一组随机算例。偏差率以已证明的最优值为基准；若在时间上限内未能证明，则以已知最好值为基准。',
  linked: '此实验设计来自链接，你自己的设计仍然保留。',
  backToOwn: '回到我的设计',
  model: '模型',
  methods: '算法',
  noMethod: '请至少勾选一个算法。',
  sizes: '规模',
  samples: '样本数',
  generator: '算例参数',
  listHint: '可列出多个值（如 3, 5, 8），逐一运行。',
};

export const grid: typeof en.grid = {
  grid: '算例数据',
  tools: '行与列',
  name: '名称',
  cell: (item: string, number: number, column: string) => `${item} ${number}，${column}`,
  machineName: (number: number) => `机器 ${number} 的名称`,
  machine: '机器',
  station: '工作中心',
  family: '工件族',
  step: '工序',
  stepNumber: (number: number) => `工序 ${number}`,
  time: '加工时间',
  fillIn: '请填写标出的单元格，或从电子表格粘贴。',
  isBlank: (place: string) => `${place} 为空，请填写。`,
  add: (thing: string) => `添加${thing}`,
  remove: (thing: string, first: number, last: number) => {
    const range = first === last ? first : `${first}–${last}`;
    return `删除${thing} ${range}`;
  },
  listHint: '同一批的加工时间用空格分隔。学习因子也可以输入为学习率，如 80%。',
  moreErrors: (count: number) => `另有 ${count} 处需要改正。`,
  doesNotFit: '粘贴的内容行数或列数过多，这里放不下。请粘贴到更靠左的位置，或少复制一些单元格。',
  noSuchColumn: (heading: string) => `此模型没有“${heading}”这一列，未粘贴任何内容。`,
  goToCell: '转到该单元格',
};

export const importing: typeof en.importing = {
  open: '打开',
  cancel: '取消',
  fromFile: '文件…',
  fileKinds: 'xlsx、csv、txt、json、LEKIN',
  fromText: '粘贴文本…',
  template: (model: string) => `模板：${model}`,
  file: '算例文件',
  openFile: (name: string) => `打开 ${name}`,
  openText: '打开粘贴的文本',
  text: '电子表格中的单元格、CSV、JSON 或基准算例',
  pastedText: '粘贴的文本',
  fileText: '文件的文本',
  drop: '松开即可打开文件',
  moreFiles: (endings: string) => `添加 ${endings} 文件…`,
  intoGrid: '按单元格粘贴',
  unreadable: (name: string) => `无法读取 ${name}。请确认它是文件且仍然存在。`,
  opened: (model: string, size: string) => `已打开：${model}，${size}。`,
  pair: (label: string, value: string) => `${label}：${value}`,
  untouched: '将作为新算例打开，你原有的内容会保留。',
  missing: '输入中没有给出以下内容，请在打开前确认。',
  instance: (count: number) => `算例（共 ${count} 个）`,
  sheet: '工作表',
  preview: '预览',
  rowCount: (count: number) => `表格共 ${count} 行，这里只显示开头部分。`,
  asListed: '按表中顺序排列，尚未求解',
  whichReading: '你指的是哪一种？',
  otherReadings: '可选的读法',
  more: '更多选项',
  reset: '撤销我的选择',
  swap: '行列互换',
  zero: '空白或 0 表示跳过该机器',
  rest: '略去工件之后的内容',
  start: '时间起点',
  size: '每个算例的工件数',
  machineCount: '机器数',
  automatic: '自动',
  column: (number: number) => `第 ${number} 列`,
  roleOf: (heading: string) => `${heading}的含义`,
  roleGroups: { jobs: '工件', routes: '工艺路线', papers: '论文中的模型' },
  roles: {
    ignore: '忽略',
    name: '名称',
    time: '加工时间',
    release: '释放时间',
    due: '交货期',
    weight: '权重',
    rank: '优先级（1 最高）',
    family: '工件族',
    after: '紧前工件',
    setup: '准备时间',
    tail: '运送时间',
    machine: '机器',
    step: '工序',
    route: '工艺路线',
    label: '显示名称',
    option: '可选方案',
    operationFamily: '工序的工件族',
    size: '批量',
    penalty: '延误罚因子',
    award: '提前奖因子',
    batch: '批次',
    batchName: '批次名称',
    learningIndex: '学习因子',
    batchLearningIndex: '批次学习因子',
  },
  options: {
    model: '模型',
    format: '格式',
    layout: '每个工件占',
    firstRow: '第一行是',
    firstColumn: '第一列是',
    decimal: '小数点',
    unit: '时间单位',
    dateOrder: '日期写法',
    timesBy: '加工时间的排列',
    encoding: '文本编码',
  },
  values: {
    format: {
      csv: '表格',
      taillard: 'Taillard 流水车间',
      'orlib-flow-shop': 'OR-Library 流水车间',
      'orlib-tardiness': 'OR-Library 加权延误',
      'job-shop': '作业车间，机器与时间成对',
      'taillard-job-shop': '作业车间，时间与机器分开',
      fjs: '柔性作业车间（.fjs）',
      routes: '每行一条工艺路线',
      lists: '数字列表',
      json: 'JSON',
      lekin: 'LEKIN',
    },
    layout: { 'jobs-in-rows': '一行', 'jobs-in-columns': '一列' },
    edge: { names: '名称或编号', values: '加工时间' },
    decimal: { '.': '点（1.5）', ',': '逗号（1,5）' },
    unit: { seconds: '秒', minutes: '分钟', hours: '小时', days: '天' },
    dateOrder: { 'day-first': '日在月前', 'month-first': '月在日前' },
    timesBy: { step: '按工序', machine: '按机器' },
  },
};

export const instance: typeof en.instance = {
  instance: '算例',
  name: '算例名称',
  unnamed: '未命名算例',
  examples: '示例',
  blank: '空白表格',
  generate: '生成',
  generateTitle: '生成算例',
  generateHint: '相同的随机种子总是给出相同的算例。',
  generated: (seed: number) => `随机算例，随机种子 ${seed}`,
  ranges: '取值范围与参数',
  taillardNumber: '或重建 Taillard（1993）基准算例，编号 1 至 120',
  load: '载入',
  undo: '撤销',
  redo: '重做',
  widen: '加宽表格',

  workshop: '小型车间',
  workshopMachines: '切割,钻孔,焊接,喷漆',
  twoMachines: '两台机器（Johnson 法则）',
  taillard: (number: number) => `Taillard 基准算例 ${number}`,
  assembly: '有学习效应的流水线',
  garments: '服装批次',
  partialTransfer: '部分遗忘的批次',
  oneDelivery: '六个工件，同一交货期',
  yuExample: '余英等的算例',
  random: '随机算例',
};

export const lecture: typeof en.lecture = {
  projector: '投影模式',
  shareAs: '分享方式',
  forms: {
    page: '整个页面的链接',
    bare: '只含此画面的链接，用于幻灯片',
    iframe: '只含此画面的 HTML 代码，用于嵌入课程网页',
  },
  copyCode: '复制 HTML',
  caption: (method, objective, value) => `${method} · ${objective} ${value}`,
  openWhole: '在 SchedLab 中打开',
};

export const lessons: typeof en.lessons = {
  lessons: '课程',
  chapters: {
    oneMachine: '单机',
    parallel: '并行机',
    flow: '流水车间',
    job: '作业车间',
    open: '开放车间',
    learning: '学习效应',
    papers: '五篇论文',
    claims: '检验论文中的结论',
  },
  place: (chapter, number, count) => `${chapter} · 第 ${number} 课，共 ${count} 课`,
  notation: (notation) => `教科书把这个问题记作 ${notation}（机器 | 条件 | 目标）。`,
  setupFromTo: '准备时间：从 ↓ 到 →',
  version: '情形',
  optimum: '最优方案',
  action: (action, method) => `${action}：${method}`,
  yourTurn: '动手试试',
  watch: '逐步演示',
  practise: '练习',
  beat: '挑战它',
  sources: '参考文献',
  previous: '上一课',
  instance: '算例',
  tryIt: '运行各算法',
  method: '算法',
  order: '排序',
  verdict: '结果',
  run: '运行',
  show: '显示',
  runAll: '全部运行',
  asListed: '按输入顺序',
  proven: '已证明最优',
  unproven: '未证明',
  matches: '等于最优值',
  worse: (amount: string) => `比最优值高 ${amount}`,
  moral: '说明了什么',
  openInSolve: '在“求解”中修改',
  next: '下一课',
};

export const library: typeof en.library = {
  title: '我的算例',
  hint: '修改过的算例都会自动保存在这里，仅限本浏览器。如需在别处留存，请用“导出”或“分享”。',
  rename: (name: string) => `重命名 ${name}`,
  duplicate: (name: string) => `复制 ${name}`,
  delete: (name: string) => `删除 ${name}`,
  restore: '撤销删除',
  newName: '新名称',
  notSaved: '未保存',
  copyOf: (name: string) => `${name}（副本）`,
  stillThere: (name: string) => `“${name}”已保存在“我的算例”中。`,
  keptBoth: '另一个标签页同时修改了此算例。两个版本都保存在“我的算例”中，当前显示的是副本。',
};

export const methods: typeof en.methods = {
  methods: '求解方法',
  general: '通用',
  rules: '分派规则',
  further: '其他方法',
  atMost: (count: number, itemKey: 'jobs' | 'batches') =>
    `最多处理 ${count} 个${itemKey === 'jobs' ? '工件' : '批次'}。`,
  onlyWith: (condition: string) => `要求${condition}。`,
  reason: (name: string, obstacle: string) => `${name}：${obstacle}`,
  advanced: '高级选项',
  about: '方法说明',
  comparison: '方法比较',
  gap: '偏差率',
  status: '状态',
  time: '用时',
  show: (name: string) => `显示${name}`,
  nothingYet: '点击“求解”运行下面勾选的方法，结果将在这里比较。',
  waiting: '等待中',
  running: '运行中',
  unproven: '未证明最优',
  beaten: '非最优',
  because: (standing: string, stop: string) => `${standing}：${stop}`,
  stops: {
    'time-limit': '时间已到',
    'iteration-limit': '达到迭代上限',
    'memory-limit': '达到内存上限',
    aborted: '已停止',
  },
  published: '文献方法',
  suggested: '推荐',
  all: (count: number) => `全部 ${count} 种方法`,
  remove: (name: string) => `删除${name}`,
  proven: '已证明最优',
  optimal: '最优',
  optimalBut: (origin: string) => `最优 · ${origin}`,
  origins: { link: '来自链接', edit: '未重新求解' },
  measures: '全部指标',
  measure: '指标',
};

export const model: typeof en.model = {
  learningRate: '学习率（%）',
  curve: '学习曲线',
  share: '占正常加工时间的比例',
  unit: '第几件',
  'flow-shop':
    '每个工件按相同顺序经过各台机器，求最早全部完工的工件排序。[r] 是第 r 个位置的工件，i 是机器。',
  'learning-flow-shop': '加工随位置 r 的增加而变快，但不低于截断参数 b。权重大的工件应尽早完工。',
  'batch-tardiness': '一台机器加工相同的产品，越做越快，前 S 件共用时 F(S)。批次每延误一个单位时间都要受罚。',
  'batch-forgetting':
    '一台机器在批内学习，在批与批之间可能遗忘。批次 i 排在第 k 位，其中的工件 j 排在批内第 r 位。',
  'common-due-date':
    '所有工件有共同交货期，延误 T 受罚，提前 E 有奖，准备时间 s 随已完成的加工增长。[r] 是第 r 个位置的工件。',
};

export const plans: typeof en.plans = {
  ownPlan: '你的调度方案',
  given: (name: string, number: number) => (name ? `“${name}”` : `调度方案 ${number}`),
  noLongerFits: (cause: string) => `它不适用于现在的算例。${cause}`,
  improve: '改进此方案',
  improveHint: '从这个调度方案开始搜索',
  improved: '改进后的方案',
  changePlan: '修改调度方案',
  choose: '选择一道工序',
  hint: '沿机器拖动工序，或把它拖到另一台能加工它的机器上。',
  heldHint: '方向键选择工序，加 Shift 则移动它。',
  move: { earlier: '前移', later: '后移', up: '移到上方的机器', down: '移到下方的机器' },
  operation: (job: string, machine: string, step: number) =>
    `工件 ${job} 在 ${machine} 上的${step ? `第 ${step} 道` : ''}工序`,
  atEnd: {
    earlier: (operation: string) => `${operation}已经排在最前。`,
    later: (operation: string) => `${operation}已经排在最后。`,
  },
  noMachine: {
    up: (operation: string) => `上方没有机器能加工${operation}。`,
    down: (operation: string) => `下方没有机器能加工${operation}。`,
  },
  onlyMachine: (operation: string) => `没有其他机器能加工${operation}。`,
  cannotTake: (machine: string, job: string) => `${machine} 不能加工工件 ${job} 的这道工序。`,
  mustFollow: (job: string, other: string) => `工件 ${job} 必须等工件 ${other} 完工后才能开始。`,
  causes: { machine: '在同一机器上排在前面', route: '工艺路线上在前', after: '该工件必须先完工' },
  waitsFor: (operation: string, cause: string) => `${operation}（${cause}）`,
  whichWaits: (before: string, next: string) => `${before}，后者又要等${next}`,
  deadlock: (operation: string, chain: string, isCut: boolean) =>
    `这样会造成死锁：${operation}要等${chain}${isCut ? '，如此循环' : ''}。`,
};

export const practice: typeof en.practice = {
  activity: '学习方式',
  modes: { watch: '观看', practise: '练习', beat: '挑战启发式', worksheet: '习题纸' },

  showMe: '看答案',
  right: (answer, why) => `${answer}：正确。${why}`,
  wrong: (answer, why) => `${answer}：不对。${why}`,
  score: (right, asked) => `${asked} 题中一次答对 ${right} 题`,
  goOn: '请点击“下一步”。每次做决定之前都会先问你。',
  finished: '这是最后一步。点击“小算例”可换一组数据。',
  again: '重新开始',
  noQuestions: '这次运行没有需要选择的步骤。可以试试“小算例”或其他方法。',

  preparing: '正在运行该方法，并寻找更好的方案…',
  noHandOrder: '这里的工件可拆分到多台机器上，没有可以手动调整的排序。',
  beatTask: (method, objective, value) =>
    `${method} 得到的${objective}为 ${value}，但还有更好的方案。请找出一个：拖动上面那张图中的横条，或使用图上方的控件。`,
  matchTask: (method, objective, value) =>
    `${method} 得到的${objective}为 ${value}，在此算例上已是最优，无法超越。你能追平它吗？点击“小算例”可寻找能胜过它的数据。`,
  matchUnprovenTask: (method, objective, value) =>
    `${method} 得到的${objective}为 ${value}，短时间的搜索没有找到更好的方案。你能追平甚至胜过它吗？点击“小算例”可寻找更容易的数据。`,
  yours: '你的方案',
  level: '与该方法持平。试着再降低一些。',
  behind: (gap) => `比该方法差 ${gap}。`,
  beaten: (gap, rest) => `你比该方法好 ${gap}。${rest}`,
  matched: (rest) => `你追平了该方法。${rest}`,
  isOptimal: '已证明这是最优的。',
  stillBetter: '还有更好的方案。',
  noneBetterKnown: '短时间的搜索没有找到更好的方案。',
  showBest: '显示最好方案',
  bestFound: '找到的最好方案',
  noneBeatable: '该方法在试过的每个算例上都是最优的。对这类问题，它可能总是最优。',

  count: '题数',
  size: '工件或批次数',
  machines: '机器数',
  withSolutions: '附详细解答',
  wholeBetween: (field, least, most) => `${field}必须是 ${least} 到 ${most} 之间的整数。`,
  notByHand: '该方法不适合手算。请从列表上方选择一种方法。',
  tooLong: (exercise, steps) =>
    `第 ${exercise} 题超过 ${steps} 步，不适合手算。请减少工件数，或更换随机种子或方法。`,
  sheetTitle: (method) => `习题：${method}`,
  sheetNote: (about, seed) => `${about} · 随机种子 ${seed}`,
  name: '姓名：',
  exercise: (number) => `第 ${number} 题`,
  task: (objective) => `用上面的方法求解，写出每一步，画出调度方案，并求${objective}。`,
  ties: '出现并列时，另一种选择同样正确，并可能得到不同的答案。',
  solution: (number) => `第 ${number} 题解答`,
};

export const schedule: typeof en.schedule = {
  schedule: '甘特图',
  criticalPath: '关键路径',
  idleTime: '空闲时间',
  normalTimes: '正常加工时间',
  compareWith: '对比',
  compareNothing: '对比…',
  versus: (name: string) => `对比：${name}`,
  notSolved: '尚未求解',
  above: (gap: string, proven: boolean) => `比${proven ? '最优值' : '目前最好值'}高 ${gap}`,
  equalsOptimum: '与已证明的最优值相同',
  needsMending: '改正标出的数值后，甘特图会立即恢复。',
  updating: '正在更新…',
  orderHint: '拖动即可尝试自己的排序，也可以按 Shift 加 ← →。',
  itemAt: (name: string, position: number) => `${name}，第 ${position} 位`,
  earlier: '前面的位置',
  later: '后面的位置',
  makespanParts: '最大完工时间的构成',
  jobRows: '每个工件一行',
  pressSolve: '点击“求解”寻找最好的调度方案。',
  bound: (value: string) => `任何调度方案都不会低于 ${value}`,
  gapToBound: '相对下界的偏差率',
  gapLeft: (gap: string) => `还差 ${gap}`,
  searchTree: '搜索树',
  treeDone: (percent: number) => `已完成约 ${percent}%`,
  treeBarelyBegun: '完成不足 1%',
  bestKnown: (name: string, authors: string, value: number, proven: boolean, table: string) =>
    `这是基准算例 ${name}（${authors}），${proven ? '已发表的最优值' : '已知最好值'}为 ${value}（据 ${table}）。`,
  aboveKnown: (known: string, gap: string) => `${known}当前方案比它高 ${gap}。`,
  reachesKnown: (known: string, beats: boolean) => `${known}当前方案${beats ? '优于' : '达到'}该值。`,
};

export const sharing: typeof en.sharing = {
  share: '分享',
  export: '导出',
  linkTitle: '分享链接',
  link: '链接',
  linkHolds: '你现在看到的内容连同数据和设置都包含在链接里，不会上传任何内容。',
  linkIsLocal: '本页面是本地文件。在其他电脑上，请把从 # 开始的部分接在任一 SchedLab 副本的地址后面。',
  linkIsLong: '链接较长，可能被邮件或聊天软件截断。导出文件更稳妥。',
  copy: '复制链接',
  copied: '已复制链接。',
  copyByHand: '浏览器不允许自动复制。链接已选中，请按 Ctrl+C。',
  linkDamaged: '链接已损坏，可能被截断了，请重新获取。你的内容未受影响。',
  linkNewer: '此链接由更新版本的 SchedLab 生成，请用最新版本打开。',
  chart: '甘特图',
  instance: '算例',
  schedule: '调度方案',
  operations: '工序',
  comparison: '方法比较',
  result: '结果',
  print: '打印',
  dispatch: '派工单',
};

export const shell: typeof en.shell = {
  views: '视图',
  solve: '求解',
  steps: '逐步演示',
  lessons: '课程',
  experiments: '实验',
  /** Each language offers the other, in the other's own words. */
  otherLanguage: 'English',
  darkTheme: '切换到深色主题',
  lightTheme: '切换到浅色主题',
  download: '下载本页面以离线使用',
  privacy: 'SchedLab 在你的设备上运行，输入的内容不会上传。',
  licences: '第三方许可证',
  cannotStart: 'SchedLab 无法在此浏览器中运行',
  needsBrowser:
    'SchedLab 无法启动。它需要启用 JavaScript，并使用 Chrome 或 Edge 111、Firefox 121、Safari 16.4 或更新版本。',
  retry: '重试',
};

export const shops: typeof en.shops = {
  choose: '要调度什么样的车间？',
  current: (model: string) => `模型：${model}`,
  groups: { shop: '通用车间，目标任选', paper: '论文中的模型' },
  machineKind: '机器类型',
  identical: '同型机',
  unrelated: '不相关机',
  identicalCount: (count: number) => `${count} 台同型机`,
  yes: '是',
  no: '否',
  noLearning: '无',
  legend: (description: string) => `${description}C 是工件的完工时间。`,
  curveLegend: '正常加工时间为 p 的工序排在所在机器的第 r 位，此前的正常工作量为 W。',

  printShop: { name: '印刷厂的订单', job: '菜单,传单,手册,名片,海报,年报,标签' },
  paintBooth: { name: '需要换色的喷漆房', job: '大门,房门,机盖,围栏,轮毂,车架', family: '白色,红色,黑色' },
  testBench: { name: '工件陆续到达的试验台', job: '水泵,阀门,电机,复检,传感器' },
  printers: { name: '三台 3D 打印机', job: '外壳,齿轮,头盔,支架,机架,铰链,花瓶,卡扣' },
  lathes: {
    name: '新旧不同的三台车床',
    job: '长轴,轴套,法兰,销钉,辊筒,轮毂,螺母',
    machine: '旧车床,新车床,数控',
  },
  bakery: {
    name: '面团不能等待的面包房',
    job: '法棍,黑麦,餐包,布里欧修,吐司,佛卡夏',
    machine: '和面,醒发,烘烤',
  },
  laundry: { name: '酒店洗衣房', job: '床单,毛巾,衬衫,餐巾,被套,窗帘', machine: '洗涤,烘干,熨烫' },
  joinery: { name: '木工车间', job: '桌子,椅子,书架,圆凳,长凳', machine: '锯床,钻床,砂光' },
  toolRoom: { name: '可选机器的工具车间', job: '模具,冲头,夹具,主轴', machine: '车床,铣床,磨床' },
  garage: { name: '汽车维修厂', job: '出租车,面包车,旅行车,皮卡,跑车', machine: '轮胎,刹车,洗车' },
};

export const solve: typeof en.solve = {
  model: '模型',
  solve: '求解',
  stop: '停止',
  ownOrder: '你的排序',
  inputOrder: '输入顺序',
  mendFirst: '请先改正标出的数值。',
  tickOne: '请至少勾选一种适用于此算例的方法。',
  timeLimit: '时间上限（秒）',
  seed: '随机种子',
  workers: '并行线程数',
  iterationLimit: '迭代上限',
  memoryLimit: '内存上限（MiB）',
  jobs: '工件',
  batches: '批次',
  position: '位置',
  method: '方法',
  order: '排序',
  lowerBound: '下界',
  size: (itemKey: 'jobs' | 'batches', items: number, stations: number, hasCopies: boolean) => {
    return `${items} 个${itemKey === 'jobs' ? '工件' : '批次'}，${stations} ${hasCopies ? '个工作中心' : '台机器'}`;
  },
};

export const steps: typeof en.steps = {
  steps: '演示',
  stepThrough: (method) => `逐步演示：${method}`,
  methodToStep: '要演示的方法',
  textbook: '逐行讲解',
  onExample: '换用合适的算例演示',
  ourOwn: '快速方法（仅概要）',
  exampleInstead: '该方法不适用于你的算例，这里改用一个适合它的小算例。',
  coldStart: '不用启发式初始解',
  smallExample: '小算例',
  smallExampleHint: '随机生成一组便于手算的数据',
  edit: '修改数据',

  first: '第一步',
  back: '上一步',
  forward: '下一步',
  last: '最后一步',
  play: '播放',
  pause: '暂停',
  keys: '也可以用方向键、Page Up 和 Page Down',
  step: '步骤',
  stepOf: (step, count) => `${step} / ${count}`,
  recording: '正在记录求解步骤…',

  method: '算法',
  problem: '问题',
  goal: (problem, objective) => `${problem}目标是使${objective}最小。`,
  idea: '思路',
  positions: '排序',
  numbers: '数据与计算',
  data: '数据',
  chart: '目前的调度方案',
  noPseudocode: '该方法为速度而设计，只显示概要。列表上方的方法会讲解每一步。',
  tooLarge: '算例太大，无法逐步列表。点击“小算例”可得到一个便于手算的算例。',
  states: { chosen: '本步', done: '已完成', dropped: '已排除' },

  sorted: (key, descending, objective, value) =>
    `按 ${key} ${descending ? '从大到小' : '从小到大'}排列，${objective}为 ${value}。`,
  improve: (objective, value) => `搜索得到了新的最好方案，${objective}为 ${value}。`,
  fixes: (name, front, bound, best, verdict) =>
    `把 ${name} 固定在${front ? '前端' : '后端'}的下一个位置，下界为 ${bound}，目前最好值为 ${best}：${verdict}。`,
  verdicts: {
    open: '继续搜索该分支',
    leaf: '得到完整排序',
    bound: '剪去该分支',
    dominance: '另一排序不比它差，剪去该分支',
    'yu-cost': '按规则 1 剪枝',
    'yu-finish': '按规则 2 补全排序',
    'yu-order': '按规则 3 剪枝',
  },
  state: (count, front, name, cost) =>
    `这 ${count} 项排在最${front ? '前' : '后'}且 ${name} 位于其${front ? '末' : '首'}时，费用为 ${cost}。`,
  ends: (objective, value, proof) => `这就是该方法的结果，${objective}为 ${value}。${proof}`,
  stopped: (objective, value, proof) =>
    `方法尚未结束，记录就因达到上限而停止。这是当时最好的方案，${objective}为 ${value}。${proof}`,
  skipped: (ending) => `该方法的步骤多于可保留的数量，其余步骤从略。${ending}`,

  tree: (best) => `搜索树 · 当前最好值 UB = ${best}`,
  treeAt: (order) => `搜索树，当前节点为 ${order}`,
  root: '根',
  nodeWithBound:
    '每个方框把一个工件排在最前面（A…）或最后面（…A）的空位。框中数字是下界：其下的排序都不会比它更好。',
  nodeWithCost: '每个方框再固定一个工件。框中数字是已排工件的费用。',
  marks: {
    leaf: '完整',
    best: '★ 最好',
    dominance: '✕ 被占优',
    'yu-cost': '✕ 规则 1',
    'yu-finish': '规则 2',
    'yu-order': '✕ 规则 3',
  },
  markMeanings: {
    waiting: '虚线：尚未处理。',
    bound: '✕ ≥ n：下界不优于当时的最好值 n，剪枝。',
    dominance: '✕ 被占优：另一排序不比它差，剪枝。',
    leaf: '完整：所有工件都已排定。',
  },
  folded: '+n：已搜索完毕并折叠的 n 个节点。',

  graph: (length) => `析取图 · 最长路径 = ${length}`,
  source: '起点',
  sink: '终点',
  operationNode: '每行是一个工件。每个方框是一道工序，标有机器和加工时间。',
  operation: (job, machine, time, head) =>
    `工件 ${job} 在 ${machine} 上：加工时间 ${time}，最早可在 ${head} 开始`,
  arcs: {
    route: '工件的工艺路线',
    undecided: '同一机器，先后未定',
    fixed: '机器上已定的先后',
    critical: '关键路径：各框时间之和最大的路径',
  },

  precedence: '先后约束',
  precedenceKey: '箭头从一个工件指向必须等它完工的工件。✓：已排入调度方案。',

  table: '动态规划表',
  entries: '已有的表项',
  frontSet: '排在最前的集合',
  backSet: '排在最后的集合',
  itsFirst: '最优的首项',
  itsLast: '最优的末项',
  leastCost: '最小费用',

  cooling: '降温过程',
  round: '降温轮次',
  temperature: '温度',
  cost: '费用',
  current: '当前值',
  best: '最好值',
};

export const studies: typeof en.studies = {
  papers: {
    'flow-shop': '唐聃、黄健（2013）',
    'learning-flow-shop': '王雪茹、白雪莲、王吉波、殷娜',
    'batch-tardiness': '胡金昌、吴耀华、吴颖颖、杨栋',
    'batch-forgetting': '杨明明、张淑娟、韩翔凌（2011）',
    'common-due-date': '余英、邓从政、曾春花（2015）',
  },

  dispatching: {
    title: '什么目标用什么规则？',
    text: [
      '九条分派规则求解同一组随机算例，目标有六种，交货期分宽松、适中、紧迫三档。没有一条规则处处领先，所以要先定目标，再选规则。这里是规则之间相互比较，而不是与最优值比较。',
      '延误因子 T 越大，交货期越紧：交货期分布在最大完工时间估计值的 1 − T 倍附近。加工时间在 1 到 99 之间抽取，权重在 1 到 10 之间抽取。',
      '机器空闲时，各规则分别选择：最先到达的工件（FCFS）、最短的（SPT）、最长的（LPT）、加工时间与权重之比最小的（WSPT）、交货期最早的（EDD）、松弛时间最少的（松弛）、剩余时间与剩余加工量之比最小的（CR）、剩余加工量最多的（MWKR）。ATC 则兼顾 WSPT 与松弛时间。',
    ],
  },
  rules: {
    group: '分派规则',
    shop: '车间',
    jobShop: '作业车间，12 个工件 × 5 台机器',
    parallel: '20 个工件，3 台并行机',
    single: '20 个工件，单机',
    standing: '与最好规则的距离',
    standingNote:
      '在每个算例上，最好的规则记 0 分，最差的记 100 分；这里是平均分。区间重叠时，换一个随机种子，胜者可能不同。',
    wins: '不逊于任何其他规则的算例比例（%）',
    short: {
      fcfs: 'FCFS',
      spt: 'SPT',
      lpt: 'LPT',
      wspt: 'WSPT',
      edd: 'EDD',
      slack: '松弛',
      'critical-ratio': 'CR',
      mwkr: 'MWKR',
      atc: 'ATC',
    },
  },

  tang: {
    times: '加工时间',
    fromZero: '0 到 9（论文所述）',
    fromOne: '1 到 9（更接近论文的平均偏差率）',
    bins: '按偏差率 E 统计的样本数',
  },
  'tang-table-1': {
    title: '表 1：Tang–Huang 算法',
    text: [
      '考察论文的算法与最优值相差多少。论文称加工时间取 0 到 9，但其表 2 的平均偏差率更接近取 1 到 9 的结果，所以两种取法都可以选。',
      '样本只有二十个，置信区间很宽，可能掩盖真实的差异。表 2 有 200 个样本，是更严格的检验。',
    ],
  },
  'tang-table-2': {
    title: '表 2：六种算法的比较',
    text: [
      '在小规模流水车间上，各算法得到最优解的比例和平均偏差率。按论文所述的 0 到 9 抽取加工时间，论文的平均偏差率无法重现：实测值大多更高。改取 1 到 9，这种系统性的偏离就消失了，所以论文很可能没有抽到过零。即便如此，仍有一些数值不符，例如 RA 算法的几项，原因不明。',
      '论文值同样来自抽样。即使双方的分布相同，也会有约六分之一落在实测区间之外，偏高与偏低各半；同一行的算法共用算例，所以常常整行一起偏离。论文中 Gupta 算法的平均偏差率 20.8，在两种取法下都约为实测值的十倍。',
    ],
  },

  wang: {
    error: '误差（%）',
    nodes: '分支定界法：节点数',
    treeSeconds: '分支定界法：时间（秒）',
    heuristicSeconds: '启发式算法：时间（秒）',
    cutShort: '因时间上限而中止的次数',
    worstRange: '最大值的区间则是各次运行的取值范围。',
  },
  'wang-table-1': {
    title: '表 1：启发式算法的误差',
    text: [
      '论文报告其启发式算法的平均误差为 13%–21%。这一结果无法重现：实测误差只有它的几分之一，原因不明。论文的分支定界法在时间上限内算不完 30 个工件，所以我们以自己的精确算法为基准。',
    ],
  },
  'wang-table-2': {
    title: '表 2：计算时间与节点数',
    text: [
      '论文报告用约 460 秒、不到 50 万个节点求解了 100 个工件。这一结果无法重现：按论文给出的下界，10 个工件所需的节点数已是论文值的许多倍，30 个工件则在时间上限内算不完。运行被中止时，实测值只是到中止为止的用量。',
      '论文的时间是在另一台计算机上用 MATLAB 测得的，所以只有节点数可以直接比较。',
    ],
  },

  hu: { gain: '相对于规则的降低比率（%）', lostToEdd: 'EDD 更好的算例数' },
  'hu-figure-1': {
    title: '图 1：动态规划的执行时间',
    text: [
      '每增加一个批次，动态规划的表就扩大一倍，所以多四个批次，用时应约为原来的二十倍。论文的 MATLAB 程序求解 13 个批次需 35 秒以上，17 个批次需近 3 小时，约为前者的 300 倍。计算机和编程语言不同，会使时间整体变长，却不足以解释这样的增长。正文没有给出其他数值。',
    ],
  },
  'hu-figure-2': {
    title: '图 2：小规模问题的模拟退火',
    text: [
      '模拟退火与最优值的比较：每个温度迭代 L 次，终止温度为 T。论文发现增加迭代次数、降低终止温度可以减小误差，但更耗时。论文只给出了曲线，没有可供核对的数值。',
      '我们的模拟退火返回搜索中见过的最好排序，论文则返回最后一个排序。这只会使实测误差更小。',
    ],
  },
  'hu-figure-3': {
    title: '图 3：模拟退火与经典规则',
    text: [
      '模拟退火使各规则的平均加权总延误降低了多少。论文报告在各种规模下至少降低 20%。相对于 SPT、WSPT 和 WEDD，实测证实了这一点；相对于 EDD 则不然：在许多大规模算例上，简单的 EDD 反而优于模拟退火，见最后一列。',
      '相对于 EDD 的降低比率波动很大，样本少时置信区间很宽。区间包含 20，并不等于证实了论文的结论。',
    ],
  },
  'hu-figure-4': {
    title: '图 4：大规模问题的模拟退火',
    text: [
      '四组参数与其中最好结果的比较：每个温度迭代 L 次，终止温度为 T。论文发现 L = 50、T = 0.02 几乎总是最好，且 L 的影响大于 T。论文只给出了曲线。这里偏差率为 0 只表示在四组中最好，离最优值仍可能很远。',
    ],
  },

  forgetting: {
    title: '按传递方式和批量比较',
    text: [
      '论文没有实验，本实验由我们设计。在每种传递方式下，各算法分别求解每批三个工件和每批一至六个工件的算例。最优率低于 100%，说明该算法在此情形下不是精确算法；达到 100%，却不能证明它是。',
    ],
  },
  'due-date': {
    title: '按规模和交货期比较',
    text: [
      '论文没有实验，本实验由我们设计。交货期取正常加工时间之和的一定比例，比例越小，延误的工件越多。论文的分支定界法本应是精确算法，却常常得不到最优解。',
      '奖励可能使最优值接近零，一个这样的算例就足以左右平均偏差率，表现为置信区间很宽。最优率不受此影响。',
    ],
  },
};

export const whatIf: typeof en.whatIf = {
  slider: (label: string) => `滑块：${label}`,
  beforeEdit: '修改前的调度方案',
  sameValue: (value: string) => `修改后目标值仍为 ${value}。`,
  newValue: (before: string, now: string, change: string) =>
    `修改后目标值由 ${before} 变为 ${now}（${change}）。`,
  oldAsGood: (values: string) => `${values}原调度方案同样好。`,
  oldWouldGive: (values: string, value: string) => `${values}沿用原调度方案则为 ${value}。`,
  notSolvedAgain: (values: string) => `${values}这仍是原调度方案，点击“求解”可寻找更好的方案。`,
  ask: '忽略学习效应的代价有多大？',
  withoutLearning: '忽略学习效应的方案',
  costs: (without: string, best: string, loss: string, share: string) =>
    `忽略学习效应的代价是 ${loss}${share && `（${share}）`}。不考虑学习曲线时最好的调度方案，在有学习效应时得到 ${without}；考虑学习曲线则可得到 ${best}。`,
  costsNothing: (value: string) =>
    `在此算例中，忽略学习效应没有代价。不考虑学习曲线时最好的调度方案，在有学习效应时得到 ${value}，没有找到更好的方案。`,
  estimate: (finding: string) => `${finding}这只是估计：两个方案并未都被证明最优。`,
};
