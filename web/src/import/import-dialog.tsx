import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Instance, Reading, Role } from 'schedlab';
import { Dialog } from '../common/dialog.js';
import { errorAt, FieldInput, Problem } from '../common/field-form.js';
import { InstanceTable } from '../common/instance-table.js';
import { isComposing } from '../common/keys.js';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { MissingValues, MoreOptions, SheetChoice, TableTools } from './adjustments.js';
import { Lines, MESSAGE_ID, RoleTable, spotIn } from './cell-tables.js';
import {
  absentEndings,
  accept,
  adjust,
  close,
  nameOf,
  optionsOf,
  type Pending,
  readingOf,
  readWith,
} from './opening.js';
import { listField } from './questions.js';
import type { Understanding } from './reading.js';
import { ReadingList } from './reading-list.js';
import { SmallChart } from './small-chart.js';
import { SourceText, selectFault } from './source-text.js';

interface Props {
  current: Pending;
}

/** The fault, or the doubt that the readings answer. One that belongs to a field stands at that field. */
function Message({ seen: { error, question, readings, asked } }: { seen: Understanding }) {
  if (!error || [...asked, { name: 'start' }].some((field) => !question && errorAt(field, [error])))
    return null;
  const text = say(question?.text ?? error.text);
  if (readings.length === 0) return <Problem id={MESSAGE_ID}>{text}</Problem>;
  return (
    <p class="import-doubt" id={MESSAGE_ID}>
      {text}
    </p>
  );
}

function Table({ current, seen, instance }: Props & { seen: Understanding; instance: Instance | undefined }) {
  const reading = readingOf(current);
  const table = reading ? reading.table : seen.table;
  const spot = table && spotIn(table, seen.error);
  function onRole(column: number, role: Role) {
    const { columns } = optionsOf(current);
    const given = (at: number) => (Array.isArray(columns) && columns[at]) || null;
    adjust(current, { columns: table?.columns.map((_, at) => (at === column ? role : given(at))) });
  }
  const hidesFault = !reading && seen.error?.line && !spot;
  return (
    <>
      {table && !hidesFault ? (
        <RoleTable table={table} spot={spot} onRole={onRole} />
      ) : instance ? (
        <InstanceTable instance={instance} label={say(phrases.importing.preview)} />
      ) : (
        seen.rows.length > 0 && <Lines {...seen} />
      )}
      {table && <TableTools current={current} table={table} />}
    </>
  );
}

function InstanceChoice({
  current,
  reading,
  at,
  onChange,
}: Props & { reading: Reading; at: number; onChange(at: number): void }) {
  const { length } = reading.instances;
  if (length < 2) return null;
  const entries = reading.instances.map((_, index): [string, string] => [
    String(index),
    nameOf(current, reading, index),
  ]);
  return (
    <FieldInput
      field={listField('instance', phrases.importing.instance(length), entries)}
      text={String(at)}
      onChange={(text) => onChange(Number(text))}
    />
  );
}

export function ImportDialog({ current, onMoreFiles }: Props & { onMoreFiles(): void }) {
  const { files, seen, isStale, choices } = current;
  const reading = readingOf(current);
  const [wanted, setWanted] = useState(0);
  const at = reading?.instances[wanted] ? wanted : 0;
  const instance = reading?.instances[at];
  const isAdjusted = Object.keys({ ...choices.options, ...choices.typed }).length > 0;
  const takesEnter = Boolean(reading) && (seen?.isCertain || isAdjusted || current.picked !== undefined);
  const open = () => reading && !isStale && accept(current, reading, at);

  const root = useRef<HTMLDivElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    if (box.current && seen) return selectFault(box.current, seen);
    const first =
      takesEnter && reading?.instances.length === 1
        ? '.primary'
        : '[name="instance"], :checked[name="reading"]';
    (box.current ?? root.current?.querySelector<HTMLElement>(first) ?? root.current)?.focus({
      preventScroll: true,
    });
  }, []);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter' || isComposing(event)) return;
    const hasOwnUse = (event.target as Element).matches('textarea, button, summary');
    if (!event.ctrlKey && !event.metaKey && (hasOwnUse || !takesEnter)) return;
    event.preventDefault();
    open();
  }

  function pasteAsCells() {
    close();
    current.intoGrid?.();
  }

  const absent = absentEndings(current);
  const names =
    files
      .map(({ name }) => name)
      .slice(0, 3)
      .join(', ') + (files.length > 3 ? '…' : '');
  const keys = { tabIndex: -1, onKeyDown };
  return (
    <Dialog
      wide
      title={say(names ? phrases.importing.openFile(names) : phrases.importing.openText)}
      onClose={close}
    >
      <div class="stack import" ref={root} aria-busy={isStale} data-fault={!reading} {...keys}>
        <SourceText current={current} box={box} />
        <div class="fields import-parts">
          <SheetChoice current={current} />
          {reading && <InstanceChoice current={current} reading={reading} at={at} onChange={setWanted} />}
        </div>
        <p class="import-sentence" role="status">
          {reading && say(reading.text)}
        </p>
        {seen && (
          <>
            <Message seen={seen} />
            <MissingValues current={current} />
            <div class="import-body">
              <ReadingList current={current} />
              <div class="stack">
                <Table current={current} seen={seen} instance={instance} />
                {instance && (
                  <SmallChart instance={instance} schedule={at === 0 ? reading?.schedules[0] : undefined} />
                )}
              </div>
            </div>
            <MoreOptions current={current} />
          </>
        )}
        <div class="row import-actions">
          <p class="hint">{say(phrases.importing.untouched)}</p>
          {current.intoGrid && (
            <button type="button" class="button" onClick={pasteAsCells}>
              {say(phrases.importing.intoGrid)}
            </button>
          )}
          {absent.length > 0 && (
            <button type="button" class="button" onClick={onMoreFiles}>
              {say(phrases.importing.moreFiles(absent.join(' / ')))}
            </button>
          )}
          {isAdjusted && (
            <button type="button" class="button quiet" onClick={() => readWith(current, {}, {})}>
              {say(phrases.importing.reset)}
            </button>
          )}
          <button type="button" class="button" onClick={close}>
            {say(phrases.importing.cancel)}
          </button>
          <button type="button" class="button primary" aria-disabled={!reading || isStale} onClick={open}>
            {say(phrases.importing.open)}
          </button>
        </div>
      </div>
    </Dialog>
  );
}
