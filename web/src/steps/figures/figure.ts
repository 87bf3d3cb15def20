import type { ComponentType } from 'preact';
import type { Recording } from '../recording.js';
import { Cooling } from './cooling.js';
import { DisjunctiveGraph } from './disjunctive-graph.js';
import { PrecedenceGraph, predecessorsIn } from './precedence-graph.js';
import { SearchTree } from './search-tree.js';
import { StateTable } from './state-table.js';

export interface FigureProps {
  recording: Recording;
  at: number;
  onGo?(step: number): void;
}

/** The picture that goes with a method, besides its chart. */
export function figureFor({ frames, instance }: Recording): ComponentType<FigureProps> | undefined {
  const has = (kind: string) => frames.some(({ step }) => step.kind === kind);
  if (has('node')) return SearchTree;
  if (frames.some(({ graph }) => graph)) return DisjunctiveGraph;
  if (has('state')) return StateTable;
  if (has('temperature')) return Cooling;
  const fitsBoard = frames.some(({ board }) => board);
  return fitsBoard && predecessorsIn(instance).flat().length > 0 ? PrecedenceGraph : undefined;
}
