import { signal } from '@preact/signals';
import { useState } from 'preact/hooks';
import { itemsOf } from 'schedlab';
import { Icon, IconButton } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { Menu } from '../../common/menu.js';
import { OpenMenu } from '../../import/importer.js';
import { phrases } from '../../text/phrases.js';
import { Grid } from '../grid/grid.js';
import { edit, finishEdit, redo, undo } from '../state/editing.js';
import { loadInstance } from '../state/loading.js';
import { SMALL_ITEMS } from '../state/run-options.js';
import { draft, model, work } from '../state/work.js';
import { GeneratorDialog } from './generator-dialog.js';
import './instance.css';
import { LibraryButton } from './library-dialog.js';
import { PRESETS, type Preset } from './presets.js';

export const wideGrid = signal(false);

async function loadPreset({ load, solvers }: Preset): Promise<void> {
  const instance = await load();
  await loadInstance(instance, { solvers, solve: itemsOf(instance).length <= SMALL_ITEMS });
}

function History() {
  const { past, future } = work.value;
  return (
    <>
      <IconButton icon="undo" label={say(phrases.instance.undo)} idle={past.length === 0} onClick={undo} />
      <IconButton icon="redo" label={say(phrases.instance.redo)} idle={future.length === 0} onClick={redo} />
    </>
  );
}

function Sources() {
  const [generating, setGenerating] = useState(false);
  const examples = PRESETS.filter((preset) => preset.model === model.value.id).map((preset) => ({
    label: say(preset.name),
    note: preset.size,
    action: () => loadPreset(preset),
  }));
  return (
    <div class="row sources screen-only">
      <Menu label={say(phrases.instance.examples)} items={examples} />
      <button type="button" class="button" onClick={() => setGenerating(true)}>
        <Icon name="dice" />
        {say(phrases.instance.generate)}
      </button>
      <OpenMenu />
      {generating && <GeneratorDialog onClose={() => setGenerating(false)} />}
    </div>
  );
}

export function InstanceCard() {
  const { name, rows, machines } = draft.value;
  return (
    <section class="card stack" aria-labelledby="instance-title">
      <div class="card-head">
        <h2 id="instance-title">{say(phrases.instance.instance)}</h2>
        <div class="instance-tools">
          <LibraryButton />
          <History />
          <span class="widen-grid">
            <IconButton
              icon="widen"
              label={say(phrases.instance.widen)}
              pressed={wideGrid.value}
              onClick={() => {
                wideGrid.value = !wideGrid.value;
              }}
            />
          </span>
        </div>
      </div>
      <Sources />
      <div class="instance-name">
        <input
          type="text"
          aria-label={say(phrases.instance.name)}
          placeholder={say(phrases.instance.unnamed)}
          value={name}
          onInput={(event) => edit({ name: event.currentTarget.value }, 'name')}
          onBlur={finishEdit}
        />
        <span class="hint">{say(phrases.solve.size(model.value.itemKey, rows.length, machines.length))}</span>
      </div>
      <Grid />
    </section>
  );
}
