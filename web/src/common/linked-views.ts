import type * as v from 'valibot';
import type { View } from './view.js';

export interface LinkedView<State = unknown> {
  schema: v.GenericSchema<unknown, State>;
  /** What the view shows now, as plain JSON data. */
  read(): State;
  /** Shows what a link holds. If it throws, the link counts as damaged. */
  open(state: State): void | Promise<void>;
}

export const linkedViews = new Map<View, LinkedView>();

/** Gives a view a Share button, and lets links open it. */
export function linkView<State>(view: View, linked: LinkedView<State>): void {
  linkedViews.set(view, linked);
}
