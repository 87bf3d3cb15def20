import { computed, effect, signal } from '@preact/signals';
import { evaluate, type Instance, type Result, type SchedlabError } from 'schedlab';
import { asSchedlabError } from '../../common/notices.js';
import { instance } from './check.js';
import { inputOrder, takesOrders } from './orders.js';
import { givenSchedules, type Order, ownOrder } from './work.js';

/** An order may stop fitting when the instance is edited. It then has an error, and stays until it is removed. */
export interface Evaluation {
  result?: Result;
  error?: SchedlabError;
}

export function evaluation(current: Instance, order: Order): Promise<Evaluation> {
  return evaluate(current, order).then(
    (result) => ({ result }),
    (error) => ({ error: asSchedlabError(error) }),
  );
}

/** What `work` makes of the instance in view. It is undefined until then, and never that of another instance. */
function following<T>(work: (current: Instance) => Promise<T> | undefined) {
  const latest = signal<{ of: Instance; value: T } | undefined>(undefined);
  const start = () =>
    effect(() => {
      const of = instance.value;
      let wanted = true;
      if (of) {
        work(of)?.then((value) => {
          if (wanted) latest.value = { of, value };
        });
      }
      return () => {
        wanted = false;
      };
    });
  return {
    start,
    current: computed(() => (latest.value?.of === instance.value ? latest.value.value : undefined)),
  };
}

const hasOwn = computed(() => ownOrder.value !== null);

const own = following(async (current) => {
  const order = ownOrder.value;
  return order ? evaluation(current, order) : undefined;
});

const given = following((current) =>
  Promise.all(givenSchedules.value.map(({ order }) => evaluation(current, order))),
);

// A large instance is costly to evaluate, so the input order is left out where one's own stands in for it.
const ownStandsIn = computed(() => hasOwn.value && !own.current.value?.error);
const input = following((current) =>
  takesOrders(current) && !ownStandsIn.value ? evaluation(current, inputOrder(current)) : undefined,
);

export const evaluatedOwn = own.current;
export const evaluatedGiven = given.current;
export const evaluatedInput = input.current;

export function startEvaluating(): void {
  for (const { start } of [own, given, input]) start();
}
