import { catalog, solve } from 'schedlab';
import { expect } from 'vitest';

const FIELDS = {
  note: [],
  sort: ['key', 'keys', 'descending', 'sequence', 'objective'],
  johnson: ['first', 'second', 'leading', 'sequence', 'objective'],
  compare: ['items', 'rule', 'values', 'from', 'to'],
  insert: ['item', 'objectives', 'position', 'sequence'],
  swap: ['positions', 'sequence', 'objective', 'kept'],
  resort: ['part', 'key', 'sequence', 'objective'],
  node: ['id', 'parent', 'item', 'side', 'bound', 'best', 'verdict'],
  state: ['items', 'side', 'item', 'cost'],
  assignment: ['costs', 'sequence', 'objective'],
  temperature: ['temperature', 'cost', 'best'],
  improve: ['sequence', 'objective'],
};

const models = await catalog();
export const infoOf = (model, id) => models.find((it) => it.id === model).solvers.find((it) => it.id === id);
export const isWorded = (text) =>
  [text?.en, text?.zh].every((words) => words && !/[{}\uE000]|nan|inf\b/.test(words));
const isSentence = (text) => isWorded(text) && /\p{Script=Han}/u.test(text.zh);

function faultsOf(step, { pseudocode }) {
  const { board, chart, question } = step;
  const width = board?.columns.length;
  const holds = {
    fields: FIELDS[step.kind].every((field) => field in step),
    line: step.line in pseudocode,
    text: isSentence(step.text),
    symbols: board?.columns.every((column) => column.symbol && isSentence(column.meaning)),
    rows: board?.rows.every((row) => row.values.length === width && row.marked.every((at) => at < width)),
    chart: chart?.fresh.every((at) => at in chart.operations),
    answerable: question?.answers.some((answer) => answer.right),
    reasons: question?.answers.every((answer) => isWorded(answer.label) && isSentence(answer.why)),
  };
  return Object.keys(holds)
    .filter((name) => holds[name] === false)
    .map((name) => `${name}: ${step.text?.en}`);
}

/** Solves with a trace, and checks that every step is explained in both languages. */
export async function traced(instance, solver, parameters) {
  const result = await solve(instance, { solver, parameters, trace: true });
  const info = infoOf(instance.model, solver);
  expect(result.trace.steps.flatMap((step) => faultsOf(step, info))).toEqual([]);
  return result;
}
