import { evaluate, ganttColor, ganttSvg, generate, SchedlabError, taillard } from 'schedlab';
import { describe, expect, test } from 'vitest';
import { marks, stretches, texts, timeAt } from './chart-marks.mjs';

const SHOP = { model: 'flow-shop', jobs: [{ times: [4, 2] }, { times: [6, 3] }, { times: [1, 5] }] };

const inOrder = (instance) => evaluate(instance, [...(instance.jobs ?? instance.batches).keys()]);

describe('a flow-shop chart', () => {
  test('has a bar at the start of each operation, in the colour of its job', async () => {
    const result = await inOrder(SHOP);
    const svg = ganttSvg(result);
    expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*<\/svg>$/);
    expect(marks(svg, 'bar').map(({ x, fill }) => [timeAt(svg, x), fill])).toEqual(
      result.operations.map(({ start, item }) => [start, ganttColor(item)]),
    );
    expect(svg).toContain('<title>2 · M2 · 10 – 13</title>');
  });

  test('gives 200 jobs 200 colours, of which the first 60 are well apart', () => {
    const colors = Array.from({ length: 200 }, (_, item) => ganttColor(item));
    expect(new Set(colors).size).toBe(200);
    const channels = colors
      .slice(0, 60)
      .map((color) => color.match(/\w\w/g).map((hex) => Number.parseInt(hex, 16)));
    const apart = (one, other) => Math.hypot(...one.map((value, at) => value - other[at]));
    const gaps = channels.flatMap((one, at) => channels.slice(0, at).map((other) => apart(one, other)));
    expect(Math.min(...gaps)).toBeGreaterThan(15);
  });

  test('marks the critical path, the idle time and the three parts only when asked', async () => {
    const result = await inOrder(SHOP);
    expect(ganttSvg(result)).not.toMatch(/class="(critical|idle|first-job)"/);
    expect(stretches(ganttSvg(result, { criticalPath: true }), 'critical')).toEqual([
      [0, 4],
      [4, 10],
      [10, 13],
      [13, 18],
    ]);
    expect(stretches(ganttSvg(result, { idleTime: true }), 'idle')).toEqual([
      [0, 4],
      [6, 10],
    ]);
    const parts = ganttSvg(result, { makespanParts: true });
    expect(stretches(parts, 'first-job')).toEqual([[0, 6]]);
    expect(parts).toMatch(/First job 6<.*last machine 8<.*idle 4</);
    expect(texts(parts).at(-1)).toMatch(/^The makespan is the first job/);
  });

  test('leaves out what lies outside the range', async () => {
    const svg = ganttSvg(await inOrder(SHOP), { range: [14, 18] });
    expect(marks(svg, 'bar').map((bar) => [bar['data-item'], timeAt(svg, bar.x)])).toEqual([['2', 14]]);
  });

  test('fades all but the highlighted job', async () => {
    const solid = marks(ganttSvg(await inOrder(SHOP), { highlight: 1 }), 'bar').filter(
      ({ opacity }) => !opacity,
    );
    expect(solid.map((bar) => bar['data-item'])).toEqual(['1', '1']);
  });

  test('puts two schedules on one axis that holds the longer', async () => {
    const svg = ganttSvg(await evaluate(SHOP, [2, 1, 0]), { compareWith: await inOrder(SHOP) });
    expect(marks(svg, 'bar')).toHaveLength(12);
    expect(marks(svg, 'axis')).toHaveLength(1);
    expect(svg).toContain('data-to="18"');
  });
});

