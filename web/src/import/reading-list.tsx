import type { Instance } from 'schedlab';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { assumptionsOf, summaryOf } from './differences.js';
import { type Pending, pick } from './opening.js';

function Summary({ instance }: { instance: Instance }) {
  const [model, size] = summaryOf(instance);
  return (
    <>
      <b>{say(model)}</b> <span class="size">{say(size)}</span>{' '}
    </>
  );
}

/** The readings, each with what sets it apart. */
export function ReadingList({ current }: { current: Pending }) {
  const { readings = [], isCertain } = current.seen ?? {};
  if (readings.length < 2) return null;
  const showsNames = new Set(readings.map(({ options }) => options.encoding)).size > 1;
  const assumptions = readings.map((one) => assumptionsOf(one, current.choices.options, showsNames));
  const setsApart = (assumption: string) => assumptions.some((others) => !others.includes(assumption));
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
            <Summary instance={reading.instances[0] as Instance} />
            {assumptions[at]?.filter(setsApart).map((assumption) => (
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
