import { type Instance, type Item, itemsOf, type RouteStep, type SetupTable, stationCountOf } from 'schedlab';
import { modelInfo, settingsOf } from '../../common/models.js';
import { type Column, columnsOf, type Draft, emptyDraft, type SetupDraft } from './draft.js';
import { type Namings, namingsOf } from './names.js';
import { joinJobs, joinStep } from './references.js';

const textOf = (value: unknown) => String(value ?? '');
const routeOf = (item: Item) => ('operations' in item ? item.operations : []);

function valueAt(holder: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => value && Reflect.get(value, key), holder);
}

function stepText(step: RouteStep, namings: Namings): string {
  const options = 'options' in step ? step.options : [step];
  return joinStep({
    options: options.map(({ machine, time }) => ({
      machine: namings('machine').label(machine),
      time: textOf(time),
    })),
    family: step.family === undefined ? '' : namings('family').label(step.family),
  });
}

function cellText(item: Item, { field, holds, index = 0 }: Column, namings: Namings): string {
  const value = Reflect.get(item, field.name);
  // Among jobs that have a time for each machine, one may have the same for all.
  if (holds === 'time') return textOf(value ? value[index] : Reflect.get(item, 'time'));
  if (value === undefined) return '';
  if (holds === 'step') return value[index] ? stepText(value[index], namings) : '';
  if (holds === 'jobs') return joinJobs(value.map(namings('job').label));
  if (holds === 'family') return namings('family').label(value);
  return holds === 'numbers' ? value.join(' ') : textOf(value);
}

function setupDraft({ machine, times, first }: SetupTable): SetupDraft {
  const start = times.map((_, family) => textOf(first?.[family]));
  return { machine: machine ?? null, rows: [start, ...times.map((row) => row.map(textOf))] };
}

/** The draft of a valid instance, which has no names for its families unless they are given here. */
export function draftOf(instance: Instance, familyNames: string[] = []): Draft {
  const info = modelInfo(instance.model);
  const items = itemsOf(instance);
  const tables = ('setups' in instance && instance.setups) || [];
  const isUsed = (name: string) =>
    items.some((item) => [item, ...routeOf(item)].some((holder) => Reflect.get(holder, name) !== undefined));
  const lists = info.features.filter(({ type, name }) => type === 'list' && Reflect.get(instance, name));
  const frame: Draft = {
    ...emptyDraft(instance.model),
    name: instance.name ?? '',
    parameters: Object.fromEntries(
      settingsOf(info).map(({ name }) => [name, textOf(valueAt(instance, name))]),
    ),
    machines: Array.from({ length: stationCountOf(instance) }, (_, at) => instance.machines?.[at] ?? ''),
    rows: items.map(({ name }) => [name ?? '']),
    extras: info.itemFeatures.map(({ name }) => name).filter(isUsed),
    steps: items.reduce((most, item) => Math.max(most, routeOf(item).length), 0),
    identical: info.work === 'time-or-times' && items.every((item) => !Reflect.get(item, 'times')),
    stations: Object.fromEntries(lists.map(({ name }) => [name, Reflect.get(instance, name).map(textOf)])),
    families: Array.from(
      { length: Math.max(0, ...tables.map(({ times }) => times.length)) },
      (_, at) => familyNames[at] ?? '',
    ),
    setups: tables.map(setupDraft),
  };
  const [columns, namings] = [columnsOf(frame), namingsOf(frame)];
  const rows = items.map((item) => [
    item.name ?? '',
    ...columns.map((column) => cellText(item, column, namings)),
  ]);
  return { ...frame, rows };
}
