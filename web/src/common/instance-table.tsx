import { type Instance, type Item, itemsOf } from 'schedlab';
import { ItemName } from './item-name.js';
import { say } from './language.js';
import { Scroller } from './long-table.js';
import { modelInfo } from './models.js';

const MOST_ITEMS = 8;
const MOST_TIMES = 10;
const ITEM_HEADINGS = { jobs: { en: 'Job', zh: '工件' }, batches: { en: 'Batch', zh: '批次' } };

const valueIn = (holder: object, name: string) =>
  (holder as Record<string, number | string | undefined>)[name];
const timesOf = (item: Item) => ('times' in item ? item.times : []);
/** In full, since a rounded figure would hide how a file was read. */
const written = (value: unknown) => String(value ?? '').replace(/^-/, '−');

function columnsOf(instance: Instance): { label: string; cell(item: Item): string }[] {
  const { itemFields, itemKey } = modelInfo(instance.model);
  return itemFields.flatMap((field) => {
    const label = say(field.label);
    if (field.type !== 'list') {
      const cell = (item: Item) => written(valueIn(item, field.name) ?? field.default);
      return itemsOf(instance).some(cell) ? [{ label, cell }] : [];
    }
    const shown = (item: Item) => [
      ...timesOf(item).slice(0, MOST_TIMES),
      ...(timesOf(item).length > MOST_TIMES ? ['…'] : []),
    ];
    if (itemKey === 'batches') return [{ label, cell: (item: Item) => shown(item).join(', ') }];
    return shown(itemsOf(instance)[0] as Item).map((_, at) => ({
      label: at < MOST_TIMES ? instance.machines?.[at] || `M${at + 1}` : '…',
      cell: (item: Item) => written(shown(item)[at]),
    }));
  });
}

/** The parameters and the first rows of an instance, to look at. */
export function InstanceTable({ instance, label }: { instance: Instance; label: string }) {
  const { parameters, itemKey } = modelInfo(instance.model);
  const items = itemsOf(instance);
  const columns = columnsOf(instance);
  const settings = parameters.map((field) => {
    const value = valueIn(instance, field.name);
    const choice = field.choices.find((option) => option.value === value);
    return `${say(field.label)} ${field.symbol} = ${choice ? say(choice.label) : written(value)}`;
  });
  return (
    <>
      {settings.length > 0 && (
        <p class="hint row" style={{ gap: '0 1rem' }}>
          {settings.map((setting) => (
            <span key={setting}>{setting}</span>
          ))}
        </p>
      )}
      <Scroller label={label}>
        <table class="table long">
          <thead>
            <tr>
              <th>{say(ITEM_HEADINGS[itemKey])}</th>
              {columns.map((column, at) => (
                <th key={at} class="number">
                  {column.label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {items.slice(0, MOST_ITEMS).map((item, row) => (
              <tr key={row}>
                <th scope="row">
                  <ItemName item={row} name={item.name || String(row + 1)} />
                </th>
                {columns.map(({ cell }, at) => (
                  <td key={at} class="number">
                    {cell(item)}
                  </td>
                ))}
              </tr>
            ))}
            {items.length > MOST_ITEMS && (
              <tr>
                <td colSpan={columns.length + 1}>…</td>
              </tr>
            )}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}
