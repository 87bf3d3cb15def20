import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Result } from 'schedlab';
import { Chart } from '../../chart/chart.js';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { errors } from '../state/check.js';
import { highlighted, pointedItem, shown } from '../state/entries.js';
import { busy } from '../state/solving.js';
import { chartOptions, layers, offeredLayers, zoom } from './chart-options.js';
import { Headline } from './headline.js';
import { handlesOf, MoveTools } from './own/move-tools.js';
import { ownMoves } from './own/own-moves.js';
import { ProofProgress } from './proof-progress.js';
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

function ShownChart({ result }: { result: Result }) {
  const point = (item: number | undefined) => {
    pointedItem.value = item;
  };
  return (
    <Chart
      result={result}
      options={chartOptions.value}
      zoom={zoom}
      onPoint={point}
      {...handlesOf(ownMoves, result, zoom)}
    >
      <LayerChoices />
    </Chart>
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
          <ProofProgress entry={entry} />
          <ShownChart result={entry.result} />
          <Remarks entry={entry} />
          <MoveTools result={entry.result} moves={ownMoves} highlighted={highlighted.value} />
        </>
      ) : (
        <p class="empty">
          {say(errors.value.length > 0 ? phrases.schedule.needsMending : phrases.schedule.updating)}
        </p>
      )}
    </section>
  );
}
