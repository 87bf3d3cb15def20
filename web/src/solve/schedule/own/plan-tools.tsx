import type { Result } from 'schedlab';
import { IconButton } from '../../../common/icon.js';
import { ItemName } from '../../../common/item-name.js';
import { say } from '../../../common/language.js';
import { formatNumber } from '../../../common/numbers.js';
import { phrases } from '../../../text/phrases.js';
import type { Moves } from './moves.js';
import type { Direction } from './plan-moves.js';

const DIRECTIONS: Direction[] = ['earlier', 'later', 'up', 'down'];

/** Moves a plan's operations without dragging: by keyboard, or by touch. */
export function PlanTools({ result, moves }: { result: Result; moves: Moves }) {
  const { held, holdNext, moveHeld, onPlanKey } = moves;
  const operation = held.value;
  return (
    <fieldset class="plan-tools screen-only" aria-label={say(phrases.plans.changePlan)} onKeyDown={onPlanKey}>
      <button
        type="button"
        class="button held-operation"
        aria-describedby="plan-hint"
        onClick={() => holdNext('later')}
      >
        <span aria-live="polite">
          {operation ? (
            <>
              <ItemName item={operation.item} name={result.items[operation.item]?.name ?? ''} />{' '}
              {result.machines[operation.machine]}{' '}
              <span class="muted">
                {formatNumber(operation.start)}–{formatNumber(operation.end)}
              </span>
            </>
          ) : (
            say(phrases.plans.choose)
          )}
        </span>
      </button>
      {operation && (
        <div class="plan-moves">
          {DIRECTIONS.map((direction) => (
            <span key={direction} data-direction={direction}>
              <IconButton
                icon="back"
                label={say(phrases.plans.move[direction])}
                onClick={() => moveHeld(direction)}
              />
            </span>
          ))}
        </div>
      )}
      <p class="hint" id="plan-hint">
        {say(operation ? phrases.plans.heldHint : phrases.plans.hint)}
      </p>
    </fieldset>
  );
}
