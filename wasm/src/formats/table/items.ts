import type { Place } from '../../errors.js';
import { checkLimit, ITEM_NOUNS, OPERATIONS } from '../../instance/limits.js';
import type { ModelInfo } from '../../types/catalog.js';
import { checkShopSize } from '../draft.js';
import { excerpt, notANumber, refusal } from '../refusal.js';
import { type Grid, isBlank } from './cells.js';
import { type Columns, isShop } from './columns.js';
import { looseForm, nameIn } from './names.js';
import type { NumberReader } from './numbers.js';
import { meaningOf } from './vocabulary.js';

/** The rows of values, from `top` down. */
export interface Body {
  grid: Grid;
  top: number;
  columns: Columns;
  numberIn: NumberReader;
}

export interface Items {
  items: object[];
  placeOf(item: number, field: string, time: number): Place | undefined;
}

function numberAt({ grid, numberIn }: Body, row: number, column: number): number {
  return numberIn(grid.at(row, column), () => grid.placeOf(row, column));
}

/** A row of totals or a repeated header would otherwise pass for a job. */
function nameAt({ grid, top }: Body, row: number, column: number | undefined): { name?: string } {
  if (column === undefined) return {};
  const cell = grid.at(row, column);
  if (row > top && row === grid.height - 1 && meaningOf(cell) === 'total') {
    const shown = excerpt(cell);
    const text = {
      en: `"${shown}" looks like a sum, not a job. Remove it; if it is a job, write '${shown}.`,
      zh: `“${shown}”像是合计而不是工件。请删除；如果它是工件名，请写作 '${shown}。`,
    };
    throw refusal(text, grid.placeOf(row, column));
  }
  const name = nameIn(cell);
  return name === undefined ? {} : { name };
}

function itemForEachRow(body: Body, model: ModelInfo): Items {
  const { grid, top, columns } = body;
  const count = grid.height - top;
  checkLimit(count, model.limits.items, ITEM_NOUNS[model.itemKey], { path: model.itemKey });
  checkShopSize(count, columns.machines.length, model.limits);
  const items = Array.from({ length: count }, (_, at) => {
    const row = top + at;
    const item: Record<string, unknown> = nameAt(body, row, columns.name);
    if (isShop(model.id)) item.times = columns.machines.map((column) => numberAt(body, row, column));
    for (const field of model.itemFields) {
      const column = columns.fields.get(field.name);
      if (column === undefined || (field.default !== null && isBlank(grid.at(row, column)))) continue;
      item[field.name] = numberAt(body, row, column);
    }
    return item;
  });
  return {
    items,
    placeOf(item, field, time) {
      const column = field === 'times' ? columns.machines[time] : columns.fields.get(field);
      return column === undefined ? undefined : grid.placeOf(top + item, column);
    },
  };
}

function nearTwins(name: string, twin: string, place: Place) {
  const text = {
    en: `"${name}" and "${twin}" could be one batch or two. Spell them alike, or make them clearly different.`,
    zh: `“${name}”和“${twin}”可能是同一批，也可能是两批。请写成完全相同，或加以明确区分。`,
  };
  return refusal(text, place);
}

/** The rows of each batch, by its label. A blank label continues the batch above, as merged cells do. */
function rowsByBatch({ grid, top, columns }: Body, model: ModelInfo): Map<string, number[]> {
  checkLimit(grid.height - top, model.limits.operations, OPERATIONS, { path: 'batches' });
  const column = columns.fields.get('batch') as number;
  const batches = new Map<string, number[]>();
  let label = '';
  for (let row = top; row < grid.height; row++) {
    const cell = String(grid.at(row, column));
    if (!isBlank(cell)) label = cell.startsWith("'") ? cell : cell.trim().normalize();
    if (!label)
      throw refusal(
        { en: 'The batch is missing. Name it.', zh: '缺少批次，请填写。' },
        grid.placeOf(row, column),
      );
    if (!batches.get(label)?.push(row)) batches.set(label, [row]);
  }
  checkLimit(batches.size, model.limits.items, ITEM_NOUNS.batches, { path: 'batches' });
  const seen = new Map<string, string>();
  for (const [name, [row = 0]] of batches) {
    const twin = seen.get(looseForm(name));
    if (twin !== undefined) throw nearTwins(excerpt(name), excerpt(twin), grid.placeOf(row, column));
    seen.set(looseForm(name), name);
  }
  return batches;
}

/** A batch's own value, which its rows may repeat or leave blank. */
function sharedValue(body: Body, rows: number[], field: string): { row: number; value: number } | undefined {
  const column = body.columns.fields.get(field);
  if (column === undefined) return undefined;
  const [row, ...others] = rows.filter((at) => !isBlank(body.grid.at(at, column)));
  if (row === undefined) return undefined;
  const value = numberAt(body, row, column);
  const cell = body.grid.at(row, column);
  const stray = others.find(
    (at) => body.grid.at(at, column) !== cell && numberAt(body, at, column) !== value,
  );
  if (stray === undefined) return { row, value };
  const text = {
    en: `This batch already has ${field} ${value}. Give all its jobs the same value.`,
    zh: `该批的 ${field} 已是 ${value}。同一批的各工件须取相同的值。`,
  };
  throw refusal(text, body.grid.placeOf(stray, column));
}

function batchForEachLabel(body: Body, model: ModelInfo): Items {
  const { grid, columns } = body;
  const columnOf = (field: string) => columns.fields.get(field) as number;
  const batches = [...rowsByBatch(body, model)];
  const isOnlyCounted = batches.every(([label], at) => label === String(at + 1));
  const nameColumn = columns.fields.get('batchName') ?? (isOnlyCounted ? undefined : columnOf('batch'));
  const items = batches.map(([, rows]) => {
    const first = rows[0] as number;
    const name = nameAt(body, first, nameColumn);
    const times = rows.map((row) => numberAt(body, row, columnOf('time')));
    const own = sharedValue(body, rows, 'learningIndex');
    if (!own) throw notANumber('', grid.placeOf(first, columnOf('learningIndex')));
    const across = sharedValue(body, rows, 'batchLearningIndex');
    return { ...name, times, learningIndex: own.value, ...(across && { batchLearningIndex: across.value }) };
  });
  return {
    items,
    placeOf(item, field, time) {
      const rows = batches[item]?.[1] ?? [];
      const row = field === 'times' ? rows[time] : (sharedValue(body, rows, field)?.row ?? rows[0]);
      const column = columns.fields.get(field === 'times' ? 'time' : field) ?? columnOf('batch');
      return row === undefined ? undefined : grid.placeOf(row, column);
    },
  };
}

export function itemsIn(body: Body, model: ModelInfo): Items {
  return model.id === 'batch-forgetting' ? batchForEachLabel(body, model) : itemForEachRow(body, model);
}
