import {
  button,
  cell,
  chart,
  chooseModel,
  comparisonRow,
  expect,
  objective,
  openPage,
  paste,
  solve,
  test,
} from './helpers.mjs';

/** The optima come from trying every order. */
const CASES = [
  {
    model: 'learning-flow-shop',
    parameters: { learningIndex: '-0.2', truncation: '0.7' },
    rows: ['98,15,5', '35,11,7', '2,31,1', '68,43,3', '59,7,19', '9,41,17', '50,55,28'],
    optimum: '8616.48',
    published: ['wang-heuristic', '9050.05'],
    marks: ['normal'],
  },
  {
    model: 'batch-tardiness',
    parameters: { unitTime: '1', learningIndex: '-0.152' },
    rows: [
      '86,126.26,0.66',
      '40,146.26,0.87',
      '45,25.39,0.85',
      '14,137.44,0.75',
      '75,24.67,0.99',
      '80,100.19,0.75',
      '81,103.2,0.79',
    ],
    optimum: '142.04',
    published: ['edd', '200.18'],
    marks: ['due', 'late', 'normal'],
  },
  {
    model: 'batch-forgetting',
    parameters: { incompressibility: '0.5' },
    rows: ['9 4 4,-0.4,-0.5', '1 9 5,-0.1,-0.2', '9 6 8,-0.5,-0.5', '9 3 4,-0.4,-0.1', '4 7 4,-0.5,-0.2'],
    optimum: '498.05',
    published: ['algorithm-a', '501.48'],
    marks: ['batch', 'normal'],
  },
  {
    model: 'common-due-date',
    parameters: { due: '7', workExponent: '1', learningIndex: '-1', setupRate: '1' },
    rows: ['11,9,1', '3,10,5', '2,10,1'],
    optimum: '23.88',
    published: ['yu-branch-and-bound', '35.13'],
    marks: ['setup', 'due', 'late', 'normal'],
  },
];

const parameter = (page, name) => page.locator(`.model-card [name="${name}"]`);

for (const { model, parameters, rows, optimum, published, marks } of CASES) {
  test(`a ${model} instance is entered, solved and charted`, async ({ page }) => {
    await openPage(page);
    await chooseModel(page, model);
    await expect(page.locator('.formula math').first()).toBeVisible();
    await page.locator('.grid tbody tr:nth-child(2) td input').first().press('Control+Shift+ArrowDown');
    await page.getByRole('button', { name: /^Remove (job|batch) 2–/ }).click();
    await paste(page.locator('.grid td input').first(), rows.join('\n').replaceAll(',', '\t'));
    for (const [name, value] of Object.entries(parameters)) await parameter(page, name).fill(value);
    await solve(page);

    await expect(objective(page)).toHaveText(optimum);
    await expect(comparisonRow(page, 'auto')).toContainText('Proven optimal');
    await expect(comparisonRow(page, published[0])).toContainText(new RegExp(`${published[1]}.*Not proven`));
    for (const mark of marks) await expect(chart(page).locator(`.${mark}`).first()).toBeAttached();
  });
}

test('a learning rate sets the index and bends the curve, and a positive index is explained', async ({
  page,
}) => {
  await openPage(page);
  await chooseModel(page, 'batch-tardiness');
  const curve = page.getByRole('img', { name: 'Learning curve' }).locator('.line');
  const before = await curve.getAttribute('d');
  await cell(page, 'Learning rate (%)').fill('80');
  await expect(parameter(page, 'learningIndex')).toHaveValue('-0.322');
  await expect(curve).not.toHaveAttribute('d', before);
  await parameter(page, 'learningIndex').fill('-1');
  await expect(cell(page, 'Learning rate (%)')).toHaveValue('50');
  await parameter(page, 'learningIndex').fill('0.3');
  await expect(parameter(page, 'learningIndex')).toHaveAccessibleDescription(
    /^Learning index is 0.3.*negative/,
  );
  await button(page, 'Solve').click();
  await expect(page.locator('.notice')).toHaveText('Correct the marked values first.');
});
