import type * as en from './en.js';

export const readingWords: typeof en.readingWords = {
  summary: ({ instances, model, items, machines, features, notes }) =>
    `${[`${model}：${items}，${machines}${features && `，含${features}`}${instances > 1 ? `（共 ${instances} 个算例，这是第一个）` : ''}`, ...notes].join('；')}。`,
  list: (entries) => entries.join('、'),
  jobCount: (count) => `${count} 个工件`,
  batchCount: (count) => `${count} 个批次`,
  machineCount: (count) => `${count} 台机器`,
  stationCount: (count) => `${count} 个工作中心`,
  features: {
    release: '释放时间',
    due: '交货期',
    weight: '权重',
    after: '紧前工件',
    copies: '并行机',
    available: '可用时刻',
    setups: '准备时间',
    learning: '学习效应',
  },
  units: { seconds: '秒', minutes: '分钟', hours: '小时', days: '天', weeks: '周' },
  edges: { firstRow: '行', firstColumn: '列' },
  roles: {
    name: '名称',
    time: '加工时间',
    machine: '机器',
    step: '工序',
    route: '工艺路线',
    release: '释放时间',
    due: '交货期',
    weight: '权重（越大越紧急）',
    rank: '优先顺序（越小越紧急）',
    tail: '交付时间 q（交货期为 −q）',
    setup: '准备时间',
    family: '工件族',
    after: '紧前工件',
    ignore: '无关内容',
    label: '名称',
    option: '可选机器的序号',
    operationFamily: '工序的工件族',
    size: '批量',
    penalty: '延误罚因子',
    award: '提前奖因子',
    batch: '批次',
    batchName: '批次名称',
    learningIndex: '学习因子',
    batchLearningIndex: '批次学习因子',
  },
  edgeHolds: (edge, hasNames) => `第一${edge}是${hasNames ? '名称' : '数值'}`,
  columnNumber: (number) => `第 ${number} 列`,
  leftOut: (name) => `已略去“${name}”`,
  takenAs: (name, role) => `“${name}”视为${role}`,
  jobsInRows: '每一行是一个工件',
  jobsInColumns: '每一列是一个工件',
  objectiveIs: (name) => `优化目标取${name}`,
  zeroSkips: '0 或空白表示不经过该机器',
  clockTimes: '1:30 表示 90 分钟',
  inUnit: (unit) => `时间以${unit}为单位`,
  datesFrom: (unit, start) => `日期换算为自 ${start} 起的${unit}数`,
  encodedAs: (encoding, names) => `文字按 ${encoding} 解码（${names}）`,
  fromSheet: (name) => `读取的是工作表“${name}”`,
  timeFirst: '每一对中加工时间在前',
  unevenRoutes: '各工件的工序数不同',
  timesByStep: '加工时间按各工件的工序排列',
  timesByMachine: '加工时间每台机器一列',
  noMachineFile: '没有 .mch 文件，每个工作中心按一台机器计',
  likeFirstMachine: (name) => `“${name}”的各台机器均按第一台处理`,
  earlySetups: '准备工作可在工件到达前进行，这与 LEKIN 不同',
  unfitSchedule: (name) => `调度方案“${name}”与算例不符，已略去`,
  addedFrom: (name) => `已并入“${name}”`,
  timesPerUnit: (heading) => `加工时间已乘以“${heading}”`,
  startRow: '准备时间的第一行视为第一个工件之前的准备时间',
  stageOptions: '同一阶段的机器任选其一',
  columnOrder: '机器按列的先后排列，而不是按编号',
  leadingValues: '每行开头依次是释放时间、交货期和权重',
};

