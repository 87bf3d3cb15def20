import { editDistance, unknownName } from '../../instance/nearest.js';
import type { ModelInfo } from '../../types/catalog.js';
import type { ModelId } from '../../types/instance.js';
import { excerpt, placed, refusal } from '../refusal.js';
import { type Cell, columnOf, isBlank, rowOf } from './cells.js';
import type { Table } from './layout.js';
import { isNumeric } from './numbers.js';
import { isFieldLabel, keyOf, type Meaning, meaningOf } from './vocabulary.js';

/** Which column of the grid holds what. */
export interface Columns {
  name: number | undefined;
  machines: number[];
  fields: Map<string, number>;
}

export const isShop = (model: ModelId) => model === 'flow-shop' || model === 'learning-flow-shop';

export function headingsOf({ grid, hasHeader }: Table): Cell[] {
  return hasHeader ? rowOf(grid, 0) : [];
}

/** The model that the headings and the names of the parameters point to. */
export function modelFor(table: Table, parameters: string[]): ModelId {
  const headings = headingsOf(table).map(meaningOf);
  const has = (...meanings: Meaning[]) => meanings.some((meaning) => headings.includes(meaning));
  const sets = (...names: string[]) => names.some((name) => parameters.includes(name));
  if (has('penalty', 'award') || sets('workExponent', 'setupRate')) return 'common-due-date';
  if (has('size', 'due') || sets('unitTime')) return 'batch-tardiness';
  if (has('learningIndex', 'batchLearningIndex') || sets('transfer', 'incompressibility'))
    return 'batch-forgetting';
  if (has('batch') && has('time')) return 'batch-forgetting';
  return has('weight') || sets('learningIndex', 'truncation') ? 'learning-flow-shop' : 'flow-shop';
}

function fieldNamesOf({ id, itemFields }: ModelInfo): string[] {
  const names = itemFields.filter(({ type }) => type !== 'list').map(({ name }) => name);
  return id === 'batch-forgetting' ? ['batch', 'time', ...names, 'batchName'] : names;
}

function checkComplete(table: Table, model: ModelInfo, { fields, machines }: Columns): void {
  const optional = ['weight', 'batchLearningIndex', 'batchName'];
  const needed = fieldNamesOf(model).filter((name) => !optional.includes(name));
  const missing = isShop(model.id) && machines.length === 0 ? 'M1' : needed.find((name) => !fields.has(name));
  if (!missing) return;
  const all = needed.join(', ') || 'M1, M2…';
  const text = {
    en: `The column "${missing}" is missing. A ${model.id} table needs a header with: ${all}.`,
    zh: `缺少“${missing}”列。${model.id} 表格的表头须包含：${all}。`,
  };
  throw refusal(text, { line: table.grid.placeOf(0, 0).line });
}

/** Refuses a heading that would otherwise turn its column into a machine. */
function checkMachineHeading(heading: Cell, model: ModelInfo, hasWeights: boolean) {
  const isMisspeltWeight =
    model.id === 'learning-flow-shop' && !hasWeights && editDistance(keyOf(heading), 'weight') <= 2;
  if (isMisspeltWeight) return unknownName(String(heading), ['weight'], String(heading));
  if (
    !isBlank(heading) &&
    meaningOf(heading) !== 'total' &&
    (!isFieldLabel(heading) || meaningOf(heading) === 'time')
  ) {
    return undefined;
  }
  const shown = excerpt(heading);
  return refusal(
    shown
      ? {
          en: `"${shown}" has no place in a ${model.id} table. Remove it or choose another model; if it is a machine, write '${shown}.`,
          zh: `${model.id} 表格中不应有“${shown}”。请删除或改选模型；如果它是机器名，请写作 '${shown}。`,
        }
      : {
          en: 'These values have no heading. Add one, or remove them.',
          zh: '这些数值没有标题。请添加标题，或将其删除。',
        },
  );
}

export function columnsOf(table: Table, model: ModelInfo): Columns {
  const { grid, hasHeader, hasNames } = table;
  const known = fieldNamesOf(model);
  const headings = headingsOf(table);
  const hasWeights = headings.some((heading) => meaningOf(heading) === 'weight');
  const names: number[] = [];
  const columns: Columns = { name: undefined, machines: [], fields: new Map() };
  for (let column = 0; column < grid.width; column++) {
    const heading = headings[column] ?? '';
    const meaning = meaningOf(heading) ?? '';
    const place = grid.placeOf(0, column);
    if (columns.fields.has(meaning)) {
      throw refusal(
        { en: `There are two ${meaning} columns. Keep one.`, zh: `${meaning} 列出现了两次，请只保留一列。` },
        place,
      );
    }
    if (known.includes(meaning)) columns.fields.set(meaning, column);
    else if ((column === 0 && hasNames) || ['name', 'batch', 'batchName'].includes(meaning))
      names.push(column);
    else if (meaning === 'note') continue;
    else if (isShop(model.id)) {
      const problem = hasHeader && checkMachineHeading(heading, model, hasWeights);
      if (problem) throw placed(problem, place);
      columns.machines.push(column);
    } else if (hasHeader && columnOf(grid, column, 1).some(isNumeric))
      throw placed(unknownName(String(heading).trim(), known, String(heading).trim()), place);
  }
  // Beside a column of names, a column of numbers only counts the rows.
  columns.name = names.find((column) => !isNumeric(grid.at(grid.height - 1, column))) ?? names.at(-1);
  checkComplete(table, model, columns);
  return columns;
}
