import type { TreeAccount, TreePart } from '../engine/native.js';

type Holding = Pick<TreeAccount, 'held' | 'open'>;

const shareOf = (parts: TreePart[]) => parts.reduce((sum, { share }) => sum + share, 0);

/**
 * Where every open part of a search tree is. A part leaves the ledger only when its holder's account no longer
 * lists it, so an empty ledger is a proof.
 *
 * A worker is dealt parts only after it has said that it has none, and it then says nothing until it has them.
 * So no account can cross a deal in the post.
 */
export class Ledger {
  /** The first worker starts with the whole tree. Another is listed once it has asked for a part. */
  private readonly holdings = new Map<number, Holding>([
    [0, { held: [{ path: [], bound: -Infinity, share: 1 }], open: 1 }],
  ]);
  private readonly unclaimed: TreePart[] = [];
  /** Until a part changes hands, the first worker's own reports say more. */
  isShared = false;

  record(member: number, { held, given, open }: TreeAccount): void {
    this.holdings.set(member, { held, open });
    this.takeBack(given);
  }

  /** A worker that has ended, for whatever reason, leaves the parts of its last account or deal to the others. */
  dismiss(member: number): void {
    this.takeBack(this.holdings.get(member)?.held ?? []);
    this.holdings.delete(member);
  }

  /** The parts that the worker must now be sent: if it has none, its share of the unclaimed ones. */
  deal(member: number): TreePart[] {
    if (this.holdings.get(member)?.held.length !== 0) return [];
    const held = this.unclaimed.splice(0, Math.ceil(this.unclaimed.length / this.askers));
    this.holdings.set(member, { held, open: shareOf(held) });
    return held;
  }

  /** Whether the worker has parts, and there are not enough for those who have none. */
  wantsPartsOf(member: number): boolean {
    return Boolean(this.holdings.get(member)?.held.length) && this.askers > this.unclaimed.length;
  }

  /** No open part holds anything below this, or below the best schedule. Infinite once none is open. */
  get bound(): number {
    const parts = [...this.holdings.values()].flatMap(({ held }) => held).concat(this.unclaimed);
    return parts.reduce((least, { bound }) => Math.min(least, bound), Infinity);
  }

  get explored(): number {
    const open = [...this.holdings.values()].reduce((sum, { open }) => sum + open, shareOf(this.unclaimed));
    return Math.max(0, 1 - open);
  }

  private get askers(): number {
    return [...this.holdings.values()].filter(({ held }) => held.length === 0).length;
  }

  private takeBack(parts: TreePart[]): void {
    for (const part of parts) this.unclaimed.push(part);
    this.isShared ||= parts.length > 0;
  }
}
