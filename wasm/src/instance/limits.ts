import { type Place, SchedlabError } from '../errors.js';
import { phrase } from '../text/phrase.js';
import type { Limits } from '../types/catalog.js';
import type { Text } from '../types/text.js';
import { isRecord } from './conform.js';

/** Refuses a size before anything is built from it. The limits are the catalog's. */
export function checkLimit(count: number, limit: number, things: Text, place: Place = {}): void {
  if (count <= limit) return;
  throw new SchedlabError(
    'too-large',
    phrase(({ input }, language) => input.tooMany(count, things[language], limit)),
    place,
  );
}

export const OPERATIONS = phrase(({ input }) => input.operations);

export const ITEM_NOUNS = {
  jobs: phrase(({ input }) => input.jobs),
  batches: phrase(({ input }) => input.batches),
};

const LINKS = phrase(({ input }) => input.links);
const FAMILIES = phrase(({ input }) => input.families);
const SETUP_TABLES = phrase(({ input }) => input.setupTables);
const SETUP_ENTRIES = phrase(({ input }) => input.setupEntries);

const NOTHING: unknown[] = [];
function listAt(value: unknown, key: string): unknown[] {
  const list = isRecord(value) && value[key];
  return Array.isArray(list) ? list : NOTHING;
}
const lengthAt = (key: string) => (value: unknown) => listAt(value, key).length;
const sum = (list: unknown[], countOf: (entry: unknown) => number) =>
  list.reduce<number>((all, entry) => all + countOf(entry), 0);

const optionCountOf = (step: unknown) =>
  isRecord(step) && Array.isArray(step.options) ? step.options.length : 1;

function checkItems(items: unknown[], path: keyof typeof ITEM_NOUNS, limits: Limits): void {
  const check = (count: number, things = OPERATIONS) =>
    checkLimit(count, limits.operations, things, { path });
  checkLimit(items.length, limits.items, ITEM_NOUNS[path], { path });
  check(sum(items, lengthAt('times')));
  check(sum(items, lengthAt('operations')));
  check(sum(items, (item) => sum(listAt(item, 'operations'), optionCountOf)));
  check(sum(items, lengthAt('after')), LINKS);
}

function checkSetups(tables: unknown[], limits: Limits): void {
  checkLimit(tables.length, limits.machines + 1, SETUP_TABLES, { path: 'setups' });
  for (const [at, table] of tables.entries()) {
    checkLimit(listAt(table, 'times').length, limits.families, FAMILIES, { path: `setups[${at}].times` });
  }
  const rowLength = (row: unknown) => (Array.isArray(row) ? row.length : 0);
  checkLimit(
    sum(tables, (table) => sum(listAt(table, 'times'), rowLength)),
    limits.setupEntries,
    SETUP_ENTRIES,
    { path: 'setups' },
  );
}

/** Looks only at lengths, since checking the shape of millions of values would delay their refusal. */
export function checkSize(value: unknown, limits: Limits): void {
  checkItems(listAt(value, 'jobs'), 'jobs', limits);
  checkItems(listAt(value, 'batches'), 'batches', limits);
  checkSetups(listAt(value, 'setups'), limits);
}
