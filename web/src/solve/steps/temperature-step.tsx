import type { TemperatureStep, Text } from 'schedlab';
import { say } from '../../common/language.js';
import { LinePlot, type Series } from '../../common/line-plot.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { Caption } from './caption.js';
import { type StepProps, stepsSoFar } from './step-props.js';

export function TemperatureView(props: StepProps<'temperature'>) {
  const { temperature, cost, best } = props.step;
  const all = props.steps.filter((step) => step.kind === 'temperature');
  const done = stepsSoFar(props);
  const line = (label: Text, value: (step: TemperatureStep) => number, look: number): Series => ({
    label: say(label),
    points: done.map((step, at) => [at + 1, value(step)]),
    look,
  });
  // The axes span the whole run from the start, so that they hold still while it plays.
  const axes = (label: Text) => ({
    label: say(label),
    yLabel: say(label),
    xLabel: say(phrases.steps.step),
    xIncludes: [1, all.length],
    height: 220,
  });
  return (
    <>
      <Caption
        says={[phrases.steps.cooled(formatNumber(temperature), formatNumber(cost), formatNumber(best))]}
      />
      <div class="plot-pair">
        <LinePlot
          {...axes(phrases.steps.temperature)}
          series={[line(phrases.steps.temperature, (step) => step.temperature, 1)]}
          yIncludes={all.map((step) => step.temperature)}
          logY
        />
        <LinePlot
          {...axes(phrases.steps.cost)}
          series={[
            line(phrases.steps.current, (step) => step.cost, 0),
            { ...line(phrases.steps.best, (step) => step.best, 2), dashed: true },
          ]}
          yIncludes={all.flatMap((step) => [step.cost, step.best])}
        />
      </div>
    </>
  );
}
