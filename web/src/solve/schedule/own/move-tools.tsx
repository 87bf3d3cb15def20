import type { ReadonlySignal } from '@preact/signals';
import type { Operation, Result } from 'schedlab';
import type { ChartEvents } from '../../../chart/use-gestures.js';
import type { Zoom } from '../../../chart/zoom.js';
import { Problem } from '../../../common/field-form.js';
import { say } from '../../../common/language.js';
import { modelInfo } from '../../../common/models.js';
import type { Moves } from './moves.js';
import { OrderStrip } from './order-strip.js';
import './own.css';
import { isSame } from './plan-moves.js';
import { PlanTools } from './plan-tools.js';

const isSequence = ({ model }: Result) => modelInfo(model).schedule === 'sequence';

/** What lets a chart's bars be picked and moved. */
export function handlesOf(moves: Moves, result: Result, zoom: ReadonlySignal<Zoom | null>): ChartEvents {
  const held = moves.held.value;
  function pickInPlan(operation: Operation | undefined): void {
    const next = operation && !(held && isSame(held, operation)) ? operation : null;
    moves.hold(next);
    moves.pinnedItem.value = next?.item;
  }
  return {
    held,
    onPick: result.plan ? pickInPlan : (operation) => moves.togglePin(operation?.item),
    onDrag: result.plan || isSequence(result) ? moves.dragBar : undefined,
    onDrop: moves.endMove,
    // In a zoomed chart the bare arrows pan, as long as no operation is held.
    onKey: result.plan && ((event) => Boolean(moves.held.value || !zoom.value) && moves.onPlanKey(event)),
  };
}

export function MoveTools(props: { result: Result; moves: Moves; highlighted?: number }) {
  const refusal = props.moves.refusal.value;
  return (
    <>
      {props.result.plan && <PlanTools {...props} />}
      {isSequence(props.result) && <OrderStrip {...props} />}
      {refusal && <Problem>{say(refusal)}</Problem>}
    </>
  );
}
