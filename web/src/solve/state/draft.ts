import type { Feature, ModelId, ModelInfo, Text } from 'schedlab';
import type { FieldTexts } from '../../common/field-form.js';
import { modelInfo } from '../../common/models.js';
import { phrases } from '../../text/phrases.js';

/** An instance as it was typed, mistakes included. */
export interface Draft {
  model: ModelId;
  name: string;
  /** Each single value by its path, such as `due`, `objective` or `learning.index`. */
  parameters: FieldTexts;
  /** One name for each station; a blank one takes the default. */
  machines: string[];
  /** For each job or batch, its name and then its cell in each of `columnsOf`. */
  rows: string[][];
  /** The optional fields that have a column. */
  extras: string[];
  /** How many columns the routes take, one for each operation. */
  steps: number;
  /** True where a model leaves the choice, and each job has one time for all machines. */
  identical: boolean;
  /** For each list in use, such as `copies`, a cell for each station. */
  stations: Record<string, string[]>;
  /** One name for each row of the setup tables. An instance has only their numbers. */
  families: string[];
  setups: SetupDraft[];
}

export interface SetupDraft {
  /** Null for the table that serves every station without one of its own. */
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
    identical: false,
    stations: {},
    families: [],
    setups: [],
  };
}

export type ColumnField = Pick<Feature, 'name' | 'label' | 'symbol' | 'type' | 'default' | 'optional'>;

export interface Column {
  field: ColumnField;
  /** What a cell holds. A `time` belongs to one machine, and a `step` is one operation of a route. */
  holds: 'number' | 'numbers' | 'time' | 'step' | 'jobs' | 'family';
  /** Which machine or step. */
  index?: number;
}

/** What has a column for each of its members, if anything. */
export function seriesOf({ model, identical }: Draft): 'time' | 'step' | undefined {
  const { work, stations } = modelInfo(model);
  if (work === 'operations') return 'step';
  return stations === 'one' || identical ? undefined : 'time';
}

function workColumns(draft: Draft, { work, itemFields }: ModelInfo): Column[] | undefined {
  const named = (name: string): ColumnField =>
    itemFields.find((field) => field.name === name) ?? {
      name,
      label: phrases.grid.time,
      symbol: 'p',
      type: 'number',
      default: null,
    };
  const holds = seriesOf(draft);
  if (!holds) return work === 'time-or-times' ? [{ field: named('time'), holds: 'number' }] : undefined;
  const [name, length] = holds === 'step' ? ['operations', draft.steps] : ['times', draft.machines.length];
  const field = named(name);
  return Array.from({ length }, (_, index) => ({ field, holds, index }));
}

function columnOf(field: ColumnField): Column {
  if (field.type === 'indices') return { field, holds: 'jobs' };
  if (field.name === 'family') return { field, holds: 'family' };
  return { field, holds: field.type === 'list' ? 'numbers' : 'number' };
}

export function columnsOf(draft: Draft): Column[] {
  const info = modelInfo(draft.model);
  const work = workColumns(draft, info);
  const required = info.itemFields.filter(
    ({ name }) => !work || !['time', 'times', 'operations'].includes(name),
  );
  const optional = draft.extras.flatMap((name) => info.itemFeatures.filter((field) => field.name === name));
  return [...(work ?? []), ...[...required, ...optional].map(columnOf)];
}

/** Without a column of families, each job is its own. */
export const hasFamilies = ({ extras }: Draft) => extras.includes('family');

/** True if nothing but the times and the order decides when an operation runs. */
export function hasPlainTiming({ parameters, extras, stations, setups }: Draft): boolean {
  const isSet = parameters['learning.curve'] || (parameters.buffers && parameters.buffers !== 'unlimited');
  return !isSet && !extras.includes('release') && !stations.available && setups.length === 0;
}

/** True if some station has several machines, so that the two must not be called alike. */
export const hasCopies = ({ stations }: Draft) => stations.copies?.some((text) => Number(text) > 1) ?? false;

export const stationNoun = (draft: Draft) => phrases.grid[hasCopies(draft) ? 'station' : 'machine'];

export function sizeOf(draft: Draft): Text {
  const { model, rows, machines } = draft;
  return phrases.solve.size(modelInfo(model).itemKey, rows.length, machines.length, hasCopies(draft));
}

export function machineName(draft: Draft, machine: number): string {
  return draft.machines[machine] || `M${machine + 1}`;
}

export function itemName(draft: Draft, item: number): string {
  return draft.rows[item]?.[0] || String(item + 1);
}
