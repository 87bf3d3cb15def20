import type { ComponentType } from 'preact';
import { useCallback, useEffect, useMemo, useState } from 'preact/hooks';
import type { Instance, Result, Trace, TraceStep } from 'schedlab';
import { IconButton } from '../../common/icon.js';
import { ItemSequence } from '../../common/item-name.js';
import { say } from '../../common/language.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { InsertView, OrderView } from './order-steps.js';
import { CompareView, JohnsonView, SortView } from './rule-steps.js';
import type { StepProps } from './step-props.js';
import { AssignmentView, StateView } from './table-steps.js';
import { TemperatureView } from './temperature-step.js';
import { TreeView } from './tree-step.js';

const VIEWS: { [Kind in TraceStep['kind']]: ComponentType<StepProps<Kind>> } = {
  note: () => null,
  sort: SortView,
  johnson: JohnsonView,
  compare: CompareView,
  insert: InsertView,
  swap: OrderView,
  resort: OrderView,
  improve: OrderView,
  node: TreeView,
  state: StateView,
  assignment: AssignmentView,
  temperature: TemperatureView,
};

const SHOWN_TWICE: TraceStep['kind'][] = ['sort', 'johnson', 'assignment'];

/** Playing goes at reading pace, or faster if the trace would then take longer than this. */
const PLAY_MILLISECONDS = { whole: 40_000, slowest: 1200, fastest: 40 };

function framesOf({ steps }: Trace) {
  return steps.flatMap((step, index) =>
    (SHOWN_TWICE.includes(step.kind) ? [true, false] : [false]).map((figuresOnly) => ({
      step,
      index,
      figuresOnly,
    })),
  );
}

export function Player({ instance, result, trace }: { instance: Instance; result: Result; trace: Trace }) {
  const frames = useMemo(() => framesOf(trace), [trace]);
  const [at, setAt] = useState(0);
  const [wantsPlay, setWantsPlay] = useState(false);
  const nameOf = useCallback((item: number) => result.items[item]?.name ?? '', [result]);
  const last = frames.length - 1;
  const playing = wantsPlay && at < last;

  useEffect(() => {
    if (!playing) return;
    const { whole, slowest, fastest } = PLAY_MILLISECONDS;
    const timer = setTimeout(() => setAt(at + 1), Math.max(fastest, Math.min(slowest, whole / last)));
    return () => clearTimeout(timer);
  }, [playing, at, last]);

  function go(to: number, play = false) {
    setAt(to);
    setWantsPlay(play);
  }

  const frame = frames[at];
  if (!frame) return <p class="empty">{say(phrases.steps.noSteps)}</p>;
  const View = VIEWS[frame.step.kind] as ComponentType<StepProps>;
  return (
    <>
      <div class="player screen-only">
        <IconButton icon="first" label={say(phrases.steps.first)} idle={at === 0} onClick={() => go(0)} />
        <IconButton icon="back" label={say(phrases.steps.back)} idle={at === 0} onClick={() => go(at - 1)} />
        <IconButton
          icon={playing ? 'pause' : 'play'}
          label={say(playing ? phrases.steps.pause : phrases.steps.play)}
          onClick={() => go(at === last ? 0 : at, !playing)}
        />
        <IconButton
          icon="forward"
          label={say(phrases.steps.forward)}
          idle={at === last}
          onClick={() => go(at + 1)}
        />
        <IconButton icon="last" label={say(phrases.steps.last)} idle={at === last} onClick={() => go(last)} />
        <input
          type="range"
          aria-label={say(phrases.steps.step)}
          min={1}
          max={frames.length}
          value={at + 1}
          onInput={(event) => go(event.currentTarget.valueAsNumber - 1)}
        />
        <span class="hint">{say(phrases.steps.stepOf(at + 1, frames.length))}</span>
      </div>
      <div class="stack step" data-kind={frame.step.kind}>
        <View {...frame} steps={trace.steps} instance={instance} nameOf={nameOf} />
        {at === last && (
          <p class="row">
            {say(phrases.steps.ends(formatNumber(result.objective)))}{' '}
            <ItemSequence sequence={result.sequence} nameOf={nameOf} />
          </p>
        )}
        {trace.capped && <p class="hint">{say(phrases.steps.capped(frames.length))}</p>}
        {!trace.capped && result.stopReason !== 'completed' && (
          <p class="hint">{say(phrases.steps.cutShort)}</p>
        )}
      </div>
    </>
  );
}
