import type { StateStep } from 'schedlab';
import { ItemName, ItemSequence } from '../../common/item-name.js';
import { say } from '../../common/language.js';
import { LongTable } from '../../common/long-table.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { Caption } from './caption.js';
import { type StepProps, stepsSoFar } from './step-props.js';

export function StateView(props: StepProps<'state'>) {
  const { step, nameOf } = props;
  const states = stepsSoFar(props);
  const front = step.side === 'front';
  const head = (
    <>
      <th scope="col">{say(front ? phrases.steps.frontSet : phrases.steps.backSet)}</th>
      <th scope="col">{say(phrases.steps.added)}</th>
      <th scope="col" class="number">
        {say(phrases.steps.cost)}
      </th>
    </>
  );
  function row(at: number) {
    const state = states[at] as StateStep;
    return (
      <tr key={at} class={state === step ? 'current' : undefined}>
        <th scope="row">
          <ItemSequence sequence={state.items} nameOf={nameOf} most={16} />
        </th>
        <td>
          <ItemName item={state.item} name={nameOf(state.item)} />
        </td>
        <td class="number">{formatNumber(state.cost)}</td>
      </tr>
    );
  }
  return (
    <>
      <Caption
        says={[phrases.steps.state(step.items.length, front, nameOf(step.item), formatNumber(step.cost))]}
      />
      <LongTable
        label={say(phrases.steps.table)}
        head={head}
        count={states.length}
        row={row}
        follow={states.length - 1}
      />
    </>
  );
}

export function AssignmentView({
  step: { costs, sequence, objective },
  figuresOnly,
  nameOf,
}: StepProps<'assignment'>) {
  const head = [
    <th key="item" scope="col">
      {say(phrases.solve.batches)}
    </th>,
    ...sequence.map((_, position) => (
      <th key={position} scope="col" class="number">
        {say(phrases.solve.position)} {position + 1}
      </th>
    )),
  ];
  const row = (item: number) => (
    <tr key={item}>
      <th scope="row">
        <ItemName item={item} name={nameOf(item)} />
      </th>
      {sequence.map((chosen, position) => {
        const cost = formatNumber(costs[item * sequence.length + position] ?? 0);
        return (
          <td key={position} class="number">
            {chosen === item && !figuresOnly ? <mark class="chosen">{cost}</mark> : cost}
          </td>
        );
      })}
    </tr>
  );
  return (
    <>
      <Caption
        says={[
          figuresOnly ? phrases.steps.costsFirst : phrases.steps.assignment(formatNumber(objective)),
          costs.length === 0 && phrases.steps.noMatrix,
        ]}
      />
      {costs.length > 0 && (
        <LongTable label={say(phrases.steps.matrix)} head={head} count={sequence.length} row={row} />
      )}
    </>
  );
}