export const chart: typeof en.chart = {
  name: '甘特图',
  givenSchedule: '给定的调度方案',
  optimal: '已证明最优',
  setup: '准备时间',
  blocked: '阻塞',
  unavailable: '尚不可用',
  interrupted: '中断',
  release: '释放时间',
  due: '交货期',
  waiting: '等待',
  late: '延误部分',
  normal: '正常加工时间',
  critical: '关键路径',
  busy: '加工',
  idle: '空闲',
  highlighted: (name) => `突出显示：${name}`,
  parts: '最大完工时间',
  firstJob: '第一个工件',
  lastMachineWork: '其余工件在末台机器上',
  lastMachineIdle: '末台机器空闲',
  partsExplained:
    '最大完工时间等于第一个工件通过全部机器的时间，加上其余工件在末台机器上的加工时间，再加上末台机器等待它们的时间。',
  mustBe: (path, expected) => `${path} 必须是${expected}。`,
  expected: {
    result: ' solve 或 evaluate 的结果',
    atLeast: (least) => `不小于 ${least} 的数`,
    oneOf: (choices) => ` ${choices.join(' 或 ')}`,
    range: '两个递增的时刻',
    time: '一个时刻',
    title: '字符串、true 或 false',
    list: '数组',
    operation: '一道工序，其 item 和 machine 属于该结果，且 start 不晚于 end',
    operationIndex: '所绘工序的下标',
  },
};

export const experiments: typeof en.experiments = {
  notWhole: (path, least, most) => `${path} 必须是 ${least} 到 ${most} 的整数。`,
  notSample: (path) => `${path} 不符合要求：样本必须是由有限数值组成的列表。`,
  emptyList: (path) => `${path} 为空，请至少添加一项。`,
  tooManyRuns: (runs, limit) => `实验共有 ${runs} 次运行，超过了上限 ${limit}。请减少样本、规模或算法。`,
};

