import {
  button,
  cell,
  chart,
  chooseFromMenu,
  chooseModel,
  comparisonRow,
  expect,
  objective,
  openInstance,
  openPage,
  paste,
  seriousFindings,
  solve,
  test,
} from './helpers.mjs';

const setting = (page, name) => page.locator(`.model-card [name="${name}"]`);
const rows = (scope, sheet = 'jobs') =>
  scope
    .locator(`[data-sheet^="${sheet}"] tbody tr`)
    .evaluateAll((all) =>
      all.map((row) => [...row.querySelectorAll('input')].map(({ value }) => value).join('|')),
    );
const expectRows = (scope, expected, sheet) => expect.poll(() => rows(scope, sheet)).toEqual(expected);
const oneMachine = (...times) => ({ model: 'single-machine', jobs: times.map((time) => ({ time })) });

test('the notation and the line on hardness follow the objective and the columns', async ({ page }) => {
  await openInstance(page, oneMachine(4, 2, 3));
  await setting(page, 'objective').selectOption('max-lateness');
  await expect(setting(page, 'objective')).toHaveAccessibleDescription(/needs due dates/);
  await paste(cell(page, 'Job 1, Due date'), '9\n2\n4');
  await expect(page.locator('.notation')).toHaveText('1 || Lmax');
  await expect(page.locator('.difficulty')).toHaveText(/^Easy/);
  await button(page, 'Add: Release date').click();
  await page.keyboard.type('1');
  await expect(page.locator('.notation')).toHaveText('1 | r | Lmax');
  await expect(page.locator('.difficulty')).toHaveText(/^Hard/);
  await setting(page, 'preemptive').selectOption('true');
  await expect(page.locator('.difficulty')).toHaveText(/^Easy/);
  await setting(page, 'learning.curve').selectOption('dejong');
  await expect(page.getByRole('alert')).toContainText('does not combine');
  await setting(page, 'learning.index').press('Control+z');
  await button(page, 'Remove: Release date').click();
  await expectRows(page, ['|4|9', '|2|2', '|3|4']);
  await solve(page);
  await expect(objective(page)).toHaveText('1');
});

test('a pasted table brings its columns, and "after" follows jobs that are renamed or removed', async ({
  page,
}) => {
  await openInstance(page, oneMachine(1));
  await paste(cell(page, 'Job 1, Name'), 'Job\tDue date\tTime\nBase\t9\t4\nTop coat\t7\t2\n007\t8\t3');
  await button(page, 'Add: After').click();
  await cell(page, 'Job 3, After').fill('1, top coat');
  await cell(page, 'Job 1, After').fill('007');
  await expect(page.getByRole('alert')).toContainText(/cycle.*Base/);
  await cell(page, 'Job 1, After').fill('Primer');
  await expect(cell(page, 'Job 1, After')).toHaveAccessibleDescription(/^Job 1, After names “Primer”/);
  await cell(page, 'Job 2, Name').fill('Gloss');
  await cell(page, 'Job 1, Name').click();
  await button(page, 'Remove job 1').click();
  await expectRows(page, ['Gloss|2|7|', '007|3|8|Gloss']);
  await expect(objective(page)).toHaveText('5');
});

test('routes are typed or set out by machine, and follow the machines', async ({ page }) => {
  await openPage(page);
  await page.locator('.model-choice').click();
  expect(await seriousFindings(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await chooseModel(page, 'job-shop');
  await chooseFromMenu(page, 'Examples', 'A blank table');
  await expect(page.locator('.card', { has: page.locator('.grid') }).first()).toContainText(
    'Fill in the marked cells',
  );
  await paste(cell(page, 'Job 1, Step 1'), 'Saw 4\tMill(6)\nMill 3 / Saw 5\nSaw\tMill -1');
  await button(page, 'Add Saw, Mill').click();
  await expect(cell(page, 'Job 3, Step 1')).toHaveAccessibleDescription(/needs a machine and then a time/);
  await cell(page, 'Job 3, Step 1').fill('');
  await expect(cell(page, 'Job 3, Step 2')).toHaveAccessibleDescription(/^Job 3, Step 2 is -1/);

  await button(page, 'Route of job 3').click();
  await cell(page, 'Step 2, Mill').fill('2');
  await paste(cell(page, 'Step 1, Saw'), '1\t\t7');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await expectRows(page, ['|Saw 4|Mill 6|', '|Mill 3 / Saw 5||', '|Saw 1 / M3 7|Mill 2|']);
  await cell(page, 'Mill, Machines at a station').fill('2');
  await solve(page);
  await expect(objective(page)).toHaveText('10');
  await cell(page, 'Machine 2, Name').fill('铣床');
  await expect(chart(page)).toContainText(/铣床.?2/);
  await expect(comparisonRow(page, 'auto')).toContainText('Proven optimal');
  await cell(page, 'Machine 1, Name').click();
  await button(page, 'Remove station 1').click();
  await expectRows(page, ['||铣床 6|', '|铣床 3||', '|M2 7|铣床 2|']);
  await cell(page, '铣床, Machines at a station').fill('1.5');
  await expect(cell(page, '铣床, Machines at a station')).toHaveAccessibleDescription(/whole number/);
  expect(await seriousFindings(page)).toEqual([]);
});

test('setups go by job or by named family, for all machines or for one', async ({ page }) => {
  await openInstance(page, { model: 'flow-shop', jobs: [{ times: [1, 1] }, { times: [1, 1] }] });
  await button(page, 'Add: Setup times').click();
  await paste(cell(page, 'Setup from 1 to 1'), '0\t5\n3\t0');
  await expect(objective(page)).toHaveText('8');
  await button(page, 'Add a job').click();
  await expectRows(page, ['0|5|', '3|0|', '||', '||'], 'setups');
  await button(page, 'Add: Family').click();
  await cell(page, 'Job 3, Family').fill('2');
  await paste(cell(page, 'Setup from F1 to F1'), '\tRed\tBlue\nRed\t0\t4\nBlue\t2\t0');
  await expect(cell(page, 'Job 3, Family')).toHaveValue('Blue');
  await page.getByLabel('Setup table for').selectOption('M2');
  await button(page, 'Add: Setup table').click();
  await cell(page, 'First setup for Blue').fill('x');
  await expect(cell(page, 'First setup for Blue')).toHaveAttribute('aria-invalid');
  await cell(page, 'First setup for Blue').fill('9');
  await button(page, 'Add: Available from').click();
  await cell(page, 'M1, Available from').fill('1');
  await solve(page);
  await expect(objective(page)).toHaveText('9');

  await button(page, 'Share').click();
  const link = await page.getByRole('dialog').getByRole('textbox').inputValue();
  expect(link).toContain('#v2=');
  await page.keyboard.press('Escape');
  await chooseFromMenu(page, 'Examples', 'A blank table');
  await page.goto(link);
  await expect(cell(page, 'Job 3, Family')).toHaveValue('Blue');
});

test('parallel machines are identical or unrelated', async ({ page }) => {
  await openInstance(page, { model: 'parallel-machines', machineCount: 2, jobs: [{ time: 4 }, { time: 3 }] });
  await setting(page, 'machineKind').selectOption('unrelated');
  await paste(cell(page, 'Job 1, M1'), '-\t\n2\t3');
  await expect(cell(page, 'Job 1, M1')).toHaveAccessibleDescription(/^No machine can take Job 1,/);
  await cell(page, 'Job 1, M2').fill('5');
  await setting(page, 'machineKind').selectOption('identical');
  await expectRows(page, ['|5', '|2']);
});
