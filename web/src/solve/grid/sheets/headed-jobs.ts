import type { Text } from 'schedlab';
import { modelInfo } from '../../../common/models.js';
import { phrases } from '../../../text/phrases.js';
import { columnsOf, type Draft, seriesOf } from '../../state/draft.js';
import { withColumn } from '../../state/features.js';
import { namingsOf } from '../../state/names.js';
import { grownTo, withNames } from '../../state/reshaping.js';
import type { Cell } from '../cells.js';
import { type Pasted, withCellsInPlace } from '../paste.js';
import { isDraft, type Sheet } from '../sheet.js';

const NAMES = ['name', 'batch', 'batchName'];
const SKIPPED = ['note', 'total'];

/** Columns that the headings name after known machines go there. Otherwise they follow each other from the cursor on. */
function withSeries(draft: Draft, at: Cell, titles: string[]): [Draft | undefined, columns: number[]] {
  const start = columnsOf(draft)[at.column - 1]?.index ?? 0;
  const following = titles.map((_, offset) => 1 + start + offset);
  if (seriesOf(draft) === 'step') return [grownTo(draft, [['step', start + titles.length]]), following];
  const known = titles.map(namingsOf(draft)('machine').find).filter((machine) => machine !== undefined);
  if (new Set(known).size === titles.length) return [draft, known.map((machine) => machine + 1)];
  const grown = grownTo(draft, [['machine', start + titles.length]]);
  return [grown && withNames(grown, 'machine', (machine) => titles[machine - start]), following];
}

/** Each pasted column goes where its heading says, and brings an optional column that is not yet there. */
export function withHeadedJobs(
  draft: Draft,
  at: Cell,
  pasted: Pasted,
  sheetOf: (draft: Draft) => Sheet,
): Draft | Text {
  const { rows, texts, headings = [], hasNames } = pasted;
  const series = seriesOf(draft);
  const meanings = headings.map(({ meaning, text }, source) => {
    // Operations are text too, so in a route only the heading can tell of names.
    if (source === 0 && hasNames && (series !== 'step' || !text)) return 'name';
    return series === 'step' && (meaning === 'step' || meaning === 'machine') ? undefined : meaning;
  });
  const unnamed = [...meanings.keys()].filter((source) => meanings[source] === undefined);
  const { itemFeatures } = modelInfo(draft.model);
  const wider = itemFeatures
    .map(({ name }) => name)
    .filter((name) => meanings.includes(name))
    .reduce(withColumn, draft);
  const fieldAt = (of: Draft, meaning: string) =>
    1 + columnsOf(of).findIndex(({ field }) => field.name === meaning || field.name === `${meaning}s`);

  // Without a series, unknown headings stand for the columns that no heading has claimed.
  const claimed = meanings.map((meaning) => meaning && fieldAt(wider, meaning));
  const unclaimed = columnsOf(wider)
    .map((_, index) => index + 1)
    .filter((column) => column >= at.column && !claimed.includes(column));
  const [shaped, places] = series
    ? withSeries(
        wider,
        at,
        unnamed.map((source) => headings[source]?.text ?? ''),
      )
    : [wider, unclaimed];
  if (!shaped) return phrases.grid.doesNotFit;

  const targets: [source: number, column: number][] = [];
  for (const [source, meaning] of meanings.entries()) {
    if (meaning && SKIPPED.includes(meaning)) continue;
    const column = meaning ? fieldAt(shaped, meaning) : places[unnamed.indexOf(source)];
    if (!column && !NAMES.includes(meaning ?? ''))
      return phrases.grid.noSuchColumn(headings[source]?.text ?? '');
    targets.push([source, column ?? 0]);
  }
  let next: Draft | Text = shaped;
  for (const [source, column] of targets.sort((a, b) => a[1] - b[1])) {
    const only = (block: string[][]) => block.map((cells) => [cells[source] ?? '']);
    if (isDraft(next))
      next = withCellsInPlace(
        sheetOf(next),
        { row: at.row, column },
        { ...pasted, rows: only(rows), texts: only(texts) },
      );
  }
  return next;
}
