import { useEffect } from 'preact/hooks';
import type { ModelId } from 'schedlab';
import { Icon } from '../common/icon.js';
import { say } from '../common/language.js';
import { models } from '../common/models.js';
import { phrases } from '../text/phrases.js';
import { DetailsCard } from './details/details-card.js';
import { InstanceCard, wideGrid } from './instance/instance-card.js';
import { LibraryDialog } from './instance/library-dialog.js';
import { MethodsCard } from './methods/methods-card.js';
import { ModelCard } from './model/model-card.js';
import { ScheduleCard } from './schedule/schedule-card.js';
import { ShareTools } from './sharing/share-tools.js';
import './solve.css';
import { historyCommand } from './state/editing.js';
import { openModel } from './state/loading.js';
import { solveTicked, solving, stop } from './state/solving.js';
import { model } from './state/work.js';

function SolveButton() {
  const busy = solving.value;
  return (
    <button type="button" class="button primary solve-button" onClick={busy ? stop : solveTicked}>
      <Icon name={busy ? 'stop' : 'play'} />
      {say(busy ? phrases.solve.stop : phrases.solve.solve)}
    </button>
  );
}

/** A text field has its own undo, and the grid handles the keys itself. */
function undoOutsideFields(event: KeyboardEvent): void {
  if (!(event.target as Element).closest('input[type="text"], textarea, dialog')) historyCommand(event)?.();
}

export function SolveView() {
  useEffect(() => {
    addEventListener('keydown', undoOutsideFields);
    return () => removeEventListener('keydown', undoOutsideFields);
  }, []);
  const { id, name } = model.value;
  return (
    <>
      <div class="solve-bar">
        <h1 class="visually-hidden">{say(name)}</h1>
        <label class="model-label screen-only" for="model-choice">
          {say(phrases.solve.model)}
        </label>
        <select
          id="model-choice"
          class="model-choice screen-only"
          aria-label={say(phrases.solve.model)}
          value={id}
          onChange={(event) => openModel(event.currentTarget.value as ModelId)}
        >
          {models.map((info) => (
            <option key={info.id} value={info.id}>
              {say(info.name)}
            </option>
          ))}
        </select>
        <ShareTools />
        <SolveButton />
      </div>
      <div class="solve-layout" data-wide-grid={wideGrid.value} key={id}>
        <ScheduleCard />
        <div class="solve-inputs">
          <InstanceCard />
          <ModelCard />
        </div>
        <div class="solve-results">
          <MethodsCard />
          <DetailsCard />
        </div>
      </div>
      <LibraryDialog />
    </>
  );
}