describe('the chart of a learning model', () => {
  test('draws the normal time beside the actual time', async () => {
    const jobs = [{ times: [8, 8] }, { times: [8, 8] }];
    const result = await inOrder({ model: 'learning-flow-shop', learningIndex: -1, truncation: 0, jobs });
    const svg = ganttSvg(result);
    expect(stretches(svg, 'normal').map((times) => times.map(Math.round))).toEqual([
      [0, 8],
      [8, 16],
      [8, 16],
      [16, 24],
    ]);
    expect(marks(ganttSvg(result, { normalTimes: false }), 'normal')).toEqual([]);
  });

  test('draws each due date, and marks the work after it', async () => {
    const batches = [
      { size: 4, due: 6 },
      { size: 6, due: 7 },
    ];
    const svg = ganttSvg(await inOrder({ model: 'batch-tardiness', unitTime: 1, learningIndex: 0, batches }));
    expect(marks(svg, 'due').map(({ d }) => timeAt(svg, Number.parseFloat(d.slice(1))))).toEqual([6, 7]);
    expect(stretches(svg, 'late')).toEqual([
      [7, 10],
      [7, 10],
    ]);
  });

  test('hatches setups, and speaks Chinese when asked', async () => {
    const svg = ganttSvg(await inOrder(await generate('common-due-date', { size: 40 })), { language: 'zh' });
    const setups = marks(svg, 'setup');
    expect(setups).toHaveLength(39);
    expect(svg).toContain(`<pattern id="${/#(.*)\)/.exec(setups[0].fill)[1]}"`);
    expect(marks(svg, 'due')[0].d.match(/M/g)).toHaveLength(1);
    expect(svg).toContain('交货期');
  });

  test('brackets each batch over its jobs', async () => {
    const batches = [
      { times: [3, 5], learningIndex: 0 },
      { times: [4], learningIndex: 0 },
    ];
    const svg = ganttSvg(
      await inOrder({ model: 'batch-forgetting', transfer: 'none', incompressibility: 0, batches }),
    );
    expect(marks(svg, 'batch')).toHaveLength(2);
    expect(marks(svg, 'bar').map(({ x }) => timeAt(svg, x))).toEqual([0, 3, 8]);
  });
});

describe('a schedule in the making', () => {
  test('has only the given operations, on the rows and the axis of the whole', async () => {
    const result = await inOrder(SHOP);
    const operations = (await evaluate(SHOP, [2, 1, 0])).operations.slice(0, 3);
    const svg = ganttSvg(result, {
      operations,
      emphasis: [2],
      clock: 7,
      criticalPath: true,
      makespanParts: true,
    });
    expect(
      marks(svg, 'bar').map((bar) => [bar['data-item'], bar['data-machine'], timeAt(svg, bar.x)]),
    ).toEqual([
      ['2', '0', 0],
      ['2', '1', 1],
      ['1', '0', 1],
    ]);
    expect(marks(svg, 'lane')).toEqual(marks(ganttSvg(result), 'lane'));
    expect(marks(ganttSvg(result, { operations: [] }), 'lane')).toEqual(marks(svg, 'lane'));
    expect(stretches(svg, 'emphasis')).toEqual([[1, 7]]);
    expect(timeAt(svg, Number.parseFloat(marks(svg, 'clock')[0].d.slice(1)))).toBe(7);
    expect(texts(svg)).toContain('t = 7');
    expect(svg).not.toMatch(/class="(critical|first-job)"|aria-label="[^"]*18/);
  });

  test('can be in large type at the same width', async () => {
    const svg = ganttSvg(await inOrder(SHOP), { width: 1200, fontSize: 24 });
    expect(svg).toMatch(/^<svg [^>]*width="1200"[^>]*viewBox="0 0 600 /);
  });
});

