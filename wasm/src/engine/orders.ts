import * as v from 'valibot';
import { SchedlabError } from '../errors.js';
import { conform, isRecord, listOf } from '../instance/conform.js';
import { takesPlan } from '../instance/items.js';
import { longListOf } from '../instance/schemas.js';
import { phrase, type Words } from '../text/phrase.js';
import type { Plan } from '../types/shop.js';
import type { NativeOrder } from './native.js';
import type { Prepared } from './prepare.js';

// Anything wider would wrap round on its way into the core.
const isIndex = (value: unknown) => typeof value === 'number' && (value | 0) === value;
const index = v.custom<number>(isIndex, 'index');
export const indices = listOf(index);

const planShape = longListOf(
  v.pipe(
    v.custom<Record<string, unknown>>(isRecord, 'object'),
    v.looseObject({ item: index, step: index, machine: index }, 'missing'),
  ),
  (entry) => isRecord(entry) && isIndex(entry.item) && isIndex(entry.step) && isIndex(entry.machine),
);

function packedPlan(plan: Plan): Int32Array {
  const numbers = new Int32Array(3 * plan.length);
  let at = 0;
  for (const { item, step, machine } of plan) {
    numbers[at++] = item;
    numbers[at++] = step;
    numbers[at++] = machine;
  }
  return numbers;
}

export function planIn(numbers: Int32Array): Plan {
  const plan: Plan = new Array(numbers.length / 3);
  for (let row = 0, at = 0; at < numbers.length; row++, at += 3) {
    plan[row] = {
      item: numbers[at] as number,
      step: numbers[at + 1] as number,
      machine: numbers[at + 2] as number,
    };
  }
  return plan;
}

/** A copy of a caller's sequence or plan, whichever the instance takes. */
export function packedOrder(
  order: unknown,
  { instance, model }: Prepared,
  path: string = model.schedule,
): NativeOrder {
  const refusal = (
    code: 'invalid-input' | 'unsupported',
    say: (words: Words['input']) => string,
    place = path,
  ) =>
    new SchedlabError(
      code,
      phrase(({ input }) => say(input)),
      { path: place },
    );
  const first: unknown = Array.isArray(order) ? order[0] : undefined;
  if (model.schedule === 'sequence') {
    if (isRecord(first)) throw refusal('invalid-input', (input) => input.needsSequence(path, model.id));
    return { sequence: conform(indices, order, path, path), plan: new Int32Array() };
  }
  if (!takesPlan(instance)) throw refusal('unsupported', (input) => input.noPreemptivePlan);
  if (typeof first === 'number') throw refusal('invalid-input', (input) => input.needsPlan(path, model.id));
  const setup = Array.isArray(order) ? order.findIndex((entry) => entry?.kind === 'setup') : -1;
  if (setup >= 0) {
    const place = `${path}[${setup}]`;
    throw refusal('invalid-input', (input) => input.setupInPlan(place), place);
  }
  return { sequence: [], plan: packedPlan(conform(planShape, order, path, path) as Plan) };
}
