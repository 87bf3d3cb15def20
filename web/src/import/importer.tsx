import { createRef } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { say } from '../common/language.js';
import { Menu } from '../common/menu.js';
import './import.css';
import { model } from '../solve/state/work.js';
import { phrases } from '../text/phrases.js';
import { ImportDialog } from './import-dialog.js';
import { openFiles, openText, pending } from './opening.js';
import { saveTemplate } from './templates.js';

const picker = createRef<HTMLInputElement>();

const chooseFiles = () => picker.current?.click();

export function OpenMenu() {
  const items = [
    {
      label: say(phrases.importing.fromFile),
      note: say(phrases.importing.fileKinds),
      action: chooseFiles,
    },
    { label: say(phrases.importing.fromText), action: () => openText() },
    ...(['xlsx', 'csv'] as const).map((extension) => ({
      label: say(phrases.importing.template(model.value.name)),
      note: extension.toUpperCase(),
      action: () => saveTemplate(extension),
    })),
  ];
  return <Menu label={say(phrases.importing.open)} items={items} align="end" />;
}

function onPaste(event: ClipboardEvent): void {
  const isTyping =
    event.target instanceof Element && event.target.closest('input[type="text"], textarea, dialog');
  if (isTyping || event.defaultPrevented) return;
  // A spreadsheet also puts a picture of the cells on the clipboard, so text comes first.
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const files = event.clipboardData?.files;
  if (text.trim() && (!files?.length || files[0]?.type.startsWith('image/'))) openText(text);
  else openFiles([...(files ?? [])]);
  event.preventDefault();
}

/** Takes files and text from anywhere on the page. */
export function Importer() {
  const [isHovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(event.type === 'dragover');
      if (event.type === 'drop') openFiles([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, { signal });
    addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, []);
  return (
    <>
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        aria-label={say(phrases.importing.file)}
        onChange={({ currentTarget }) => {
          openFiles([...(currentTarget.files ?? [])]);
          // So that choosing the same file again counts as a change.
          currentTarget.value = '';
        }}
      />
      {isHovering && <p class="drop-zone">{say(phrases.importing.drop)}</p>}
      {pending.value && (
        <ImportDialog key={pending.value.id} current={pending.value} onMoreFiles={chooseFiles} />
      )}
    </>
  );
}
