import { useCallback, useLayoutEffect } from 'preact/hooks';
import { evaluate, ganttSvg, type Instance, itemsOf, type Reading, stationCountOf } from 'schedlab';
import { language, say } from '../common/language.js';
import { theme } from '../common/theme.js';
import { usePromise } from '../common/use-promise.js';
import { useWidth } from '../common/use-width.js';
import { inputOrder, takesOrders } from '../solve/state/orders.js';
import { phrases } from '../text/phrases.js';

/** Past these, a small chart shows nothing, and would only keep the person waiting. */
const [MOST_STATIONS, MOST_OPERATIONS] = [30, 20_000];
const NARROWEST = 240;

interface Props {
  instance: Instance;
  /** Drawn in place of the jobs as listed. */
  schedule?: Reading['schedules'][number];
}

function Drawing({ instance, schedule }: Props) {
  const [canvas, width] = useWidth<HTMLDivElement>();
  const { value: result } = usePromise(
    useCallback(() => evaluate(instance, schedule?.order ?? inputOrder(instance)), [instance, schedule]),
  );
  const look = { theme: theme.value, language: language.value, width: Math.max(width, NARROWEST) };
  useLayoutEffect(() => {
    if (canvas.current && result)
      canvas.current.innerHTML = ganttSvg(result, {
        ...look,
        fontSize: 11,
        rowHeight: 26,
        rows: 'machines',
        criticalPath: false,
      });
  }, [result, look.theme, look.language, look.width]);
  return (
    <figure class="import-chart">
      <figcaption class="hint">
        {say(schedule ? phrases.plans.given(schedule.name, 1) : phrases.importing.asListed)}
      </figcaption>
      <div ref={canvas} />
    </figure>
  );
}

/** A wrong reading is quicker seen in a chart than in a table. */
export function SmallChart(props: Props) {
  const stations = stationCountOf(props.instance);
  const isSmall = stations <= MOST_STATIONS && stations * itemsOf(props.instance).length <= MOST_OPERATIONS;
  return isSmall && takesOrders(props.instance) ? <Drawing {...props} /> : null;
}