export const formats: typeof en.formats = {
  ...readingWords,
  yes: '是',
  no: '否',
  at: (line, column, cause) => `第 ${line} 行${column ? `第 ${column} 列` : ''}：${cause}`,
  things: {
    jobs: '工件',
    batches: '批次',
    machines: '机器',
    operations: '工序',
    families: '工件族',
    instances: '算例',
    files: '文件',
    lines: '行',
    rows: '行',
    columns: '列',
    cells: '单元格',
    numbers: '数值个',
    values: '值的个',
  },
  noData: '输入中没有工件。请提供每个工件一行数值的表格、JSON 或基准算例文件。',
  notInput: '输入必须是字符串、Uint8Array，或由 { name, data } 组成的数组。',
  inInstance: (number, cause) => `第 ${number} 个算例：${cause}`,
  tooMany: (limit, things) => `输入的${things}数多于 ${limit}，超过了上限。请缩小算例。`,
  tooManyBytes: (limit) => `输入（解压后）超过了 ${limit} MB 的上限。请使用较小的文件。`,
  binary: '此文件含有二进制数据，既不是文本，也不是 xlsx 工作簿。请另存为 xlsx 或 CSV。',
  badEncoding: (encoding) => `文件已损坏，或其编码不是 ${encoding}。请用 encoding 指定编码，或另存为 UTF-8。`,
  whichEncoding: (choices) =>
    `文件不是 UTF-8 编码，其中的名称符合多种编码：${choices}。请用 encoding 指定编码，或另存为 UTF-8。`,
  workbookAsText: 'xlsx 工作簿不是文本。请以 Uint8Array 传入其字节。',
  badWorkbook:
    '无法把此文件读作 xlsx 工作簿：它可能已损坏、设有密码，或是 xls、ods 格式。请另存为 xlsx 或 CSV。',
  noSuchSheet: (name, sheets) => `没有名为“${name}”的工作表。现有的工作表是：${sheets}。`,
  unsavedFormula: (formula) => `公式“${formula}”没有保存计算结果。请用电子表格软件打开工作簿并重新保存。`,
  openQuote: '双引号没有闭合，或其后还有文字。请在单元格末尾闭合引号；单元格内的引号写作 ""。',
  badJson: (found) => `JSON 在 ${found} 处有语法错误。请检查逗号、英文双引号和括号；不能含有注释。`,
  shortJson: 'JSON 提前结束。请检查文件是否完整。',
  givenTwice: (key) => `“${key}”出现了两次，请只保留一个。`,
  twoFormats: (first, second) =>
    `这些数同时符合两种格式，读出的算例并不相同。请把 format 设为“${first}”或“${second}”。`,
  notANumber: (cell) => `“${cell}”不是数值。请填写 12 或 3.5 这样的数。`,
  emptyCell: '单元格为空，请填写数值。',
  blankTime: (cause) => `${cause}如果该工件不经过这台机器，请写一个短横线，或把 zero 设为“skip”。`,
  whichDecimal: (cell, point, comma) =>
    `“${cell}”可能是 ${point}，也可能是 ${comma}。请把 decimal 设为文件所用的小数点：“.”或“,”。`,
  notADate: (cell) => `“${cell}”不是日期。请写成 2024-03-01 或 2024-03-01 08:00。`,
  needsStart: (cell) => `“${cell}”是日历日期。请把 start 设为调度开始的日期，把 unit 设为加工时间的单位。`,
  needsUnit: (cell) =>
    `要把“${cell}”换算成经过的时间，请把 unit 设为加工时间的单位：“minutes”“hours”或“days”。`,
  whichDateOrder: (cell) =>
    `“${cell}”这样的日期可能日在前，也可能月在前。请把 dateOrder 设为“day-first”或“month-first”。`,
  twoUnits: (unit, other) =>
    `这个值以${unit}为单位，而其他值以${other}为单位。请用 unit 指定统一换算成哪种单位。`,
  rowLength: (length, line, width) =>
    `这一行有 ${length} 个单元格，而第 ${line} 行有 ${width} 个。各行的列数须相同；含分隔符的单元格请加引号。`,
  whichLayout:
    '无法从标签判断每一行是工件还是机器。请把 layout 设为“jobs-in-rows”或“jobs-in-columns”，或把机器标为 M1、M2 等。',
  whichEdge: (edge, cells, option) =>
    `第一${edge}（${cells}…）可能是工件或机器的编号，也可能是加工时间。如果是编号，请写成 J1、J2 或 M1、M2；也可把 ${option} 设为“names”或“values”。`,
  whichRole: (heading) => `无法判断“${heading}”列的含义。请在 columns 中指定它的用途，或修改标题。`,
  whichPriority: (heading) =>
    `“${heading}”可能越大越紧急，也可能越小越紧急。请在 columns 中指定：越大越紧急用“weight”，1 最紧急用“rank”。`,
  whichLists:
    '这些数没有标题，可能是加工时间、交货期、权重或释放时间。请添加标题，或在 columns 中指定各列的用途。',
  whichModel: (title, titled, usual) =>
    `“${title}”表明这是 ${titled}，而单看表格则是 ${usual}。请指定 model。`,
  nearHeading: (heading, near) =>
    `无法识别“${heading}”。是否想写“${near}”？请改正，或在 columns 中指定它的用途。`,
  noHeading: '这些数值没有标题。请添加标题，或在 columns 中指定它们的用途。',
  emptyColumn: (heading) => `“${heading}”列为空。请填写或删除，或在 columns 中把它设为“ignore”。`,
  textColumn: (cell) => `这一列是“${cell}”之类的文字，不是数值。请改正，或在 columns 中把它设为“ignore”。`,
  sumColumn: '最后一列是其他各列之和。请在 columns 中把它设为“ignore”；如果它是机器，请设为“time”。',
  noPlace: (heading) =>
    `此模型中不应有“${heading}”。请删除，或在 columns 中把它设为“ignore”；如果它是机器名，请写作 '${heading}。`,
  twoColumns: (name) => `${name} 列出现了两次。请只保留一列，或在 columns 中指定各自的用途。`,
  tooManyRoles: (roles, columns) => `columns 给出了 ${roles} 个用途，而表格只有 ${columns} 列。`,
  missingColumn: (name, all) => `缺少“${name}”列。表头须包含：${all}。`,
  machinesAlone:
    '每一行恰好含有各机器的编号各一次，像是工艺路线而不是加工时间。请一并提供加工时间的数据块、工作表或文件；如果它们确是时间，请把 format 设为“csv”。',
  maybeLong: '第一列成段重复，每一行可能是某个工件的一道工序。请添加标题，或在 columns 中指定各列的用途。',
  totalRow: (name) =>
    `“${name}”像是合计或说明，而不是工件。请删除，或把 rest 设为“ignore”；如果它是工件名，请写作 '${name}。`,
  noLabel: '单元格为空。请填写这一行所属的工件、批次或工序。',
  noMachine: '缺少机器，请填写。',
  nearTwins: (name, twin) =>
    `“${name}”和“${twin}”可能是同一个，也可能是两个。请写成完全相同，或加以明确区分。`,
  twoValues: (heading, cell, first) =>
    `此处的 ${heading} 为“${cell}”，而同一工件或批次的前面一行为“${first}”。各行须取相同的值。`,
  noSuchJob: (name) =>
    `没有名为“${name}”的工件，或有多个工件同名。请填写工件名，或用 #3 这样的写法给出它在表中的位置。`,
  noSuchMachine: (name, count) =>
    `“${name}”不是 ${count} 台机器中的任何一台。请改正它，或改正机器的列表或数量。`,
  noSuchFamily: (name) => `准备时间表中没有工件族“${name}”的行。请添加，或改正名称。`,
  notAMachine: (cell) => `“${cell}”不是机器。请填写名称或整数编号。`,
  notARoute: (cell) => `“${cell}”不是工艺路线。请写出机器及其加工时间，如 锯床(8) > 铣床(20)。`,
  unevenLists: (machines, count, times, other) =>
    `“${machines}”列出了 ${count} 台机器，而“${times}”列出了 ${other} 个时间。每台机器须对应一个时间。`,
  twoCells: (key) => `请把 ${key} 和它的值分别写在两个单元格里。`,
  oneValue: (key, count) => `${key} 只能有一个值，这里却有 ${count} 个。小数请用小数点。`,
  wrongCount: (stated, count) =>
    `输入中写明的数量是 ${stated}，实际却有 ${count} 个。请改正这个数，或补全表格。`,
  otherModel: (found, wanted) => `输入是 ${found} 算例，而 model 为 ${wanted}。请去掉 model，或换一个文件。`,
  isJobShop: (model) =>
    `这些工艺路线不符合 ${model}：这是作业车间算例。请去掉 model 和 format，或把 model 设为“job-shop”。`,
  oneTimeOnly: (model, count) =>
    `${model} 的每个工件只有一个加工时间，这里却有 ${count} 个。请改选模型，或在 columns 中指定各列的用途。`,
  notAParameter: (key, model) => `${key} 不是 ${model} 的参数。请删除，或改选模型。`,
  missingParameter: (key, label, model) =>
    `缺少 ${model} 所需的 ${key}（${label}）。请在表头上方添加一行“${key},…”，或在 parameters 中给出。`,
  needsMachineCount: '缺少机器数。请在表头上方添加一行“machineCount,…”，或在 parameters 中给出。',
  strayBlock: (text) =>
    `工件之后的“${text}”无法识别。如果它属于这些工件，请改正工件数和机器数；否则请删除，或把 rest 设为“ignore”。`,
  unfitSection: (caption, jobs) => `“${caption}”的数值与 ${jobs} 个工件不符。请补全或删除。`,
  needsSizes: '此处应为工件数和机器数，如“20 5”。',
  missingRow: (line, count, width, row) =>
    `第 ${line} 行表明应有 ${count} 行、每行 ${width} 个数，但其中第 ${row} 行缺失或长度不符。请补全，或改正工件数和机器数。`,
  missingJob: (line, count, job) =>
    `第 ${line} 行表明应有 ${count} 个工件，但缺少第 ${job} 个。请补上，或改正该行。`,
  oddPairs: '这个数没有配对。每道工序都须有机器和加工时间。',
  unevenJob: (job) => `第 ${job} 个工件的数与其工序数、可选机器数不符。请改正这一行。`,
  unevenSet: (count) =>
    `这 ${count} 个数不能恰好分成若干算例（每个算例有 n 个加工时间、n 个权重和 n 个交货期）。请用 size 给出正确的 n。`,
  damagedNames: '名称列表已损坏，请删除此行。',
  needsTwoBlocks: '分两块给出的作业车间算例须有加工时间和机器两块数据，且各行对应相同的工件。请补全。',
  unevenBlocks: (machines, line, times) =>
    `该工件有 ${machines} 台机器，而第 ${line} 行有 ${times} 个加工时间。每台机器须对应一个时间。`,
  whichTimes: '加工时间可能按各工件的工序排列，也可能每台机器一列。请把 timesBy 设为“step”或“machine”。',
  openOrJobShop:
    'Taillard 的开放车间算例采用这种写法，作业车间算例也几乎相同。请把 model 设为“open-shop”或“job-shop”。',
  noJobs: '在这些数据中没有找到工件。请把工件放在“jobs”之类的键下，或把加工时间放在“times”下。',
  notAnOperation: (text) => `${text} 不是工序。请给出机器和加工时间。`,
  unevenList: (row, length, wanted) => `第 ${row} 个列表有 ${length} 个值，应为 ${wanted} 个。请补全。`,
  strayKey: (key) => `无法识别“${key}”下的数值。请修改或删除这个键，或把 rest 设为“ignore”。`,
  lekinLine: (text) => `“${text}”在 LEKIN 文件的这个位置没有意义。请改正或删除。`,
  needsJobFile: '这些 LEKIN 文件中没有工件。请连同 .job 文件一起打开。',
  batchMachine: '这台机器同时加工多个工件，这里的模型都不支持。请把它的 Batch 改为 1。',
  unlikeMachines: (name) =>
    `“${name}”的各台机器释放时间或状态不同，而同一工作中心的机器必须相同。请改为一致，或把 rest 设为“ignore”以采用第一台的值。`,
  cannotHold: (format, what) => `${format} 格式不能保存 ${what}。请改用 json 或 csv。`,
  notFinite: (path) => `${path} 必须是有限的数值。`,
  emptyList: (path) => `${path} 为空，请至少添加一项。`,
  unevenTimes: (path) => `${path} 的长度与第一个工件的不同。每个工件在每台机器上都要有一个加工时间。`,
  notPairs: (text) => `“${text}”没有像上面各行那样给每个值写出键名。请改正或删除。`,
  fieldAsMachine: (name) => `“${name}”出现在机器的位置上，但它不可能是机器。请把它单独写成一列。`,
  sumRow: (row) =>
    `“${row}”是上面各行的汇总。请删除，或把 rest 设为“ignore”；如果它是工件，请把 format 设为“csv”。`,
  whichQuantity: (heading) =>
    `加工时间可能是单件的，也可能是整个“${heading}”的。请在 columns 中把它设为“size”以乘上该数量，或设为“ignore”。`,
  countingColumn: (heading) =>
    `“${heading}”列只是行的序号。请在 columns 中把它设为“ignore”；如果它是机器，请设为“time”。`,
  freeOption: '这台机器加工该工序的时间为 0。如果它不能加工该工序，请写短横线，或把 zero 设为“skip”。',
  notAnOrder: (cell) => `“${cell}”列出的不是各列的机器。请按顺序写出列名，例如 M2 > M1。`,
  halfRoutes: '有一半的列在每一行都恰好包含每台机器的编号，看起来是工艺路线。请在 columns 中指定各列的含义。',
  maybeDate: (cell, date) =>
    `“${cell}”远大于全部加工时间，可能表示日期 ${date}。如果是日期，请设置 start 和 unit；否则请在 columns 中把该列设为“due”。`,
  whichBuffers: (title, buffers) =>
    `“${title}”表明是 ${buffers}，但只看表格，工件可以等待。请在表头上方加一行“buffers,${buffers}”或“buffers,unlimited”，或在 parameters 中给出。`,
  maybePairs: (cell) =>
    `“${cell}”这样的单元格可能同时包含机器和加工时间。如果是，请在 columns 中把这些列设为“route”，否则设为“time”。`,
  extraValues: (machines, width) =>
    `文件声明有 ${machines} 台机器，但每个工件有 ${width} 个数。请改正工件数和机器数，或在 columns 中指定各列的含义。`,
  maybeCopies:
    '行数比声明的多一行。如果这一行是各阶段的机器数，请把 model 设为“flexible-flow-shop”；否则请改正工件数和机器数。',
};

