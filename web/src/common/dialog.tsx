import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { phrases } from '../text/phrases.js';
import { IconButton } from './icon.js';
import { say } from './language.js';

interface Props {
  title: string;
  /** Called on Escape and on the close button. The dialog is open for as long as it is rendered. */
  onClose(): void;
  wide?: boolean;
  children: ComponentChildren;
}

export function Dialog({ title, onClose, wide, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('input, select, textarea')?.focus();
    // Closing, unlike removal alone, gives the focus back to where it was.
    return () => dialog?.close();
  }, []);
  // `close` comes a frame late, so Escape is heard through `cancel`. It also follows a removal, by when
  // another dialog may have taken this one's place.
  const onClosed = () => ref.current?.isConnected && onClose();
  return (
    <dialog
      ref={ref}
      class={wide ? 'dialog wide' : 'dialog'}
      aria-labelledby={titleId}
      onCancel={onClose}
      onClose={onClosed}
    >
      <div class="card-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon="close" label={say(phrases.common.close)} onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}
