import type { Instance } from 'schedlab';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { assumptionsOf, summaryOf } from './differences.js';
import { type Pending, pick } from './opening.js';

/** The readings, each with what sets it apart. */
export function ReadingList({ current }: { current: Pending }) {
  const { readings = [], isCertain } = current.seen ?? {};
  if (readings.length < 2) return null;
  const showsNames = new Set(readings.map(({ options }) => options.encoding)).size > 1;
  return (
    <fieldset class="import-readings">
      <legend>{say(isCertain ? phrases.importing.otherReadings : phrases.importing.whichReading)}</legend>
      {readings.map((reading, at) => (
        <label class="check" key={at}>
          <input
            type="radio"
            name="reading"
            checked={at === (current.picked ?? 0)}
            onClick={() => pick(current, at)}
          />
          <span>
            {say(summaryOf(reading.instances[0] as Instance))}{' '}
            {assumptionsOf(reading, current.choices.options, showsNames).map((assumption) => (
              <span class="hint" key={assumption}>
                {assumption}{' '}
              </span>
            ))}
          </span>
        </label>
      ))}
    </fieldset>
  );
}
