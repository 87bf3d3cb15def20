import { useState } from 'preact/hooks';
import { AddButton } from '../../common/add-button.js';
import { Problem } from '../../common/field-form.js';
import { say } from '../../common/language.js';
import { Toolbar } from '../../common/toolbar.js';
import { phrases } from '../../text/phrases.js';
import { Grid } from '../grid/grid.js';
import { setupSheet } from '../grid/sheets/setups.js';
import { stationLists, stationSheet } from '../grid/sheets/stations.js';
import { Stepper } from '../grid/stepper.js';
import { errorsIn } from '../state/check.js';
import { hasFamilies, machineName, seriesOf } from '../state/draft.js';
import { edit } from '../state/editing.js';
import { withoutTable, withStationList, withTable } from '../state/features.js';
import { draft, model } from '../state/work.js';

/** Moves the focus into a grid that is about to appear. */
export function focusSheet(name: 'stations' | 'setups'): void {
  requestAnimationFrame(() =>
    document.querySelector<HTMLElement>(`[data-sheet^="${name}"] td:last-child input`)?.focus(),
  );
}

function Stations() {
  const current = draft.value;
  const removable = stationLists(current).filter(({ name }) => name !== 'copies');
  return (
    <section class="card stack" aria-labelledby="stations-title">
      <h2 id="stations-title">{say(phrases.editors.machines)}</h2>
      <Grid sheetOf={stationSheet} errors={errorsIn('stations')}>
        {(cursor) => (
          <Toolbar label={say(phrases.editors.machines)}>
            {model.value.stations !== 'one' && seriesOf(current) !== 'time' && (
              <Stepper part="machine" along="rows" cursor={cursor} />
            )}
            {removable.map(({ name, label }) => (
              <AddButton
                key={name}
                thing={label}
                isThere
                onClick={() => edit(withStationList(current, name, false))}
              />
            ))}
          </Toolbar>
        )}
      </Grid>
    </section>
  );
}

function Setups() {
  const current = draft.value;
  const { setups, machines } = current;
  const [chosen, setChosen] = useState<number | null>(setups[0]?.machine ?? null);
  const machine = chosen !== null && chosen < machines.length ? chosen : null;
  const tableOf = (served: number | null) => setups.findIndex((one) => one.machine === served);
  const table = tableOf(machine);
  const errors = errorsIn('setups');
  function nameOf(served: number | null): string {
    if (served === null)
      return say(
        setups.some((one) => one.machine !== null)
          ? phrases.editors.otherMachines
          : phrases.editors.allMachines,
      );
    const name = machineName(current, served);
    return tableOf(served) < 0 ? name : say(phrases.editors.withOwnTable(name));
  }
  const faulty = setups[Number(/\d+/.exec(errors[0]?.path ?? '')?.[0])];
  return (
    <section class="card stack" aria-labelledby="setups-title">
      <div class="card-head">
        <h2 id="setups-title">{say(phrases.editors.setups)}</h2>
        {(machines.length > 1 || setups.some((one) => one.machine !== null)) && (
          <select
            aria-label={say(phrases.editors.tableFor)}
            value={machine ?? ''}
            onChange={({ currentTarget: { value } }) => setChosen(value ? Number(value) : null)}
          >
            {[null, ...machines.keys()].map((served) => (
              <option key={served} value={served ?? ''}>
                {nameOf(served)}
              </option>
            ))}
          </select>
        )}
      </div>
      {faulty && faulty.machine !== machine && (
        <Problem>
          {say(phrases.editors.faultInTable(nameOf(faulty.machine)))}{' '}
          <button type="button" class="link-button" onClick={() => setChosen(faulty.machine)}>
            {say(phrases.editors.showTable)}
          </button>
        </Problem>
      )}
      {table < 0 ? (
        <div class="row">
          <p class="hint">
            {say(tableOf(null) < 0 ? phrases.editors.noSetups : phrases.editors.usesCommonTable)}
          </p>
          <AddButton thing={phrases.editors.table} onClick={() => edit(withTable(current, machine))} />
        </div>
      ) : (
        <Grid
          sheetOf={(of) => setupSheet(of, table)}
          errors={errors.filter(({ path }) => path?.startsWith(`setups[${table}]`))}
        >
          {(cursor) => (
            <Toolbar label={say(phrases.editors.setups)}>
              {hasFamilies(current) && <Stepper part="family" along="columns" cursor={cursor} />}
              <AddButton
                thing={phrases.editors.table}
                isThere
                onClick={() => edit(withoutTable(current, table))}
              />
            </Toolbar>
          )}
        </Grid>
      )}
    </section>
  );
}

/** The tables about machines, each only while the draft needs it. */
export function MachineCards() {
  const current = draft.value;
  const areNamedInJobGrid = model.value.stations === 'one' || seriesOf(current) === 'time';
  return (
    <>
      {(!areNamedInJobGrid || stationLists(current).length > 0) && <Stations />}
      {current.setups.length > 0 && <Setups />}
    </>
  );
}
