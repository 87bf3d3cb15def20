import type { Board, BoardRow, Result } from 'schedlab';
import { Icon } from '../common/icon.js';
import { ItemName } from '../common/item-name.js';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { boardNumber } from './board-number.js';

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
        const text = value === null ? '' : boardNumber(value);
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

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

/** Columns such as p₁ to p₄, whose meanings differ only in the machine's name, are explained together. */
function explained({ columns }: Board, machines: string[]): [symbol: string, meaning: string][] {
  const runs: { symbols: string[]; names: string[]; around: string[] }[] = [];
  for (const { symbol, meaning } of columns.filter(({ symbol }) => symbol)) {
    const digits = [...symbol].map((letter) => SUBSCRIPTS.indexOf(letter)).filter((digit) => digit >= 0);
    const name = machines[Number(digits.join('')) - 1];
    const parts = name ? say(meaning).split(name) : [];
    const around = parts.length === 2 ? parts : [say(meaning)];
    const run = runs.at(-1);
    if (name && run && around.length === 2 && String(around) === String(run.around)) {
      run.symbols.push(symbol);
      run.names.push(name);
    } else runs.push({ symbols: [symbol], names: [name ?? ''], around });
  }
  return runs.map(({ symbols, names, around }) => [
    symbols.length > 2 ? `${symbols[0]}…${symbols.at(-1)}` : symbols.join(', '),
    around.join(names.join(' / ')),
  ]);
}

/** What each symbol of the boards means, once. */
export function Symbols({ boards, result }: { boards: Board[]; result: Result }) {
  const machines = result.stations.map(({ name }) => name);
  const entries = new Map(
    boards.flatMap((board) => explained(board, machines)).map((entry) => [String(entry), entry]),
  );
  return (
    <dl class="symbols">
      {[...entries].map(([key, [symbol, meaning]]) => (
        <div key={key}>
          <dt>
            <var>{symbol}</var>
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
