import type { ParseOptions, TableView } from 'schedlab';
import { errorAt, FieldForm, FieldInput } from '../common/field-form.js';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { adjust, optionsOf, type Pending, readingOf, readWith } from './opening.js';
import { type Listed, listField, optionField } from './questions.js';

interface Props {
  current: Pending;
}

function OptionInput({ current, name }: Props & { name: Listed }) {
  const value = optionsOf(current)[name];
  // What was said of the columns does not hold for a table that is cut or turned in another way.
  const keepsColumns = !['layout', 'firstColumn', 'firstRow', 'format'].includes(name);
  const dropped = {
    ...(!keepsColumns && { columns: undefined }),
    ...(name === 'model' && { parameters: undefined }),
  };
  return (
    <FieldInput
      field={optionField(name, value)}
      text={value ?? ''}
      onChange={(text) => adjust(current, { ...dropped, [name]: text || undefined } as ParseOptions)}
    />
  );
}

export function SheetChoice({ current }: Props) {
  const { sheets = [], sheet = '' } = current.seen ?? {};
  if (sheets.length < 2 || sheets.every((name) => current.files.some((file) => file.name === name)))
    return null;
  return (
    <FieldInput
      field={listField(
        'sheet',
        phrases.importing.sheet,
        sheets.map((name) => [name, name]),
      )}
      text={sheet}
      onChange={(name) => readWith(current, { sheet: name })}
    />
  );
}

/** What the input cannot say itself: a model's parameters, and how its dates are counted. */
export function MissingValues({ current }: Props) {
  const { asked = [], error, question } = current.seen ?? {};
  const start = current.choices.options.start ?? optionsOf(current).start;
  if (asked.length === 0 && start === undefined) return null;
  // A question is no fault of the value that stands in for its answer.
  const errors = error && !question ? [error] : [];
  const startField = { name: 'start', label: phrases.importing.start };
  return (
    <div class="stack import-missing">
      <p class="hint">{say(phrases.importing.missing)}</p>
      {asked.length > 0 && (
        <FieldForm
          fields={asked}
          texts={current.choices.typed}
          errors={errors}
          onChange={(typed) => adjust(current, {}, typed)}
        />
      )}
      {start !== undefined && (
        <div class="fields">
          <FieldInput
            field={startField}
            text={start}
            error={errorAt(startField, errors)}
            onChange={(text) => adjust(current, { start: text })}
          />
          <OptionInput current={current} name="unit" />
        </div>
      )}
    </div>
  );
}

function hasBlankOrZeroTime({ columns, rows }: TableView): boolean {
  const times = columns.flatMap(({ role }, at) => (role === 'time' ? [at] : []));
  return times.length > 1 && rows.some((cells) => times.some((at) => /^[0.,\s]*$/.test(cells[at] ?? '')));
}

/** The two changes that tables need most often. */
export function TableTools({ current, table }: Props & { table: TableView }) {
  const skips = optionsOf(current).zero === 'skip';
  const layout = table.swapped ? 'jobs-in-rows' : 'jobs-in-columns';
  return (
    <div class="row import-tools">
      <button type="button" class="button" onClick={() => adjust(current, { layout, columns: undefined })}>
        {say(phrases.importing.swap)}
      </button>
      {(skips || hasBlankOrZeroTime(table)) && (
        <label class="check">
          <input
            type="checkbox"
            checked={skips}
            onChange={() => adjust(current, { zero: skips ? undefined : 'skip' })}
          />
          {say(phrases.importing.zero)}
        </label>
      )}
    </div>
  );
}

export function MoreOptions({ current }: Props) {
  const { start, dateOrder, timesBy } = optionsOf(current);
  const offered: Record<Listed, unknown> = {
    model: true,
    format: true,
    layout: true,
    firstRow: true,
    firstColumn: true,
    decimal: true,
    unit: start === undefined,
    dateOrder: dateOrder ?? start,
    timesBy: timesBy ?? readingOf(current)?.format === 'taillard-job-shop',
    encoding:
      current.files.some(({ data }) => typeof data !== 'string') && readingOf(current)?.format !== 'xlsx',
  };
  return (
    <details>
      <summary>{say(phrases.importing.more)}</summary>
      <div class="fields">
        {(Object.keys(offered) as Listed[])
          .filter((name) => offered[name])
          .map((name) => (
            <OptionInput key={name} current={current} name={name} />
          ))}
      </div>
    </details>
  );
}
