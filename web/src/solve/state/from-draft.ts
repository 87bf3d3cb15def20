import {
  type Instance,
  type ModelInfo,
  type RouteStep,
  SchedlabError,
  type SetupTable,
  stationCountOf,
  type Text,
} from 'schedlab';
import { modelInfo, settingsOf } from '../../common/models.js';
import { readNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { type Column, columnsOf, type Draft, machineName, type SetupDraft } from './draft.js';
import { type Named, namingsOf } from './names.js';
import { readField } from './read-field.js';
import { splitJobs, splitStep } from './references.js';

const MOST_FAULTS = 100;

export interface Reading {
  /** What the draft says, right or wrong; `validate` is the judge. */
  instance: Instance;
  /** What only the page can find: cells that name something unknown, and operations without a time. */
  faults: SchedlabError[];
  unknownNames: Record<Named, Set<string>>;
}

type Fields = Record<string, unknown>;

const isFilled = (text: string) => text.trim() !== '';
const numberOr = (fallback: unknown) => (text: string) =>
  isFilled(text) ? readNumber(text) : Number(fallback);

function readItems(draft: Draft, { itemKey, nullTime }: ModelInfo) {
  const [columns, namings] = [columnsOf(draft), namingsOf(draft)];
  const faults: SchedlabError[] = [];
  const unknownNames = { job: new Set<string>(), machine: new Set<string>(), family: new Set<string>() };
  function refuse(text: Text, path: string): void {
    if (faults.length < MOST_FAULTS) faults.push(new SchedlabError('invalid-input', text, { path }));
  }
  function indexOf(kind: Named, name: string, path: string): number {
    const index = namings(kind).find(name);
    if (index !== undefined) return index;
    unknownNames[kind].add(name.trim());
    refuse(phrases.editors.unknown[kind](path, name.trim()), path);
    return 0;
  }
  function readStep(text: string, path: string): RouteStep {
    const step = splitStep(text);
    if (step.options.length === 0 || step.options.some(({ time }) => !time)) {
      refuse(phrases.editors.notAStep(path, namings('machine').label(0)), path);
      return { machine: 0, time: 0 };
    }
    const options = step.options.map(({ machine, time }) => ({
      machine: indexOf('machine', machine, path),
      time: readNumber(time),
    }));
    const [only, other] = options;
    return {
      ...(only && !other ? only : { options }),
      ...(step.family && { family: indexOf('family', step.family, path) }),
    };
  }
  function readCell(item: Fields, { field, holds }: Column, text: string, row: number): void {
    const path = () => `${itemKey}[${row}].${field.name}`;
    if (holds === 'time' || holds === 'step') {
      item[field.name] ??= [];
      const list = item[field.name] as unknown[];
      if (holds === 'time') list.push(nullTime && /^\s*[-–—−]?\s*$/.test(text) ? null : readNumber(text));
      else if (isFilled(text)) list.push(readStep(text, `${path()}[${list.length}]`));
    } else if (holds === 'jobs' && isFilled(text))
      item[field.name] = splitJobs(text, namings('job')).map((name) => indexOf('job', name, path()));
    else if (holds === 'family' && isFilled(text)) item[field.name] = indexOf('family', text, path());
    // A blank that must be filled becomes NaN, so that `validate` lists every one and not only the first.
    else if (holds === 'numbers' || isFilled(text)) item[field.name] = readField(field, text);
    else if (field.name === 'time' || (field.default === null && !field.optional))
      item[field.name] = Number.NaN;
  }
  const items = draft.rows.map(([name, ...cells], row) => {
    const item: Fields = name ? { name } : {};
    for (const [at, column] of columns.entries()) readCell(item, column, cells[at] ?? '', row);
    const path = `${itemKey}[${row}].operations`;
    if (draft.steps > 0 && !cells.slice(0, draft.steps).some(isFilled))
      refuse(phrases.grid.isBlank(path), path);
    return item;
  });
  return { items, faults, unknownNames };
}

/** A group such as `learning` counts only while its first field, the choice of its kind, is set. */
function readSettings({ parameters }: Draft, info: ModelInfo): Fields {
  const settings: Fields = {};
  for (const field of settingsOf(info)) {
    const value = readField(field, parameters[field.name] ?? '');
    const [key = '', inner] = field.name.split('.');
    if (value === undefined) continue;
    if (!inner) settings[key] = value;
    else if (field.type === 'choice' || settings[key])
      settings[key] = { ...(settings[key] as Fields), [inner]: value };
  }
  return settings;
}

function readSetups({ machine, rows: [first = [], ...times] }: SetupDraft): SetupTable {
  return {
    ...(machine !== null && { machine }),
    times: times.map((row) => row.map(numberOr(0))),
    ...(first.some(isFilled) && { first: first.map(numberOr(0)) }),
  };
}

function read(draft: Draft): Reading {
  const info = modelInfo(draft.model);
  const { items, ...found } = readItems(draft, info);
  const names = draft.machines.map((_, at) => machineName(draft, at));
  const instance: Fields = {
    model: draft.model,
    ...(draft.name && { name: draft.name }),
    ...(draft.machines.some(Boolean) && { machines: names }),
    ...(draft.identical && { machineCount: names.length }),
    ...readSettings(draft, info),
  };
  for (const field of info.features) {
    const cells = draft.stations[field.name];
    if (cells?.some(isFilled)) instance[field.name] = cells.map(numberOr(field.default));
  }
  if (draft.setups.length > 0) instance.setups = draft.setups.map(readSetups);
  const whole = { ...instance, [info.itemKey]: items } as unknown as Instance;
  // Routes alone do not tell of a last machine that no job visits.
  if (info.stations === 'routes' && stationCountOf(whole) < names.length) whole.machines = names;
  return { instance: whole, ...found };
}

let last: { draft: Draft; reading: Reading } | undefined;

export function readDraft(draft: Draft): Reading {
  if (last?.draft !== draft) last = { draft, reading: read(draft) };
  return last.reading;
}
