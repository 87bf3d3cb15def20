import { computed, signal } from '@preact/signals';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Dialog } from '../../common/dialog.js';
import { Icon, IconButton } from '../../common/icon.js';
import { isComposing } from '../../common/keys.js';
import { language, say } from '../../common/language.js';
import { modelInfo } from '../../common/models.js';
import { Toolbar } from '../../common/toolbar.js';
import { phrases } from '../../text/phrases.js';
import { sizeOf } from '../state/draft.js';
import {
  deleteInstance,
  duplicateInstance,
  keptKeys,
  type Listed,
  listInstances,
  renameInstance,
} from '../state/library.js';
import { openListed, openModel } from '../state/loading.js';
import { keyOf, listChanges, saveOpenWork } from '../state/shelf.js';
import { work } from '../state/work.js';
import './library.css';

/** Deleted instances stay on the list, struck out, until the page is closed. */
const deleted = signal<(Listed & { restore(): void })[]>([]);
const isListOpen = signal(false);
const openKey = computed(() => keyOf(work.value));
const hasInstances = computed(() => listChanges.value >= 0 && keptKeys().length + deleted.value.length > 0);

const nameOf = ({ draft }: Listed) => draft.name || say(phrases.instance.unnamed);

async function remove(listed: Listed): Promise<void> {
  if (listed.key === openKey.peek()) await openModel(listed.draft.model, listed.key);
  const restore = await deleteInstance(listed.key);
  deleted.value = [...deleted.peek().filter(({ key }) => key !== listed.key), { ...listed, restore }];
}

function NameInput({ listed, onDone }: { listed: Listed; onDone(): void }) {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.select(), []);
  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event) || !input.current || !['Enter', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Escape') input.current.value = listed.draft.name;
    input.current.closest('li')?.querySelector('button')?.focus();
  }
  function onBlur() {
    const name = input.current?.value.trim() ?? listed.draft.name;
    if (name !== listed.draft.name) renameInstance(listed.key, name);
    onDone();
  }
  const label = say(phrases.library.newName);
  return (
    <input
      type="text"
      ref={input}
      aria-label={label}
      defaultValue={listed.draft.name}
      {...{ onKeyDown, onBlur }}
    />
  );
}

function Line({ listed }: { listed: Listed }) {
  const [renaming, setRenaming] = useState(false);
  const { key, draft, savedAt } = listed;
  const info = modelInfo(draft.model);
  const name = nameOf(listed);
  const facts = [
    say(info.name),
    say(sizeOf(draft)),
    savedAt === undefined
      ? say(phrases.library.notSaved)
      : new Date(savedAt).toLocaleString(language.value, { dateStyle: 'medium', timeStyle: 'short' }),
  ];
  async function open() {
    isListOpen.value = false;
    await openListed(key);
  }
  return (
    <li aria-current={key === openKey.value}>
      {renaming ? (
        <NameInput listed={listed} onDone={() => setRenaming(false)} />
      ) : (
        <button type="button" class="library-entry" onClick={open}>
          <strong>{name}</strong> <span class="hint">{facts.join(' · ')}</span>
        </button>
      )}
      <Toolbar label={name}>
        <IconButton
          icon="pencil"
          label={say(phrases.library.rename(name))}
          onClick={() => setRenaming(true)}
        />
        <IconButton
          icon="copy"
          label={say(phrases.library.duplicate(name))}
          onClick={() => duplicateInstance(key)}
        />
        <IconButton
          icon="bin"
          removes
          label={say(phrases.library.delete(name))}
          onClick={() => remove(listed)}
        />
      </Toolbar>
    </li>
  );
}

function DeletedLine({ listed }: { listed: Listed & { restore(): void } }) {
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    // The Delete button that had the focus is gone.
    if (button.current?.closest('dialog')?.open) button.current.focus();
  }, []);
  function restore() {
    button.current?.closest('dialog')?.querySelector('button')?.focus();
    deleted.value = deleted.peek().filter((other) => other !== listed);
    listed.restore();
  }
  return (
    <li>
      <s class="library-entry muted">{nameOf(listed)}</s>
      <button type="button" class="button" ref={button} onClick={restore}>
        {say(phrases.library.restore)}
      </button>
    </li>
  );
}

function List() {
  const changes = listChanges.value;
  const present = useMemo(listInstances, [changes]);
  const gone = deleted.value.filter(({ key }) => !present.some((listed) => listed.key === key));
  // Lines keep their places while the list is open, so that nothing moves under the pointer.
  const places = useRef(new Set<string>()).current;
  for (const { key } of [...present, ...gone]) places.add(key);
  return (
    <ul class="library">
      {[...places].map((key) => {
        const [here, struck] = [present.find((one) => one.key === key), gone.find((one) => one.key === key)];
        return here ? <Line key={key} listed={here} /> : struck && <DeletedLine key={key} listed={struck} />;
      })}
    </ul>
  );
}

/** There is no button until there is something to list. */
export function LibraryButton() {
  function open() {
    saveOpenWork();
    isListOpen.value = true;
  }
  if (!hasInstances.value && !work.value.kept) return null;
  return (
    <button type="button" class="button quiet" onClick={open}>
      <Icon name="list" />
      {say(phrases.library.title)}
    </button>
  );
}

export function LibraryDialog() {
  function close() {
    isListOpen.value = false;
  }
  if (!isListOpen.value) return null;
  return (
    <Dialog title={say(phrases.library.title)} onClose={close}>
      <div class="stack">
        <List />
        <p class="hint">{say(phrases.library.hint)}</p>
      </div>
    </Dialog>
  );
}
