import type { MakespanParts, Result } from '../types/result.js';
import { thinning } from './bars.js';
import type { Band, Frame } from './frame.js';
import { box, path } from './markup.js';
import { rowName } from './rows.js';
import { markStyles } from './styles.js';

const TOP = 4;
const HEIGHT = 14;

/** Shows, at each moment, which of the three parts of the makespan is growing. */
export function partsRow(frame: Frame, result: Result, parts: MakespanParts): Band {
  const styles = markStyles(frame);
  const [thinWork, thinIdle] = [thinning(frame, result), thinning(frame, result)];
  const draw = (span: [number, number] | null) => (span ? box(...span, TOP, HEIGHT) : '');
  let free = parts.firstJob;
  let work = '';
  let idle = '';
  for (const { item, machine, start, end } of result.operations) {
    if (machine !== result.machines.length - 1 || item === result.sequence[0]) continue;
    if (start > free) idle += draw(thinIdle(machine, free, start));
    work += draw(thinWork(machine, start, end));
    free = end;
  }
  const markup =
    rowName(frame, frame.words.parts, TOP + HEIGHT / 2, { fill: frame.theme.muted }) +
    path(draw([frame.x(0), frame.x(parts.firstJob)]), styles.firstJob) +
    path(work, styles.lastMachineWork) +
    path(idle, styles.idle);
  return { markup, height: TOP + HEIGHT + 8 };
}