export const input: typeof en.input = {
  expected: {
    number: '数值',
    index: '整数',
    count: ' 1 到 64 的整数',
    string: '文本',
    boolean: ' true 或 false',
    array: '数组',
    object: '对象',
    function: '函数',
    signal: ' AbortSignal',
  },
  wrongType: (place, expected, received) => `${place} 必须是${expected}，而不是 ${received}。`,
  keysAre: (keys) => `它的键有：${keys.join('、')}。`,
  machinesAreNames: 'machines 是机器名称的列表。要指定机器数，请使用 machineCount。',
  missing: (place) => `缺少 ${place}，请填写。`,
  unknownName: (name, guess, known) =>
    `无法识别“${name}”。${guess ? `是否想写“${guess}”？` : ''}可用的名称有：${known.join('、')}。`,
  nothingExpected: (name) => `无法识别“${name}”。此处不接受任何名称，请删除。`,
  foreignKey: (path, model, others) =>
    `${path} 不能用于模型 ${model}。请删除，或改用支持它的模型：${others.join('、')}。`,
  laterVersion: (version, known) =>
    `此算例的格式版本为 ${version}，而当前的 SchedLab 只能读取版本 ${known}。请使用更新的 SchedLab。`,
  wrongVersion: (version, known) => `version 必须是 ${known}，而不是 ${version}。`,
  machineNames: (names, machines) =>
    `machines 有 ${names} 个名称，但有 ${machines} 台机器。请为每台机器填写一个名称。`,
  tooMany: (count, things, limit) => `${things}数为 ${count}，超过了上限 ${limit}。请缩小算例。`,
  jobs: '工件',
  batches: '批次',
  operations: '工序',
  links: '先后约束',
  families: '准备时间表的工件族',
  setupTables: '准备时间表',
  setupEntries: '准备时间项',
  named: (job, name) => `${job}（${name}）`,
  strayJobOrder: 'jobOrder 只适用于 batch-forgetting，请删除。',
  needsSequence: (path, model) =>
    `${path} 必须是下标的列表，因为 ${model} 的调度方案是一个排序。请传入结果中的 sequence。`,
  needsPlan: (path, model) =>
    `${path} 必须是 { item, step, machine } 的列表，因为 ${model} 的调度方案要逐道工序给出。请传入结果中的 plan。`,
  setupInPlan: (path) =>
    `${path} 是准备时间，不应列入。请传入结果中的 plan，或 kind 为 "process" 的那些工序。`,
  noPreemptivePlan: '可中断的并行机无法用工序列表描述。请直接调用 solve：McNaughton 规则给出最优解。',
};

