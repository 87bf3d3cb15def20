import { itemsOf } from 'schedlab';
import { ItemName } from '../../common/item-name.js';
import { say } from '../../common/language.js';
import { LongTable, Scroller } from '../../common/long-table.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { machineName } from '../state/draft.js';
import { draft, model } from '../state/work.js';
import { Caption } from './caption.js';
import { OrderChart } from './order-chart.js';
import type { StepProps } from './step-props.js';

type KeyColumn = [head: string, cell: (item: number, position: number) => string];

/** The keys in input order, or in the sorted order with its chart. */
function Keys({ columns, ...props }: StepProps<'sort' | 'johnson'> & { columns: KeyColumn[] }) {
  const { step, figuresOnly, nameOf } = props;
  const head = [
    <th key="item" scope="col">
      {say(phrases.solve[model.value.itemKey])}
    </th>,
    ...columns.map(([text]) => (
      <th key={text} scope="col" class="number">
        {text}
      </th>
    )),
  ];
  function row(position: number) {
    const item = figuresOnly ? position : (step.sequence[position] as number);
    return (
      <tr key={item}>
        <th scope="row">
          <ItemName item={item} name={nameOf(item)} />
        </th>
        {columns.map(([text, cell]) => (
          <td key={text} class="number">
            {cell(item, position)}
          </td>
        ))}
      </tr>
    );
  }
  return (
    <div class="keys-and-chart">
      <LongTable label={say(phrases.steps.keys)} head={head} count={step.sequence.length} row={row} />
      {!figuresOnly && <OrderChart {...props} sequence={step.sequence} />}
    </div>
  );
}

const keyCell = (keys: number[]) => (item: number) => formatNumber(keys[item] ?? 0);

export function SortView(props: StepProps<'sort'>) {
  const { key, keys, descending, objective } = props.step;
  return (
    <>
      <Caption
        says={[
          props.figuresOnly
            ? phrases.steps.keysFirst(key)
            : phrases.steps.sorted(key, descending, formatNumber(objective)),
        ]}
      />
      <Keys {...props} columns={[[key, keyCell(keys)]]} />
    </>
  );
}

export function JohnsonView(props: StepProps<'johnson'>) {
  const { first, second, leading, machines, objective } = props.step;
  const setting = machines ? phrases.steps.subProblem(machines) : phrases.steps.twoKeys;
  const columns: KeyColumn[] = [
    ['t₁', keyCell(first)],
    ['t₂', keyCell(second)],
  ];
  const group: KeyColumn = [
    say(phrases.steps.group),
    (_, position) => say(position < leading ? phrases.steps.leads : phrases.steps.follows),
  ];
  return (
    <>
      <Caption says={[props.figuresOnly ? setting : phrases.steps.johnson(formatNumber(objective))]} />
      <Keys {...props} columns={props.figuresOnly ? columns : [...columns, group]} />
    </>
  );
}

export function CompareView({ step, instance, nameOf }: StepProps<'compare'>) {
  const { items, rule, values, from, to, winner } = step;
  const machines = [...draft.value.machines.keys()];
  const [low, high] = [rule === 'without-first' ? from + 1 : from, rule === 'without-last' ? to - 1 : to];
  const timesOf = (item: number): number[] => Reflect.get(itemsOf(instance)[item] ?? {}, 'times');
  return (
    <>
      <Caption
        says={[
          phrases.steps[`rule-${rule}`],
          winner !== undefined && phrases.steps.goesFirst(nameOf(winner)),
        ]}
      />
      <Scroller label={say(phrases.steps.comparison)}>
        <table class="table long">
          <thead>
            <tr>
              <th scope="col">{say(phrases.solve.jobs)}</th>
              {machines.map((machine) => (
                <th key={machine} scope="col" class="number">
                  {machineName(draft.value, machine)}
                </th>
              ))}
              <th scope="col" class="number">
                {say(rule.startsWith('without') ? phrases.steps.sum : phrases.steps.slope)}
              </th>
            </tr>
          </thead>
          <tbody>
            {items.map((item, side) => (
              <tr key={item} class={item === winner ? 'current' : undefined}>
                <th scope="row">
                  <ItemName item={item} name={nameOf(item)} />
                </th>
                {timesOf(item).map((time, machine) => (
                  <td key={machine} class="number">
                    {machine < low || machine > high ? (
                      <s class="muted">{formatNumber(time)}</s>
                    ) : (
                      formatNumber(time)
                    )}
                  </td>
                ))}
                <td class="number">
                  <b>{formatNumber(values[side] ?? 0)}</b>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}
