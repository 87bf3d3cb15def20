import { evaluate, ganttSvg, solve } from 'schedlab';
import { beforeAll, describe, expect, test } from 'vitest';
import { marks, stretches, texts, timeAt } from './chart-marks.mjs';

const JOINERY = {
  model: 'job-shop',
  name: 'Joinery',
  objective: 'total-tardiness',
  machines: ['Saw', 'Mill'],
  copies: [1, 2],
  available: [0, 3],
  setups: [
    {
      machine: 0,
      times: [
        [0, 2],
        [1, 0],
      ],
    },
  ],
  jobs: [
    {
      name: 'Table',
      due: 8,
      operations: [
        { machine: 0, time: 4 },
        { machine: 1, time: 6 },
      ],
    },
    {
      name: 'Shelf',
      release: 2,
      due: 11,
      operations: [
        { machine: 1, time: 2 },
        { machine: 0, time: 3 },
      ],
    },
  ],
};
// Table: 0 to 4 and 4 to 10. Shelf: 3 to 5, and 6 to 9 after a setup.
const PLAN = [
  { item: 0, step: 0, machine: 0 },
  { item: 1, step: 0, machine: 2 },
  { item: 0, step: 1, machine: 1 },
  { item: 1, step: 1, machine: 0 },
];

const lineTimes = (svg, name) => marks(svg, name).map(({ d }) => timeAt(svg, Number.parseFloat(d.slice(1))));
const identity = (bar) => ['item', 'step', 'machine'].map((key) => Number(bar[`data-${key}`]));

describe('the chart of a plan', () => {
  let result;
  beforeAll(async () => {
    result = await evaluate(JOINERY, PLAN);
  });

  test('groups the physical machines by station', () => {
    const svg = ganttSvg(result);
    const lanes = marks(svg, 'lane');
    expect(lanes.map((lane) => lane['data-station'])).toEqual(['0', '1', '1']);
    expect(lanes[1].y - lanes[0].y).toBeGreaterThan(lanes[2].y - lanes[1].y);
    expect(marks(svg, 'station')).toHaveLength(1);
    expect(texts(svg)).toEqual(expect.arrayContaining(result.machines));
  });

  test("tells a page each bar's operation, each row's machine and the time scale", () => {
    const svg = ganttSvg(result);
    const lanes = marks(svg, 'lane');
    const bars = marks(svg, 'bar');
    expect(bars.map(identity)).toEqual(PLAN.map(Object.values));
    for (const bar of bars) {
      const { start, machine } = result.operations[bar['data-operation']];
      expect([timeAt(svg, bar.x), bar.y]).toEqual([start, lanes[machine].y]);
    }
    expect(svg).toContain(
      `data-left="${lanes[0].x}" data-right="${Number(lanes[0].x) + Number(lanes[0].width)}"`,
    );
  });

  test('marks setups, availability, dates, late work, idle time and the critical path', () => {
    const svg = ganttSvg(result, { criticalPath: true, idleTime: true });
    expect(marks(svg, 'setup').map(({ x }) => timeAt(svg, x))).toEqual([4]);
    expect(stretches(svg, 'unavailable')).toEqual([
      [0, 3],
      [0, 3],
    ]);
    expect(lineTimes(svg, 'release')).toEqual([2]);
    expect(lineTimes(svg, 'due')).toEqual([8, 11]);
    expect(stretches(svg, 'late')).toEqual([[8, 10]]);
    expect(stretches(svg, 'idle')).toEqual([[3, 4]]);
    expect(stretches(svg, 'critical')).toEqual([
      [0, 4],
      [4, 10],
    ]);
    expect(texts(svg)).toEqual(expect.arrayContaining(['Setup', 'Not yet available', 'Late work']));
    expect(ganttSvg(result, { legend: false })).not.toContain('Late work');
  });

  test('can give each job a row, with its waits and dates', () => {
    const svg = ganttSvg(result, { rows: 'jobs' });
    expect(marks(svg, 'lane').map((lane) => lane['data-item'])).toEqual(['0', '1']);
    expect(marks(svg, 'job-bar').map(identity)).toEqual(PLAN.map(Object.values));
    expect(stretches(svg, 'waiting')).toEqual([
      [2, 3],
      [5, 6],
    ]);
    expect([lineTimes(svg, 'release'), lineTimes(svg, 'due')]).toEqual([[2], [8, 11]]);
  });

  test.each(['en', 'zh'])('carries a title, the method and the objective, in %s', async (language) => {
    const solved = await solve(JOINERY, { solver: 'exact' });
    const [title, below] = texts(ganttSvg(solved, { title: true, language }));
    expect(title).toBe('Joinery');
    expect(below).toContain(`${solved.solverName[language]} · ${solved.objectiveName[language]} 2 · `);
  });
});

test('A blocked machine is neither working nor idle', async () => {
  const jobs = [{ times: [1, 5] }, { times: [2, 1] }, { times: [3, 1] }];
  const svg = ganttSvg(await evaluate({ model: 'flow-shop', buffers: 'blocking', jobs }, [0, 1, 2]), {
    idleTime: true,
  });
  expect(stretches(svg, 'blocked')).toEqual([[3, 6]]);
  expect(stretches(svg, 'idle')).toEqual([
    [0, 1],
    [7, 9],
  ]);
});

test('A preempted job has a bar for each piece, torn where it is interrupted', async () => {
  const jobs = [{ time: 6 }, { time: 1, release: 2 }, { time: 2, release: 5 }, { time: 1, release: 10 }];
  const result = await evaluate({ model: 'single-machine', preemptive: true, jobs }, [1, 2, 0, 3]);
  const svg = ganttSvg(result, { rows: 'machines', idleTime: true });
  const pieces = marks(svg, 'bar').filter((bar) => bar['data-item'] === '0');
  expect(pieces.map(({ x }) => timeAt(svg, x))).toEqual([0, 3, 7]);
  const tears = [...marks(svg, 'interrupted')[0].d.matchAll(/M([\d.]+)/g)];
  expect(tears.map(([, x]) => timeAt(svg, x))).toEqual([2, 5]);
  expect(stretches(svg, 'idle')).toEqual([[9, 10]]);
});

test('A job that ends on its due date after rounding has no late work', async () => {
  const jobs = [{ time: 0.1 }, { time: 0.2, due: 0.3 }];
  const result = await evaluate({ model: 'single-machine', jobs }, [0, 1]);
  const operations = [{ ...result.operations[1], end: 0.1 + 0.2 }];
  for (const options of [{}, { operations }]) expect(marks(ganttSvg(result, options), 'late')).toEqual([]);
});
