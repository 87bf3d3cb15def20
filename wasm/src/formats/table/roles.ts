import type { SchedlabError } from '../../errors.js';
import { editDistance, unknownName } from '../../instance/nearest.js';
import type { ParseOptions, Role } from '../../types/parse.js';
import type { Attempt } from '../attempt.js';
import { excerpt, question, refusal, type Say } from '../refusal.js';
import { type Cell, filled, isBlank, rowOf } from './cells.js';
import type { Table } from './layout.js';
import { FIELD_WORDS, looseForm } from './names.js';
import { isSerial } from './numbers.js';
import { routeIn } from './route-cells.js';
import { markPairs, markRoutes } from './route-roles.js';
import { datePartsIn, isDash, isText } from './values.js';
import { CURRENT, keyOf, wordsOf } from './vocabulary.js';
import type { Meaning } from './words.js';

/** A column, as far as its role is guessed from it. */
export interface Column {
  heading: string;
  meaning: Meaning | undefined;
  /** Its first cells below the heading. */
  sample: Cell[];
  role: Role;
  isGiven: boolean;
  /** Why the role is only a guess, with the roles that it may have. */
  doubt?: { say: Say; roles: Role[] };
  /** Roles that are offered besides. */
  others?: Role[];
}

const SAMPLE_ROWS = 300;

const AS_THEY_SAY: Meaning[] = [
  'release',
  'due',
  'weight',
  'family',
  'after',
  'tail',
  'size',
  'penalty',
  'award',
  'learningIndex',
  'batchLearningIndex',
  'batchName',
];

function givenRoles(headings: string[], { columns }: ParseOptions): (Role | null | undefined)[] {
  if (!columns) return [];
  if (Array.isArray(columns)) {
    if (columns.length <= headings.length) return columns;
    throw refusal((w) => w.tooManyRoles(columns.length, headings.length), { path: 'columns' });
  }
  const roles: (Role | null)[] = [];
  for (const [key, role] of Object.entries(columns)) {
    const exact = headings.indexOf(key);
    const named = exact >= 0 ? exact : headings.findIndex((heading) => looseForm(heading) === looseForm(key));
    const at = named < 0 && /^\d+$/.test(key) && Number(key) < headings.length ? Number(key) : named;
    if (at < 0) throw unknownName(key, filled(headings).slice(0, 50).map(excerpt), `columns.${key}`);
    roles[at] = role;
  }
  return roles;
}

const isRoutes = (sample: Cell[]) =>
  filled(sample).length > 0 &&
  filled(sample).every((cell) => routeIn(cell) || isDash(cell)) &&
  sample.some((cell) => routeIn(cell) && !/^[\d\s:]*$/.test(String(cell)));

/** The field that a heading is one slip away from. "Weigh" and "Height" are words of their own. */
function misspelt(heading: string): string | undefined {
  const key = keyOf(heading);
  if (/^(weigh(s|er)?|[hs]?eights?|releaser|rival)$/.test(key)) return undefined;
  const letters = (word: string) => [...word].sort().join('');
  return FIELD_WORDS.find((word) => editDistance(key, word) <= (letters(key) === letters(word) ? 2 : 1));
}

