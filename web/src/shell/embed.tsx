import type { SchedlabError } from 'schedlab';
import { Chart } from '../chart/chart.js';
import { Problem } from '../common/field-form.js';
import { say } from '../common/language.js';
import { notices } from '../common/notices.js';
import { formatNumber } from '../common/numbers.js';
import { view } from '../common/view.js';
import { chartOptions, zoom } from '../solve/schedule/chart-options.js';
import { shown } from '../solve/state/entries.js';
import { EmbeddedSteps } from '../steps/steps-view.js';
import { phrases } from '../text/phrases.js';

function EmbeddedChart() {
  const entry = shown.value;
  if (!entry) return null;
  const { captions, ...options } = chartOptions.value;
  const { objectiveName, objective } = entry.result;
  const caption = say(phrases.lecture.caption(entry.name, objectiveName, formatNumber(objective)));
  return (
    <Chart result={entry.result} options={{ ...options, captions: captions ?? [caption] }} zoom={zoom} />
  );
}

/** Only the chart or the step-through, for an iframe. */
export function Embed({ failure }: { failure?: SchedlabError }) {
  const problem = failure ?? notices.value.find(({ tone }) => tone === 'problem');
  const Content = view.value === 'steps' ? EmbeddedSteps : EmbeddedChart;
  return (
    <main class="embed" data-view={view.value}>
      {problem ? <Problem>{say(problem.text)}</Problem> : <Content />}
      <a class="hint" href={location.href.replace(/(#[^&]*).*/, '$1')} target="_blank" rel="noopener">
        {say(phrases.lecture.openWhole)}
      </a>
    </main>
  );
}
