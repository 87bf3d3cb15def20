import { useState } from 'preact/hooks';
import type { ModelId, ModelInfo } from 'schedlab';
import { Dialog } from '../../common/dialog.js';
import { Icon } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { modelInfo } from '../../common/models.js';
import { PAPERS } from '../../common/papers.js';
import { phrases } from '../../text/phrases.js';
import { openModel } from '../state/loading.js';
import { model } from '../state/work.js';
import { LOOKS } from './looks/index.js';
import './picker.css';

const GROUPS: ModelInfo['groups'] = ['shop', 'paper'];

function ModelPicture({ id }: { id: ModelId }) {
  const { machines, paths } = LOOKS[id].picture;
  return (
    <svg class="model-picture" viewBox="0 0 72 44" aria-hidden="true">
      {paths.map((path) => (
        <path key={path} d={path} />
      ))}
      {machines.map(([x, y]) => (
        <rect key={`${x} ${y}`} x={x - 6} y={y - 5} width="12" height="10" rx="2.5" />
      ))}
    </svg>
  );
}

function Choices({ onChosen }: { onChosen(): void }) {
  const offered = (Object.keys(LOOKS) as ModelId[]).map(modelInfo);
  function choose(id: ModelId) {
    onChosen();
    if (id !== model.peek().id) openModel(id);
  }
  return (
    <div class="model-groups">
      {GROUPS.map((group) => (
        <fieldset key={group}>
          <legend class="hint">{say(phrases.shops.groups[group])}</legend>
          {offered
            .filter(({ groups }) => groups.includes(group))
            .map(({ id, name, description }) => (
              <button
                type="button"
                key={id}
                data-model={id}
                aria-current={id === model.value.id}
                onClick={() => choose(id)}
              >
                <ModelPicture id={id} />
                <span>
                  <strong>{say(name)}</strong> <span class="hint">{say(description)}</span>{' '}
                  {group === 'paper' && <cite class="hint">{say(PAPERS[id] ?? name)}</cite>}
                </span>
              </button>
            ))}
        </fieldset>
      ))}
    </div>
  );
}

export function ModelPicker() {
  const [open, setOpen] = useState(false);
  const { id, name } = model.value;
  return (
    <>
      <button
        type="button"
        class="button model-choice"
        aria-haspopup="dialog"
        aria-label={say(phrases.shops.current(name))}
        data-model={id}
        onClick={() => setOpen(true)}
      >
        <ModelPicture id={id} />
        <span>{say(name)}</span>
        <Icon name="down" />
      </button>
      {open && (
        <Dialog title={say(phrases.shops.choose)} wide onClose={() => setOpen(false)}>
          <Choices onChosen={() => setOpen(false)} />
        </Dialog>
      )}
    </>
  );
}
