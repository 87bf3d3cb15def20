import { ItemName } from '../common/item-name.js';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { pathTo, treeOf } from './figures/tree-nodes.js';
import type { Frame, Recording } from './recording.js';

/** The symbol of the column in which a board gives each job's position, from 1. */
const POSITION = '#';
const MOST_POSITIONS = 24;

/** The job in each position, or nothing where that is still open. */
type Order = (number | undefined)[];

function fromBoard({ board }: Frame, count: number): Order {
  const column = board?.columns.findIndex(({ symbol }) => symbol === POSITION) ?? -1;
  return Array.from(
    { length: count },
    (_, at) => board?.rows.find(({ values }) => values[column] === at + 1)?.item,
  );
}

/** For a method that fills positions, the order at each step. In a tree, that is the order of the current node. */
export function ordersOf({ frames, result }: Recording): ((at: number) => Order) | undefined {
  const count = result.items.length;
  if (count > MOST_POSITIONS) return undefined;
  const whole = (at: number) => (at === frames.length - 1 ? result.sequence : undefined);
  if (frames.some(({ board }) => board?.columns.some(({ symbol }) => symbol === POSITION)))
    return (at) =>
      whole(at) ??
      (frames[at]?.step.kind === 'johnson'
        ? frames[at].step.sequence
        : fromBoard(frames[at] as Frame, count));
  const { root, places, size } = treeOf(frames);
  if (size === 1) return undefined;
  return (at) => {
    const order: Order = Array(count).fill(undefined);
    let [front, back] = [0, count - 1];
    for (const { step } of pathTo(places[at]?.node ?? root))
      if (step) order[step.side === 'front' ? front++ : back--] = step.item;
    return whole(at) ?? order;
  };
}

export function Positions({ order, nameOf }: { order: Order; nameOf(item: number): string }) {
  return (
    <div class="positions">
      <span class="pane-title">{say(phrases.steps.positions)}</span>
      <ol>
        {order.map((item, at) => (
          <li key={at} data-open={item === undefined}>
            {item === undefined ? at + 1 : <ItemName item={item} name={nameOf(item)} />}
          </li>
        ))}
      </ol>
    </div>
  );
}
