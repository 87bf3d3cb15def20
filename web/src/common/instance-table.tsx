import { useMemo } from 'preact/hooks';
import type { Instance } from 'schedlab';
import { jobSheet } from '../solve/grid/sheets/jobs.js';
import type { Draft } from '../solve/state/draft.js';
import { draftOf } from '../solve/state/to-draft.js';
import { phrases } from '../text/phrases.js';
import { ItemName } from './item-name.js';
import { say } from './language.js';
import { Scroller } from './long-table.js';
import { modelInfo, settingsOf } from './models.js';

const MOST_ITEMS = 8;
const MOST_TIMES = 10;

/** In full, since a rounded figure would hide how a file was read. */
const written = (text: string) => text.replace(/^-/, '−');

function cut<T>(list: T[], most: number, gap: T): T[] {
  return list.length > most ? [...list.slice(0, most), gap] : list;
}

/** What the table of jobs does not show, each in a few words. */
function factsOf({ model, parameters, stations, setups, identical, machines }: Draft): string[] {
  const info = modelInfo(model);
  const settings = settingsOf(info).flatMap(({ name, label, symbol, type, choices }) => {
    const text = parameters[name];
    if (!text || text === 'false') return [];
    const choice = choices.find(({ value }) => value === text);
    return type === 'flag'
      ? [say(label)]
      : [`${say(label)} ${symbol} = ${choice ? say(choice.label) : written(text)}`];
  });
  const others = info.features.flatMap(({ name, label, type }) => {
    const cells = stations[name];
    if (cells) return [`${say(label)} = ${cut(cells, MOST_TIMES, '…').join(', ')}`];
    return type === 'tables' && setups.length > 0 ? [say(label)] : [];
  });
  return [...(identical ? [say(phrases.shops.identicalCount(machines.length))] : []), ...settings, ...others];
}

/** The settings and the first rows of a valid instance, to look at. */
export function InstanceTable({ instance, label }: { instance: Instance; label: string }) {
  const draft = useMemo(() => draftOf(instance), [instance]);
  const sheet = jobSheet(draft);
  const facts = factsOf(draft);
  const all = [...sheet.columns.keys()].slice(1);
  const seriesLength = draft.steps || all.filter((column) => sheet.columns[column]?.isNamed).length;
  const isUsed = (column: number) =>
    draft.rows.some((_, row) => sheet.text({ row, column }) || sheet.placeholder({ row, column }));
  // Null stands for the machines or steps that are left out.
  const columns = [
    ...cut<number | null>(all.slice(0, seriesLength), MOST_TIMES, null),
    ...all.slice(seriesLength).filter(isUsed),
  ];
  function textAt(row: number, column: number | null): string {
    if (column === null) return '…';
    const { heading = '', isNamed } = sheet.columns[column] ?? {};
    if (row < 0) return (isNamed && sheet.text({ row, column })) || heading;
    const text = sheet.text({ row, column }) || sheet.placeholder({ row, column });
    return /^[\d. ]+$/.test(text) && column > 0
      ? cut(text.split(' '), MOST_TIMES, '…').join(', ')
      : written(text);
  }
  return (
    <>
      {facts.length > 0 && (
        <p class="hint row" style={{ gap: '0 1rem' }}>
          {facts.map((fact) => (
            <span key={fact}>{fact}</span>
          ))}
        </p>
      )}
      <Scroller label={label}>
        <table class="table long">
          <thead>
            <tr>
              <th>{textAt(-1, 0)}</th>
              {columns.map((column) => (
                <th key={column} class="number">
                  {textAt(-1, column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {draft.rows.slice(0, MOST_ITEMS).map(([name], row) => (
              <tr key={row}>
                <th scope="row">
                  <ItemName item={row} name={name || String(row + 1)} />
                </th>
                {columns.map((column) => (
                  <td key={column} class="number">
                    {textAt(row, column)}
                  </td>
                ))}
              </tr>
            ))}
            {draft.rows.length > MOST_ITEMS && (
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
