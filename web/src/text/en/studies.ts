/** The listed experiments. What they say of our own results is checked by the tests of experiments. */
export const studies = {
  papers: {
    'flow-shop': 'Tang and Huang (2013)',
    'learning-flow-shop': 'Wang, Bai, Wang and Yin',
    'batch-tardiness': 'Hu, Wu, Wu and Yang',
    'batch-forgetting': 'Yang, Zhang and Han (2011)',
    'common-due-date': 'Yu, Deng and Zeng (2015)',
  },

  dispatching: {
    title: 'Which rule for which goal?',
    text: [
      'Nine dispatching rules schedule the same random shops, for six objectives and for loose, medium and tight due dates. No rule wins everywhere, so choose the objective first. The rules are compared with each other, not with the optimum.',
      'The greater the tardiness factor T, the tighter the due dates: they lie around 1 − T times the estimated makespan. Times are drawn from 1 to 99, and weights from 1 to 10.',
      'Next on a free machine is the job that came first (FCFS), is shortest (SPT), is longest (LPT), has the least time per weight (WSPT), is due first (EDD), has the least time to spare (Slack), has the least time left per work left (CR), or has the most work left (MWKR). ATC blends WSPT with Slack.',
    ],
  },
  rules: {
    group: 'Dispatching rules',
    shop: 'Shop',
    jobShop: 'Job shop, 12 jobs × 5 machines',
    parallel: '20 jobs on 3 parallel machines',
    single: '20 jobs on one machine',
    standing: 'Distance from the best rule',
    standingNote:
      'On each instance the best rule scores 0 and the worst 100; these are the means. Where intervals overlap, another seed may name another winner.',
    wins: 'Instances on which no rule is better (%)',
    short: {
      fcfs: 'FCFS',
      spt: 'SPT',
      lpt: 'LPT',
      wspt: 'WSPT',
      edd: 'EDD',
      slack: 'Slack',
      'critical-ratio': 'CR',
      mwkr: 'MWKR',
      atc: 'ATC',
    },
  },

  tang: {
    times: 'Processing times',
    fromZero: '0 to 9, as the paper states',
    fromOne: '1 to 9, closer to its mean gaps',
    bins: 'Samples by gap E to the optimum',
  },
  'tang-table-1': {
    title: 'Table 1: the Tang–Huang rule',
    text: [
      'How far the paper’s rule lands from the optimum. The paper states times from 0 to 9, but the mean gaps of its Table 2 are closer to those of times from 1 to 9, so both are offered.',
      'Twenty samples give wide intervals, which can hide a real difference. Table 2, with 200, is the sharper test.',
    ],
  },
  'tang-table-2': {
    title: 'Table 2: six rules compared',
    text: [
      'How often each rule finds the optimum of a small flow shop, and how far off it is on average. With the stated times, 0 to 9, the printed mean gaps do not reproduce: most of ours are higher. With times from 1 to 9 that bias goes, so the paper probably drew no zeros. Some values differ even then, such as several of Rapid access, and we do not know why.',
      'The printed values come from samples too. If both sides drew from the same distribution, about one in six would fall outside our intervals, as often above as below, and often a whole row together, since its rules share their instances. Gupta’s printed mean gap of 20.8 is about ten times ours with either range.',
    ],
  },

  wang: {
    error: 'Error (%)',
    nodes: 'Branch and bound: nodes',
    treeSeconds: 'Branch and bound: time (s)',
    heuristicSeconds: 'Heuristic: time (s)',
    cutShort: 'Runs cut short by the time limit',
    worstRange: 'A worst value has the range of our runs instead.',
  },
  'wang-table-1': {
    title: 'Table 1: the heuristic’s error',
    text: [
      'The paper reports mean errors of 13–21% for its heuristic. That does not reproduce: ours are several times smaller, and we do not know why. We measure against our own exact method, since the paper’s branch and bound does not finish 30 jobs within the time limit.',
    ],
  },
  'wang-table-2': {
    title: 'Table 2: times and nodes',
    text: [
      'The paper reports 100 jobs solved in about 460 s, with under 500,000 nodes. That does not reproduce: with its bounds as printed, 10 jobs already take many times its nodes, and 30 do not finish within the time limit. Where runs are cut short, our figures are only what was spent until then.',
      'Its times are those of MATLAB on another computer, so only the nodes compare like with like.',
    ],
  },

  hu: { gain: 'Gain over the rule (%)', lostToEdd: 'Instances on which EDD is better' },
  'hu-figure-1': {
    title: 'Figure 1: the DP’s time',
    text: [
      'Each added batch doubles the table of the dynamic programme, so four more should take about twenty times as long. The paper’s MATLAB code took over 35 s for 13 batches and nearly 3 hours for 17, which is about 300 times as long. Another computer and language would shift its times, but do not account for that growth. Its text gives no other figures.',
    ],
  },
  'hu-figure-2': {
    title: 'Figure 2: annealing, small sizes',
    text: [
      'Annealing against the optimum, with L moves at each temperature and a final temperature T. The paper finds that more moves and a lower final temperature cut the error and cost time. It gives curves only, so there are no printed values to check.',
      'Our annealing returns the best order that it has seen, and the paper’s the last. That can only make our errors smaller.',
    ],
  },
  'hu-figure-3': {
    title: 'Figure 3: annealing against rules',
    text: [
      'How much of each rule’s mean weighted tardiness annealing saves. The paper reports at least 20% at every size. We confirm that against SPT, WSPT and WEDD, but not against EDD: on many large instances plain EDD is better than annealing, as the last column counts.',
      'The gain over EDD varies so much that a few samples give a very wide interval. An interval that contains 20 does not confirm the claim.',
    ],
  },
  'hu-figure-4': {
    title: 'Figure 4: annealing, large sizes',
    text: [
      'The four settings against the best of them, with L moves at each temperature and a final temperature T. The paper finds that L = 50 with T = 0.02 nearly always wins, and that L matters more than T. It gives curves only. A gap of 0 here means the best of the four, which may still be far from the optimum.',
    ],
  },

  forgetting: {
    title: 'Methods by transfer and batch size',
    text: [
      'The paper has no experiment, so this one is ours. Each method meets batches of three jobs each, and batches of one to six jobs, under each kind of transfer. A rate under 100% shows that the method is not exact there; a rate of 100% does not prove that it is.',
    ],
  },
  'due-date': {
    title: 'Methods by size and due date',
    text: [
      'The paper has no experiment, so this one is ours. The due date is a share of the total normal time, so a smaller share makes more jobs late. The paper’s branch and bound is meant to be exact, and often misses the optimum.',
      'Awards can bring an optimum near zero, and one such instance can then dominate a mean gap, which shows as a wide interval. The optimal rate is not affected by that.',
    ],
  },
};
