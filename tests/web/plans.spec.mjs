import { strFromU8, unzipSync } from 'fflate';
import {
  button,
  chart,
  chooseFromMenu,
  comparisonRow,
  downloaded,
  expect,
  objective,
  openInstance,
  seriousFindings,
  settled,
  solve,
  test,
} from './helpers.mjs';
import { bar, centreOf, drag, headline, sharedLink, valueIn } from './results-helpers.mjs';

const route = (...steps) => steps.map(([machine, time]) => ({ machine, time }));
const planOf = (...entries) => entries.map(([item, step, machine]) => ({ item, step, machine }));

/** As listed it takes 12, and at best 8. */
const CROSSING = {
  model: 'job-shop',
  machines: ['Saw', 'Mill', 'Spare'],
  jobs: [
    { name: 'A', due: 6, operations: route([0, 3], [1, 2]) },
    {
      name: 'B',
      due: 6,
      release: 1,
      operations: [{ options: route([2, 4], [1, 3]) }, { machine: 0, time: 4 }],
    },
  ],
};

const refusal = (page) => page.locator('.schedule-card').getByRole('alert');
const lane = (page, machine) => chart(page).locator(`.lane[data-machine="${machine}"]`);

test('an operation is dragged along its machine or to another, and a move that cannot be made says why', async ({
  page,
}) => {
  await openInstance(page, CROSSING);
  await expect(objective(page)).toHaveText('12');
  const [left] = await centreOf(bar(page, 0, 0));
  const [, saw] = await centreOf(lane(page, 0));

  await drag(page, await centreOf(bar(page, 1, 1)), [left - 20, saw], 1);
  await expect(refusal(page)).toHaveText(
    'That would deadlock. Job B on Saw would wait for B on Mill (earlier on its route), which waits for A on Mill (ahead of it on the machine), which waits for A on Saw (earlier on its route), which waits for B on Saw (ahead of it on the machine).',
  );
  await drag(page, await centreOf(bar(page, 1, 0)), [left, saw], 1);
  await expect(refusal(page)).toHaveText('Saw cannot take this operation of job B.');
  await expect(comparisonRow(page, 'own-order')).toHaveCount(0);

  await drag(page, await centreOf(bar(page, 1, 0)), await centreOf(lane(page, 2)));
  await expect(bar(page, 1, 0)).toHaveAttribute('data-machine', '2');
  await expect(comparisonRow(page, 'own-order')).toContainText('Your plan 9');
  await expect(refusal(page)).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(objective(page)).toHaveText('12');
});

test('a plan is changed by keyboard, improved, reloaded and shared', async ({ page }) => {
  await openInstance(page, CROSSING);
  const held = page.locator('.held-operation');
  await held.focus();
  for (const key of ['Enter', 'ArrowDown', 'ArrowRight']) await page.keyboard.press(key);
  await expect(held).toHaveText('B Mill 5–8');
  await page.keyboard.press('Shift+ArrowUp');
  await expect(refusal(page)).toContainText('no machine above');
  await page.keyboard.press('Shift+ArrowDown');
  await expect(held).toHaveText('B Spare 1–5');
  await expect(held).toBeFocused();
  await expect(chart(page).locator('.emphasis')).toHaveCount(1);
  expect(await seriousFindings(page)).toEqual([]);

  await button(page, 'Improve this').click();
  await expect(headline(page)).toContainText('8Improved');
  await settled(page);
  await page.reload();
  await expect(valueIn(page, 'own-order')).toHaveText('9');
  await expect(valueIn(page, 'improved')).toHaveText('8');
  const link = await sharedLink(page);
  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await expect(comparisonRow(page, 'own-order')).toContainText('9+12.5%');
  await expect(comparisonRow(page, 'improved')).toContainText('80%Proven optimal');
});

test('a job cannot be moved in front of one that it must follow', async ({ page }) => {
  await openInstance(page, { model: 'single-machine', jobs: [{ time: 2, after: [1] }, { time: 3 }] });
  await button(page, '1, position 2').press('Shift+ArrowLeft');
  await expect(refusal(page)).toHaveText('Job 1 cannot start until job 2 is complete.');
});

test('jobs that are split between machines are solved unasked, since no order can draw them', async ({
  page,
}) => {
  const jobs = [{ time: 4 }, { time: 4 }, { time: 4 }];
  await openInstance(page, { model: 'parallel-machines', machineCount: 2, preemptive: true, jobs });
  await expect(headline(page)).toContainText('6Automatic Proven optimal');
  await expect(page.locator('.plan-tools, .order-strip')).toHaveCount(0);
});

test('given schedules join the comparison, with all their measures and a list for each machine', async ({
  page,
}) => {
  const given = [
    { name: 'Monday', order: planOf([0, 0, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0]) },
    { name: 'Half', order: planOf([0, 0, 0]) },
  ];
  await openInstance(page, CROSSING, { given });
  await expect(comparisonRow(page, 'given-1')).toContainText('does not fit');
  await button(page, 'Remove “Half”').click();
  await solve(page);
  await page.getByText('All measures').click();
  const measure = (id) => page.locator(`[data-measure="${id}"] td`);
  await expect(measure('makespan')).toHaveText(['8', '12']);
  await expect(measure('max-lateness')).toHaveText(['2', '6']);

  await comparisonRow(page, 'given-0').getByRole('radio').check();
  const jobs = page.getByRole('table', { name: 'Schedule' });
  await expect(jobs.getByRole('columnheader')).toContainText([
    'Completion',
    'Flow time',
    'Due date',
    'Lateness',
  ]);
  await expect(jobs.locator('tbody tr').last().getByRole('cell')).toContainText(['12', '11', '6', '6']);

  await page.getByRole('tab', { name: 'Dispatch lists' }).click();
  await expect(page.getByRole('table', { name: 'Dispatch list for Mill' }).locator('tbody tr')).toHaveText([
    '1A356done',
    '2B586Saw',
  ]);
  expect(await seriousFindings(page)).toEqual([]);
  const { text } = await downloaded(page, () => button(page, 'Save as CSV').click());
  expect(text).toContain('Machine,No.,Job,Start,End,Due date,Then to\nSaw,1,A,0,3,6,Mill');
  const workbook = await downloaded(page, () => chooseFromMenu(page, 'Export', 'Schedule XLSX'));
  expect(strFromU8(unzipSync(workbook.bytes)['xl/workbook.xml'])).toMatch(
    /Schedule.*Dispatch lists.*All measures/,
  );
  const svg = await downloaded(page, () => chooseFromMenu(page, 'Export', 'Chart SVG'));
  expect(svg.text).toMatch(/>Job shop<.*Monday.*Makespan.*12/);

  await page.evaluate('window.print = () => {}');
  await button(page, 'Print the lists').click();
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.dispatch-list:visible')).toHaveCount(3);
  await expect(chart(page)).toBeHidden();
});
