import type { SchedlabError } from '../../errors.js';
import { unknownName } from '../../instance/nearest.js';
import { checkVersion } from '../../instance/shape.js';
import type { Field, ModelInfo } from '../../types/catalog.js';
import type { ModelId } from '../../types/instance.js';
import type { Text } from '../../types/text.js';
import type { Draft, Reading } from '../draft.js';
import { noData, placed, refusal } from '../refusal.js';
import { type Cell, gridOf, type Row } from './cells.js';
import { columnsOf, modelFor } from './columns.js';
import { itemsIn } from './items.js';
import { checkRowLengths, layoutOf, withCorner } from './layout.js';
import { nameIn } from './names.js';
import { type NumberReader, numberReader } from './numbers.js';
import { outlineOf, type Setting } from './outline.js';
import { keyOf, machineNumberOf } from './vocabulary.js';

export function otherModel(found: ModelId, wanted: ModelId): SchedlabError {
  const text = {
    en: `The input holds a ${found} instance, but model is ${wanted}. Leave model out, or use another file.`,
    zh: `输入是 ${found} 算例，而 model 为 ${wanted}。请去掉 model，或换一个文件。`,
  };
  return refusal(text, { path: 'model' });
}

/** The choice that a setting names, by its id or by its label in either language. */
function chosen(key: string, setting: Setting, choices: { value: string; label: Text }[]): string {
  const typed = keyOf(setting.value);
  const choice = choices.find(({ value, label }) => [value, label.en, label.zh].map(keyOf).includes(typed));
  if (choice) return choice.value;
  const values = choices.map(({ value }) => value);
  throw placed(unknownName(String(setting.value).trim(), values, key), setting);
}

function missingParameter({ name, label }: Field, model: ModelInfo): SchedlabError {
  const text = {
    en: `${name} (${label.en}) is missing, and ${model.id} needs it. Add a row "${name},…" above the header, or give it in parameters.`,
    zh: `缺少 ${model.id} 所需的 ${name}（${label.zh}）。请在表头上方添加一行“${name},…”，或在 parameters 中给出。`,
  };
  return refusal(text, { path: name });
}

function parametersOf(
  model: ModelInfo,
  settings: Map<string, Setting>,
  numberIn: NumberReader,
  { options }: Reading,
) {
  const known = ['model', 'version', 'name', ...model.parameters.map(({ name }) => name)];
  for (const [key, setting] of settings) {
    if (known.includes(key)) continue;
    const text = {
      en: `${key} is not a parameter of ${model.id}. Remove this row, or choose another model.`,
      zh: `${key} 不是 ${model.id} 的参数。请删除此行，或改选模型。`,
    };
    throw refusal(text, { line: setting.line, path: key });
  }
  const entries = model.parameters.map((field) => {
    const [given, setting] = [options.parameters?.[field.name], settings.get(field.name)];
    if (given !== undefined) return [field.name, given];
    if (!setting) throw missingParameter(field, model);
    const isChoice = field.type === 'choice';
    return [
      field.name,
      isChoice ? chosen(field.name, setting, field.choices) : numberIn(setting.value, () => setting),
    ];
  });
  return Object.fromEntries(entries);
}

/** M1, M2 and so on only count the machines, so they are not kept as names. */
export function machineNamesIn(headings: Cell[]): string[] | undefined {
  const counts = (heading: Cell, at: number) => (machineNumberOf(heading) ?? Number(heading)) === at + 1;
  return headings.every(counts) ? undefined : headings.map((heading) => nameIn(heading) ?? '');
}

export function readTable(all: Row[], reading: Reading, delimiter?: string): Draft {
  const { engine, options } = reading;
  const { settings, rows: found } = outlineOf(all, reading);
  const rows = withCorner(found);
  const numberIn = numberReader(all, delimiter, options.decimal);
  const [version, stated, name, machine] = ['version', 'model', 'name', 'machine'].map((key) =>
    settings.get(key),
  );
  if (version) checkVersion(numberIn(version.value, () => version));
  const ids = engine.catalog.map(({ id, name }) => ({ value: id, label: name }));
  const id = stated && (chosen('model', stated, ids) as ModelId);
  if (id && options.model && id !== options.model) throw otherModel(id, options.model);

  checkRowLengths(rows);
  const table = layoutOf(gridOf(rows), options);
  const { grid, hasHeader } = table;
  const top = hasHeader ? 1 : 0;
  if (grid.height === top) throw noData();
  const parameterNames = [...settings.keys(), ...Object.keys(options.parameters ?? {})];
  const model = engine.model(id ?? options.model ?? modelFor(table, parameterNames));
  const columns = columnsOf(table, model);
  const { items, placeOf } = itemsIn({ grid, top, columns, numberIn }, model);
  const headings = hasHeader ? columns.machines.map((column) => grid.at(0, column)) : [];
  const machines = machine ? [nameIn(machine.value)] : machineNamesIn(headings);
  settings.delete('machine');
  return {
    value: {
      model: model.id,
      ...(name && { name: nameIn(name.value) }),
      ...(machines && { machines }),
      ...parametersOf(model, settings, numberIn, reading),
      [model.itemKey]: items,
    },
    placeOf: ([key = '', item, field, time]) =>
      field ? placeOf(Number(item), field, Number(time)) : settings.get(key),
  };
}
