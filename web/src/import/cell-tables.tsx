import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Preview, Role, SchedlabError, TableView } from 'schedlab';
import { say } from '../common/language.js';
import { Scroller } from '../common/long-table.js';
import { phrases } from '../text/phrases.js';
import { headingOf } from './differences.js';

/** The id of the message that explains the marked cell. */
export const MESSAGE_ID = 'import-message';

const MOST_CELLS = 2000;
const [FIRST_COLUMNS, LAST_COLUMNS] = [40, 10];
const MOST_CHARACTERS = 200;
const HEADINGS = -1;

const ROLE_GROUPS: Record<keyof typeof phrases.importing.roleGroups, Role[]> = {
  jobs: ['name', 'time', 'release', 'due', 'weight', 'rank', 'family', 'after', 'setup', 'tail'],
  routes: ['machine', 'step', 'route'],
  papers: ['size', 'penalty', 'award', 'batch', 'learningIndex', 'batchLearningIndex'],
};

/** The cell that a message is about. Without a column it is the whole row. */
interface Spot {
  row: number;
  column?: number;
}

/** Where the error stands in the table, if the table shows that place. */
export function spotIn(table: TableView, error: SchedlabError | undefined): Spot | undefined {
  const [along, across] = table.swapped ? [error?.column, error?.line] : [error?.line, error?.column];
  if (!along) return undefined;
  const row = table.rowPlaces.indexOf(along);
  const column = across ? table.columnPlaces.indexOf(across) : -1;
  if (row >= 0) return column < 0 ? { row } : { row, column };
  const isHeading = column >= 0 && along === (table.rowPlaces[0] ?? along + 1) - 1;
  return isHeading ? { row: HEADINGS, column } : undefined;
}

/** The first and the last few of `count` indices, and those around one more. Null stands for the rest. */
function excerpt(count: number, first: number, last: number, around = -9): (number | null)[] {
  const isShown = (at: number) => at < first || at >= count - last || Math.abs(at - around) <= 2;
  return Array.from({ length: count }, (_, at) => at).flatMap((at) =>
    isShown(at) ? [at] : isShown(at - 1) ? [null] : [],
  );
}

interface CellsProps {
  rows: string[][];
  /** The number of each row in the input. */
  places: number[];
  width: number;
  spot: Spot | undefined;
  head?(columns: (number | null)[]): ComponentChildren;
  isIgnored?(column: number): boolean;
}

function Cells({ rows, places, width, spot, head, isIgnored }: CellsProps) {
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const [frame, marked] = [box.current, box.current?.querySelector<HTMLElement>('.marked')];
    if (!frame || !marked) return;
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = marked;
    frame.scrollTo(
      offsetLeft + 2 * offsetWidth - frame.clientWidth,
      offsetTop + 2 * offsetHeight - frame.clientHeight,
    );
  }, [spot?.row, spot?.column]);
  const columns = excerpt(width, FIRST_COLUMNS, LAST_COLUMNS, spot?.column);
  const classOf = (row: number | null, column: number | null) => {
    if (spot && spot.row === row && (spot.column ?? column) === column) return 'marked';
    return column !== null && isIgnored?.(column) ? 'ignored' : undefined;
  };
  return (
    <Scroller label={say(phrases.importing.preview)} ref={box}>
      <table class="table long import-cells">
        {head?.(columns)}
        <tbody>
          {excerpt(rows.length, MOST_CELLS / columns.length, 0, spot?.row).map((row, at) => (
            <tr key={at}>
              <th scope="row">{row === null ? '…' : places[row] || row + 1}</th>
              {columns.map((column, place) => {
                const mark = classOf(row, column);
                return (
                  <td key={place} class={mark} aria-describedby={mark === 'marked' ? MESSAGE_ID : undefined}>
                    {row === null || column === null ? '…' : rows[row]?.[column]?.slice(0, MOST_CHARACTERS)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function RoleChoice({ label, role, onChange }: { label: string; role: Role; onChange(role: Role): void }) {
  const { roles, roleGroups } = phrases.importing;
  const option = (one: Role) => (
    <option key={one} value={one}>
      {say(roles[one])}
    </option>
  );
  const isRare = role !== 'ignore' && !Object.values(ROLE_GROUPS).flat().includes(role);
  return (
    <label class="role-choice" data-role={role}>
      <span aria-hidden="true">{say(roles[role])}</span>
      <select
        aria-label={label}
        value={role}
        onChange={(event) => onChange(event.currentTarget.value as Role)}
      >
        {option('ignore')}
        {isRare && option(role)}
        {(['jobs', 'routes', 'papers'] as const).map((group) => (
          <optgroup key={group} label={say(roleGroups[group])}>
            {ROLE_GROUPS[group].map(option)}
          </optgroup>
        ))}
      </select>
    </label>
  );
}

interface TableProps {
  table: TableView;
  spot: Spot | undefined;
  onRole(column: number, role: Role): void;
}

/** The table as it was read, with a role above each column. */
export function RoleTable({ table: { columns, rows, rowPlaces, rowCount }, spot, onRole }: TableProps) {
  const head = (shown: (number | null)[]) => (
    <thead>
      <tr>
        <td />
        {shown.map((at, place) => {
          const column = at !== null && columns[at];
          if (!column) return <td key={place}>…</td>;
          const label = say(phrases.importing.roleOf(headingOf(column.heading, at)));
          return (
            <th
              key={place}
              scope="col"
              class={spot?.row === HEADINGS && spot.column === at ? 'marked' : undefined}
            >
              <RoleChoice label={label} role={column.role} onChange={(role) => onRole(at, role)} />
              {columns.some(({ heading }) => heading) && <div>{column.heading || '\u00a0'}</div>}
            </th>
          );
        })}
      </tr>
    </thead>
  );
  const isIgnored = (at: number) => columns[at]?.role === 'ignore';
  return (
    <>
      <Cells rows={rows} places={rowPlaces} width={columns.length} {...{ spot, head, isIgnored }} />
      {rowCount > rows.length && <p class="hint">{say(phrases.importing.rowCount(rowCount))}</p>}
    </>
  );
}

/** The input's own lines, for a fault that no table shows. */
export function Lines({ rows, error }: Pick<Preview, 'rows' | 'error'>) {
  const row = rows.findIndex(({ line }) => line === error?.line);
  const column = (error?.column ?? 0) - 1;
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const spot = row < 0 ? undefined : column >= 0 && column < width ? { row, column } : { row };
  return (
    <Cells rows={rows.map(({ cells }) => cells)} places={rows.map(({ line }) => line)} {...{ width, spot }} />
  );
}
