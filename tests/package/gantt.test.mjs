import { evaluate, ganttColor, ganttSvg, generate, SchedlabError, taillard } from 'schedlab';
import { describe, expect, test } from 'vitest';

const SHOP = { model: 'flow-shop', jobs: [{ times: [4, 2] }, { times: [6, 3] }, { times: [1, 5] }] };

const inOrder = (instance) => evaluate(instance, [...(instance.jobs ?? instance.batches).keys()]);

/** The attributes of each element of a class, outside the legend. */
function marks(svg, name) {
  const tags = svg.match(new RegExp(`<\\w+ class="${name}"[^>]*>`, 'g')) ?? [];
  return tags.map((tag) =>
    Object.fromEntries([...tag.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, key, value]) => [key, value])),
  );
}

/** The time at a pixel, to the nearest tenth. */
function timeAt(svg, x) {
  const [lane] = marks(svg, 'lane');
  const [from, to] = /data-from="(.*?)" data-to="(.*?)"/.exec(svg).slice(1).map(Number);
  return Math.round(10 * (from + ((x - lane.x) / lane.width) * (to - from))) / 10;
}

/** The stretches of time that the rectangles of a class of paths cover. */
function stretches(svg, name) {
  const boxes = marks(svg, name).flatMap(({ d }) => [...d.matchAll(/M([\d.]+) [\d.]+H([\d.]+)/g)]);
  return boxes.map(([, left, right]) => [timeAt(svg, left), timeAt(svg, right)]);
}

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

  test('gives twenty jobs twenty colours', () => {
    expect(new Set(Array.from({ length: 20 }, (_, item) => ganttColor(item))).size).toBe(20);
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

describe('any chart', () => {
  test('keeps names as text', async () => {
    const name = '<b>R&D</b>"\u0000';
    const svg = ganttSvg(
      await inOrder({ model: 'flow-shop', name, machines: [name], jobs: [{ name, times: [1] }] }),
      { captions: [name] },
    );
    expect(svg).toContain('&#60;b&#62;R&#38;D&#60;/b&#62;&#34;');
    for (const raw of ['<b>', 'R&D', '\u0000']) expect(svg).not.toContain(raw);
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
    ]) {
      expect(() => ganttSvg(result, options)).toThrow(`${Object.keys(options)[0]} must be`);
    }
  });
});
