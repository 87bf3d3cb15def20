import { say } from '../../common/language.js';
import { LinePlot, type Series } from '../../common/line-plot.js';
import { phrases } from '../../text/phrases.js';
import { entries, shown } from '../state/entries.js';
import { model, type Sample } from '../state/work.js';

/** A first guess that is beaten at once would stretch the axis until nothing else could be seen. */
function withoutFalseStart(samples: Sample[]): Sample[] {
  const instant = (samples.at(-1)?.[0] ?? 0) / 100;
  return samples.slice(
    Math.max(
      0,
      samples.findLastIndex(([seconds]) => seconds < instant),
    ),
  );
}

export function ProgressPlot() {
  const sampled = entries.value.flatMap(({ name, run }) =>
    run?.samples.length ? [{ name: say(name), samples: withoutFalseStart(run.samples) }] : [],
  );
  if (sampled.length === 0) return <p class="empty">{say(phrases.details.noProgress)}</p>;
  const brief = sampled.every(({ samples }) => samples.every(([seconds]) => seconds < 1));
  const scale = brief ? 1000 : 1;
  const series = sampled.flatMap(({ name, samples }, look): Series[] => {
    const values: Series['points'] = samples.map(([seconds, objective]) => [seconds * scale, objective]);
    const bounds = samples.flatMap(([seconds, , bound]): Series['points'] =>
      bound === null ? [] : [[seconds * scale, bound]],
    );
    return [
      { label: name, points: values, look, stepped: true },
      { label: say(phrases.details.boundOf(name)), points: bounds, look, stepped: true, dashed: true },
    ].filter(({ points, dashed }) => points.length > (dashed ? 1 : 0));
  });
  return (
    <LinePlot
      label={say(phrases.details.progressPlot)}
      xLabel={say(brief ? phrases.details.milliseconds : phrases.details.seconds)}
      yLabel={say(shown.value?.result.objectiveName ?? model.value.objective)}
      series={series}
      xIncludes={[0]}
      height={300}
    />
  );
}
