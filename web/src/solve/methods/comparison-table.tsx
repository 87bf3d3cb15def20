import { IconButton } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { Scroller } from '../../common/long-table.js';
import { solverName } from '../../common/models.js';
import { formatNumber, formatSeconds } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { editOrder } from '../state/editing.js';
import { best, type Entry, entries, gapText, shown, shownId } from '../state/entries.js';
import { model } from '../state/work.js';
import { StatusBadge } from './status-badge.js';

function Figures({ entry }: { entry: Entry }) {
  const { run, result } = entry;
  if (run?.error && !result) {
    return (
      <td colSpan={5} class="failed">
        {say(run.error.text)}
      </td>
    );
  }
  const [seconds, objective = result?.objective, bound = result?.lowerBound] = run?.samples.at(-1) ?? [];
  const reference = best.value?.result.objective;
  return (
    <>
      <td class="number objective">{objective !== undefined && formatNumber(objective)}</td>
      <td class="number">{objective !== undefined && gapText(objective, reference ?? objective)}</td>
      <td>
        <StatusBadge entry={entry} />
      </td>
      <td class="number muted">{typeof bound === 'number' && formatNumber(bound)}</td>
      <td class="number muted">
        {seconds !== undefined && formatSeconds(seconds)}
        {!run && (
          <IconButton icon="close" label={say(phrases.methods.forget)} onClick={() => editOrder(null)} />
        )}
      </td>
    </>
  );
}

function Row({ entry }: { entry: Entry }) {
  const { id, name, run, result } = entry;
  const isShown = Boolean(result) && shown.value?.id === id;
  const show = () => {
    shownId.value = id;
  };
  return (
    <tr class={isShown ? 'current' : undefined} data-solver={id}>
      <th scope="row">
        <label class="check">
          <input
            type="radio"
            name="shown"
            class="screen-only"
            aria-label={say(phrases.methods.show(name))}
            checked={isShown}
            disabled={!result}
            onChange={show}
          />
          <span>
            {say(name)}{' '}
            {run && result && result.solver !== id && (
              <small class="muted">{say(solverName(result.model, result.solver))}</small>
            )}
          </span>
        </label>
      </th>
      <Figures entry={entry} />
    </tr>
  );
}

export function ComparisonTable() {
  if (entries.value.length === 0) return <p class="empty screen-only">{say(phrases.methods.nothingYet)}</p>;
  const label = say(phrases.methods.comparison);
  return (
    <Scroller label={label}>
      <table class="table comparison" aria-label={label}>
        <thead>
          <tr>
            <th scope="col">{say(phrases.solve.method)}</th>
            <th scope="col" class="number">
              {say(model.value.objective)}
            </th>
            <th scope="col" class="number">
              {say(phrases.methods.gap)}
            </th>
            <th scope="col">{say(phrases.methods.status)}</th>
            <th scope="col" class="number">
              {say(phrases.solve.lowerBound)}
            </th>
            <th scope="col" class="number">
              {say(phrases.methods.time)}
            </th>
          </tr>
        </thead>
        <tbody>
          {entries.value.map((entry) => (
            <Row key={entry.id} entry={entry} />
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
