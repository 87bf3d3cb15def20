import type { TemperatureStep, Text } from 'schedlab';
import { say } from '../../common/language.js';
import { LinePlot, type Series } from '../../common/line-plot.js';
import { phrases } from '../../text/phrases.js';
import { Pane } from '../pane.js';
import type { Frame } from '../recording.js';
import type { FigureProps } from './figure.js';

const coolingsIn = (frames: Frame[]) =>
  frames.flatMap(({ step }) => (step.kind === 'temperature' ? [step] : []));

export function Cooling({ recording: { frames }, at }: FigureProps) {
  const [all, done] = [coolingsIn(frames), coolingsIn(frames.slice(0, at + 1))];
  const line = (label: Text, value: (step: TemperatureStep) => number, look: number): Series => ({
    label: say(label),
    points: done.map((step, round) => [round + 1, value(step)]),
    look,
  });
  // The axes span the whole run from the start, so that they hold still while it plays.
  const axes = (label: Text) => ({
    label: say(label),
    yLabel: say(label),
    xLabel: say(phrases.steps.round),
    xIncludes: [1, all.length],
    height: 180,
  });
  return (
    <Pane area="figure" title={say(phrases.steps.cooling)}>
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
    </Pane>
  );
}
