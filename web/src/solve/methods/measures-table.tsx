import { signal } from '@preact/signals';
import type { MeasureId, MeasureInfo } from 'schedlab';
import { say } from '../../common/language.js';
import { Scroller } from '../../common/long-table.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { type Solved, sameValue, shown, solvedEntries } from '../state/entries.js';
import { model } from '../state/work.js';

export const showsMeasures = signal(false);

export interface MeasureRow {
  measure: MeasureInfo;
  /** One for each schedule. */
  values: (number | undefined)[];
}

/** Every measure that applies. Without a due date nothing is late, which is not worth five rows of zeros. */
export function measureRows(schedules: Solved[]): MeasureRow[] {
  const hasDueDates = schedules[0]?.result.items.some(({ due }) => due !== undefined);
  return model.value.measures
    .filter(({ needsDueDates }) => hasDueDates || !needsDueDates)
    .map((measure) => ({
      measure,
      values: schedules.map(({ result }) => result.measures[measure.id as MeasureId]),
    }))
    .filter(({ values }) => values.some((value) => value !== undefined));
}

function Row({ measure: { id, name }, values }: MeasureRow) {
  const isShare = id === 'utilisation';
  const known = values.filter((value) => value !== undefined);
  const best = isShare ? Math.max(...known) : Math.min(...known);
  const differ = known.some((value) => !sameValue(value, best));
  return (
    <tr data-measure={id}>
      <th scope="row">{say(name)}</th>
      {values.map((value, at) => {
        const text = value !== undefined && (isShare ? `${(100 * value).toFixed(1)}%` : formatNumber(value));
        return (
          <td key={at} class="number">
            {differ && value !== undefined && sameValue(value, best) ? <strong>{text}</strong> : text}
          </td>
        );
      })}
    </tr>
  );
}

function MeasuresTable({ schedules }: { schedules: Solved[] }) {
  const label = say(phrases.methods.measures);
  return (
    <Scroller label={label}>
      <table class="table measures" aria-label={label}>
        <thead>
          <tr>
            <th scope="col">{say(phrases.methods.measure)}</th>
            {schedules.map(({ id, name }) => (
              <th key={id} scope="col" class="number">
                {say(name)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {measureRows(schedules).map((row) => (
            <Row key={row.measure.id} {...row} />
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function MeasuresFold() {
  const schedules = solvedEntries.value.length > 0 ? solvedEntries.value : shown.value ? [shown.value] : [];
  const isOpen = showsMeasures.value;
  return (
    <details
      class={isOpen ? undefined : 'screen-only'}
      open={isOpen}
      onToggle={(event) => {
        showsMeasures.value = event.currentTarget.open;
      }}
    >
      <summary>{say(phrases.methods.measures)}</summary>
      {isOpen && schedules.length > 0 && <MeasuresTable schedules={schedules} />}
    </details>
  );
}
