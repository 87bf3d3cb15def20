import assert from 'node:assert/strict';
import { expect, test } from '@playwright/test';
import { evaluate, generate, solve } from 'schedlab';
import { byTime, isSame, planAfter } from '../../web/src/solve/schedule/own/plan-moves.ts';

/** Lets each machine take its next operation whenever the job is ready, and tells whether all get done. */
function canBeWorked(instance, list) {
  const left = [...list];
  const isReady = (one, at) =>
    left.every((other, place) => {
      if (instance.jobs[one.item].after?.includes(other.item)) return false;
      if (other.item === one.item && instance.model !== 'open-shop') return other.step >= one.step;
      return place >= at || (other.machine !== one.machine && other.item !== one.item);
    });
  for (let next = 0; next >= 0 && left.length > 0; ) {
    next = left.findIndex(isReady);
    if (next >= 0) left.splice(next, 1);
  }
  return left.length === 0;
}

const queues = (plan) =>
  plan
    .toSorted((a, b) => a.machine - b.machine)
    .map(({ item, step, machine }) => [machine, item, step].join());

for (const model of ['parallel-machines', 'flexible-flow-shop', 'job-shop', 'open-shop']) {
  test(`a move in a ${model} plan is refused exactly when it cannot be worked`, async () => {
    const counts = { made: 0, deadlocked: 0 };
    for (const seed of [1, 2]) {
      const instance = await generate(model, { size: 4, machines: 3, seed, minTime: 0, maxTime: 3 });
      instance.jobs[1].after = [2];
      const result = await solve(instance, { solver: 'spt' });
      for (const moved of byTime(result)) {
        const others = byTime(result).filter((other) => !isSame(other, moved));
        for (const machine of result.machines.keys()) {
          for (let place = 0; place <= others.length; place++) {
            const wanted = others.toSpliced(place, 0, { ...moved, machine });
            const outcome = planAfter(instance, result, moved, { machine, place });
            if (Array.isArray(outcome)) {
              assert.deepEqual(queues((await evaluate(instance, outcome)).plan), queues(wanted));
              counts.made++;
            } else if (outcome.en.includes('deadlock')) {
              assert(!canBeWorked(instance, wanted));
              counts.deadlocked++;
            } else {
              const elsewhere = result.plan.map((one) => (isSame(one, moved) ? { ...one, machine } : one));
              await assert.rejects(evaluate(instance, elsewhere));
            }
          }
        }
      }
    }
    expect(Math.min(counts.made, counts.deadlocked)).toBeGreaterThan(0);
  });
}
