import { useId } from 'preact/hooks';
import { ganttColor, type Instance, itemsOf } from 'schedlab';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { Pane } from '../pane.js';
import type { FigureProps } from './figure.js';
import { shortened, widthOf } from './labels.js';

const ROW = 40;
const GAP = 44;
const HALF = 13;

/** For each job, those that it must follow. */
export const predecessorsIn = (instance: Instance): number[][] =>
  itemsOf(instance).map((item) => ('after' in item && item.after) || []);

/** Each job stands one column to the right of the last that it must follow, and near their rows. */
function columnsOf(predecessors: number[][]): number[][] {
  const columns: number[][] = [];
  const rowOf = new Map<number, number>();
  while (rowOf.size < predecessors.length) {
    const level = (job: number) =>
      (predecessors[job] ?? []).reduce(
        (sum, other, _, all) => sum + (rowOf.get(other) ?? Number.NaN) / all.length,
        0,
      );
    const ready = [...predecessors.keys()].filter((job) => !rowOf.has(job) && !Number.isNaN(level(job)));
    const successor = (job: number) => predecessors.findIndex((list) => list.includes(job));
    ready.sort((one, other) => level(one) - level(other) || successor(one) - successor(other));
    for (const [row, job] of ready.entries()) rowOf.set(job, row - ready.length / 2);
    columns.push(ready);
  }
  return columns;
}

/** Jobs stand as early or as late as they can, whichever makes the arrows shorter. */
function tidiestColumns(predecessors: number[][]): number[][] {
  const jobs = [...predecessors.keys()];
  const successors = jobs.map((job) => jobs.filter((other) => predecessors[other]?.includes(job)));
  const [early, late] = [columnsOf(predecessors), columnsOf(successors).reverse()];
  const lengthIn = (columns: number[][]) => {
    const at = (job: number) => columns.findIndex((column) => column.includes(job));
    return predecessors
      .flatMap((list, job) => list.map((other) => at(job) - at(other)))
      .reduce((a, b) => a + b, 0);
  };
  return lengthIn(late) < lengthIn(early) ? late : early;
}

/** Which job must wait for which, and which are in the schedule already. */
export function PrecedenceGraph({ recording: { instance, frames, nameOf }, at }: FigureProps) {
  const id = useId();
  const predecessors = predecessorsIn(instance);
  const columns = tidiestColumns(predecessors);
  const box = Math.max(30, ...predecessors.map((_, job) => widthOf(shortened(nameOf(job)))));
  const width = columns.length * (box + GAP);
  const height = ROW * Math.max(...columns.map(({ length }) => length));
  const places = predecessors.map((_, job) => {
    const column = columns.findIndex((jobs) => jobs.includes(job));
    const jobs = columns[column] as number[];
    return {
      x: (column + 0.5) * (box + GAP),
      y: height / 2 + ROW * (jobs.indexOf(job) + 0.5 - jobs.length / 2),
    };
  });
  const { operations = [], fresh = [] } = frames[at]?.chart ?? {};
  const title = say(phrases.steps.precedence);

  function arrow(from: number, to: number) {
    const [start, end] = [places[from], places[to]] as [(typeof places)[number], (typeof places)[number]];
    // One that skips a column bends round the jobs in it.
    const bend = end.x - start.x > 1.5 * (box + GAP) ? ROW : 0;
    const control = `${(start.x + end.x) / 2} ${(start.y + end.y) / 2 - bend}`;
    const d = `M${start.x + box / 2} ${start.y}Q${control} ${end.x - box / 2 - 2} ${end.y}`;
    return <path key={`${from} ${to}`} class="arc route" d={d} marker-end={`url(#${id})`} />;
  }

  return (
    <Pane area="figure" title={title} foot={<p class="figure-key">{say(phrases.steps.precedenceKey)}</p>}>
      <svg
        class="figure precedence"
        role="img"
        aria-label={title}
        viewBox={`0 0 ${width} ${height}`}
        style={{ '--width': width, '--height': height, '--least': 0.75 }}
      >
        <marker
          id={id}
          markerUnits="userSpaceOnUse"
          markerWidth={9}
          markerHeight={8}
          refX={8}
          refY={4}
          orient="auto"
        >
          <path d="M0 0l9 4l-9 4z" style={{ fill: 'var(--muted)' }} />
        </marker>
        {predecessors.flatMap((list, job) => list.map((other) => arrow(other, job)))}
        {places.map(({ x, y }, job) => (
          <g
            key={job}
            transform={`translate(${x} ${y})`}
            aria-current={fresh.some((index) => operations[index]?.item === job) && 'step'}
          >
            <rect x={-box / 2} y={-HALF} width={box} height={2 * HALF} rx={5} fill={ganttColor(job)} />
            <text y={4} class="on-item">
              {shortened(nameOf(job))}
            </text>
            {operations.some(({ item }) => item === job) && (
              <text x={box / 2 + 7} y={-6} class="placed">
                ✓
              </text>
            )}
          </g>
        ))}
      </svg>
    </Pane>
  );
}