export const runtime: typeof en.runtime = {
  platforms: 'Chrome 或 Edge 111、Firefox 121、Safari 16.4、Node 20 或更新版本',
  tooOld: (missing, platforms) =>
    `当前浏览器或运行环境版本过低，缺少 ${missing}，无法运行 SchedLab。请使用 ${platforms}。`,
  noWebAssembly: (platforms) =>
    `SchedLab 需要支持 SIMD 和异常处理的 WebAssembly，但当前环境不支持或已禁用。请使用 ${platforms}，并在内容安全策略中允许 'wasm-unsafe-eval'。`,
  noWorkers: '求解器在工作线程中运行，但当前环境没有工作线程。请改用 "schedlab/core"，它在调用线程上求解。',
  workersBlockedByPolicy:
    '求解器在工作线程中运行，但浏览器拒绝启动工作线程。常见原因是内容安全策略：请在其中允许 "worker-src blob:"，并且不要对脚本强制使用 Trusted Types。',
  workersBlockedByPermission:
    '求解器在工作线程中运行，但 Node 的权限模型禁止了工作线程。请用 --allow-worker 启动 Node，或改用 "schedlab/core"，它在调用线程上求解。',
  crashed: (reason) => `求解器意外停止（${reason}）。请重试；如果内存不足，请调低内存上限。`,
  stoppedEarly: '运行在得到任何调度方案之前就被停止了。',
};

export const steps: typeof en.steps = { listSeparator: '、' };
