import { useId } from 'preact/hooks';
import { type Board, type Graph, ganttColor } from 'schedlab';
import { say } from '../../common/language.js';
import { useWidth } from '../../common/use-width.js';
import { phrases } from '../../text/phrases.js';
import { boardNumber } from '../board-number.js';
import { Pane } from '../pane.js';
import type { FigureProps } from './figure.js';
import { arcsOf, type Box, curveBetween, layoutOf, NODE_HEIGHT } from './graph-layout.js';
import { shortened, widthOf } from './labels.js';

const COLOURS = 6;
/** The graph is laid out for less room than there is, and then grows into it. */
const MAGNIFICATION = 1.15;
/** Room for the head and tail above the first row. */
const TOP = 6;
const colourOf = (machine: number) => `var(--series-${(machine % COLOURS) + 1})`;

function lengthOf({ nodes, criticalPath }: Graph): number {
  const last = nodes[criticalPath.at(-1) ?? -1];
  return last ? last.head + last.time : 0;
}

/** An operation's head and tail, where the board of its machine has them. */
function pathsAround({ item, head }: Graph['nodes'][number], board: Board | undefined): string {
  const [r, q] = ['r', 'q'].map(
    (wanted) => board?.columns.findIndex(({ symbol }) => symbol === wanted) ?? -1,
  ) as [number, number];
  const tail = board?.rows.find((row) => row.item === item && row.values[r] === head)?.values[q];
  return typeof tail === 'number' ? `r=${boardNumber(head)} q=${boardNumber(tail)}` : '';
}

function Key() {
  return (
    <ul class="figure-key">
      <li>{say(phrases.steps.operationNode)}</li>
      {(['route', 'undecided', 'fixed', 'critical'] as const).map((kind) => (
        <li key={kind}>
          <svg viewBox="0 0 24 10" class="figure" aria-hidden="true">
            <path d="M1 5h22" class={`arc ${kind}`} />
          </svg>
          {say(phrases.steps.arcs[kind])}
        </li>
      ))}
    </ul>
  );
}

function End({ box: { x, y, width }, label }: { box: Box; label: string }) {
  return (
    <g transform={`translate(${x} ${y})`}>
      <rect
        x={-width / 2}
        y={-NODE_HEIGHT / 2}
        width={width}
        height={NODE_HEIGHT}
        rx={NODE_HEIGHT / 2}
        class="end"
      />
      <text y={4}>{label}</text>
    </g>
  );
}

/** A job shop's operations, with a row for each job. */
export function DisjunctiveGraph({ recording: { frames, result, nameOf }, at }: FigureProps) {
  const [ruler, room] = useWidth<HTMLDivElement>();
  const id = useId();
  const graph = frames[at]?.graph ?? (frames.findLast(({ graph }) => graph)?.graph as Graph);
  const { nodes, machine: focus } = graph;
  const machineName = (machine: number) => shortened(result.machines[machine] ?? '');
  const [start, end] = [say(phrases.steps.source), say(phrases.steps.sink)];
  const layout = layoutOf(graph, room / MAGNIFICATION, {
    node: Math.max(36, ...nodes.map((node) => widthOf(machineName(node.machine)))),
    name: Math.max(20, ...nodes.map((node) => widthOf(shortened(nameOf(node.item))))),
    end: Math.max(widthOf(start), widthOf(end)),
  });
  const { boxes, width, height } = layout;
  const arcs = arcsOf(graph).map((arc) => ({ ...arc, d: curveBetween(layout, arc) }));
  const title = say(phrases.steps.graph(boardNumber(lengthOf(graph))));
  const followed = nodes.findIndex(({ machine }) => machine === focus);
  return (
    <Pane area="figure" title={title} foot={<Key />}>
      <div ref={ruler} />
      <svg
        class="figure graph"
        role="img"
        aria-label={title}
        viewBox={`0 ${-TOP} ${width} ${height + TOP}`}
        style={{ '--width': width, '--height': height + TOP, '--least': 0.75 }}
      >
        {[...Array(COLOURS + 1).keys()].map((colour) => (
          <marker
            key={colour}
            id={`${id}-${colour}`}
            markerUnits="userSpaceOnUse"
            markerWidth={9}
            markerHeight={8}
            refX={8}
            refY={4}
            orient="auto"
          >
            <path d="M0 0l9 4l-9 4z" style={{ fill: colour < COLOURS ? colourOf(colour) : 'var(--muted)' }} />
          </marker>
        ))}
        {arcs.map(({ d, critical }) => critical && <path key={`under ${d}`} d={d} class="arc critical" />)}
        {arcs.map(({ d, kind, machine }) => (
          <path
            key={kind + d}
            d={d}
            class={`arc ${kind}`}
            data-faint={focus !== undefined && machine !== undefined && machine !== focus}
            style={machine === undefined ? undefined : { stroke: colourOf(machine) }}
            marker-end={
              kind === 'undecided'
                ? undefined
                : `url(#${id}-${machine === undefined ? COLOURS : machine % COLOURS})`
            }
          />
        ))}
        <End box={boxes.at(-2) as Box} label={start} />
        <End box={boxes.at(-1) as Box} label={end} />
        {layout.names.map(({ item, x, y, width }) => (
          <g key={`job ${item}`} transform={`translate(${x} ${y})`}>
            <rect x={-width / 2} y={-10} width={width} height={20} rx={4} fill={ganttColor(item)} />
            <text y={4} class="on-item">
              {shortened(nameOf(item))}
            </text>
          </g>
        ))}
        {nodes.map((node, index) => {
          const { item, machine, time, head } = node;
          const { x, y, width } = boxes[index] as Box;
          return (
            <g
              key={index}
              class="graph-node"
              transform={`translate(${x} ${y})`}
              style={{ color: colourOf(machine) }}
              data-focus={machine === focus}
              data-critical={graph.criticalPath.includes(index)}
              aria-current={index === followed && 'step'}
            >
              <title>
                {say(
                  phrases.steps.operation(
                    nameOf(item),
                    result.machines[machine] ?? '',
                    boardNumber(time),
                    boardNumber(head),
                  ),
                )}
              </title>
              <rect x={-width / 2} y={-NODE_HEIGHT / 2} width={width} height={NODE_HEIGHT} rx={6} />
              {machine === focus && (
                <text y={-NODE_HEIGHT / 2 - 5} class="paths">
                  {pathsAround(node, frames[at]?.board)}
                </text>
              )}
              <text y={-3}>{machineName(machine)}</text>
              <text y={12} class="time">
                {boardNumber(time)}
              </text>
            </g>
          );
        })}
      </svg>
    </Pane>
  );
}
