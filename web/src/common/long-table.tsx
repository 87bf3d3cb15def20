import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { phrases } from '../text/phrases.js';
import { say } from './language.js';
import { printing } from './theme.js';
import { MOST_PRINTED, ROW_REMS, revealRow, visibleSlice } from './windowing.js';

const VISIBLE_ROWS = 14;

export function SpacerRow({ rems }: { rems: number }) {
  return rems > 0 ? <tr class="spacer" style={{ height: `${rems}rem` }} /> : null;
}

export function PrintedPart({ rows }: { rows: number }) {
  const isCut = printing.value && rows > MOST_PRINTED;
  return isCut ? <p class="hint">{say(phrases.common.printedPart(MOST_PRINTED, rows))}</p> : null;
}

/** A box that scrolls, by keyboard too. */
export function Scroller({
  label,
  children,
  ...rest
}: { label: string } & preact.HTMLAttributes<HTMLElement>) {
  const focusable = { tabIndex: 0, ...rest };
  return (
    <section class="scroller" aria-label={label} {...focusable}>
      {children}
    </section>
  );
}

interface Props {
  label: string;
  /** The header's cells. */
  head: ComponentChildren;
  count: number;
  /** Gives a `<tr>`. */
  row(index: number): ComponentChildren;
  /** A row to keep in view. */
  follow?: number;
}

/** A table that draws only the rows in view, so that its length costs nothing. */
export function LongTable({ label, head, count, row, follow }: Props) {
  const scroller = useRef<HTMLElement>(null);
  const [offset, setOffset] = useState(0);
  useLayoutEffect(() => {
    if (follow === undefined || !scroller.current) return;
    revealRow(scroller.current, follow);
    setOffset(scroller.current.scrollTop);
  }, [follow]);
  const { indices, before, after } = visibleSlice(count, ROW_REMS, offset, VISIBLE_ROWS);
  return (
    <Scroller label={label} ref={scroller} onScroll={(event) => setOffset(event.currentTarget.scrollTop)}>
      <table class="table long" aria-label={label}>
        <thead>
          <tr>{head}</tr>
        </thead>
        <tbody>
          <SpacerRow rems={before} />
          {indices.map(row)}
          <SpacerRow rems={after} />
        </tbody>
      </table>
      <PrintedPart rows={count} />
    </Scroller>
  );
}
