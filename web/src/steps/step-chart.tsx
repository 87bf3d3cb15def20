import { useEffect, useMemo, useState } from 'preact/hooks';
import { evaluate, ganttSvg, type Operation } from 'schedlab';
import { language } from '../common/language.js';
import { theme } from '../common/theme.js';
import { useWidth } from '../common/use-width.js';
import type { Frame, Recording } from './recording.js';

const NARROWEST = 240;
/** The rows share this many pixels, so that the chart leaves room for the rest of the step. */
const ROWS = { height: 112, thinnest: 18, tallest: 36 };
const NOTHING: Operation[] = [];

/** The schedule of the first jobs of an order does not depend on those that follow. */
async function scheduleOf({ instance, result }: Recording, sequence: number[]): Promise<Operation[]> {
  const placed = new Set(sequence);
  const rest = result.sequence.filter((item) => !placed.has(item));
  const { operations } = await evaluate(instance, [...sequence, ...rest]);
  return operations.filter(({ item }) => placed.has(item));
}

function useOperations(recording: Recording, { chart, sequence }: Frame): Operation[] {
  const [evaluated, setEvaluated] = useState(NOTHING);
  const wanted = chart ? undefined : sequence;
  useEffect(() => {
    if (wanted) scheduleOf(recording, wanted).then(setEvaluated, () => setEvaluated(NOTHING));
  }, [recording, wanted]);
  return chart?.operations ?? (wanted ? evaluated : NOTHING);
}

const latest = (operations: Operation[]) => operations.reduce((most, { end }) => Math.max(most, end), 0);

/** Where the time axis ends, if some step runs later than the result. It then holds still from step to step. */
function horizonOf({ frames, result }: Recording): number | undefined {
  const end = frames.reduce((most, { step }) => Math.max(most, latest(step.chart?.operations ?? [])), 0);
  return end > latest(result.operations) ? end : undefined;
}

/** The schedule as far as a step has made it. */
export function StepChart({ recording, frame }: { recording: Recording; frame: Frame }) {
  const [box, measured] = useWidth<HTMLDivElement>();
  const horizon = useMemo(() => horizonOf(recording), [recording]);
  const operations = useOperations(recording, frame);
  const emphasis = frame.chart?.fresh;
  // Where orders are compared by their makespan, a line marks it.
  const comparesEnds = operations.length > 0 && frame.board?.columns.some(({ symbol }) => symbol === 'Cmax');
  const clock = frame.clock ?? (comparesEnds ? latest(operations) : undefined);
  const [width, shade, words] = [Math.max(measured, NARROWEST), theme.value, language.value];
  const svg = useMemo(
    () =>
      ganttSvg(recording.result, {
        operations,
        emphasis,
        clock,
        width,
        rowHeight: Math.max(
          ROWS.thinnest,
          Math.min(ROWS.tallest, Math.floor(ROWS.height / recording.result.machines.length)),
        ),
        range: horizon ? [0, horizon] : undefined,
        rows: 'machines',
        theme: shade,
        language: words,
      }),
    [recording, operations, emphasis, clock, width, horizon, shade, words],
  );
  return <div class="step-chart" ref={box} dangerouslySetInnerHTML={{ __html: svg }} />;
}
