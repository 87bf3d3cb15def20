import { signal } from '@preact/signals';
import { say } from '../../common/language.js';
import { Tabs } from '../../common/tabs.js';
import { messages as solveMessages } from '../messages.js';
import { instance } from '../state/check.js';
import { shown } from '../state/entries.js';
import { StepsPanel } from '../steps/steps-panel.js';
import { messages } from './messages.js';
import { ProgressPlot } from './progress-plot.js';
import { ScheduleTable } from './schedule-table.js';

const TABS = ['schedule', 'steps', 'progress'] as const;

const tab = signal<(typeof TABS)[number]>('schedule');

function Panel() {
  if (tab.value === 'progress') return <ProgressPlot />;
  if (tab.value === 'steps' && instance.value) return <StepsPanel instance={instance.value} />;
  if (tab.value === 'schedule' && shown.value) return <ScheduleTable result={shown.value.result} />;
  return <p class="empty">{say(solveMessages.mendFirst)}</p>;
}

export function DetailsCard() {
  const label = say(messages.details);
  return (
    <section class="card" aria-labelledby="details-title">
      <h2 class="visually-hidden" id="details-title">
        {label}
      </h2>
      <Tabs
        label={label}
        tabs={TABS.map((id) => ({ id, label: say(messages[id]) }))}
        current={tab.value}
        onChange={(id) => {
          tab.value = id;
        }}
      >
        <Panel />
      </Tabs>
    </section>
  );
}
