import { type Signal, useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type GanttOptions, ganttSvg, type Result } from 'schedlab';
import { IconButton } from '../common/icon.js';
import { language, say } from '../common/language.js';
import { theme } from '../common/theme.js';
import { useWidth } from '../common/use-width.js';
import './chart.css';
import { phrases } from '../text/phrases.js';
import { type Pointed, Tooltip } from './tooltip.js';
import { type ChartEvents, useGestures, ZOOM_STEP } from './use-gestures.js';
import { panned, type Zoom } from './zoom.js';

const NARROWEST = 240;

interface Props extends ChartEvents {
  result: Result;
  /** Width, theme and language come from the page. */
  options?: GanttOptions;
  /** For an owner that needs to know what is in view. */
  zoom?: Signal<Zoom | null>;
  /** Controls to put beside the zoom buttons. */
  children?: ComponentChildren;
}

/** Apart from the chart, so that moving the pointer redraws only this. */
function PointedTooltip({ pointed }: { pointed: Signal<Pointed | null> }) {
  return pointed.value && <Tooltip {...pointed.value} />;
}

function PanSlider({ zoom, onChange }: { zoom: Zoom; onChange(zoom: Zoom): void }) {
  const room = zoom.limit - (zoom.to - zoom.from);
  return (
    <input
      type="range"
      aria-label={say(phrases.chart.pan)}
      max={1000}
      value={(1000 * zoom.from) / room}
      onInput={(event) => onChange(panned(zoom, (event.currentTarget.valueAsNumber / 1000) * room))}
    />
  );
}

/** The package's Gantt chart, with zooming, panning and tooltips. */
export function Chart({ result, options = {}, zoom: givenZoom, children, ...events }: Props) {
  const [canvas, width] = useWidth<HTMLDivElement>();
  const ownZoom = useSignal<Zoom | null>(null);
  const zoom = givenZoom ?? ownZoom;
  const { pointed, magnify, handlers } = useGestures(canvas, [result, options.compareWith], zoom, events);

  const { compareWith, ...plain }: GanttOptions = {
    ...options,
    width: Math.max(width, NARROWEST),
    theme: theme.value,
    language: language.value,
    range: zoom.value ? [zoom.value.from, zoom.value.to] : options.range,
    tooltips: false,
    ...(events.held && { emphasis: [result.operations.indexOf(events.held)] }),
  };
  // A large chart is costly, so it is drawn again only when the picture would differ.
  const drawn = useRef<unknown[]>([]);
  useLayoutEffect(() => {
    const inputs = [result, compareWith, JSON.stringify(plain)];
    if (!canvas.current || !width || inputs.every((input, at) => input === drawn.current[at])) return;
    drawn.current = inputs;
    canvas.current.innerHTML = ganttSvg(result, { ...plain, compareWith });
  });

  const interactive = {
    role: 'group',
    tabIndex: 0,
    'aria-label': say(phrases.chart.chart),
    ...handlers,
  } as const;
  return (
    <div class="chart">
      <div
        class="chart-canvas"
        ref={canvas}
        data-grab={Boolean(zoom.value || events.onDrag)}
        {...interactive}
      />
      <PointedTooltip pointed={pointed} />
      <div class="chart-tools screen-only">
        {children}
        <div class="chart-zoom">
          {zoom.value && (
            <PanSlider
              zoom={zoom.value}
              onChange={(next) => {
                zoom.value = next;
              }}
            />
          )}
          <IconButton
            icon="minus"
            label={say(phrases.chart.zoomOut)}
            idle={!zoom.value}
            onClick={() => magnify(1 / ZOOM_STEP)}
          />
          <IconButton icon="plus" label={say(phrases.chart.zoomIn)} onClick={() => magnify(ZOOM_STEP)} />
          <IconButton
            icon="fit"
            label={say(phrases.chart.fit)}
            idle={!zoom.value}
            onClick={() => magnify(0)}
          />
        </div>
      </div>
    </div>
  );
}
