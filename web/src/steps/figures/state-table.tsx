import type { StateStep } from 'schedlab';
import { ItemName, ItemSequence } from '../../common/item-name.js';
import { say } from '../../common/language.js';
import { LongTable } from '../../common/long-table.js';
import { phrases } from '../../text/phrases.js';
import { boardNumber } from '../board-number.js';
import { Pane } from '../pane.js';
import type { FigureProps } from './figure.js';

/** The entries that a dynamic programme has made so far. */
export function StateTable({ recording: { frames, nameOf }, at }: FigureProps) {
  const states = frames.slice(0, at + 1).flatMap(({ step }) => (step.kind === 'state' ? [step] : []));
  const front = frames.some(({ step }) => step.kind === 'state' && step.side === 'front');
  const head = (
    <>
      <th scope="col">{say(front ? phrases.steps.frontSet : phrases.steps.backSet)}</th>
      <th scope="col">{say(front ? phrases.steps.itsLast : phrases.steps.itsFirst)}</th>
      <th scope="col" class="number">
        {say(phrases.steps.leastCost)}
      </th>
    </>
  );
  function row(index: number) {
    const state = states[index] as StateStep;
    return (
      <tr key={index} class={state === frames[at]?.step ? 'current' : undefined}>
        <th scope="row">
          <ItemSequence sequence={state.items} nameOf={nameOf} most={16} />
        </th>
        <td>
          <ItemName item={state.item} name={nameOf(state.item)} />
        </td>
        <td class="number">{boardNumber(state.cost)}</td>
      </tr>
    );
  }
  return (
    <Pane area="figure" title={say(phrases.steps.table)}>
      <LongTable
        label={say(phrases.steps.entries)}
        head={head}
        count={states.length}
        row={row}
        follow={Math.max(0, states.length - 1)}
      />
    </Pane>
  );
}
