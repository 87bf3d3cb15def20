import { useEffect, useRef, useState } from 'preact/hooks';
import { Icon, type IconName } from './icon.js';
import { notifyError } from './notices.js';

export interface MenuItem {
  label: string;
  /** A few words, set small beside the label. */
  note?: string;
  disabled?: boolean;
  action(): unknown;
}

interface Props {
  label: string;
  icon?: IconName;
  items: MenuItem[];
  /** Which edge of the button the list lines up with. */
  align?: 'start' | 'end';
}

/** A button that unfolds a list of actions. */
export function Menu({ label, icon, items, align = 'start' }: Props) {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!open) return;
    const closeOutside = (event: Event) => root.current?.contains(event.target as Node) || setOpen(false);
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin'])
      document.addEventListener(type, closeOutside, { signal: listening.signal });
    return () => listening.abort();
  }, [open]);

  function close() {
    setOpen(false);
    opener.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Escape') close();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    setOpen(true);
    const buttons = [...(root.current?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
    buttons.at((buttons.indexOf(event.target as HTMLElement) + step) % buttons.length)?.focus();
  }

  async function choose(item: MenuItem) {
    close();
    await item.action();
  }

  return (
    <div class="menu" ref={root}>
      <button
        type="button"
        class="button"
        ref={opener}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        onKeyDown={onKeyDown}
      >
        {icon && <Icon name={icon} />}
        <span class="button-label">{label}</span>
        <Icon name="down" />
      </button>
      {open && (
        <div class={`menu-list ${align}`}>
          {items.map((item) => (
            <button
              type="button"
              key={item.label + item.note}
              disabled={item.disabled}
              onClick={() => choose(item).catch(notifyError)}
              onKeyDown={onKeyDown}
            >
              {item.label} {item.note && <small>{item.note}</small>}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
