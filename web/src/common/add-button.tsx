import type { Text } from 'schedlab';
import { phrases } from '../text/phrases.js';
import { Icon } from './icon.js';
import { say } from './language.js';

/** A small button that adds an optional thing or, once it is there, removes it. */
export function AddButton({ thing, isThere, onClick }: { thing: Text; isThere?: boolean; onClick(): void }) {
  const label = say((isThere ? phrases.common.remove : phrases.common.add)(thing));
  return (
    <button
      type="button"
      class="button quiet chip"
      aria-label={label}
      title={label}
      data-removes={isThere || undefined}
      onClick={onClick}
    >
      <Icon name={isThere ? 'close' : 'plus'} />
      {say(thing)}
    </button>
  );
}