/** A column with a heading that is not known is a machine, unless something speaks against that. */
function guessUnknown(column: Column, table: Table, isBesideTime: boolean): Partial<Column> {
  const { heading, sample } = column;
  const shown = excerpt(heading);
  const doubt = (say: Say, ...roles: Role[]) => ({ role: roles[0], doubt: { say, roles } });
  if (isRoutes(sample)) return { role: 'route' };
  if (table.words.isMachineLabel(heading)) return { role: 'time' };
  if (isText(sample)) {
    if (heading && filled(sample).length + Number(isBesideTime) > 1) return { role: 'ignore' };
    return heading || sample.length > 1
      ? doubt((w) => w.textColumn(excerpt(filled(sample)[0])), 'ignore')
      : { role: 'time' };
  }
  if (!table.hasHeader) return { role: 'time' };
  if (sample.length > 3 && isSerial(sample) && !heading.startsWith("'"))
    return doubt((w) => w.countingColumn(shown), 'ignore', 'time');
  if (filled(sample).length === 0 && table.grid.height <= SAMPLE_ROWS)
    return doubt((w) => w.emptyColumn(shown), 'ignore', 'time');
  if (!heading) return doubt((w) => w.noHeading, 'ignore', 'time');
  if (sample.some(datePartsIn)) return doubt((w) => w.whichRole(shown), 'due', 'release', 'ignore');
  const roleOf = (word: string) => (word === 'priority' ? 'weight' : CURRENT.meaningOf(word)) as Role;
  const near = heading.startsWith("'") ? undefined : misspelt(heading);
  if (near) return doubt((w) => w.nearHeading(shown, near), roleOf(near), 'time');
  const words = heading.startsWith("'") ? [] : wordsOf(heading);
  const word = words.find((other) => FIELD_WORDS.includes(other));
  if (word && word === words.at(-1)) return doubt((w) => w.whichRole(shown), roleOf(word), 'time', 'ignore');
  if (isBesideTime) return doubt((w) => w.whichRole(shown), 'ignore', 'time', 'due', 'weight', 'release');
  if (word) return { role: 'time', others: [roleOf(word)] };
  // Among M1, M2 and so on, another word may well be something else.
  const counted = table.grid.width > 100 ? 0 : rowOf(table.grid, 0).filter(table.words.isMachineLabel).length;
  return {
    role: 'time',
    others:
      counted > 1 && !heading.startsWith("'") && table.grid.width - counted < 5
        ? ['ignore', 'due', 'weight']
        : undefined,
  };
}

function guess(column: Column, table: Table, isBesideTime: boolean): Partial<Column> {
  const { heading, meaning, sample } = column;
  const shown = excerpt(heading);
  const doubt = (say: Say, ...roles: Role[]) => ({ role: roles[0], doubt: { say, roles } });
  if (meaning && AS_THEY_SAY.includes(meaning)) return { role: meaning as Role };
  if (meaning === 'name' || meaning === 'batch') return { role: 'name' };
  if (meaning === 'note') return { role: 'ignore' };
  if (meaning === 'time') return { role: isRoutes(sample) ? 'route' : 'time' };
  if (meaning === 'priority') {
    return isText(sample)
      ? doubt((w) => w.noPlace(shown), 'ignore')
      : doubt((w) => w.whichPriority(shown), 'weight', 'rank', 'ignore');
  }
  if (meaning === 'total') return doubt((w) => w.noPlace(shown), 'ignore', 'time');
  if (meaning === 'other' && !isText(sample)) return doubt((w) => w.noPlace(shown), 'ignore', 'weight');
  if ((meaning === 'delivery' || meaning === 'setup') && !isText(sample) && !sample.some(datePartsIn)) {
    const others: Role[] = meaning === 'delivery' ? ['due', 'tail'] : ['setup', 'ignore'];
    return isBesideTime ? doubt((w) => w.whichRole(shown), ...others, 'time') : { role: 'time', others };
  }
  return guessUnknown(column, table, isBesideTime);
}

const withRoleOf = (columns: Column[], wanted: Role) => columns.filter(({ role }) => role === wanted);

export function hasSetupForEachMachine(columns: Column[]): boolean {
  const { length } = withRoleOf(columns, 'setup');
  return (
    length > 1 && length === withRoleOf(columns, 'time').length && withRoleOf(columns, 'machine').length === 0
  );
}

/** `Setup M1, Time M1, Setup M2, Time M2`. One such heading alone may be a machine. */
function markSetups(columns: Column[]): void {
  const isSetup = ({ heading }: Column) =>
    /set[-_ ]?up|changeover|准备|换型|换模|调整时间/i.test(heading) && !heading.startsWith("'");
  const setups = withRoleOf(columns, 'time').filter((column) => !column.isGiven && isSetup(column));
  if (setups.length < 2 && !setups.some(({ heading }) => /\d/.test(heading))) return;
  for (const column of setups) Object.assign(column, { role: 'setup', doubt: undefined, others: undefined });
  if (hasSetupForEachMachine(columns)) return;
  for (const column of setups)
    column.doubt = { say: (w) => w.whichRole(excerpt(column.heading)), roles: ['ignore', 'time'] };
}

