import type { Text } from 'schedlab';
import { say } from '../../../common/language.js';
import { phrases } from '../../../text/phrases.js';
import { type Draft, hasFamilies, itemName } from '../../state/draft.js';
import { defaultName } from '../../state/names.js';
import { grownTo, withNames } from '../../state/reshaping.js';
import { type Cell, HEADER_ROW } from '../cells.js';
import { placed, remsFor, type Sheet, widthOf } from '../sheet.js';

/** On show, the setups before a first operation are the last row, so that a square block goes in at the top. */
function write(draft: Draft, table: number, at: Cell, block: string[][]): Draft | Text {
  const size = Math.max(at.column + widthOf(block) - 1, at.row + block.length - 1);
  const grown =
    hasFamilies(draft) || size <= draft.families.length ? grownTo(draft, [['family', size]]) : undefined;
  const old = grown?.setups[table];
  if (!grown || !old) return phrases.grid.doesNotFit;
  const textAt = placed(at, block);
  const rows = old.rows.map((cells, row) =>
    cells.map((text, family) => textAt(row === 0 ? cells.length : row - 1, family + 1) ?? text),
  );
  const named = withNames(grown, 'family', (family) => textAt(HEADER_ROW, family + 1));
  return { ...named, setups: grown.setups.with(table, { ...old, rows }) };
}

/** One setup table: from the row's family to the column's. */
export function setupSheet(draft: Draft, table: number): Sheet {
  const [first = [], ...times] = draft.setups[table]?.rows ?? [];
  const isNamed = hasFamilies(draft);
  const defaults = times.map((_, at) => (isNamed ? defaultName('family', at) : itemName(draft, at)));
  const names = defaults.map((name, at) => (isNamed && draft.families[at]) || name);
  const heads = [...names, say(phrases.editors.atFirst)];
  const rems = remsFor(names, 3.5, 6, 1);
  return {
    id: `setups-${table}`,
    label: say(phrases.editors.setups),
    rowCount: heads.length,
    columns: [
      { heading: say(phrases.editors.fromTo), rems: remsFor(heads, 5.5, 8), holdsText: true },
      ...defaults.map((heading) => ({ heading, rems, isNamed })),
    ],
    hasFixedHeads: true,
    text: ({ row, column }) =>
      (row === HEADER_ROW ? draft.families : (times[row] ?? first))[column - 1] ?? '',
    placeholder: ({ row, column }) => (column === 0 ? (heads[row] ?? '') : '0'),
    labelOf({ row, column }) {
      if (row === HEADER_ROW) return say(phrases.editors.familyName(column));
      const [from, to = ''] = [names[row], names[column - 1]];
      return say(from === undefined ? phrases.editors.firstSetup(to) : phrases.editors.changeover(from, to));
    },
    write: (at, block) => write(draft, table, at, block),
    writeHeaded(_, { headings = [], hasNames, rows }) {
      const skip = hasNames ? 1 : 0;
      const titles = isNamed ? headings.slice(skip).map(({ text }) => text) : [];
      return write(draft, table, { row: HEADER_ROW, column: 1 }, [
        titles,
        ...rows.map((cells) => cells.slice(skip)),
      ]);
    },
    cellOf({ path = '' }) {
      const [, index, row = times.length, column] =
        /^setups\[(\d+)\]\.(?:times\[(\d+)\]|first)\[(\d+)\]$/.exec(path) ?? [];
      return Number(index) === table ? { row: Number(row), column: Number(column) + 1 } : undefined;
    },
  };
}
