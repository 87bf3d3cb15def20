import type { Board, BoardRow } from 'schedlab';
import { Icon } from '../common/icon.js';
import { ItemName } from '../common/item-name.js';
import { say } from '../common/language.js';
import { formatNumber } from '../common/numbers.js';
import { phrases } from '../text/phrases.js';

const ICONS = { chosen: 'forward', done: 'check', dropped: 'close' } as const;

function Row({ row: { label, item, values, state, marked }, follows }: { row: BoardRow; follows: boolean }) {
  return (
    <tr data-state={state} aria-current={follows && 'step'}>
      <th scope="row">
        <span class="row-state" title={state === 'open' ? undefined : say(phrases.steps.states[state])}>
          {state !== 'open' && (
            <>
              <Icon name={ICONS[state]} />
              <span class="visually-hidden">{say(phrases.steps.states[state])}</span>
            </>
          )}
        </span>
        {item === undefined ? say(label) : <ItemName item={item} name={say(label)} />}
      </th>
      {values.map((value, column) => {
        const text = value === null ? '' : formatNumber(value);
        return (
          <td key={column}>{text && marked.includes(column) ? <mark>{text}</mark> : <span>{text}</span>}</td>
        );
      })}
    </tr>
  );
}

export function BoardTable({ board: { heading, columns, rows } }: { board: Board }) {
  const followed =
    rows.find(({ state }) => state === 'chosen') ?? rows.find(({ marked }) => marked.length > 0);
  return (
    <table class="board">
      <thead>
        <tr>
          <th scope="col">{say(heading)}</th>
          {columns.map(({ symbol, meaning }, column) => (
            <th key={column} scope="col" title={say(meaning)}>
              {symbol ? <var>{symbol}</var> : say(meaning)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, at) => (
          <Row key={at} row={row} follows={row === followed} />
        ))}
      </tbody>
    </table>
  );
}

/** What each symbol of the boards means, once. */
export function Symbols({ boards }: { boards: Board[] }) {
  const entries = new Map(
    boards.flatMap(({ columns }) =>
      columns.filter(({ symbol }) => symbol).map((column) => [column.symbol + column.meaning.en, column]),
    ),
  );
  return (
    <dl class="symbols">
      {[...entries].map(([key, { symbol, meaning }]) => (
        <div key={key}>
          <dt>
            <var>{symbol}</var>
          </dt>
          <dd>{say(meaning)}</dd>
        </div>
      ))}
    </dl>
  );
}