/** The columns with their likeliest roles. Nothing is refused yet, so that a preview can show them. */
export function columnsOf(table: Table, isOwn: boolean, options: ParseOptions): Column[] {
  const { grid, hasHeader, hasNames, words } = table;
  const top = hasHeader ? 1 : 0;
  const headings = rowOf(grid, 0).map((cell) => (hasHeader ? String(cell).trim() : ''));
  const meanings = words.meaningsOf(headings);
  const given = givenRoles(headings, options);
  const isBesideTime = meanings.filter((meaning) => meaning === 'time').length === 1;
  const columns = headings.map((heading, at): Column => {
    const sample = Array.from({ length: Math.min(grid.height - top, SAMPLE_ROWS) }, (_, row) =>
      grid.at(top + row, at),
    );
    const column: Column = {
      heading,
      meaning: meanings[at],
      sample,
      role: given[at] ?? 'name',
      isGiven: Boolean(given[at]),
    };
    if (column.isGiven || (at === 0 && hasNames)) return column;
    const guessed = { ...column, ...guess(column, table, isBesideTime) };
    // The first release wrote any such name without a mark.
    const later = words === CURRENT || guessed.role !== 'time' ? undefined : CURRENT.meaningOf(heading);
    if (later && AS_THEY_SAY.includes(later)) return { ...column, role: 'time', others: [later as Role] };
    const isMachine = isOwn && guessed.doubt && !column.meaning && !isBlank(heading) && !isText(sample);
    return isMachine ? { ...column, role: 'time' } : guessed;
  });
  if (words === CURRENT && hasHeader) {
    if (!isOwn) markPairs(columns);
    if (!isOwn) markSetups(columns);
    markRoutes(columns);
  }
  // "Machine" alone is a fair name for the role of a machine's column of times.
  if (!columns.some(({ role }) => role === 'time' || role === 'route')) {
    for (const column of columns) if (column.isGiven && column.role === 'machine') column.role = 'time';
  }
  return columns;
}

/** The option `columns` that gives one column another role, and keeps those that were given. */
export function withRole(columns: Column[], at: number, role: Role): ParseOptions {
  const roles = columns.map((column, other) => (other === at ? role : column.isGiven ? column.role : null));
  return { columns: roles.slice(0, roles.findLastIndex(Boolean) + 1) };
}

export function roleDoubt(
  columns: Column[],
  at: number,
  table: Table,
  say: Say,
  roles: Role[],
): SchedlabError {
  const answers = roles.map((role) => withRole(columns, at, role));
  return question(say, { ...table.grid.placeOf(0, at), path: 'columns' }, answers);
}

/** Asks about the first column in doubt, and says what the others were taken as. */
export function settleRoles(columns: Column[], table: Table, attempt: Attempt): void {
  for (const [at, { heading, meaning, doubt, others = [], role, isGiven }] of columns.entries()) {
    if (doubt) throw roleDoubt(columns, at, table, doubt.say, doubt.roles);
    for (const other of others) attempt.offer(withRole(columns, at, other), true);
    const isPlain =
      !isGiven &&
      !(role === 'machine' && meaning !== role) &&
      (others.length === 0 || role !== 'time') &&
      (keyOf(heading).length > 2 || /\P{ASCII}/u.test(heading) || role === 'time' || role === 'name');
    const label: Say = (w) => (heading ? excerpt(heading) : w.columnNumber(at + 1));
    if (role === 'ignore') attempt.note((w, language) => w.leftOut(label(w, language)));
    else if (!isPlain) attempt.note((w, language) => w.takenAs(label(w, language), w.roles[role]));
  }
}
