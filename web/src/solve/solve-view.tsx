import { useEffect } from 'preact/hooks';
import { Icon } from '../common/icon.js';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { DetailsCard } from './details/details-card.js';
import { InstanceCard, wideGrid } from './instance/instance-card.js';
import { LibraryDialog } from './instance/library-dialog.js';
import { MachineCards } from './instance/machines-card.js';
import { MethodsCard } from './methods/methods-card.js';
import { ModelCard } from './model/model-card.js';
import { ModelPicker } from './model/model-picker.js';
import { ScheduleCard } from './schedule/schedule-card.js';
import { ShareTools } from './sharing/share-tools.js';
import './solve.css';
import { historyCommand } from './state/editing.js';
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

/** A text field has its own undo, unless it holds a part of the instance. The grids handle the keys themselves. */
function undoOutsideFields(event: KeyboardEvent): void {
  const target = event.target as Element;
  const command = historyCommand(event);
  if (!command || (target.closest('input[type="text"], textarea, dialog') && !target.closest('.settings')))
    return;
  event.preventDefault();
  command();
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
        <ModelPicker />
        <ShareTools />
        <SolveButton />
      </div>
      <div class="solve-layout" data-wide-grid={wideGrid.value} key={id}>
        <ScheduleCard />
        <div class="solve-inputs">
          <InstanceCard />
          <MachineCards />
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
