import type * as en from '../en.js';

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
