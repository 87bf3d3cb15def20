import { signal } from '@preact/signals';
import { useState } from 'preact/hooks';
import { Icon, IconButton } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { Menu } from '../../common/menu.js';
import { OpenMenu } from '../../import/importer.js';
import { phrases } from '../../text/phrases.js';
import { LOOKS } from '../model/looks/index.js';
import { sizeOf } from '../state/draft.js';
import { edit, finishEdit, redo, undo } from '../state/editing.js';
import { blankDraft } from '../state/features.js';
import { loadDraft } from '../state/loading.js';
import { SMALL_ITEMS } from '../state/run-options.js';
import { draft, model, work } from '../state/work.js';
import { GeneratorDialog } from './generator-dialog.js';
import './instance.css';
import { JobGrid } from './job-grid.js';
import { LibraryButton } from './library-dialog.js';
import type { Preset } from './preset.js';
import { presetDraft, solversOf } from './presets.js';

export const wideGrid = signal(false);

async function loadPreset(preset: Preset): Promise<void> {
  const example = await presetDraft(preset);
  await loadDraft(example, { solvers: solversOf(preset), solve: example.rows.length <= SMALL_ITEMS });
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
  const examples = LOOKS[model.value.id].presets.map((preset) => ({
    label: say(preset.words.name),
    note: preset.size,
    action: () => loadPreset(preset),
  }));
  const blank = { label: say(phrases.instance.blank), action: () => loadDraft(blankDraft(draft.peek())) };
  return (
    <div class="row sources screen-only">
      <Menu label={say(phrases.instance.examples)} items={[blank, ...examples]} />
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
  const { name } = draft.value;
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
          title={name}
          value={name}
          onInput={(event) => edit({ name: event.currentTarget.value }, 'name')}
          onBlur={finishEdit}
        />
        <span class="hint">{say(sizeOf(draft.value))}</span>
      </div>
      <JobGrid />
    </section>
  );
}
