import { signal } from '@preact/signals';
import { say } from '../../common/language.js';
import { Tabs } from '../../common/tabs.js';
import { phrases } from '../../text/phrases.js';
import { shown } from '../state/entries.js';
import './details.css';
import { DispatchLists } from './dispatch-lists.js';
import { ProgressPlot } from './progress-plot.js';
import { ScheduleTable } from './schedule-table.js';

export const TABS = ['schedule', 'dispatch', 'progress'] as const;

export const tab = signal<(typeof TABS)[number]>('schedule');

function Panel() {
  if (tab.value === 'progress') return <ProgressPlot />;
  if (tab.value === 'schedule' && shown.value) return <ScheduleTable result={shown.value.result} />;
  if (tab.value === 'dispatch' && shown.value) return <DispatchLists entry={shown.value} />;
  return <p class="empty">{say(phrases.solve.mendFirst)}</p>;
}

export function DetailsCard() {
  const label = say(phrases.details.details);
  return (
    <section class="card details-card" aria-labelledby="details-title">
      <h2 class="visually-hidden" id="details-title">
        {label}
      </h2>
      <Tabs
        label={label}
        tabs={TABS.map((id) => ({ id, label: say(phrases.details[id]) }))}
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
