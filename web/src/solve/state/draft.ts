import { type Field, type Instance, itemsOf, learningIndexOf, type ModelId, type ModelInfo } from 'schedlab';
import type { FieldTexts } from '../../common/field-form.js';
import { modelInfo } from '../../common/models.js';
import { readNumber } from '../../common/numbers.js';

/** An instance as it was typed, mistakes included. */
export interface Draft {
  model: ModelId;
  name: string;
  parameters: FieldTexts;
  /** One name for each machine; a blank one takes the default. */
  machines: string[];
  /** For each job or batch, its name and then its cell in each of `columnsOf`. */
  rows: string[][];
  /** The names of the optional fields that have a column. */
  extras: string[];
  /** How many columns the routes take, one for each operation. */
  steps: number;
  /** For each list such as `copies` that is in use, a cell for each machine. */
  stations: Record<string, string[]>;
  setups: SetupDraft[];
}

export interface SetupDraft {
  /** Null for the table that serves every machine without one of its own. */
  machine: number | null;
  /** The setups before a first operation, and then a row for each family. */
  rows: string[][];
}

export function emptyDraft(model: ModelId): Draft {
  return {
    model,
    name: '',
    parameters: {},
    machines: [],
    rows: [],
    extras: [],
    steps: 0,
    stations: {},
    setups: [],
  };
}

export interface Column {
  field: Field;
  /** Set where a list has a column for each machine. Other lists share one cell. */
  machine?: number;
}

export function hasMachineColumns(info: ModelInfo): boolean {
  return info.itemKey === 'jobs' && info.itemFields.some(({ type }) => type === 'list');
}

export function columnsOf({ model, machines }: Pick<Draft, 'model' | 'machines'>): Column[] {
  const info = modelInfo(model);
  return info.itemFields.flatMap((field) =>
    field.type === 'list' && hasMachineColumns(info)
      ? machines.map((_, machine) => ({ field, machine }))
      : [{ field }],
  );
}

export function machineName(draft: Draft, machine: number): string {
  return draft.machines[machine] || `M${machine + 1}`;
}

export function itemName(draft: Draft, item: number): string {
  return draft.rows[item]?.[0] || String(item + 1);
}

function textOf(value: unknown, machine?: number): string {
  if (!Array.isArray(value)) return String(value ?? '');
  return machine === undefined ? value.join(' ') : String(value[machine]);
}

export function draftOf(instance: Instance): Draft {
  const { model } = instance;
  const info = modelInfo(model);
  const items = itemsOf(instance);
  const count = hasMachineColumns(info) ? Reflect.get(items[0] ?? {}, 'times').length : 1;
  const machines = Array.from({ length: count }, (_, machine) => instance.machines?.[machine] ?? '');
  const columns = columnsOf({ model, machines });
  return {
    ...emptyDraft(model),
    name: instance.name ?? '',
    parameters: Object.fromEntries(
      info.parameters.map(({ name }) => [name, textOf(Reflect.get(instance, name))]),
    ),
    machines,
    rows: items.map((item) => [
      item.name ?? '',
      ...columns.map(({ field, machine }) => textOf(Reflect.get(item, field.name), machine)),
    ]),
  };
}

/** The index of a learning rate in percent, to the three figures in which it is usually quoted. */
export function indexOfRate(percent: string): number {
  const rate = readNumber(percent.replace(/[%％]\s*$/, '')) / 100;
  return rate > 0 && Number.isFinite(rate) ? Number(learningIndexOf(rate).toPrecision(3)) : Number.NaN;
}

export function isLearningIndex(field: Field): boolean {
  return /learningIndex$/i.test(field.name);
}

export function readField(field: Field, typed: string): number | number[] | string | undefined {
  const text = typed.trim();
  // A comma separates only before a space, so that "1,5" is refused and not read as two times.
  if (field.type === 'list')
    return text
      .split(/,?\s+|[;，；、]/)
      .filter(Boolean)
      .map(readNumber);
  if (!text) return undefined;
  if (field.type === 'choice') return text;
  return isLearningIndex(field) && /[%％]$/.test(text) ? indexOfRate(text) : readNumber(text);
}

function itemOf([name, ...cells]: string[], columns: Column[]): object {
  const item: Record<string, unknown> = name ? { name } : {};
  const times: number[] = [];
  columns.forEach(({ field, machine }, at) => {
    if (machine !== undefined) times.push(readNumber(cells[at] ?? ''));
    const value = machine === undefined ? readField(field, cells[at] ?? '') : times;
    if (value !== undefined) item[field.name] = value;
  });
  return item;
}

/** What the draft says, right or wrong; `validate` is the judge. */
export function instanceOf(draft: Draft): Instance {
  const info = modelInfo(draft.model);
  const columns = columnsOf(draft);
  const entries = [
    ['model', draft.model],
    ['name', draft.name || undefined],
    [
      'machines',
      draft.machines.some(Boolean) ? draft.machines.map((_, at) => machineName(draft, at)) : undefined,
    ],
    ...info.parameters.map((field) => [field.name, readField(field, draft.parameters[field.name] ?? '')]),
    [info.itemKey, draft.rows.map((row) => itemOf(row, columns))],
  ];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
