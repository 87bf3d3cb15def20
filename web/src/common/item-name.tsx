import { ganttColor } from 'schedlab';

/** A job's or batch's name on its colour in the chart. */
export function ItemName({ item, name }: { item: number; name: string }) {
  return (
    <span class="item-name" style={{ background: ganttColor(item) }}>
      {name}
    </span>
  );
}

interface SequenceProps {
  sequence: number[];
  nameOf(item: number): string;
  /** Positions to point out. */
  marked?: number[];
  most?: number;
}

export function ItemSequence({ sequence, nameOf, marked = [], most = 60 }: SequenceProps) {
  return (
    <span class="item-sequence">
      {sequence.slice(0, most).map((item, position) =>
        marked.includes(position) ? (
          <mark key={item}>
            <ItemName item={item} name={nameOf(item)} />
          </mark>
        ) : (
          <ItemName key={item} item={item} name={nameOf(item)} />
        ),
      )}
      {sequence.length > most && <span>…</span>}
    </span>
  );
}
