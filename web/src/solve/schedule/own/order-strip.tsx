import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Result } from 'schedlab';
import { IconButton } from '../../../common/icon.js';
import { ItemName } from '../../../common/item-name.js';
import { say } from '../../../common/language.js';
import { phrases } from '../../../text/phrases.js';
import type { Moves } from './moves.js';

const PAGE = 50;

/** Follows the pointer over the places where the chips stood when it went down, so that they hold still. */
function trackDrag(
  strip: HTMLElement,
  down: PointerEvent,
  onPlace: (place: number) => void,
  onEnd: (moved: boolean) => void,
) {
  const places = [...strip.querySelectorAll('li')].map((chip) => chip.getBoundingClientRect());
  const tracking = new AbortController();
  const listening = { signal: tracking.signal };
  let moved = false;
  function onMove({ clientX, clientY }: PointerEvent) {
    moved ||= Math.hypot(clientX - down.clientX, clientY - down.clientY) > 4;
    const distances = places.map(({ x, y, width, height }) =>
      Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY),
    );
    if (moved) onPlace(distances.indexOf(Math.min(...distances)));
  }
  function onUp() {
    tracking.abort();
    onEnd(moved);
  }
  addEventListener('pointermove', onMove, listening);
  addEventListener('pointerup', onUp, listening);
  addEventListener('pointercancel', onUp, listening);
}

interface Props {
  result: Result;
  moves: Moves;
  highlighted?: number;
}

/** The sequence as chips that can be dragged, or moved with the keyboard. */
export function OrderStrip({ result: { sequence, items }, moves, highlighted }: Props) {
  const { moveItem, endMove, pinnedItem, togglePin } = moves;
  const strip = useRef<HTMLOListElement>(null);
  const [page, setPage] = useState(0);
  const [dragged, setDragged] = useState<number | null>(null);
  /** The item that the keyboard holds. Reordering the chips must not take the focus from it. */
  const [held, setHeld] = useState<number | null>(null);
  const wantsFocus = useRef(false);

  const lastPage = Math.floor((sequence.length - 1) / PAGE);
  const heldAt = held === null ? -1 : sequence.indexOf(held);
  const shownPage = Math.min(lastPage, wantsFocus.current && heldAt >= 0 ? Math.floor(heldAt / PAGE) : page);
  const first = shownPage * PAGE;
  const visible = sequence.slice(first, first + PAGE);
  const tabStop = held !== null && visible.includes(held) ? held : visible[0];

  useLayoutEffect(() => {
    if (!wantsFocus.current) return;
    setPage(shownPage);
    strip.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  });
  useLayoutEffect(() => {
    const release = () => {
      wantsFocus.current = false;
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'keydown'])
      addEventListener(type, release, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  function onKeyDown(event: KeyboardEvent, item: number, position: number) {
    const target = { ArrowLeft: position - 1, ArrowRight: position + 1, Home: 0, End: sequence.length - 1 }[
      event.key
    ];
    if (target === undefined) return;
    event.preventDefault();
    wantsFocus.current = true;
    const isMove = event.shiftKey || event.altKey;
    setHeld(isMove ? item : (sequence[target] ?? item));
    if (isMove) moveItem(item, target);
    endMove();
  }

  function onPointerDown(event: PointerEvent, item: number) {
    if (!strip.current || event.button !== 0) return;
    setHeld(item);
    const onPlace = (place: number) => {
      setDragged(item);
      moveItem(item, first + place);
    };
    trackDrag(strip.current, event, onPlace, (moved) => {
      setDragged(null);
      if (moved) endMove();
      else togglePin(item);
    });
  }

  return (
    <div class="order-strip">
      <h3 id="order-title">{say(phrases.solve.order)}</h3>
      <ol ref={strip} aria-labelledby="order-title" aria-describedby="order-hint">
        {visible.map((item, at) => (
          <li key={item}>
            <button
              type="button"
              tabIndex={item === tabStop ? 0 : -1}
              aria-label={say(phrases.schedule.itemAt(items[item]?.name ?? '', first + at + 1))}
              aria-pressed={item === pinnedItem.value}
              data-raised={item === dragged || item === highlighted}
              onKeyDown={(event) => onKeyDown(event, item, first + at)}
              onPointerDown={(event) => onPointerDown(event, item)}
              onClick={(event) => event.detail === 0 && togglePin(item)}
            >
              <ItemName item={item} name={items[item]?.name ?? ''} />
            </button>
          </li>
        ))}
      </ol>
      <p class="hint screen-only" id="order-hint">
        {say(phrases.schedule.orderHint)}
      </p>
      {lastPage > 0 && (
        <div class="row push hint">
          <IconButton
            icon="back"
            label={say(phrases.schedule.earlier)}
            idle={shownPage === 0}
            onClick={() => setPage(shownPage - 1)}
          />
          {first + 1}–{first + visible.length} / {sequence.length}
          <IconButton
            icon="forward"
            label={say(phrases.schedule.later)}
            idle={shownPage === lastPage}
            onClick={() => setPage(shownPage + 1)}
          />
        </div>
      )}
    </div>
  );
}
