import { useMemo } from 'preact/hooks';
import type { NodeStep, TraceStep } from 'schedlab';
import { Icon } from '../../common/icon.js';
import { ItemSequence } from '../../common/item-name.js';
import { say } from '../../common/language.js';
import { LongTable } from '../../common/long-table.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { draft } from '../state/work.js';
import { Caption } from './caption.js';
import type { StepProps } from './step-props.js';

/** Deeper nodes are indented no further, and show only this many items at each end. */
const DEEPEST = 10;

interface TreeNode {
  step: NodeStep;
  /** The step's place in the trace. */
  index: number;
  front: number[];
  back: number[];
  children: TreeNode[];
}

/** Every node, each before its children, whatever the order in which the method visited them. */
function outline(steps: TraceStep[]): TreeNode[] {
  const roots: TreeNode[] = [];
  const byId = new Map<number, TreeNode>();
  steps.forEach((step, index) => {
    if (step.kind !== 'node') return;
    const { front = [], back = [], children = roots } = byId.get(step.parent) ?? {};
    const fixed =
      step.side === 'front' ? { front: [...front, step.item], back } : { front, back: [step.item, ...back] };
    const node = { step, index, ...fixed, children: [] };
    children.push(node);
    byId.set(step.id, node);
  });
  const nodes: TreeNode[] = [];
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    pending.push(...node.children.toReversed());
  }
  return nodes;
}

export function TreeView({ step, steps, index, nameOf }: StepProps<'node'>) {
  const nodes = useMemo(() => outline(steps), [steps]).filter((node) => node.index <= index);
  // The printed search of Yu, Deng and Zeng compares a prefix's own cost, which is no bound.
  const printed = steps.some((other) => other.kind === 'node' && other.verdict.startsWith('yu-'));
  const head = (
    <>
      <th scope="col">{say(phrases.steps.node)}</th>
      <th scope="col" class="number">
        {say(printed ? phrases.steps.cost : phrases.steps.bound)}
      </th>
      <th scope="col" class="number">
        {say(phrases.steps.best)}
      </th>
      <th scope="col">{say(phrases.steps.outcome)}</th>
    </>
  );
  function row(at: number) {
    const { step: own, front, back, index: key } = nodes[at] as TreeNode;
    const cut = own.verdict !== 'open' && own.verdict !== 'leaf';
    return (
      <tr key={key} class={own === step ? 'current' : undefined}>
        <th scope="row">
          <span class="tree-node" style={{ '--depth': Math.min(front.length + back.length - 1, DEEPEST) }}>
            {front.length > DEEPEST && '…'}
            <ItemSequence sequence={front.slice(-DEEPEST)} nameOf={nameOf} />
            {front.length + back.length < draft.value.rows.length && <span class="muted">···</span>}
            <ItemSequence sequence={back} nameOf={nameOf} most={DEEPEST} />
          </span>
        </th>
        <td class="number">{formatNumber(own.bound)}</td>
        <td class="number">{formatNumber(own.best)}</td>
        <td>
          <span class={cut ? 'verdict-mark muted' : 'verdict-mark'}>
            <Icon name={cut ? 'close' : own.verdict === 'leaf' ? 'check' : 'forward'} />
            {say(phrases.steps[`verdict-${own.verdict}`])}
          </span>
        </td>
      </tr>
    );
  }
  return (
    <>
      <Caption
        says={[
          phrases.steps.fixes(nameOf(step.item), step.side === 'front'),
          phrases.steps.sentence(phrases.steps[`verdict-${step.verdict}`]),
        ]}
      />
      <LongTable
        label={say(phrases.steps.tree)}
        head={head}
        count={nodes.length}
        row={row}
        follow={nodes.findIndex((node) => node.step === step)}
      />
    </>
  );
}
