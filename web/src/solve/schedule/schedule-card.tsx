import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Operation, Result } from 'schedlab';
import { Chart } from '../../chart/chart.js';
import { Problem } from '../../common/field-form.js';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { errors } from '../state/check.js';
import { pinnedItem, pointedItem, shown, togglePin } from '../state/entries.js';
import { busy } from '../state/solving.js';
import { model } from '../state/work.js';
import { chartOptions, layers, offeredLayers, zoom } from './chart-options.js';
import { Headline } from './headline.js';
import { dragBar, endMove, held, hold, onPlanKey, refusal } from './own/moves.js';
import { OrderStrip } from './own/order-strip.js';
import './own/own.css';
import { isSame } from './own/plan-moves.js';
import { PlanTools } from './own/plan-tools.js';
import { Remarks } from './remarks.js';
import './schedule.css';

function LayerChoices() {
  return offeredLayers.value.map(([layer, shows]) => (
    <label class="check hint" key={layer}>
      <input
        type="checkbox"
        checked={shows}
        onChange={(event) => {
          layers.value = { ...layers.value, [layer]: event.currentTarget.checked };
        }}
      />
      {say(phrases.schedule[layer])}
    </label>
  ));
}

function pickInPlan(operation: Operation | undefined): void {
  const next = operation && !(held.value && isSame(held.value, operation)) ? operation : null;
  hold(next);
  pinnedItem.value = next?.item;
}

/** In a zoomed chart the bare arrows pan, as long as no operation is held. */
const onChartKey = (event: KeyboardEvent) => Boolean(held.value || !zoom.value) && onPlanKey(event);

function ShownChart({ result }: { result: Result }) {
  const point = (item: number | undefined) => {
    pointedItem.value = item;
  };
  const isMovable = Boolean(result.plan) || model.value.schedule === 'sequence';
  return (
    <Chart
      result={result}
      options={chartOptions.value}
      zoom={zoom}
      held={held.value}
      onPoint={point}
      onPick={result.plan ? pickInPlan : (operation) => togglePin(operation?.item)}
      onDrag={isMovable ? dragBar : undefined}
      onDrop={endMove}
      onKey={result.plan && onChartKey}
    >
      <LayerChoices />
    </Chart>
  );
}

function OwnTools({ result }: { result: Result }) {
  return (
    <>
      {result.plan && <PlanTools result={result} />}
      {model.value.schedule === 'sequence' && <OrderStrip result={result} />}
      {refusal.value && <Problem>{say(refusal.value)}</Problem>}
    </>
  );
}

export function ScheduleCard() {
  const entry = shown.value;
  const card = useRef<HTMLElement>(null);
  // Without a chart the card keeps its height, so that the page does not jump under the typing.
  const height = useRef(0);
  useLayoutEffect(() => {
    const element = card.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      height.current = element.offsetHeight;
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  return (
    <section
      class="card schedule-card"
      ref={card}
      data-solving={busy.value}
      style={entry ? undefined : { minHeight: `${height.current}px` }}
      aria-labelledby="chart-title"
    >
      <h2 class="visually-hidden" id="chart-title">
        {say(phrases.schedule.schedule)}
      </h2>
      {entry ? (
        <>
          <Headline entry={entry} />
          <ShownChart result={entry.result} />
          <Remarks entry={entry} />
          <OwnTools result={entry.result} />
        </>
      ) : (
        <p class="empty">
          {say(errors.value.length > 0 ? phrases.schedule.needsMending : phrases.schedule.updating)}
        </p>
      )}
    </section>
  );
}
