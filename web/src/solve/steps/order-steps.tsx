import { ItemSequence } from '../../common/item-name.js';
import { say } from '../../common/language.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { Caption } from './caption.js';
import { OrderChart } from './order-chart.js';
import type { StepProps } from './step-props.js';

/** Of a long row of trials, only this many on each side of the chosen one are listed. */
const TRIALS_AROUND = 12;

export function InsertView(props: StepProps<'insert'>) {
  const { step, steps, nameOf } = props;
  const { item, objectives, position, sequence } = step;
  const last = steps.findLast((other) => other.kind === 'insert') ?? step;
  const first = Math.max(0, Math.min(position - TRIALS_AROUND, objectives.length - 2 * TRIALS_AROUND - 1));
  return (
    <>
      <Caption
        says={[phrases.steps.insert(nameOf(item), position + 1, formatNumber(objectives[position] ?? 0))]}
      />
      <ol class="trials" aria-label={say(phrases.steps.trials)}>
        {objectives.slice(first, first + 2 * TRIALS_AROUND + 1).map((objective, at) => (
          <li key={at} aria-current={first + at === position}>
            <small>{first + at + 1}</small> {formatNumber(objective)}
          </li>
        ))}
      </ol>
      <OrderChart {...props} sequence={sequence} highlight={item} horizon={last.objectives[last.position]} />
    </>
  );
}

/** A step that leads to a whole order. */
export function OrderView(props: StepProps<'swap' | 'resort' | 'improve'>) {
  const { step, nameOf } = props;
  const objective = formatNumber(step.objective);
  const caption =
    step.kind === 'swap'
      ? phrases.steps.swap(step.positions[0] + 1, step.positions[1] + 1, objective, step.kept)
      : step.kind === 'resort'
        ? phrases.steps.resort(step.part === 'early', step.key, objective)
        : phrases.steps.improve(objective);
  return (
    <>
      <Caption says={[caption]} />
      <ItemSequence
        sequence={step.sequence}
        nameOf={nameOf}
        marked={step.kind === 'swap' ? step.positions : []}
      />
      <OrderChart {...props} sequence={step.sequence} />
    </>
  );
}
