import { hierarchy, tree as tidyTree } from 'd3-hierarchy';
import { useMemo } from 'preact/hooks';
import { ganttColor, type NodeStep } from 'schedlab';
import { say } from '../../common/language.js';
import { useWidth } from '../../common/use-width.js';
import { phrases } from '../../text/phrases.js';
import { boardNumber } from '../board-number.js';
import { Pane } from '../pane.js';
import type { FigureProps } from './figure.js';
import { shortened, widthOf } from './labels.js';
import { type Drawn, isSeen, pathTo, type TreeNode, treeOf, treeSoFar, wholeTree } from './tree-nodes.js';

const LEVEL = 58;
const HALF = 17;
/** A wide tree shrinks to this share of its size, and then scrolls. */
const LEAST_SCALE = 0.88;

type Outcome = NodeStep['verdict'] | 'best' | 'waiting';

function outcomeOf({ step, born, givenUp }: TreeNode, at: number, best?: number): Outcome {
  if (born > at) return 'waiting';
  if (givenUp && givenUp.at <= at) return 'bound';
  return step?.verdict === 'leaf' && step.bound === best && best < step.best
    ? 'best'
    : (step?.verdict ?? 'open');
}

function reasonOf({ step, givenUp }: TreeNode, outcome: Outcome): string {
  if (outcome === 'bound') return `✕ ≥ ${boardNumber(givenUp?.best ?? step?.best ?? 0)}`;
  return outcome === 'open' || outcome === 'waiting' ? '' : say(phrases.steps.marks[outcome]);
}

function labelOf(step: NodeStep, nameOf: (item: number) => string): string {
  const name = shortened(nameOf(step.item));
  return step.side === 'front' ? `${name}…` : `…${name}`;
}

/** The fixed jobs of a node, as in `A, C … B`. */
function orderAt(path: TreeNode[], count: number, nameOf: (item: number) => string): string {
  const side = (wanted: string) =>
    path.flatMap(({ step }) => (step?.side === wanted ? [nameOf(step.item)] : []));
  const [front, back] = [side('front'), side('back').reverse()];
  if (front.length + back.length === count) return [...front, ...back].join(', ');
  return `${front.slice(0, 8).join(', ')} … ${back.slice(-8).join(', ')}`.trim();
}

function laidOut(root: Drawn, roomFor: (drawn: Drawn) => number) {
  const nodes = hierarchy(root);
  const placed = tidyTree<Drawn>()
    .nodeSize([1, LEVEL])
    .separation((a, b) => (roomFor(a.data) + roomFor(b.data)) / 2 + 5)(nodes)
    .descendants();
  const left = Math.min(...placed.map(({ x, data }) => x - roomFor(data) / 2)) - 5;
  const right = Math.max(...placed.map(({ x, data }) => x + roomFor(data) / 2)) + 5;
  return { placed, left, span: right - left, levels: nodes.height };
}

export function SearchTree({ recording: { frames, nameOf, result }, at, onGo }: FigureProps) {
  const tree = useMemo(() => treeOf(frames), [frames]);
  const { node: current = tree.root, best } = tree.places[at] ?? {};
  const path = pathTo(current);
  const [ruler, room] = useWidth<HTMLDivElement>();
  const textsOf = ({ node, hidden }: Drawn) =>
    node?.step
      ? [
          labelOf(node.step, nameOf),
          boardNumber(node.step.bound),
          reasonOf(node, outcomeOf(node, frames.length)),
        ]
      : [node ? say(phrases.steps.root) : `+${hidden}`];
  const width = (drawn: Drawn) => Math.max(34, ...textsOf(drawn).slice(0, 2).map(widthOf));
  const roomFor = (drawn: Drawn) => Math.max(width(drawn), 0.85 * widthOf(textsOf(drawn)[2] ?? ''));
  // Where the finished tree fits, each node appears in its final place, and none moves.
  const whole = wholeTree(tree);
  const still = whole && laidOut(whole, roomFor);
  const { placed, left, span, levels } =
    still && still.span * LEAST_SCALE <= room ? still : laidOut(treeSoFar(tree, at), roomFor);
  const shown = placed.filter(({ data }) => !data.node || isSeen(data.node, at));
  const outcomes = new Set(shown.map(({ data: { node } }) => node && outcomeOf(node, at, best)));
  // The printed search of Yu, Deng and Zeng compares a prefix's own cost, which is no bound.
  const showsCosts = result.solver === 'yu-branch-and-bound';

  function draw({ x, y, data }: (typeof placed)[number]) {
    const { node, hidden } = data;
    const [label, bound] = textsOf(data);
    const outcome = node ? outcomeOf(node, at, best) : 'open';
    const box = { x: -width(data) / 2, y: -HALF, width: width(data), rx: 5 };
    const go = { onClick: () => node && onGo?.(node.born) };
    return (
      <g
        key={node?.born ?? `${y}`}
        class="tree-node"
        transform={`translate(${x} ${y})`}
        data-outcome={outcome}
        aria-current={node === current && 'step'}
        {...go}
      >
        {node?.step && <title>{orderAt(pathTo(node), result.items.length, nameOf)}</title>}
        <rect {...box} height={2 * HALF} class="ground" />
        {node?.step && <rect {...box} height={HALF} fill={ganttColor(node.step.item)} />}
        <rect {...box} height={2 * HALF} class="edge" />
        <text y={node?.step ? -4 : 4} class={node?.step ? 'on-item' : undefined}>
          {label}
        </text>
        <text y={13}>{bound}</text>
        <text y={HALF + 13} class="reason">
          {node && (hidden > 0 ? `+${hidden}` : reasonOf(node, outcome))}
        </text>
      </g>
    );
  }

  const key = (
    <ul class="figure-key">
      <li>{say(showsCosts ? phrases.steps.nodeWithCost : phrases.steps.nodeWithBound)}</li>
      {Object.entries(phrases.steps.markMeanings).map(
        ([outcome, meaning]) => outcomes.has(outcome as Outcome) && <li key={outcome}>{say(meaning)}</li>,
      )}
      {shown.some(({ data }) => data.hidden > 0) && <li>{say(phrases.steps.folded)}</li>}
    </ul>
  );
  const height = levels * LEVEL + 2 * HALF + 22;
  const title = say(phrases.steps.tree(boardNumber(best ?? Number.MAX_VALUE)));
  return (
    <Pane area="figure" title={title} foot={key}>
      <div ref={ruler} />
      <svg
        class="figure tree"
        role="img"
        aria-label={say(phrases.steps.treeAt(orderAt(path, result.items.length, nameOf)))}
        viewBox={`${left} ${-HALF - 4} ${span} ${height}`}
        style={{ '--width': span, '--height': height, '--least': LEAST_SCALE }}
      >
        {shown.map(
          ({ x, y, parent, data }) =>
            parent && (
              <path
                key={`to ${data.node?.born ?? `${y}`}`}
                class={data.node && path.includes(data.node) ? 'branch taken' : 'branch'}
                data-waiting={(data.node?.born ?? 0) > at}
                d={`M${parent.x} ${parent.y + HALF}L${x} ${y - HALF}`}
              />
            ),
        )}
        {shown.map(draw)}
      </svg>
    </Pane>
  );
}
