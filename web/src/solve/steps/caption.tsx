import type { Text } from 'schedlab';
import { language, say } from '../../common/language.js';

/** What happens in the step, in words. */
export function Caption({ says }: { says: (Text | false)[] }) {
  return (
    <p class="step-caption" aria-live="polite">
      {says.flatMap((text) => (text ? [say(text)] : [])).join(language.value === 'zh' ? '' : ' ')}
    </p>
  );
}
