import { useMemo } from 'preact/hooks';
import type { Operation, Result, ScheduledItem } from 'schedlab';
import { ItemName } from '../../common/item-name.js';
import { say } from '../../common/language.js';
import { LongTable } from '../../common/long-table.js';
import { formatNumber } from '../../common/numbers.js';
import { printing } from '../../common/theme.js';
import { phrases } from '../../text/phrases.js';
import { highlighted, pinnedItem, togglePin } from '../state/entries.js';
import { model } from '../state/work.js';
import { NumberCell } from './number-cell.js';
import { scheduleColumns } from './schedule-columns.js';

const MOST_MACHINE_COLUMNS = { screen: 25, paper: 4 };
const MOST_JOBS_LISTED = 20;

export function ScheduleTable({ result }: { result: Result }) {
  const columns = scheduleColumns(result);
  const { sequence, items, machines, operations } = result;
  const { byItem, inBatches, isSplit } = useMemo(() => {
    const byItem = items.map((): Operation[] => []);
    for (const operation of operations)
      if (operation.kind === 'process') byItem[operation.item]?.push(operation);
    const isSplit = byItem.some(({ length }) => length > 1);
    return { byItem, isSplit, inBatches: operations.some(({ job }) => job !== undefined) };
  }, [items, operations]);
  const mostColumns = MOST_MACHINE_COLUMNS[printing.value ? 'paper' : 'screen'];
  const byMachine = isSplit && machines.length > 1 && machines.length <= mostColumns;
  const namesMachine = !isSplit && machines.length > 1;

  function row(position: number) {
    const index = sequence[position] as number;
    const item = items[index] as ScheduledItem;
    const own = byItem[index] ?? [];
    const jobs = own.slice(0, MOST_JOBS_LISTED).map(({ job = 0 }) => job + 1);
    return (
      <tr key={index} class={index === highlighted.value ? 'current' : undefined}>
        <td class="muted">{position + 1}</td>
        <th scope="row">
          <button
            type="button"
            class="item-button"
            aria-label={say(phrases.details.highlight(item.name))}
            aria-pressed={index === pinnedItem.value}
            onClick={() => togglePin(index)}
          >
            <ItemName item={index} name={item.name} />
          </button>
        </th>
        {inBatches && <td>{jobs.join(' ') + (own.length > jobs.length ? ' …' : '')}</td>}
        {namesMachine && <td>{machines[own[0]?.machine ?? 0]}</td>}
        {columns.map(({ label, value }) => (
          <NumberCell
            key={label.en}
            value={value(item)}
            alarming={label === phrases.details.lateness && item.tardiness > 0}
          />
        ))}
        {byMachine &&
          machines.map((_, machine) => (
            <td key={machine} class="number muted">
              {own
                .filter((operation) => operation.machine === machine)
                .map(({ start, end }) => `${formatNumber(start)}–${formatNumber(end)}`)
                .join(', ')}
            </td>
          ))}
      </tr>
    );
  }

  const numeric = [...columns.map(({ label }) => say(label)), ...(byMachine ? machines : [])];
  const head = (
    <>
      <th scope="col">{say(phrases.solve.position)}</th>
      <th scope="col">{say(phrases.solve[model.value.itemKey])}</th>
      {inBatches && <th scope="col">{say(phrases.details.jobsInside)}</th>}
      {namesMachine && <th scope="col">{say(phrases.details.machine)}</th>}
      {numeric.map((text, at) => (
        <th key={at} scope="col" class="number">
          {text}
        </th>
      ))}
    </>
  );
  const follow = highlighted.value === undefined ? undefined : items[highlighted.value]?.position;
  return (
    <LongTable
      label={say(phrases.details.schedule)}
      head={head}
      count={sequence.length}
      row={row}
      follow={follow}
    />
  );
}
