import { type Instance, itemsOf, type ParseOptions, type Reading, stationCountOf, type Text } from 'schedlab';
import { say } from '../common/language.js';
import { modelInfo } from '../common/models.js';
import { phrases } from '../text/phrases.js';
import { type Listed, valuesOf } from './questions.js';

const MOST_NAMES = 4;

/** The model's name and the size. */
export function summaryOf(instance: Instance): [model: Text, size: Text] {
  const { name, itemKey } = modelInfo(instance.model);
  const hasCopies = 'copies' in instance && Boolean(instance.copies?.some((count) => count > 1));
  const size = phrases.solve.size(itemKey, itemsOf(instance).length, stationCountOf(instance), hasCopies);
  return [name, size];
}

export const headingOf = (heading: string | undefined, at: number) =>
  heading || say(phrases.importing.column(at + 1));

/** The names on which encodings differ. Only someone who reads them can tell which is right. */
function foreignNames({ instances: [instance], table }: Reading): string {
  const names = [
    ...(instance ? itemsOf(instance).map(({ name }) => name) : []),
    ...((instance && 'machines' in instance && instance.machines) || []),
    ...(table?.columns.map(({ heading }) => heading) ?? []),
    instance?.name,
  ];
  return [...new Set(names.filter((name) => name && /\P{ASCII}/u.test(name)))]
    .slice(0, MOST_NAMES)
    .join(', ');
}

function rolesIn({ options: { columns }, table }: Reading, given: ParseOptions['columns']): string[] {
  if (!Array.isArray(columns)) return [];
  const changed = [...columns.entries()].flatMap(([at, role]) =>
    role && !(Array.isArray(given) && given[at] === role)
      ? [{ at, role: role as keyof typeof phrases.importing.roles }]
      : [],
  );
  const { roles, pair } = phrases.importing;
  // A list of roles says the most in the fewest words where the columns have no headings.
  if (changed.length > 1 && changed.length === table?.columns.length)
    return [
      changed
        .slice(0, 8)
        .map(({ role }) => say(roles[role]))
        .join(' | '),
    ];
  return changed.map(({ at, role }) => say(pair(headingOf(table?.columns[at]?.heading, at), roles[role])));
}

/** In a few words each, what this reading assumes beyond the options that the person gave. */
export function assumptionsOf(reading: Reading, given: ParseOptions, showsNames: boolean): string[] {
  const { importing } = phrases;
  const assumed = Object.entries(reading.options).flatMap(([key, value]): string[] => {
    if (key === 'columns') return rolesIn(reading, given.columns);
    if (value === Reflect.get(given, key) || key === 'model' || key === 'encoding') return [];
    if (key === 'zero' || key === 'rest') return [say(importing[key])];
    if (key === 'sheet' || key === 'start') return [say(importing.pair(importing[key], value))];
    const words = key in importing.options && valuesOf(key as Listed)[value];
    return words ? [say(importing.pair(importing.options[key as Listed], words))] : [];
  });
  const { encoding } = reading.options;
  const names = showsNames && foreignNames(reading);
  return names
    ? [encoding ? say(importing.pair(encoding.toUpperCase(), names)) : names, ...assumed]
    : assumed;
}
