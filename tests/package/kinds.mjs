// What people write, with its meaning in the notation of `briefOf`.

/** Title, input and instance. */
export const READ = [
  [
    'a title that repeats the sizes',
    'instance a\n2x3 instance of a shop\n2 3\n0 5 1 3 2 8\n1 4 0 6 2 9',
    'job-shop: 0:5 1:3 2:8, 1:4 0:6 2:9',
  ],
  [
    "each job's own values before its pairs",
    '2 3\n0 40 2.0 3 1 5 2 3 3 8\n2 30 1.0 3 2 4 1 6 3 9',
    'job-shop: 0:5 1:3 2:8 due=40 release=0 weight=2, 1:4 0:6 2:9 due=30 release=2 weight=1',
  ],
  [
    'titles above the header',
    'Production plan week 12\nPrepared by: J. Smith,,,\nDate:,2024-03-01,,\n\nOrder,Cutting (min),Sewing (min),Packing (min)\nA,5,3,2\nB,4,6,1\nC,7,2,3',
    'flow-shop: 5 3 2, 4 6 1, 7 2 3',
  ],
  [
    'a note right below',
    'Job,M1,M2\nA,5,3\nB,4,6\nC,7,2\nNote: times in minutes',
    'flow-shop: 5 3, 4 6, 7 2',
  ],
  [
    'notes in padded rows',
    'Job,M1,M2\nA,5,3\nB,4,6\nC,7,2\n* rush order since 2023,,\nSource: Pinedo (2016),,',
    'flow-shop: 5 3, 4 6, 7 2',
  ],
  ['a header that repeats', 'Job,M1,M2\nA,5,3\nB,4,6\nJob,M1,M2\nC,7,2', 'flow-shop: 5 3, 4 6, 7 2'],
  ['serial numbers', 'Sr. No.,Job,Lathe,Mill\n1,A,5,3\n2,B,4,6\n3,C,7,2', 'flow-shop: 5 3, 4 6, 7 2'],
  [
    'phrases for dates',
    'Job,Cut,Sew,Latest finish,Earliest start\nA,5,3,20,0\nB,4,6,30,2',
    'flow-shop: 5 3 due=20 release=0, 4 6 due=30 release=2',
  ],
  [
    'German headings',
    'Auftrag;Bearbeitungsdauer;Fälligkeitstermin;Gewichtung\nA;5;20;1\nB;4,5;30;2',
    'single-machine: 5 due=20 weight=1, 4.5 due=30 weight=2',
  ],
  [
    'Chinese headings with units',
    '工件号,加工时间/min,交货期/min,到达时间/min\n1,5,30,0\n2,4,60,1',
    'single-machine: 5 due=30 release=0, 4 due=60 release=1',
  ],
  [
    'arrival and burst times',
    'PID AT BT\n1 0 5\n2 1 3\n3 2 8',
    'single-machine: 5 release=0, 3 release=1, 8 release=2',
  ],
  [
    'jobs named like fields',
    'Job,Cut,Sew\nFamily pack,5,3\nLatest model,4,6\nPriority order,7,2',
    'flow-shop: 5 3, 4 6, 7 2',
  ],
  ['a job called Weight', 'Part,Saw,Mill\nShaft,5,3\nWeight,4,6\nGear,7,2', 'flow-shop: 5 3, 4 6, 7 2'],
  [
    "a textbook's symbols",
    'jobs j1 j2 j3 j4\np1,j 5 5 3 6\np2,j 4 4 2 4\np3,j 4 4 3 4',
    'flow-shop: 5 4 4, 5 4 4, 3 2 3, 6 4 4',
  ],
  [
    "a textbook's routes",
    'jobs\tmachine sequence\tprocessing times\n1\t1, 2, 3\tp11 = 10, p21 = 8, p31 = 4\n2\t2, 1, 4, 3\tp22 = 8, p12 = 3, p42 = 5, p32 = 6',
    'job-shop: 0:10 1:8 2:4, 1:8 0:3 3:5 2:6',
  ],
  [
    'labels of several words between spaces',
    'Job 1 2 3 4\nTime 5 3 2 8\nWeight 1 2 1 3\nDue date 10 12 8 20',
    'single-machine: 5 due=10 weight=1, 3 due=12 weight=2, 2 due=8 weight=1, 8 due=20 weight=3',
  ],
  [
    'lists of alternatives',
    '工件,工序,可选设备,加工时间\nJ1,O11,"M1,M2","3,4"\n,O12,M3,5\nJ2,O21,"M2,M3","2,6"\n,O22,M1,7',
    'job-shop: 0:3/1:4 2:5, 1:2/2:6 0:7',
  ],
  [
    'a column for each alternative',
    '工件,工序,M1,M2,M3\nJ1,O11,3,4,-\n,O12,-,-,5\nJ2,O21,-,2,6\n,O22,7,-,-',
    'job-shop: 0:3/1:4 2:5, 1:2/2:6 0:7',
  ],
  [
    'operations that number their job',
    'Operation,M1,M2,M3\nO11,3,4,-\nO12,-,-,5\nO21,-,2,6\nO22,7,-,-',
    'job-shop: 0:3/1:4 2:5, 1:2/2:6 0:7',
  ],
  [
    'pairs of columns for alternatives',
    'Job,Op,Machine A,Time A,Machine B,Time B\n1,1,M1,5,M2,6\n1,2,M2,3,,\n2,1,M1,4,M3,2',
    'job-shop: 0:5/1:6 1:3, 0:4/2:2',
  ],
  [
    'a setup for each machine',
    'Job,Setup M1,Proc M1,Setup M2,Proc M2\nA,1,5,2,3\nB,2,4,1,6',
    'flow-shop setups=[{machine:0,times:[[1,2],[1,2]],first:[1,2]},{machine:1,times:[[2,1],[2,1]],first:[2,1]}]: 5 3 family=0, 4 6 family=1',
  ],
  [
    'operations that name the one before',
    'task,job,machine,duration,predecessor\nT1,A,M1,5,\nT2,A,M2,3,T1\nT3,B,M2,4,',
    'job-shop: 0:5 1:3, 1:4',
  ],
  [
    'steps in tens, out of order',
    'Part No,Op No,Description,Work Center,Std Hours\nP-1,20,Drill holes,DR1,1.5\nP-1,10,Cut blank,SAW,0.5\nP-2,10,Cut blank,SAW,0.7',
    'job-shop: 0:0.5 1:1.5, 0:0.7',
  ],
  [
    'blocks side by side',
    'Times,,,,,Machines,,,\nJob,O1,O2,O3,,Job,O1,O2,O3\nJ1,5,3,2,,J1,1,2,3\nJ2,4,6,7,,J2,2,1,3\nJ3,4,6,9,,J3,3,1,2',
    'job-shop: 0:5 1:3 2:2, 1:4 0:6 2:7, 2:4 0:6 1:9',
  ],
  [
    'a list of machines beside the jobs',
    'Job,M1,M2,,Machine,Count\nA,5,3,,M1,2\nB,4,6,,M2,1\nC,7,2,,,',
    'flexible-flow-shop copies=[2,1]: 5 3, 4 6, 7 2',
  ],
  [
    'empty columns within one table',
    'Job,,M1,M2,,Due\nA,,5,3,,10\nB,,4,6,,\nC,,7,2,,',
    'flow-shop: 5 3 due=10, 4 6, 7 2',
  ],
  [
    'all machines before all times',
    'Job,Machine1,Machine2,Machine3,Time1,Time2,Time3\nA,1,2,3,5,3,8\nB,2,1,3,4,6,9\nC,3,1,2,7,2,9',
    'job-shop: 0:5 1:3 2:8, 1:4 0:6 2:9, 2:7 0:2 1:9',
  ],
  [
    'a route beside the times',
    'Job,M1,M2,M3,Route\n1,5,3,8,M2-M1-M3\n2,4,6,9,M3-M1-M2',
    'job-shop: 1:3 0:5 2:8, 2:9 0:4 1:6',
  ],
  [
    'a sequence of letters',
    'Job,Sequence,A,B,C\n1,B-A-C,5,3,8\n2,C-A-B,4,6,9',
    'job-shop: 0:3 1:5 2:8, 2:9 1:4 0:6',
  ],
  [
    'times with their machines',
    'Job,Op1,Op2,Op3\nJ1,8(1),12(2),5(3)\nJ2,7(2),9(1),11(3)',
    'job-shop: 0:8 1:12 2:5, 1:7 0:9 2:11',
  ],
  [
    'two rows for each job',
    'Job,,Op1,Op2,Op3\nJ1,Machine,1,2,3\n,Time,5,3,8\nJ2,Machine,2,1,3\n,Time,4,6,9',
    'job-shop: 0:5 1:3 2:8, 1:4 0:6 2:9',
  ],
  [
    'bare rows in turns',
    '3 3\n1 2 3\n15 13 18\n2 1 3\n14 16 19\n3 1 2\n11 12 17',
    'job-shop: 0:15 1:13 2:18, 1:14 0:16 2:19, 2:11 0:12 1:17',
  ],
  ['a line for each operation', 'Job 1\nM1 5\nM2 3\nJob 2\nM2 4\nM1 6', 'job-shop: 0:5 1:3, 1:4 0:6'],
  [
    'YAML',
    'machines: 2\njobs:\n  - name: A\n    operations:\n      - machine: 0\n        duration: 5\n      - machine: 1\n        duration: 3\n  - name: B\n    operations:\n      - machine: 1\n        duration: 4\n      - machine: 0\n        duration: 6',
    'job-shop: 0:5 1:3, 1:4 0:6',
  ],
  [
    'a row that counts machines',
    'Job,Cut,Sew\nA,5,3\nB,4,6\nNumber of machines,2,1',
    'flexible-flow-shop copies=[2,1]: 5 3, 4 6',
  ],
  [
    'headings that count machines',
    'Job,Cutting (2 machines),Sewing (3 machines)\nA,5,3\nB,4,6',
    'flexible-flow-shop copies=[2,3]: 5 3, 4 6',
  ],
  [
    'stages over their machines',
    'Job,Stage 1,,Stage 2,\n,M1,M2,M3,M4\nA,5,6,3,4\nB,4,5,6,7',
    'job-shop: 0:5/1:6 2:3/3:4, 0:4/1:5 2:6/3:7',
  ],
  [
    'a count of parallel machines',
    'Parallel machines: 3\nJob,Time\nA,5\nB,4\nC,6\nD,2',
    'parallel-machines machineCount=3: 5, 4, 6, 2',
  ],
  [
    'one due date for all',
    'Due date,20\nJob,Time,Weight\nA,5,1\nB,4,2',
    'single-machine: 5 due=20 weight=1, 4 due=20 weight=2',
  ],
  [
    'due dates in another order',
    'job,M1,M2\nJ1,5,3\nJ2,4,6\n\nDue dates\nJ2,25\nJ1,20',
    'flow-shop: 5 3 due=20, 4 6 due=25',
  ],
  ['ISO durations', 'Job,Cut,Sew\nA,PT1H30M,PT45M\nB,PT2H,PT5M', 'flow-shop: 90 45, 120 5'],
  [
    'times of day',
    'Job,Minutes,Due time\nA,30,9:30 AM\nB,45,1:00 PM',
    'single-machine: 30 due=570, 45 due=780',
  ],
  [
    'LaTeX',
    '\\begin{tabular}{lcc}\n\\hline\nJob & $M_1$ & $M_2$ \\\\\n\\hline\n$J_1$ & 5 & 3 \\\\\n$J_2$ & 4 & 6 \\\\\n\\hline\n\\end{tabular}',
    'flow-shop: 5 3, 4 6',
  ],
  [
    'Markdown in bold',
    '| **Job** | **M1** | **Due date** |\n|:-:|:-:|:-:|\n| **A** | 5 | 30 |\n| **B** | 4 | 60 |',
    'single-machine: 5 due=30, 4 due=60',
  ],
  [
    'AMPL',
    'set JOBS := 1 2 3;\nparam: processing due :=\n1 100 400\n2 700 450\n3 500 650;',
    'single-machine: 100 due=400, 700 due=450, 500 due=650',
  ],
  ['an index from pandas', 'Unnamed: 0,0,1,2\n0,5,3,2\n1,4,6,1', 'flow-shop: 5 3 2, 4 6 1'],
  [
    'a split frame from pandas',
    '{"columns":["job","time","due"],"index":[0,1],"data":[["A",5,9],["B",4,8]]}',
    'single-machine: 5 due=9, 4 due=8',
  ],
  ['MATLAB', 'T = [5 3 2; 4 6 1];\nJm = [1 2 3; 2 1 3];', 'job-shop: 0:5 1:3 2:2, 1:4 0:6 2:1'],
  [
    'files of jobs, operations and machines',
    [
      { name: 'jobs.csv', data: 'job_id,release,due,weight\nJ1,0,20,1\nJ2,3,25,2' },
      { name: 'operations.csv', data: 'job_id,op,machine,duration\nJ1,1,M1,5\nJ1,2,M2,3\nJ2,1,M2,4' },
      { name: 'machines.csv', data: 'machine_id,name\nM1,Saw\nM2,Mill' },
    ],
    'job-shop: 0:5 1:3 due=20 release=0 weight=1, 1:4 due=25 release=3 weight=2',
  ],
];

