import type { Graph } from 'schedlab';

export const NODE_HEIGHT = 34;
const LEAST_GAP = 26;
/** With more pairs than this, only those of the machine in question are drawn. */
const MOST_UNDECIDED = 40;

export interface Box {
  x: number;
  y: number;
  width: number;
}

/** `from` and `to` are indices into the nodes, after which come the start and the end. */
export interface Arc {
  from: number;
  to: number;
  kind: 'route' | 'fixed' | 'undecided';
  machine?: number;
  critical?: boolean;
}

/** Each job's nodes, in the order of its route. */
function routesOf({ nodes }: Graph): number[][] {
  const routes: number[][] = [];
  for (const [index, { item }] of [...nodes.entries()].sort(([, a], [, b]) => a.step - b.step))
    routes[item] = [...(routes[item] ?? []), index];
  return routes.filter(Boolean);
}

export function arcsOf(graph: Graph): Arc[] {
  const { nodes, fixed, criticalPath, machine: focus } = graph;
  const [start, end] = [nodes.length, nodes.length + 1];
  const pairsIn = (list: number[]) => list.slice(1).map((to, at) => ({ from: list[at] as number, to }));
  const critical = pairsIn(criticalPath.length > 0 ? [start, ...criticalPath, end] : []);
  const ordered = new Set(fixed.flatMap(({ from, to }) => [from, to]));
  const undecided = nodes.flatMap(({ machine, item }, to) =>
    nodes.flatMap((other, from): Arc[] =>
      from < to && other.machine === machine && other.item !== item && !ordered.has(from) && !ordered.has(to)
        ? [{ from, to, kind: 'undecided', machine }]
        : [],
    ),
  );
  const directed = [
    ...routesOf(graph).flatMap((route) =>
      pairsIn([start, ...route, end]).map((pair): Arc => ({ ...pair, kind: 'route' })),
    ),
    ...fixed.map((pair): Arc => ({ ...pair, kind: 'fixed', machine: nodes[pair.from]?.machine })),
  ];
  return [
    ...undecided.filter(({ machine }) => undecided.length <= MOST_UNDECIDED || machine === focus),
    ...directed.map((arc) => ({
      ...arc,
      critical: critical.some(({ from, to }) => from === arc.from && to === arc.to),
    })),
  ];
}

/** From left to right: the start, the jobs' names, a column for each step of a route, and the end. */
export function layoutOf(graph: Graph, room: number, widths: Record<'node' | 'name' | 'end', number>) {
  const routes = routesOf(graph);
  const steps = Math.max(...routes.map(({ length }) => length));
  const first = widths.end + LEAST_GAP + widths.name + 14 + widths.node / 2;
  const after = widths.node / 2 + LEAST_GAP + 8 + widths.end;
  const column = Math.min(
    150,
    Math.max(widths.node + LEAST_GAP, (room - first - after) / Math.max(1, steps - 1)),
  );
  const row = Math.max(52, Math.min(90, 310 / routes.length));
  const [width, height] = [first + column * (steps - 1) + after, row * routes.length];
  const boxes: Box[] = [];
  const names = routes.map((route, at) => {
    const y = row * (at + 0.5);
    route.forEach((node, step) => {
      boxes[node] = { x: first + column * step, y, width: widths.node };
    });
    const item = graph.nodes[route[0] ?? 0]?.item ?? 0;
    return { item, x: widths.end + LEAST_GAP + widths.name / 2, y, width: widths.name };
  });
  for (const x of [widths.end / 2 + 1, width - widths.end / 2 - 1])
    boxes.push({ x, y: height / 2, width: widths.end });
  return { boxes, names, width, height, row, lastX: first + column * (steps - 1) + widths.node / 2 };
}

/** Where the line from a box's centre towards a point leaves the box. */
function exit({ x, y, width }: Box, [toX, toY]: [number, number]): string {
  const share = Math.min((width / 2 + 1) / Math.abs(toX - x), (NODE_HEIGHT / 2 + 1) / Math.abs(toY - y));
  return `${x + (toX - x) * share} ${y + (toY - y) * share}`;
}

export function curveBetween({ boxes, names, row, lastX }: ReturnType<typeof layoutOf>, arc: Arc): string {
  const [from, to] = [boxes[arc.from] as Box, boxes[arc.to] as Box];
  const [leaves, enters] = [from.x + from.width / 2, to.x - to.width / 2];
  if (arc.kind === 'route') {
    const bendAt = arc.from === boxes.length - 2 ? (names[0]?.x ?? 0) - (names[0]?.width ?? 0) / 2 : lastX;
    if (arc.from === boxes.length - 2) return `M${exit(from, [bendAt, to.y])}L${bendAt} ${to.y}H${enters}`;
    if (arc.to < boxes.length - 1) return `M${leaves} ${from.y}H${enters}`;
    return `M${leaves} ${from.y}H${bendAt + 4}L${exit(to, [bendAt + 4, from.y])}`;
  }
  // An arc that would run through other nodes bends round them: in a column, on the side away from the names.
  const [across, down] = [to.x - from.x, to.y - from.y];
  const rows = Math.round(Math.abs(down) / row);
  const bend = rows === 1 ? 0 : across === 0 ? Math.sign(down) * (from.width + 10 * rows) : 46;
  const length = Math.hypot(across, down);
  const control: [number, number] = [
    (from.x + to.x) / 2 + (bend * down) / length,
    (from.y + to.y) / 2 - (bend * across) / length,
  ];
  return `M${exit(from, control)}Q${control.join(' ')} ${exit(to, control)}`;
}
