import type { MakespanParts } from '../types/result.js';
import { Brush } from './brush.js';
import type { Band, Frame } from './frame.js';
import { path } from './markup.js';
import { gap, namedRow, stack } from './rows.js';
import { markStyles } from './styles.js';
import type { View } from './view.js';

const HEIGHT = 14;

/** Shows, at each moment, which of the three parts of the makespan is growing. */
export function partsRow(frame: Frame, { result }: View, parts: MakespanParts): Band {
  const styles = markStyles(frame);
  const row = namedRow(frame, frame.words.parts, HEIGHT, (top) => {
    const brush = () => new Brush(frame, { tops: [top], barHeight: HEIGHT });
    const [first, work, idle] = [brush(), brush(), brush()];
    let free = parts.firstJob;
    first.add(0, 0, free);
    for (const { item, machine, start, end } of result.operations) {
      if (machine !== result.machines.length - 1 || item === result.sequence[0]) continue;
      idle.add(0, free, start);
      work.add(0, start, end);
      free = end;
    }
    return (
      path(first.all(), styles.firstJob) +
      path(work.all(), styles.lastMachineWork) +
      path(idle.all(), styles.idle)
    );
  });
  return stack([gap(4), row, gap(8)]);
}
