const PATHS = {
  back: 'M15 5l-7 7 7 7',
  bin: 'M5 7h14M10 7V4.5h4V7M7 7l.8 12.5h8.4L17 7M10.5 11v5M13.5 11v5',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  close: 'M6 6l12 12M18 6L6 18',
  copy: 'M9 9h10v11H9zM5 15V4h10',
  dice: 'M6 4h12a2 2 0 012 2v12a2 2 0 01-2 2H6a2 2 0 01-2-2V6a2 2 0 012-2zM8.5 8.5h.1M15.5 15.5h.1M12 12h.1M15.5 8.5h.1M8.5 15.5h.1',
  down: 'M7 10l5 5 5-5',
  download: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14',
  first: 'M17 5l-7 7 7 7M6 5v14',
  fit: 'M4 6v12M20 6v12M8 12h8M10 9.5L7.5 12l2.5 2.5M14 9.5l2.5 2.5-2.5 2.5',
  forward: 'M9 5l7 7-7 7',
  last: 'M7 5l7 7-7 7M18 5v14',
  link: 'M10 14a4 4 0 005.7 0l3-3A4 4 0 0013 5.3l-1 1M14 10a4 4 0 00-5.7 0l-3 3a4 4 0 005.7 5.7l1-1',
  list: 'M9 7h11M9 12h11M9 17h11M4.5 7h.1M4.5 12h.1M4.5 17h.1',
  minus: 'M6 12h12',
  moon: 'M20 14.5A8.5 8.5 0 019.5 4 8.5 8.5 0 1020 14.5z',
  open: 'M4 18V6a1 1 0 011-1h4.5l2 2.5H19a1 1 0 011 1V18a1 1 0 01-1 1H5a1 1 0 01-1-1z',
  pause: 'M8.5 5v14M15.5 5v14',
  pencil: 'M5 19l1-4L16 5l3 3L9 18zM14 7l3 3',
  play: 'M8 5.5v13l10.5-6.5z',
  plus: 'M6 12h12M12 6v12',
  projector: 'M3 4h18M5 4v11h14V4M12 15v3M8.5 21l3.5-3 3.5 3',
  redo: 'M15 5l4 4-4 4M19 9h-9a5 5 0 000 10h3',
  steps: 'M3 19h6v-5h6V9h6V4',
  stop: 'M7 7h10v10H7z',
  sun: 'M12 8a4 4 0 100 8 4 4 0 000-8zM12 2.5v2M12 19.5v2M2.5 12h2M19.5 12h2M5.3 5.3l1.4 1.4M17.3 17.3l1.4 1.4M5.3 18.7l1.4-1.4M17.3 6.7l1.4-1.4',
  undo: 'M9 5L5 9l4 4M5 9h9a5 5 0 010 10h-3',
  warning: 'M12 4l9 16H3zM12 10.5v4M12 17.2v.1',
  widen: 'M14 4h6v6M20 4l-6.5 6.5M10 20H4v-6M4 20l6.5-6.5',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ButtonProps {
  icon: IconName;
  label: string;
  onClick(): void;
  /** The button keeps its focus while it has nothing to do, unlike a disabled one. */
  idle?: boolean;
  pressed?: boolean;
  /** A toolbar never makes such a button its Tab stop. */
  removes?: boolean;
}

export function IconButton({ icon, label, onClick, idle, pressed, removes }: ButtonProps) {
  return (
    <button
      type="button"
      class="button quiet square"
      aria-label={label}
      title={label}
      aria-disabled={idle}
      aria-pressed={pressed}
      data-removes={removes}
      onClick={() => idle || onClick()}
    >
      <Icon name={icon} />
    </button>
  );
}
