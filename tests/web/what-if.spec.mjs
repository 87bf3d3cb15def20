import { evaluate } from 'schedlab';
import {
  button,
  cell,
  chart,
  chooseFromMenu,
  comparisonRow,
  expect,
  objective,
  openInstance,
  openPage,
  settled,
  solve,
  test,
} from './helpers.mjs';
import { SIX_JOBS, SMALL_SHOP } from './instances.mjs';
import { headline, sharedLink, showRow, valueIn } from './results-helpers.mjs';

test('an edit is solved again at once, and the page says what changed', async ({ page }) => {
  await openInstance(page, SMALL_SHOP, { solvers: ['auto', 'cds'] });
  await solve(page);
  await cell(page, 'Job 2, M1').fill('20');
  await expect(page.locator('.edit-effect')).toHaveText(
    /from 36 to 48 \(\+12\)\. The earlier schedule would now give 51/,
  );
  await expect(comparisonRow(page, 'auto')).toContainText('36 →480%Proven optimal');
  await expect(valueIn(page, 'cds')).toContainText('→');
  await page.getByLabel('Compare with').selectOption('before-edit');
  await expect(chart(page)).toContainText('Before your edit · 36');
  await page.keyboard.press('Control+z');
  await expect(valueIn(page, 'auto')).toHaveText('36');
});

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

/** Each with the one order that is best without learning, which is not the best with it. */
const LEARNERS = [
  [
    {
      model: 'single-machine',
      objective: 'weighted-completion',
      learning: { curve: 'position', index: -0.8 },
      jobs: [
        { time: 10, weight: 11 },
        { time: 1, weight: 1 },
        { time: 6, weight: 2 },
      ],
    },
    [0, 1, 2],
  ],
  [
    {
      model: 'learning-flow-shop',
      learningIndex: -0.8,
      truncation: 0.1,
      jobs: [
        { times: [10], weight: 11 },
        { times: [1], weight: 1 },
        { times: [6], weight: 2 },
      ],
    },
    [0, 1, 2],
  ],
  [
    {
      model: 'batch-tardiness',
      unitTime: 1,
      learningIndex: -0.8,
      batches: [
        { size: 10, due: 0, weight: 11 },
        { size: 1, due: 0, weight: 1 },
      ],
    },
    [0, 1],
  ],
  [
    {
      model: 'batch-forgetting',
      transfer: 'none',
      incompressibility: 0,
      batches: [
        { times: [5, 5, 5], learningIndex: -1 },
        { times: [4], learningIndex: -1 },
      ],
    },
    [1, 0],
  ],
  [
    {
      model: 'common-due-date',
      due: 0,
      workExponent: 1,
      learningIndex: -0.8,
      setupRate: 0,
      jobs: [
        { time: 10, penalty: 11, award: 0 },
        { time: 1, penalty: 1, award: 0 },
        { time: 6, penalty: 2, award: 0 },
      ],
    },
    [0, 1, 2],
  ],
];

test('the cost of ignoring learning is that of the best order without the curve, in every model', async ({
  page,
}) => {
  for (const [instance, blindOrder] of LEARNERS) {
    const costOf = async (order) => (await evaluate(instance, order)).objective;
    const optimum = Math.min(...(await Promise.all(permutations(blindOrder).map(costOf))));
    const loss = (await costOf(blindOrder)) - optimum;
    await page.goto('about:blank');
    await openInstance(page, instance);
    await button(page, 'What does ignoring learning cost?').click();
    await settled(page);
    const [, said] = /costs ([\d.]+) \(/.exec(await page.locator('.learning-cost').textContent());
    expect(Number(said), instance.model).toBeCloseTo(loss, 1);
    await expect(chart(page).locator('[data-schedule]')).toHaveCount(2);
  }
});

test('a slider changes a learning parameter, and the cost follows it', async ({ page }) => {
  await openInstance(page, LEARNERS[1][0]);
  const slider = page.getByRole('slider', { name: /Learning index/ });
  await slider.press('ArrowLeft');
  await button(page, 'What does ignoring learning cost?').click();
  await expect(page.locator('.learning-cost')).toContainText('Ignoring learning costs');
  await slider.press('End');
  await expect(page.locator('.learning-cost')).toContainText('costs nothing');
  await expect(objective(page)).toHaveText('155');
});

test('a benchmark shows its best known value, only while its numbers are unchanged', async ({ page }) => {
  await openPage(page);
  await chooseFromMenu(page, 'Examples', 'benchmark 51');
  await expect(page.locator('.best-known')).toContainText(
    'ta051 (Taillard 1993). Its best known value is 3846',
  );
  await cell(page, 'Job 1, M1').fill('1');
  await settled(page);
  await expect(page.locator('.best-known')).toHaveCount(0);
});

test('a link shows the comparison, the row and the layers that its sender saw', async ({ page }) => {
  await openInstance(page, SIX_JOBS, { solvers: ['auto', 'gupta'], order: [0, 1, 2, 3, 4, 5] });
  await solve(page);
  await showRow(page, 'gupta');
  await page.getByLabel('Compare with').selectOption('auto');
  await page.getByLabel('Critical path').check();
  const seen = () => page.locator('.comparison tbody :is(th, td):not(:last-child)').allTextContents();
  const [rows, picture, link] = [await seen(), await chart(page).innerHTML(), await sharedLink(page)];

  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await expect.poll(seen).toEqual(rows);
  await expect(headline(page)).toContainText('15.6% above the optimum');
  expect(await chart(page).innerHTML()).toBe(picture);
});

test('a link is not believed about what is optimal, or about what a method gives', async ({ page }) => {
  const order = [0, 1, 2];
  const claims = { order, status: 'optimal', objective: 1, proof: { id: 'search' } };
  const rows = [
    { id: 'exact', finished: false, ...claims },
    { id: 'no-such-method', finished: true, ...claims },
  ];
  await openInstance(page, SMALL_SHOP, { results: { rows } });
  await expect(page.locator('.comparison tbody td')).toHaveText(['39', '–', 'From the link', '', '']);

  await page.goto('about:blank');
  await openInstance(page, SMALL_SHOP, { order, results: { rows: [{ ...rows[0], finished: true }] } });
  await expect(comparisonRow(page, 'exact')).toContainText('360%Proven optimal');
  await expect(comparisonRow(page, 'own-order')).toContainText('39+8.33%Not optimal');
});
