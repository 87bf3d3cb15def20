import { signal, useSignal } from '@preact/signals';
import { useCallback, useEffect, useMemo, useState } from 'preact/hooks';
import { evaluate, type Instance, type Result, solve, type Text } from 'schedlab';
import { Chart } from '../chart/chart.js';
import type { Zoom } from '../chart/zoom.js';
import { Problem } from '../common/field-form.js';
import { InstanceTable } from '../common/instance-table.js';
import { say } from '../common/language.js';
import { solverName } from '../common/models.js';
import { asSchedlabError } from '../common/notices.js';
import { formatNumber } from '../common/numbers.js';
import { usePromise } from '../common/use-promise.js';
import { handlesOf, MoveTools } from '../solve/schedule/own/move-tools.js';
import { movesOn } from '../solve/schedule/own/moves.js';
import { inputOrder, orderOf, takesOrders } from '../solve/state/orders.js';
import { attempt, type Subject } from '../steps/session.js';
import { phrases } from '../text/phrases.js';
import { isBelow } from './beatable.js';
import './practice.css';

const SECONDS = 2;

interface Challenge {
  instance: Instance;
  /** What the method gives, and the best that we find. */
  rival: Result;
  best: Result;
}

function standingOf(own: Result, { rival, best }: Challenge): { won: boolean; text: Text } {
  const words = phrases.practice;
  const proven = best.status === 'optimal';
  const gap = formatNumber(Math.abs(own.objective - rival.objective));
  if (isBelow(own, rival)) {
    const rest = isBelow(best, own) ? words.stillBetter : proven ? words.isOptimal : words.noneBetterKnown;
    return { won: true, text: words.beaten(gap, rest) };
  }
  const isBeatable = isBelow(best, rival);
  if (isBelow(rival, own)) return { won: false, text: words.behind(gap) };
  if (isBeatable) return { won: false, text: words.level };
  return { won: true, text: words.matched(proven ? words.isOptimal : words.noneBetterKnown) };
}

function Board({ challenge, name }: { challenge: Challenge; name: Text }) {
  const { instance, rival, best } = challenge;
  const isBeatable = isBelow(best, rival);
  const zoom = useSignal<Zoom | null>(null);
  const [showsBest, setShowsBest] = useState(false);
  const { shown, moves } = useMemo(() => {
    const shown = signal<Result | undefined>(undefined);
    const take = (order: typeof attempt.value) => {
      attempt.value = order;
    };
    return {
      shown,
      moves: movesOn({
        instance: signal(instance),
        shown,
        pinnedItem: signal(undefined),
        take,
        endMove() {},
      }),
    };
  }, [instance]);
  // Where the method cannot be beaten, the task is to find as good a schedule from the table's order.
  const start = useMemo(
    () => (isBeatable ? orderOf(rival) : inputOrder(instance)),
    [isBeatable, rival, instance],
  );
  const order = attempt.value ?? start;
  useEffect(() => {
    evaluate(instance, order).then(
      (result) => {
        shown.value = result;
      },
      (error) => {
        attempt.value = null;
        moves.refusal.value = asSchedlabError(error).text;
      },
    );
  }, [instance, order, shown, moves]);

  const own = shown.value;
  if (!own) return null;
  const { won, text } = standingOf(own, challenge);
  const words = phrases.practice;
  const task = isBeatable
    ? words.beatTask
    : best.status === 'optimal'
      ? words.matchTask
      : words.matchUnprovenTask;
  const other = showsBest ? best : rival;
  const otherName = showsBest ? words.bestFound : name;
  const captions = [
    `${say(words.yours)} · ${formatNumber(own.objective)}`,
    `${say(otherName)} · ${formatNumber(other.objective)}`,
  ];
  return (
    <>
      <p class="step-caption">{say(task(name, rival.objectiveName, formatNumber(rival.objective)))}</p>
      <div class="card stack">
        <div class="beat-standing">
          <p role="status" data-won={won}>
            <span class="hint">{say(words.yours)}</span> <strong>{formatNumber(own.objective)}</strong>{' '}
            <span>{say(text)}</span>
          </p>
          <button
            type="button"
            class="button"
            aria-disabled={!attempt.value}
            onClick={() => {
              attempt.value = null;
            }}
          >
            {say(words.again)}
          </button>
          <button
            type="button"
            class="button"
            aria-pressed={showsBest}
            onClick={() => setShowsBest(!showsBest)}
          >
            {say(words.showBest)}
          </button>
        </div>
        <MoveTools result={own} moves={moves} highlighted={moves.pinnedItem.value} />
        <Chart
          result={own}
          zoom={zoom}
          options={{
            // The method's own schedule would give away a task that is only to match it.
            ...((isBeatable || showsBest) && { compareWith: other, captions }),
            criticalPath: own.objectiveId === 'makespan' && own.machines.length > 1,
            highlight: moves.pinnedItem.value,
          }}
          {...handlesOf(moves, own, zoom)}
        />
      </div>
      <div class="card beat-data">
        <InstanceTable instance={instance} label={say(phrases.steps.data)} />
      </div>
    </>
  );
}

/** Asks for a better schedule than a method's, by hand. */
export function Beat({ subject: { instance, ...options } }: { subject: Subject }) {
  const tuning = JSON.stringify(options);
  const prepare = useCallback(
    async (signal: AbortSignal): Promise<Challenge | null> => {
      if (!takesOrders(instance)) return null;
      const rival = await solve(instance, { ...JSON.parse(tuning), timeLimit: SECONDS, signal });
      const found = await solve(instance, { start: orderOf(rival), timeLimit: SECONDS, signal });
      return { instance, rival, best: isBelow(rival, found) ? rival : found };
    },
    [instance, tuning],
  );
  const { value: challenge, error } = usePromise(prepare);
  if (error) return <Problem>{say(error.text)}</Problem>;
  if (!challenge)
    return (
      <p class="card empty">
        {say(challenge === null ? phrases.practice.noHandOrder : phrases.practice.preparing)}
      </p>
    );
  return <Board challenge={challenge} name={solverName(instance.model, options.solver)} />;
}
