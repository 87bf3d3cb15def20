import { MODELS } from '../../instance/models.js';
import type { ModelShape } from '../../types/catalog.js';
import type { ModelId } from '../../types/instance.js';
import type { Role } from '../../types/parse.js';
import { excerpt, refusal } from '../refusal.js';
import { type Body, columnsWith, KEYS } from './jobs.js';
import { type Column, hasSetupForEachMachine, roleDoubt } from './roles.js';
import { isOrderColumn } from './route-roles.js';
import { isText } from './values.js';

// How a table's columns and a model fit each other.

/** The model of a paper that the roles and the names of the parameters point to. */
export function paperModelFor(columns: Column[], parameters: string[]): ModelId | undefined {
  const has = (...roles: Role[]) => columns.some(({ role }) => roles.includes(role));
  const sets = (...names: string[]) => names.some((name) => parameters.includes(name));
  const hasTime = columns.some(({ role, meaning }) => role === 'time' && meaning === 'time');
  if (has('award') || sets('workExponent', 'setupRate') || (has('penalty') && !has('due')))
    return 'common-due-date';
  if ((has('size') && has('due') && !has('time')) || sets('unitTime')) return 'batch-tardiness';
  if (has('learningIndex', 'batchLearningIndex') || sets('transfer', 'incompressibility'))
    return 'batch-forgetting';
  const isBatches = columns.some(
    ({ meaning, sample }) => meaning === 'batch' && new Set(sample).size < sample.length,
  );
  if (has('release', 'due', 'tail', 'family', 'after', 'machine', 'route', 'step')) return undefined;
  if (isBatches && hasTime) return 'batch-forgetting';
  const isGeneral = sets('objective', 'learningCurve', 'learningFloor', 'buffers', 'copies', 'available');
  return sets('learningIndex', 'truncation') && !isGeneral ? 'learning-flow-shop' : undefined;
}

/** A batch of jobs has a row for each. */
export const hasBatchRows = (model: ModelShape | undefined) =>
  model?.itemKey === 'batches' && model.work === 'times';
export const neededBy = (model: ModelShape | undefined) =>
  (model?.itemFields ?? [])
    .filter((field) => field.default === null && field.name !== 'batchLearningIndex')
    .map(({ name }) => name);

const PER_UNIT = /unit|piece|\bpcs?\b|each|cycle|单件|每件|\/件|节拍/i;

/** Puts a doubt on each column that the model has no place for, or that is given twice. */
export function fitRoles(columns: Column[], model: ModelShape | undefined): void {
  const shops = model ? [model] : MODELS.filter(({ groups }) => groups.includes('shop'));
  const keys = shops.flatMap(({ itemFields, itemFeatures, features }) =>
    [...itemFields, ...itemFeatures, ...features].map(({ name }) => name),
  );
  const takesOneTime = model?.stations === 'one';
  const known = columns.some(({ meaning }) => meaning === 'time');
  for (const [at, column] of columns.entries()) {
    const { heading, meaning, isGiven } = column;
    if (hasBatchRows(model) && meaning === 'batch' && !isGiven) column.role = 'batch';
    if (!hasBatchRows(model) && (column.role === 'batchName' || column.role === 'batch'))
      column.role = 'name';
    const { role } = column;
    const key = role === 'setup' ? 'setups' : KEYS[role];
    const shown = excerpt(heading || role);
    const isStrayTime =
      role === 'time' &&
      (model?.work === 'units' || (takesOneTime && known && meaning !== 'time' && !isGiven));
    if (column.doubt && !isStrayTime) continue;
    if (role === 'setup' && keys.includes('setups') && hasSetupForEachMachine(columns)) continue;
    if (role === 'size' && !keys.includes('size') && !hasBatchRows(model)) {
      const isPerUnit = columns.some((other) => other.role === 'time' && PER_UNIT.test(other.heading));
      const roles: Role[] = isPerUnit ? ['size', 'ignore'] : ['ignore', 'size'];
      if (!isGiven) column.doubt = { say: (w) => w.whichQuantity(shown), roles };
      continue;
    }
    if (isStrayTime && isText(column.sample)) Object.assign(column, { role: 'ignore', doubt: undefined });
    else if (isStrayTime || (key && !keys.includes(key))) {
      const roles: Role[] = role === 'penalty' ? ['weight', 'ignore'] : ['ignore'];
      column.doubt ??= { say: (w) => w.noPlace(shown), roles: isGiven ? [] : roles };
    } else if (key && columns.slice(0, at).some((other) => KEYS[other.role] === KEYS[role] && !other.doubt)) {
      column.doubt = { say: (w) => w.twoColumns(key), roles: isGiven ? [] : ['ignore'] };
    }
  }
}

export function checkComplete(body: Body, model: ModelShape | undefined): void {
  const { columns, grid } = body;
  const needed = neededBy(model)
    .filter((name) => name !== 'operations')
    .map((name) => (name === 'times' ? 'time' : name));
  const all = [
    ...new Set([
      ...(hasBatchRows(model) ? ['batch'] : []),
      ...(model?.work === 'units' ? [] : ['time']),
      ...needed,
    ]),
  ];
  const missing = all.find(
    (name) => !columns.some(({ role }) => role === name || (name === 'time' && role === 'route')),
  );
  if (missing) throw refusal((w) => w.missingColumn(missing, w.list(all)), { line: grid.placeOf(0, 0).line });
  const [machines, times] = [columnsWith(body, 'machine'), columnsWith(body, 'time')];
  const isRouted = machines.length > 0 || columnsWith(body, 'route').length > 0;
  const extra =
    times.length > machines.length
      ? (times.findLast((at) => columns[at]?.meaning !== 'time') ?? times.at(-1))
      : machines[times.length];
  if (isRouted && extra !== undefined && !isOrderColumn(columns[machines[0] ?? -1], columns)) {
    throw roleDoubt(columns, extra, body, (w) => w.noPlace(excerpt(columns[extra]?.heading)), ['ignore']);
  }
}
