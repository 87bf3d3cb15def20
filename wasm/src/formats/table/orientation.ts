import type { SchedlabError } from '../../errors.js';
import type { ParseOptions } from '../../types/parse.js';
import { question } from '../refusal.js';
import { type Cell, filled, type Grid } from './cells.js';
import { isSerial } from './numbers.js';
import { isNumeric, isValue } from './values.js';
import { CURRENT, type Vocabulary } from './vocabulary.js';

/** Kinds of work, which name machines far more often than jobs. */
const PROCESS =
  /^(cut|sew|saw|mill|drill|grind|weld|paint|print|bind|pack|polish|finish|turn|lathe|press|wash|dry|assembl|inspect|test|bak|mix|sand|dy|iron|cast|machin)(e|y|[tn]?ing|ion)?( time)?$|^(车|铣|刨|磨|钻|镗)[床削孔]?$|^(切割|焊接|喷涂|喷漆|装配|组装|包装|检验|打磨|抛光|冲压|印刷|装订|裁剪|缝制)$/i;

/** As textbooks head a table: j, 1, 2, 3. */
export const isIndexRow = (corner: Cell, rest: Cell[]) =>
  /^\s*[ijJk]\s*$/.test(String(corner)) && rest.length > 2 && isSerial(rest);

const isProcess = (cell: Cell) =>
  PROCESS.test(
    String(cell)
      .slice(0, 40)
      .replace(/[(（].*/, '')
      .trim(),
  );

export function layoutDoubt(isTurned = false): SchedlabError {
  const answers: ParseOptions[] = [{ layout: 'jobs-in-rows' }, { layout: 'jobs-in-columns' }];
  return question((w) => w.whichLayout, { path: 'layout' }, isTurned ? answers.reverse() : answers);
}

/** Whether the jobs are columns, and whether the labels prove it. */
export function orientationOf(
  grid: Grid,
  words: Vocabulary,
  { layout }: ParseOptions,
): { isTurned: boolean; isPlain: boolean } {
  const proven = (isTurned: boolean) => ({ isTurned, isPlain: true });
  if (layout && layout !== 'ask') return proven(layout === 'jobs-in-columns');
  const { isMachineLabel, isJobLabel, isField, isCorner } = words;
  const corner = grid.at(0, 0);
  const top = filled(
    Array.from({ length: Math.min(grid.width - 1, 100) }, (_, column) => grid.at(0, column + 1)),
  );
  const side = filled(
    Array.from({ length: Math.min(grid.height - 1, 100) }, (_, row) => grid.at(row + 1, 0)),
  );
  const most = <T>(cells: T[], test: (cell: T) => boolean) => 2 * cells.filter(test).length > cells.length;
  // In a corner such as job/machine, the first word is that of the rows.
  const [rowsWord = '', columnsWord] = isCorner(corner) ? String(corner).split(/[/\\]/) : [corner];
  const [cornerMeaning, ...topMeanings] = words.meaningsOf([rowsWord, ...top]);
  const sideMeanings = words.meaningsOf([corner, ...side]).slice(1);
  const isOverMachines =
    (most(side, isMachineLabel) || cornerMeaning === 'machine') &&
    most(topMeanings, (meaning) => meaning === undefined) &&
    !topMeanings.some((meaning) => meaning === 'time' || meaning === 'name' || meaning === 'step');
  if (!isOverMachines && (topMeanings.some(isField) || topMeanings.includes('step'))) return proven(false);
  const byRows = most(top, isMachineLabel) || most(side, isJobLabel);
  // One job may be called Release or Tail.
  const hasFields = sideMeanings.some(isField);
  const hasWork = sideMeanings.includes('time') || side.some(isMachineLabel) || most(side, isProcess);
  const isStray = hasFields && !hasWork && sideMeanings.includes(undefined);
  const isByName = isStray && ((cornerMeaning === 'name' && most(top, isProcess)) || byRows);
  const byColumns = most(side, isMachineLabel) || (hasFields && !isByName) || most(top, isJobLabel);
  const areJobsAcross =
    most(top, isJobLabel) || isSerial(top) || top.every((cell) => /^\s*[A-Z]\s*$/.test(String(cell)));
  if (
    byColumns &&
    isStray &&
    !areJobsAcross &&
    cornerMeaning !== 'machine' &&
    words === CURRENT &&
    !sideMeanings.includes('weight')
  )
    throw layoutDoubt(true);
  if (isIndexRow(corner, top) && !byRows && !byColumns && !side.some(isValue)) throw layoutDoubt(true);
  // Jobs may be named like machines, under a corner that says so.
  const isAgainstCorner =
    byColumns && cornerMeaning === 'name' && !top.some((cell) => isNumeric(cell) || isJobLabel(cell));
  if (byRows !== byColumns) return { isTurned: byColumns, isPlain: !isAgainstCorner };
  if (byRows) throw layoutDoubt();
  if (isMachineLabel(corner) || isField(cornerMeaning)) return proven(top.some(isNumeric));
  if (isJobLabel(corner)) return proven(grid.height > 1 && !top.some(isValue));
  if (isCorner(corner) && (cornerMeaning === 'machine' || cornerMeaning === 'step'))
    return { isTurned: true, isPlain: !columnsWord };
  const isUnderJobs = cornerMeaning === 'name' && top.some((cell) => String(cell).trim().length > 2);
  if (side.length > 1 && top.length > 1 && most(side, isProcess) && !top.some(isProcess) && !isUnderJobs) {
    if (isSerial(top) || !top.some(isValue)) throw layoutDoubt(true);
  }
  const hasNumberedColumns = isCorner(corner) && isSerial(top);
  if (hasNumberedColumns && side.some((cell) => !isNumeric(cell) && String(cell).trim().length > 1))
    throw layoutDoubt();
  const isPlain = !hasNumberedColumns && cornerMeaning !== undefined;
  if (layout === 'ask' && !isPlain) throw layoutDoubt();
  return { isTurned: false, isPlain };
}
