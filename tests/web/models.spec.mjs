import {
  button,
  cell,
  chart,
  chooseFromMenu,
  chooseModel,
  comparisonRow,
  expect,
  objective,
  openPage,
  paste,
  solve,
  test,
} from './helpers.mjs';
import { valueIn } from './results-helpers.mjs';

/** The optima come from trying every order. */
const CASES = [
  {
    model: 'single-machine',
    parameters: { objective: 'total-completion' },
    rows: ['4', '1', '2'],
    optimum: '11',
  },
  { model: 'parallel-machines', rows: ['2', '3', '2', '2', '2', '2'], optimum: '5' },
  { model: 'flexible-flow-shop', rows: ['4,1,1', '1,,4', '2,3,'], optimum: '9' },
  { model: 'job-shop', rows: ['M3 1', 'M1 3,M2 2', 'M2 3,M1 4'], optimum: '7' },
  { model: 'open-shop', rows: ['3,2,', '2,4,', ',,1'], optimum: '6' },
  {
    model: 'learning-flow-shop',
    hasTwoMachines: true,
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
  { model: 'flow-shop', rows: ['8,7,1,5', '5,4,2,7', '7,8,5,6'], optimum: '36' },
];

const WORDS = {
  'en-GB': {
    examples: 'Examples',
    blank: 'A blank table',
    share: 'Share',
    proven: 'Proven optimal',
    beaten: 'Not optimal',
  },
  'zh-CN': { examples: '示例', blank: '空白表格', share: '分享', proven: '已证明最优', beaten: '非最优' },
};

const parameter = (page, name) => page.locator(`.model-card [name="${name}"]`);

async function enter(page, words, { model, parameters = {}, rows, hasTwoMachines }) {
  await chooseModel(page, model);
  await expect(page.locator('.formula math').first()).toBeVisible();
  await chooseFromMenu(page, words.examples, words.blank);
  await expect(page.locator('.instance-name input')).toHaveValue('');
  if (hasTwoMachines) await page.locator('.stepper [data-removes]').last().click();
  await paste(page.locator('[data-sheet="jobs"] td input').first(), rows.join('\n').replaceAll(',', '\t'));
  for (const [name, value] of Object.entries(parameters))
    await parameter(page, name)[name === 'objective' ? 'selectOption' : 'fill'](value);
  await expect(chart(page)).toBeVisible();
}

/** Moves the first job, or the first operation of the first machine, one place later. */
async function moveByHand(page) {
  const held = page.locator('.held-operation');
  const isPlan = (await held.count()) > 0;
  if (isPlan) await held.press('Enter');
  await (isPlan ? held : page.locator('.order-strip [aria-label]').first()).press('Shift+ArrowRight');
  return valueIn(page, 'own-order').textContent();
}

async function expectKept(page, words, { model, optimum }, moved) {
  await expect(page.locator('.model-choice')).toHaveAttribute('data-model', model);
  await expect(valueIn(page, 'own-order'), model).toHaveText(moved);
  await expect(comparisonRow(page, 'auto'), model).toContainText(new RegExp(`${optimum}0%${words.proven}`));
}

for (const [locale, words] of Object.entries(WORDS)) {
  test.describe(`in ${locale}`, () => {
    test.use({ locale });

    test('each model is entered, solved, changed by hand, reloaded and shared', async ({ page }) => {
      test.slow();
      await openPage(page);
      const sent = [];
      for (const one of CASES) {
        const { model, optimum, published, marks = [] } = one;
        await enter(page, words, one);
        await solve(page);
        await expect(objective(page), model).toHaveText(optimum);
        await expect(comparisonRow(page, 'auto')).toContainText(words.proven);
        if (published)
          await expect(comparisonRow(page, published[0])).toContainText(
            new RegExp(`${published[1]}.*${words.beaten}`),
          );
        for (const mark of marks) await expect(chart(page).locator(`.${mark}`).first()).toBeAttached();
        const moved = await moveByHand(page);
        expect(Number(moved), model).toBeGreaterThanOrEqual(Number(optimum));
        await button(page, words.share).click();
        sent.push([one, moved, await page.getByRole('dialog').getByRole('textbox').inputValue()]);
        await page.keyboard.press('Escape');
      }
      expect(sent.filter(([{ optimum }, moved]) => moved !== optimum).length).toBeGreaterThan(5);

      await page.reload();
      for (const [one, moved] of sent) {
        await chooseModel(page, one.model);
        await expectKept(page, words, one, moved);
      }
      const storage = await page.context().newCDPSession(page);
      await page.goto('about:blank');
      await storage.send('Storage.clearDataForOrigin', { origin: 'file://', storageTypes: 'all' });
      await openPage(page);
      await expect(comparisonRow(page, 'own-order')).toHaveCount(0);
      for (const [one, moved, link] of sent) {
        await page.goto(link);
        await expectKept(page, words, one, moved);
      }
    });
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
