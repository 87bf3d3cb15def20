import { say } from '../../common/language.js';
import { LinePlot, type Series } from '../../common/line-plot.js';
import { entries } from '../state/entries.js';
import { model } from '../state/work.js';
import { messages } from './messages.js';

export function ProgressPlot() {
  const sampled = entries.value.flatMap(({ name, run }) =>
    run?.samples.length ? [{ name: say(name), samples: run.samples }] : [],
  );
  if (sampled.length === 0) return <p class="empty">{say(messages.noProgress)}</p>;
  const brief = sampled.every(({ samples }) => samples.every(([seconds]) => seconds < 1));
  const scale = brief ? 1000 : 1;
  const series = sampled.flatMap(({ name, samples }, look): Series[] => {
    const values: Series['points'] = samples.map(([seconds, objective]) => [seconds * scale, objective]);
    const bounds = samples.flatMap(([seconds, , bound]): Series['points'] =>
      bound === null ? [] : [[seconds * scale, bound]],
    );
    return [
      { label: name, points: values, look, stepped: true },
      { label: say(messages.boundOf(name)), points: bounds, look, stepped: true, dashed: true },
    ].filter(({ points, dashed }) => points.length > (dashed ? 1 : 0));
  });
  return (
    <LinePlot
      label={say(messages.progressPlot)}
      xLabel={say(brief ? messages.milliseconds : messages.seconds)}
      yLabel={say(model.value.objective)}
      series={series}
      xIncludes={[0]}
      height={300}
    />
  );
}