describe('any chart', () => {
  test('keeps names as text', async () => {
    const name = '<b>R&D</b>"\u0000';
    const svg = ganttSvg(
      await inOrder({ model: 'flow-shop', name, machines: [name], jobs: [{ name, times: [1] }] }),
      { captions: [name], title: name, rows: 'both' },
    );
    expect(svg).toContain('&#60;b&#62;R&#38;D&#60;/b&#62;&#34;');
    for (const raw of ['<b>', 'R&D', '\u0000']) expect(svg).not.toContain(raw);
  });

  test.each([
    ['Five-axis milling centre in the north hall', 'Dining table with two extension leaves'],
    ['北车间五轴联动数控加工中心二号机', '可伸缩实木餐桌（带两块加长板）'],
    ['W'.repeat(90), 'M'.repeat(80)],
  ])('writes long names in full, inside a narrow chart: %s', async (machine, job) => {
    const jobs = [{ name: job, times: [1, 1] }, { times: [30, 30] }];
    const result = await inOrder({ model: 'flow-shop', machines: [machine, 'B'], jobs });
    const [title, caption] = [`${job} ${job}`, `${machine} ${machine}`];
    for (const rows of ['machines', 'jobs']) {
      const svg = ganttSvg(result, { width: 380, rows, title, captions: [caption] });
      expect(texts(svg)).toEqual(expect.arrayContaining([machine, job, title, caption]));
      expect(marks(svg, 'lane')[0].width / 380).toBeGreaterThan(0.6);
      const lines = [...svg.matchAll(/>([^<]+)<\/t(?:ext|span)>/g)].map(([, line]) => line);
      expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(55);
    }
  });

  test('draws a result that an earlier version stored', async () => {
    const { stations, measures, objectiveId, objectiveName, solverName, ...old } = await inOrder(SHOP);
    const operations = old.operations.map(({ step, ...rest }) => rest);
    const svg = ganttSvg({ ...old, operations }, { title: true, idleTime: true });
    expect(marks(svg, 'bar')).toHaveLength(6);
    expect(svg).not.toMatch(/NaN|undefined/);
  });

  test('shows a large schedule as busy time of the true length, under its critical path', async () => {
    const instance = await taillard(111);
    const result = await inOrder(instance);
    const svg = ganttSvg(result);
    const length = (name, markup = svg) =>
      stretches(markup, name).reduce((sum, [from, to]) => sum + to - from, 0);
    const work = instance.jobs.flatMap(({ times }) => times).reduce((sum, time) => sum + time);
    expect(length('bars') / work).toBeCloseTo(1, 2);
    expect(length('critical') / result.objective).toBeCloseTo(1, 1);
    expect(marks(svg, 'bar')).toEqual([]);
    expect(texts(svg)).toEqual(expect.arrayContaining(['Busy', 'Idle', 'Critical path']));
    expect(marks(ganttSvg(result, { criticalPath: false }), 'critical')).toEqual([]);
    expect(marks(ganttSvg(result, { range: [0, 1000] }), 'bars')).toEqual([]);
  });

  test('has finite figures for zero, tiny and huge times', async () => {
    for (const time of [0, 1e-9, 1e9]) {
      const result = await inOrder({
        model: 'flow-shop',
        jobs: [{ times: [time, time] }, { times: [0, time] }],
      });
      const svg = ganttSvg(result, { criticalPath: true, idleTime: true, makespanParts: true });
      expect(marks(svg, 'bar')).toHaveLength(4);
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    }
  });

  test('grows with its pixels and not with its operations', async () => {
    for (const instance of [
      await taillard(111),
      await generate('flow-shop', { size: 10_000, machines: 20 }),
    ]) {
      const svg = ganttSvg(await inOrder(instance), { criticalPath: true, idleTime: true, highlight: 7 });
      expect(svg.length).toBeLessThan(1e6);
      expect(svg.match(/</g).length).toBeLessThan(1000);
      expect(marks(svg, 'bar').filter((bar) => bar['data-item'] === '7')).toHaveLength(20);
    }
  });

  test('refuses what it cannot draw, and names it', async () => {
    const result = await inOrder(SHOP);
    expect(() => ganttSvg(SHOP)).toThrow(SchedlabError);
    for (const options of [
      { width: 0 },
      { range: [5, 5] },
      { theme: 'blue' },
      { language: 'fr' },
      { compareWith: {} },
      { rows: 'stations' },
      { fontSize: 0 },
      { clock: Number.NaN },
      { title: {} },
      { operations: 3 },
    ]) {
      expect(() => ganttSvg(result, options)).toThrow(`${Object.keys(options)[0]} must be`);
    }
    expect(() => ganttSvg(result, { operations: [{ ...result.operations[0], machine: 2 }] })).toThrow(
      'operations[0] must be',
    );
    expect(() => ganttSvg(result, { emphasis: [0, 6] })).toThrow('emphasis[1] must be');
  });
});
