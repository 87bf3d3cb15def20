import { useState } from 'preact/hooks';
import type { Feature } from 'schedlab';
import { AddButton } from '../../common/add-button.js';
import { Dialog } from '../../common/dialog.js';
import { IconButton } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { Toolbar } from '../../common/toolbar.js';
import { phrases } from '../../text/phrases.js';
import { Grid } from '../grid/grid.js';
import { growingPart, jobSheet } from '../grid/sheets/jobs.js';
import { routeSheet } from '../grid/sheets/route.js';
import { Stepper } from '../grid/stepper.js';
import type { Cursor } from '../grid/use-cursor.js';
import { errorsIn } from '../state/check.js';
import { columnsOf, itemName, seriesOf } from '../state/draft.js';
import { edit } from '../state/editing.js';
import { withColumn, withoutColumn, withUnknownNames } from '../state/features.js';
import { readDraft } from '../state/from-draft.js';
import { namingsOf } from '../state/names.js';
import { draft, model } from '../state/work.js';

/** Offers to take unknown names for new machines or families. */
function AdoptNames() {
  const { unknownNames } = readDraft(draft.value);
  const kind = (['machine', 'family'] as const).find((one) => unknownNames[one].size > 0);
  if (!kind) return null;
  const names = [...unknownNames[kind]];
  const listed = [...names.slice(0, 5), ...(names.length > 5 ? ['…'] : [])].join(', ');
  return (
    <button type="button" class="link-button" onClick={() => edit(withUnknownNames(draft.peek(), kind))}>
      {say(phrases.editors.adopt(listed))}
    </button>
  );
}

function RouteDialog({ job, onClose }: { job: number; onClose(): void }) {
  const errors = errorsIn('items').filter(({ path }) => path?.startsWith(`jobs[${job}].operations`));
  return (
    <Dialog title={say(phrases.editors.routeOf(itemName(draft.value, job)))} onClose={onClose}>
      <div class="stack">
        <p class="hint">{say(phrases.editors.routeHint)}</p>
        <Grid sheetOf={(current) => routeSheet(current, job)} errors={errors}>
          {(cursor) => (
            <Toolbar label={say(phrases.grid.tools)}>
              <Stepper part="step" along="rows" cursor={cursor} job={job} />
            </Toolbar>
          )}
        </Grid>
      </div>
    </Dialog>
  );
}

function ColumnButton({ field: { name, label }, cursor }: { field: Feature; cursor: Cursor }) {
  const isThere = draft.value.extras.includes(name);
  function toggle() {
    const next = (isThere ? withoutColumn : withColumn)(draft.peek(), name);
    edit(next);
    if (!isThere)
      cursor.moveTo({ row: 0, column: 1 + columnsOf(next).findIndex(({ field }) => field.name === name) });
  }
  return <AddButton thing={label} isThere={isThere} onClick={toggle} />;
}

/** How to type the kind of cell that the cursor is in, where that is not just a number. */
function CellHint({ cursor }: { cursor: Cursor }) {
  const current = draft.value;
  const columns = columnsOf(current);
  const { nullTime } = model.value;
  const { label } = namingsOf(current)('machine');
  const hints = {
    number: undefined,
    numbers: phrases.grid.listHint,
    time: nullTime && phrases.editors.blankTime[nullTime],
    step: phrases.editors.stepHint(label(0), label(Math.min(1, current.machines.length - 1))),
    jobs: phrases.editors.afterHint,
    family: phrases.editors.familyHint,
  };
  const [here, first] = [columns[cursor.cell.column - 1], columns[0]];
  const hint = (here && hints[here.holds]) ?? (first && hints[first.holds]);
  return hint ? <p class="hint screen-only">{say(hint)}</p> : null;
}

function Tools({ cursor }: { cursor: Cursor }) {
  const [routed, setRouted] = useState<number | null>(null);
  const part = growingPart(draft.value);
  const job = Math.max(0, cursor.cell.row);
  return (
    <>
      <Toolbar label={say(phrases.grid.tools)}>
        <Stepper part="job" along="rows" cursor={cursor} />
        {part && <Stepper part={part} along="columns" cursor={cursor} />}
        {seriesOf(draft.value) === 'step' && (
          <IconButton
            icon="pencil"
            label={say(phrases.editors.routeOf(itemName(draft.value, job)))}
            onClick={() => setRouted(job)}
          />
        )}
        {model.value.itemFeatures.length > 0 && (
          <div class="row chips">
            {model.value.itemFeatures.map((field) => (
              <ColumnButton key={field.name} field={field} cursor={cursor} />
            ))}
          </div>
        )}
      </Toolbar>
      <CellHint cursor={cursor} />
      {routed !== null && <RouteDialog job={routed} onClose={() => setRouted(null)} />}
    </>
  );
}

export function JobGrid() {
  return (
    <Grid sheetOf={jobSheet} errors={errorsIn('items')} remedy={<AdoptNames />}>
      {(cursor) => <Tools cursor={cursor} />}
    </Grid>
  );
}
