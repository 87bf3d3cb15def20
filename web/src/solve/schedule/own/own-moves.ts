import { computed } from '@preact/signals';
import { instance } from '../../state/check.js';
import { editOrder, finishEdit } from '../../state/editing.js';
import { OWN, pinnedItem, shown, shownId } from '../../state/entries.js';
import { draft, ownOrder } from '../../state/work.js';
import { movesOn } from './moves.js';

/** The moves of the Solve view, which make an order the person's own. All those of one drag are undone together. */
export const ownMoves = movesOn({
  instance,
  shown: computed(() => shown.value?.result),
  pinnedItem,
  take(order) {
    if (shownId.peek() === OWN && JSON.stringify(order) === JSON.stringify(ownOrder.peek())) return;
    editOrder(order, 'move');
    shownId.value = OWN;
  },
  endMove: finishEdit,
});

draft.subscribe(() => ownMoves.hold(null));
shownId.subscribe(() => {
  ownMoves.refusal.value = null;
});
