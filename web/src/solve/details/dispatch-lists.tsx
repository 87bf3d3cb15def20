import { useMemo, useState } from 'preact/hooks';
import type { Result } from 'schedlab';
import { ItemName } from '../../common/item-name.js';
import { say } from '../../common/language.js';
import { LongTable } from '../../common/long-table.js';
import { formatNumber } from '../../common/numbers.js';
import { printPage } from '../../common/theme.js';
import { phrases } from '../../text/phrases.js';
import { dispatchCsv, saveExport } from '../sharing/exports.js';
import { highlighted, type Solved } from '../state/entries.js';
import { model } from '../state/work.js';
import { type Dispatch, type DispatchLine, dispatchOf } from './dispatch.js';
import { NumberCell } from './number-cell.js';

/** With more machines than this, they are shown one at a time. */
const MOST_LISTS = 30;
const ALL = -1;

function MachineList({ result, dispatch, machine }: { result: Result; dispatch: Dispatch; machine: number }) {
  const { columns, hasRoutes } = dispatch;
  const lines = dispatch.lists[machine] ?? [];
  const name = result.machines[machine] ?? '';
  function row(at: number) {
    const line = lines[at] as DispatchLine;
    const { item } = line.operation;
    return (
      <tr key={at} class={item === highlighted.value ? 'current' : undefined}>
        <td class="muted">{at + 1}</td>
        <th scope="row">
          <ItemName item={item} name={result.items[item]?.name ?? ''} />
        </th>
        {columns.map(({ label, value }) => (
          <NumberCell key={label.en} value={value(line)} />
        ))}
        {hasRoutes && (
          <td class="muted">{result.machines[line.nextMachine ?? -1] ?? say(phrases.details.finished)}</td>
        )}
      </tr>
    );
  }
  const head = (
    <>
      <th scope="col">{say(phrases.details.turn)}</th>
      <th scope="col">{say(phrases.solve[model.value.itemKey])}</th>
      {columns.map(({ label }) => (
        <th key={label.en} scope="col" class="number">
          {say(label)}
        </th>
      ))}
      {hasRoutes && <th scope="col">{say(phrases.details.goesTo)}</th>}
    </>
  );
  return (
    <div class="dispatch-list">
      <h3>{name}</h3>
      {lines.length > 0 ? (
        <LongTable
          label={say(phrases.details.dispatchFor(name))}
          head={head}
          count={lines.length}
          row={row}
        />
      ) : (
        <p class="hint">{say(phrases.details.noWork)}</p>
      )}
    </div>
  );
}

/** Leaves the rest of the page off the paper. */
async function printLists(): Promise<void> {
  document.body.classList.add('lists-only');
  addEventListener('afterprint', () => document.body.classList.remove('lists-only'), { once: true });
  await printPage();
}

export function DispatchLists({ entry: { name, result } }: { entry: Solved }) {
  const dispatch = useMemo(() => dispatchOf(result), [result]);
  const [chosen, setChosen] = useState(ALL);
  const { machines } = result;
  const offersAll = machines.length <= MOST_LISTS;
  const current = Math.min(machines.length - 1, Math.max(chosen, offersAll ? ALL : 0));
  const heading = [result.name, say(name), `${say(result.objectiveName)} ${formatNumber(result.objective)}`];
  return (
    <div class="stack dispatch">
      <div class="row screen-only">
        {machines.length > 1 && (
          <select
            aria-label={say(phrases.details.machine)}
            value={current}
            onChange={(event) => setChosen(Number(event.currentTarget.value))}
          >
            {offersAll && <option value={ALL}>{say(phrases.details.allMachines)}</option>}
            {machines.map((machine, at) => (
              <option key={at} value={at}>
                {machine}
              </option>
            ))}
          </select>
        )}
        <button type="button" class="button push" onClick={printLists}>
          {say(phrases.details.printLists)}
        </button>
        <button
          type="button"
          class="button"
          onClick={() => saveExport('dispatch', 'csv', dispatchCsv(result))}
        >
          {say(phrases.details.saveLists)}
        </button>
      </div>
      <p class="dispatch-heading">{heading.filter(Boolean).join(' · ')}</p>
      <div
        class="dispatch-lists"
        style={{ '--columns': dispatch.columns.length + (dispatch.hasRoutes ? 3 : 2) }}
      >
        {machines.map(
          (_, machine) =>
            (current === ALL || current === machine) && (
              <MachineList key={machine} result={result} dispatch={dispatch} machine={machine} />
            ),
        )}
      </div>
    </div>
  );
}
