import type { Text } from 'schedlab';
import { ItemName } from '../common/item-name.js';
import { say } from '../common/language.js';
import { formatNumber } from '../common/numbers.js';
import { phrases } from '../text/phrases.js';
import type { Hit } from './geometry.js';

export interface Pointed extends Hit {
  x: number;
  y: number;
}

export function Tooltip({ result, operation, x, y }: Pointed) {
  const { item, machine, job, kind, start, end, normalTime, blockedUntil } = operation;
  const { name = '', release, due, tardiness } = result.items[item] ?? {};
  const facts: [Text, number | undefined][] = [
    [phrases.chart.start, start],
    [phrases.chart.end, end],
    [kind === 'setup' ? phrases.chart.setup : phrases.chart.duration, end - start],
    [phrases.chart.normalTime, normalTime],
    [phrases.chart.blockedUntil, blockedUntil],
    [phrases.chart.release, release],
    [phrases.chart.due, due],
    [phrases.chart.lateBy, tardiness || undefined],
  ];
  const shift = (at: number, room: number) => (at > room * 0.6 ? 'calc(-100% - 14px)' : '14px');
  const place = {
    left: `${x}px`,
    top: `${y}px`,
    translate: `${shift(x, innerWidth)} ${shift(y, innerHeight)}`,
  };
  return (
    <div class="tooltip" role="tooltip" style={place}>
      <p>
        <ItemName item={item} name={name} />{' '}
        {job === undefined ? result.machines[machine] : say(phrases.chart.job(job + 1))}
      </p>
      <dl>
        {facts.map(
          ([label, value]) =>
            value !== undefined && (
              <div key={label.en}>
                <dt>{say(label)}</dt>
                <dd>{formatNumber(value)}</dd>
              </div>
            ),
        )}
      </dl>
    </div>
  );
}