/** Title, input, the option that decides, and the likeliest reading. */
export const ASKED = [
  [
    'bare lists over setups',
    '3\n5 3 8\n20 30 25\n\n1 2 3\n0 4 5\n6 0 7\n8 9 0',
    'columns',
    'single-machine setups=[{times:[[0,4,5],[6,0,7],[8,9,0]],first:[1,2,3]}]: 5 due=20, 3 due=30, 8 due=25',
  ],
  [
    'an unknown heading beside machines',
    'job,machine,kesto\nA,M1,5\nA,M2,3\nB,M2,4',
    'columns',
    'job-shop: 0:5 1:3, 1:4',
  ],
  ['sums without a label', 'Job,M1,M2\nA,5,3\nB,4,6\nC,7,2\n,16,11', 'rest', 'flow-shop: 5 3, 4 6, 7 2'],
  [
    'sums under any label',
    'Job,M1,M2\nA,5,3\nB,4,6\nC,7,2\nMachine load,16,11',
    'rest',
    'flow-shop: 5 3, 4 6, 7 2',
  ],
  [
    'subtotals',
    '工件,车,铣\nA,5,3\nB,4,6\n小计,9,9\nC,7,2\nD,1,1\n小计,8,3',
    'rest',
    'flow-shop: 5 3, 4 6, 7 2, 1 1',
  ],
  ['totals at the top', 'Job,M1,M2\nTotal,16,11\nA,5,3\nB,4,6\nC,7,2', 'rest', 'flow-shop: 5 3, 4 6, 7 2'],
  [
    'maxima and minima',
    'Job,M1,M2\nA,5,3\nB,4,6\nC,7,2\nMax,7,6\nMin,4,2',
    'rest',
    'flow-shop: 5 3, 4 6, 7 2',
  ],
  ['a row of capacities', 'Job,Cut,Sew\nCapacity,2,1\nA,5,3\nB,4,6', 'rest', 'flow-shop: 5 3, 4 6'],
  [
    "a row of the machines' ready times",
    'Job,M1,M2\nA,5,3\nB,4,6\nReady time,0,4',
    'rest',
    'flow-shop: 5 3, 4 6',
  ],
  [
    'lines that head groups of jobs',
    'Job,M1,M2\nWeek 1,,\nA,5,3\nB,4,6\nWeek 2,,\nC,7,2',
    'zero',
    'flow-shop: 5 3, 4 6, 7 2',
  ],
  ['a quantity', 'Order,Qty,Cutting,Sewing\nA,100,5,3\nB,200,4,6', 'columns', 'flow-shop: 5 3, 4 6'],
  [
    'times per unit',
    'Order,Quantity,Time per unit (min),Due\nA,10,2,50\nB,20,3,90',
    'columns',
    'single-machine: 20 due=50, 60 due=90',
  ],
  [
    'ids and prices',
    'Job,Customer ID,Cutting,Sewing,Unit price\nA,1003,5,3,12.5\nB,2004,4,6,9.9',
    'columns',
    'flow-shop: 5 3, 4 6',
  ],
  [
    'weeks and shifts',
    'Job,Week,Shift,Cutting,Sewing\nA,12,1,5,3\nB,12,2,4,6',
    'columns',
    'flow-shop: 5 3, 4 6',
  ],
  [
    'a column of sums',
    'Job,M1,M2,Overall\nA,5,3,8\nB,4,6,10\nC,7,2,9',
    'columns',
    'flow-shop: 5 3, 4 6, 7 2',
  ],
  ['a weight in kilograms', 'Job,Cut,Sew,Weight (kg)\nA,5,3,120\nB,4,6,80', 'columns', 'flow-shop: 5 3, 4 6'],
  [
    'kinds of work as rows',
    'Job,A,B,C,D,E\nPrinting,5,1,9,3,10\nBinding,2,6,7,8,4',
    'layout',
    'flow-shop: 5 2, 1 6, 9 7, 3 8, 10 4',
  ],
  ['a row of indices', 'i,1,2,3,4\nai,5,3,2,8\nbi,4,6,1,9', 'layout', 'flow-shop: 5 4, 3 6, 2 1, 8 9'],
  [
    'zeros among alternatives',
    'Job,Operation,M1,M2,M3\n1,1,3,4,0\n1,2,0,0,5\n2,1,0,2,6\n2,2,7,0,0',
    'zero',
    'job-shop: 0:3/1:4 2:5, 1:2/2:6 0:7',
  ],
  [
    'a setup for each operation',
    'Order,Op,Work Center,Run Time (h),Setup Time (h),Due Date\nWO-1,10,Saw,2,0.5,2024-03-05\nWO-1,20,Mill,3,1,2024-03-05\nWO-2,10,Mill,1,1,2024-03-06',
    'columns',
    'job-shop setups=[{times:[[0.5,1],[0.5,1]],first:[0.5,1]}]: 0:2 1:3 due=0, 1:1 due=24',
  ],
  [
    'an unknown column that changes within a job',
    'Product,Customer,Time,Due\nBolt,Acme,5,10\nBolt,Zed,4,12\nNut,Acme,3,9',
    'columns',
    'single-machine: 5 due=10, 4 due=12, 3 due=9',
  ],
  [
    'times with their places in the route',
    'Job,M1,M2\nJ1,5 (1),3 (2)\nJ2,4 (2),6 (1)',
    'timesBy',
    'job-shop: 0:5 1:3, 1:6 0:4',
  ],
  [
    'pairs with a slash',
    'Job,Op1,Op2,Op3\nJ1,1/3,2/2,3/12\nJ2,2/4,1/11,3/5',
    'columns',
    'job-shop: 0:3 1:2 2:12, 1:4 0:11 2:5',
  ],
  [
    'pairs that look like decimals',
    'Job,Op1,Op2,Op3\nJ1,"1,3","2,2","3,12"\nJ2,"2,4","1,11","3,5"\nJ3,"3,4","1,9","2,5"',
    'columns',
    'job-shop: 0:3 1:2 2:12, 1:4 0:11 2:5, 2:4 0:9 1:5',
  ],
  [
    'a title that counts machines',
    '3 identical machines\nJob,Time\nA,5\nB,4\nC,6\nD,2',
    'model',
    'parallel-machines machineCount=3: 5, 4, 6, 2',
  ],
  [
    'a title that says no-wait',
    'No-wait flow shop example\nJob,M1,M2\nA,5,3\nB,4,6',
    'buffers',
    'flow-shop buffers=no-wait: 5 3, 4 6',
  ],
  ['a title in three fields', 'R||Cmax\nJob,M1,M2\nA,5,3\nB,4,6', 'model', 'parallel-machines: 5 3, 4 6'],
  [
    "due dates after each job's times",
    '3 2\n5 3 20\n4 6 25\n7 2 30',
    'columns',
    'flow-shop: 5 3 due=20, 4 6 due=25, 7 2 due=30',
  ],
  ['hours and minutes', 'Job,Cut,Sew\nA,1h 30m,45m\nB,2h,1h15', 'unit', 'flow-shop: 90 45, 120 75'],
  [
    'times of day beside plain numbers',
    'Job,Duration,Due\nA,2,10:00\nB,1.5,12:00',
    'unit',
    'single-machine: 2 due=600, 1.5 due=720',
  ],
  [
    'days beside hours',
    'Job,Processing time (hours),Days until due\nA,5,1\nB,4,2',
    'unit',
    'single-machine: 5 due=24, 4 due=48',
  ],
  [
    'a unit in the title',
    '表1 各工件加工时间（单位：分钟）\n工件,车削,铣削,磨削,交货期（天）,权重系数\n1,5,3,2,1,2\n2,4,6,1,2,3',
    'unit',
    'flow-shop: 5 3 2 due=1440 weight=2, 4 6 1 due=2880 weight=3',
  ],
  [
    'a row of units',
    'Job,Cut,Sew,Due\n,min,min,h\nA,5,3,1\nB,4,6,2',
    'unit',
    'flow-shop: 5 3 due=60, 4 6 due=120',
  ],
  [
    "dates as a spreadsheet's numbers",
    'Job,Time (h),Due date\nA,5,45352\nB,4,45353',
    'start',
    'single-machine: 5 due=0, 4 due=24',
  ],
  [
    'dates as eight digits',
    'Job,Time (h),Due date\nA,5,20240301\nB,4,20240303',
    'start',
    'single-machine: 5 due=0, 4 due=48',
  ],
  [
    'dates with points',
    'Job;Hours;Release;Due\nA;5;01.03.2024;04.03.2024\nB;4;02.03.2024;15.03.2024',
    'start',
    'single-machine: 5 due=72 release=0, 4 due=336 release=24',
  ],
  [
    'orders and the routings of their products',
    [
      { name: 'Orders.csv', data: 'Order,Product,Qty,Due\nO1,P1,10,100\nO2,P2,5,80\nO3,P1,2,90' },
      {
        name: 'Routing.csv',
        data: 'Product,Step,Machine,Time per unit\nP1,1,Saw,2\nP1,2,Mill,3\nP2,1,Mill,4',
      },
    ],
    'columns',
    'job-shop: 0:20 1:30 due=100, 1:20 due=80, 0:4 1:6 due=90',
  ],
];
