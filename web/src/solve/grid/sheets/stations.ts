import type { Feature } from 'schedlab';
import { say } from '../../../common/language.js';
import { modelInfo } from '../../../common/models.js';
import { phrases } from '../../../text/phrases.js';
import { type Draft, machineName, stationNoun } from '../../state/draft.js';
import { defaultName } from '../../state/names.js';
import { grownTo, withNames } from '../../state/reshaping.js';
import { placed, remsFor, type Sheet, widthOf } from '../sheet.js';

/** The lists by station that have a column. Copies have one wherever a model has them. */
export function stationLists(draft: Draft): Feature[] {
  const isShown = ({ name }: Feature) => name === 'copies' || name in draft.stations;
  return modelInfo(draft.model).features.filter((field) => field.type === 'list' && isShown(field));
}

/** A row for each station. */
export function stationSheet(draft: Draft): Sheet {
  const lists = stationLists(draft);
  const cellsOf = (of: Draft, { name }: Feature) => of.stations[name] ?? of.machines.map(() => '');
  const columnTexts = [draft.machines, ...lists.map((list) => cellsOf(draft, list))];
  return {
    id: 'stations',
    label: say(phrases.editors.machines),
    rowCount: draft.machines.length,
    columns: [
      { heading: say(stationNoun(draft)), rems: remsFor(draft.machines, 6, 10), holdsText: true },
      ...lists.map(({ label }) => ({ heading: say(label), rems: 6 })),
    ],
    text: ({ row, column }) => columnTexts[column]?.[row] ?? '',
    placeholder: ({ row, column }) =>
      column === 0 ? defaultName('machine', row) : String(lists[column - 1]?.default ?? ''),
    labelOf({ row, column }) {
      const list = lists[column - 1];
      return say(
        list
          ? phrases.editors.cell(machineName(draft, row), list.label)
          : phrases.editors.stationName(row + 1),
      );
    },
    write(at, block) {
      const count = at.row + block.length;
      const isFixed = modelInfo(draft.model).stations === 'one';
      const grown =
        at.column + widthOf(block) <= 1 + lists.length &&
        !(isFixed && count > 1) &&
        grownTo(draft, [['machine', count]]);
      if (!grown) return phrases.grid.doesNotFit;
      const textAt = placed(at, block);
      const written = lists.map((list, index) => [
        list.name,
        cellsOf(grown, list).map((text, row) => textAt(row, index + 1) ?? text),
      ]);
      return {
        ...withNames(grown, 'machine', (row) => textAt(row, 0)),
        stations: Object.fromEntries(written),
      };
    },
    cellOf({ path = '' }) {
      const [, name, row] = /^(\w+)\[(\d+)\]$/.exec(path) ?? [];
      return row
        ? { row: Number(row), column: 1 + lists.findIndex((list) => list.name === name) }
        : undefined;
    },
  };
}
