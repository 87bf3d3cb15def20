import type { NodeStep } from 'schedlab';
import type { Frame } from '../recording.js';

export interface TreeNode {
  /** The root has none. */
  step?: NodeStep;
  /** The index of the frame that made it. */
  born: number;
  /** The frame in which the bounds of all its branches were worked out, if that was done before any was taken. */
  branched?: number;
  /** When an open node was cut after all, and against which best. */
  givenUp?: { at: number; best: number };
  parent?: TreeNode;
  children: TreeNode[];
}

export interface Tree {
  root: TreeNode;
  size: number;
  /** For each frame, the node that the search is at, and the best value that it knows. */
  places: { node: TreeNode; best?: number }[];
}

export function treeOf(frames: Frame[]): Tree {
  const root: TreeNode = { born: 0, children: [] };
  const byId = new Map([[0, root]]);
  let [node, best]: [TreeNode, number | undefined] = [root, undefined];
  let bestLeaf: TreeNode | undefined;
  const places = frames.map(({ step }, at) => {
    if (step.kind === 'node') {
      const parent = byId.get(step.parent) ?? root;
      node = { step, born: at, parent, children: [] };
      parent.children.push(node);
      byId.set(step.id, node);
      if (step.verdict === 'leaf' && step.bound < step.best) bestLeaf = node;
      best = step.verdict === 'leaf' ? Math.min(step.best, step.bound) : step.best;
    } else if (step.kind === 'improve') best = step.objective;
    else if (step.kind === 'note' && step.node !== undefined) {
      node = byId.get(step.node) ?? node;
      if (step.verdict) node.givenUp = { at, best: step.best ?? best ?? 0 };
      else if (node.children.length === 0) node.branched ??= at;
    }
    // The answer points at the order that it names.
    return { node: at === frames.length - 1 ? (bestLeaf ?? root) : node, best };
  });
  return { root, size: byId.size, places };
}

export function pathTo(node: TreeNode): TreeNode[] {
  const path: TreeNode[] = [];
  for (let on: TreeNode | undefined = node; on; on = on.parent) path.push(on);
  return path.reverse();
}

/** What is drawn in a node's place. `hidden` counts the nodes that are folded away below or beside it. */
export interface Drawn {
  node?: TreeNode;
  hidden: number;
  children: Drawn[];
}

/** Up to this many nodes, nothing is folded away. */
const SMALL_TREE = 40;
const MOST_SIBLINGS = 9;
const MOST_LEVELS = 14;

/** A branch is seen from the moment that its bound is known, though it is not yet taken. */
export const isSeen = ({ born, parent }: TreeNode, at: number) =>
  Math.min(born, parent?.branched ?? born) <= at;

function grownBy(node: TreeNode, at: number): Drawn {
  const born = node.children.filter((child) => isSeen(child, at));
  return { node, hidden: 0, children: born.map((child) => grownBy(child, at)) };
}

/** A small tree as it will be in the end. */
export function wholeTree({ root, size, places }: Tree): Drawn | undefined {
  return size <= SMALL_TREE ? grownBy(root, places.length) : undefined;
}

function countBelow(node: TreeNode, at: number): number {
  const below = node.children.filter(({ born }) => born <= at);
  for (const { children } of below) below.push(...children.filter(({ born }) => born <= at));
  return below.length;
}

/** A larger tree shows the path to the current node and what branches off it. Finished branches are folded. */
export function treeSoFar({ root, places }: Tree, at: number): Drawn {
  if (countBelow(root, at) < SMALL_TREE) return grownBy(root, at);
  const path = pathTo(places[at]?.node ?? root).slice(-MOST_LEVELS);
  function unfolded(node: TreeNode): Drawn {
    if (!path.includes(node)) return { node, hidden: countBelow(node, at), children: [] };
    const born = node.children.filter((child) => child.born <= at);
    const kept = born.filter((child, place) => place >= born.length - MOST_SIBLINGS || path.includes(child));
    const hidden = born.reduce(
      (sum, child) => sum + (kept.includes(child) ? 0 : 1 + countBelow(child, at)),
      0,
    );
    return {
      node,
      hidden: 0,
      children: [...(hidden ? [{ hidden, children: [] }] : []), ...kept.map(unfolded)],
    };
  }
  return unfolded(path[0] ?? root);
}
