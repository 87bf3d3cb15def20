/** What the first release took each column and setting to be called. Its CSV files are read by these alone. */
export const RELEASED_WORDS = {
  name: `job jobs name names jobname jobid jobno jobnr jobnumber job# id no nr number # index item task order orderid
    orderno part product label unnamed0 工件 工件名 工件名称 工件号 工件编号 作业 作业号 任务 订单 订单号 产品 零件 名称 名字 编号 序号`,
  batch: 'batch batches batchid batchno batchnumber lot 批 批次 批号 批次号 批次编号',
  batchName: 'batchname 批名 批次名称',
  machine: 'machine machines machinename stage station 机器 机器名称 机床 设备 工序',
  note: 'note notes comment comments remark remarks description 备注 说明 注释',
  total: 'total totals sum totaltime grandtotal 合计 总计 总和',
  weight: 'weight weights w wj wi 权重 权 权值 权数 权重系数',
  size: 'size batchsize lotsize quantity qty units 批量 数量 批次大小 批量大小 件数 大小',
  due: 'due duedate duetime deadline commonduedate 交货期 交期 交付期 工期 截止期 截止时间 共同交货期 公共交货期 共同工期',
  time: 'time times normaltime processingtime duration 时间 加工时间 正常加工时间 正常时间 基本加工时间 工时',
  penalty: 'penalty tardinesspenalty alpha α 延误罚因子 罚因子 惩罚 惩罚系数 惩罚因子 延误惩罚 罚金',
  award: 'award reward earlinessaward beta β 超前奖因子 奖因子 奖励 奖励系数 奖励因子 提前奖励',
  learningIndex: 'learningindex joblearningindex 学习因子 学习指数 工件学习因子 工件的学习因子',
  batchLearningIndex: 'batchlearningindex 批的学习因子 批学习因子 批次学习因子 批学习指数 批次学习指数',
  model: 'model 模型',
  version: 'version 版本',
  truncation: 'truncation 截断参数 截断因子 截断',
  unitTime: 'unittime 单件标准工时 单件工时 标准工时 单位时间',
  transfer: 'transfer transferoflearning 学习效应的传递 传递 传递方式',
  incompressibility: 'incompressibility 不可压缩因子 不可压缩系数',
  workExponent: 'workexponent 工作量学习指数 工作量指数',
  setupRate: 'setuprate 安装时间系数 安装系数 准备时间系数',
};

/** More of what people call them, without case, accents, spaces or punctuation. These win over the above. */
export const MORE_WORDS = {
  name: `tasks taskid taskname taskno orders ordernumber ordername workorder wo products productid productname parts
    partid partno partnumber partname items itemid jobindex jobidx jobnum jid jobcode sku pid sn sno s/n srno slno serial serialno
    trabajo trabajos tarea tareas pedido producto nombre tarefa tarefas trabalho produto nome auftrag auftrage
    tache taches travail produit nom lavoro zadanie zadania pekerjaan produk nama iş işler işno
    работа задача заказ деталь название 작업 작업명 작업번호 주문 제품 이름 ジョブ 仕事 製品 注文 名前
    作業 任務 訂單 產品 編號 序號 名稱 工單 工单 工单号 任务号 任务编号 任务名称 订单编号 作业编号 作业名称 产品名称 零件号`,
  machine: `machineid machineno machinenumber machinenr machineindex machineidx mach mc jm mid resource resources
    resourceid workcenter workcentre workcenters workstation equipment machinesequence machinessequence
    machineseq machineorder machinesorder machineorders machineroute eligiblemachines requiredmachine
    maquina maquinas maschine maschinen macchina maszyna mesin makine станок машина 기계 설비 機械 設備 機器 機台
    机台 机器号 机器编号 设备号 设备编号 设备名称 加工机器 加工设备 工位 工作中心 机器顺序 机器序列 可选机器 可用机器
    可选设备 可用设备 分配机器 分配设备 所用设备 使用设备 所用机器 使用机器 指定机器 指定设备 machinetype assignedmachine machineassigned`,
  step: `step steps stepno stepid stepnumber operation operations operationid operationno operationnumber
    operationindex operationname operationorder operationsequence op ops opid opno opnum opindex opidx opseq oper
    seq sequence sequenceno position pos stage stageid operacion operacao arbeitsgang operacja operasi операция
    工序 工序号 工序编号 工序序号 工序名称 步骤 顺序 공정 工程`,
  route: 'route routes routing path ruta rota 工艺路线 路线 加工路线 工艺流程 加工顺序',
  time: `pj pi pt ptime ptimes pij proc proctime proctimes processtime processing durations dur length bt burst bursttime
    runtime executiontime exectime servicetime operationtime optime cycletime worktime workload productiontime
    machiningtime hours minutes tj tiempo tiempos tiempoprocesamiento tiempoproceso duracion tempo tempos
    tempoprocessamento duracao durata dauer bearbeitungszeit bearbeitungsdauer thoigian thoigiangiacong thoigianxuly zeit duree temps czas waktu waktuproses süre
    işlemsüresi время длительность времяобработки 加工时长 时长 处理时间 工序时间 作业时间 用时 耗时 持续时间
    時間 加工時間 處理時間 処理時間 作業時間 工時 시간 처리시간 가공시간 작업시간`,
  due: `dj di dd dues duedates deadlines deliverydate dueby requireddate promiseddate promisedate needby shipdate
    fechaentrega fechalimite vencimiento dataentrega prazo prazoentrega liefertermin termin falligkeit echeance
    datelimite datelivraison scadenza tenggat teslimtarihi срок дедлайн 交货时间 交货日期 交付时间 交付日期 截止日期
    到期时间 到期日 期限 交貨期 到期時間 截止時間 納期 납기 납기일 마감`,
  release: `release releases released rj ri arrival arrivals arrive ready earlieststart availablefrom availableat
    liberacion llegada fechaliberacion tiempollegada liberacao chegada dataliberacao freigabe ankunft arrivee
    disponibilite kedatangan поступление 释放时间 释放期 释放日期 到达时间 到达时刻 到达日期 到达 就绪时间 投放时间
    最早开始时间 最早开工时间 釋放時間 到達時間 到着時刻 到着時間 도착시간 투입시간`,
  weight: `wt wgt importance tardinessweight peso pesos gewicht gewichtung ponderacion ponderacao ponderation trongso poids waga bobot agırlık вес 重要性 重要度 權重 重み 가중치`,
  priority: `priority priorities prio urgency prioridad prioridade prioritat priorite priorytet prioritas oncelik
    приоритет 优先级 优先度 优先权 優先級 優先度 優先順位 우선순위`,
  family:
    'family families setupfamily setupgroup setupclass productfamily familia familie famille 工件族 族 产品族',
  after: `after predecessor predecessors pred preds precedence precedences dependson dependency dependencies
    prerequisites predecesor predecesores vorganger 前置工件 前置 前序 前驱 紧前 紧前工件 紧前工作 紧前工序 前置任务 先于`,
  tail: 'qj qi tail tails',
  delivery: 'delivery deliverytime deliverytimes entrega 交货 交付 配送时间',
  setup: `setup setups setuptime setuptimes sj changeover changeovers ssd sdst sij rustzeit 准备时间 安装时间 换型时间
    换模时间 切换时间 调整时间 準備時間`,
  total:
    'totalprocessingtime totalduration subtotal avg 小计 共计 总共 gesamt toplam jumlah razem average mean summe suma soma итого 总时间 总工时 总加工时间 平均 合計 總計 합계',
  /** Neither a machine nor anything that a model takes. */
  other: `cost costs price profit revenue value demand start starttime end in out timein timeout idle idletime endtime finishtime completion completiontime
    tardiness lateness earliness flowtime slack waitingtime turnaroundtime makespan cj lj successor successors capacity efficiency leadtime
    date costo custo 成本 费用 利润 价格 需求量 开始时间 结束时间 完工时间 完成时间 延误 延迟 日期`,
  award: '提前奖因子 提前奖励因子',
  option: 'option alternative',
  operationFamily: 'operationfamily',
  objective: 'objective 目标 目标函数 优化目标',
  buffers: 'buffers 缓冲区',
  preemptive: 'preemptive preemption 可中断',
  machineCount: `machinecount numberofmachines numofmachines nummachines nmachines nbmachines nbofmachines noofmachines
    machinesnumber 机器数 机器数量 机器台数 设备数量`,
  jobCount:
    'jobcount numberofjobs numofjobs numjobs njobs nbjobs nbofjobs noofjobs numtasks ntasks 工件数 工件数量 作业数',
  copies: 'copies machinesperstage machinesperstation parallelmachines 并行机数 每阶段机器数',
  available: 'available availability 可用时间 可用时刻',
  learningCurve: 'learningcurve 学习曲线',
  learningFloor: 'learningfloor',
};

export type Meaning = keyof typeof RELEASED_WORDS | keyof typeof MORE_WORDS;

/** The letters of the textbooks. They count only where the headings around them are not just A, B, C. */
export const LETTERS: Record<string, Meaning> = {
  j: 'name',
  i: 'name',
  n: 'name',
  p: 'time',
  t: 'time',
  w: 'weight',
  d: 'due',
  r: 'release',
  q: 'tail',
};

/** Words that add nothing to a heading: "Due date of job j in days" is "due". */
export const FILLERS = new Set(
  `job jobs order task of the de del da do di in at j i date dates day days hour hours h hr hrs min mins minute minutes
  sec secs seconds s time times list matrix data table array vector required estimated est planned standard per unit piece`.split(
    /\s+/,
  ),
);
