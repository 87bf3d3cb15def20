import { useCallback } from 'preact/hooks';
import {
  type Board,
  type Explanation,
  type Instance,
  type Result,
  type SolverInfo,
  solve,
  type Text,
  type TraceStep,
} from 'schedlab';
import { modelInfo } from '../common/models.js';
import { formatNumber } from '../common/numbers.js';
import { usePromise } from '../common/use-promise.js';
import { phrases } from '../text/phrases.js';
import type { Subject } from './session.js';

/** A trace is capped long before this, so a longer run would add nothing to see. */
const RECORDING_SECONDS = 2;

/** A step, with the board, chart and graph that hold at it. */
export interface Frame extends Explanation {
  step: TraceStep;
  text: Text;
  /** The instance's numbers, with what the method has added to them by its first choice. */
  data?: Board;
  /** For a step that brings no chart: the jobs whose schedule to draw. */
  sequence?: number[];
}

export interface Recording {
  instance: Instance;
  solver: SolverInfo;
  result: Result;
  frames: Frame[];
  nameOf(item: number): string;
}

/** Our own fast methods record bare facts, and no sentences. */
function sentenceFor(step: TraceStep, result: Result): Text {
  const nameOf = (item: number) => result.items[item]?.name ?? '';
  if (step.kind === 'node') {
    const verdict = phrases.steps.verdicts[step.verdict];
    const [bound, best] = [formatNumber(step.bound), formatNumber(step.best)];
    return phrases.steps.fixes(nameOf(step.item), step.side === 'front', bound, best, verdict);
  }
  if (step.kind === 'state')
    return phrases.steps.state(
      step.items.length,
      step.side === 'front',
      nameOf(step.item),
      formatNumber(step.cost),
    );
  const value = formatNumber('objective' in step ? step.objective : result.objective);
  return step.kind === 'sort'
    ? phrases.steps.sorted(step.key, step.descending, result.objectiveName, value)
    : phrases.steps.improve(result.objectiveName, value);
}

export const holdsAllOf = (board: Board, data: Board) =>
  board.rows.length >= data.rows.length &&
  data.columns.every(({ symbol }) => board.columns.some((other) => other.symbol === symbol));

function framesOf(result: Result): Frame[] {
  const { steps = [], capped = false } = result.trace ?? {};
  const takesSequence = modelInfo(result.model).schedule === 'sequence';
  const first = steps[0]?.board;
  const firstChoice = steps.findIndex(({ question }) => question);
  const isData = (board: Board | undefined, at: number) =>
    board && first && at <= Math.max(0, firstChoice) && holdsAllOf(board, first);
  let before: Partial<Frame> = {};
  const frames = steps.map((step, at) => {
    const own = takesSequence && !step.chart && 'sequence' in step ? step.sequence : undefined;
    const frame: Frame = {
      ...step,
      step,
      text: step.text ?? sentenceFor(step, result),
      board: step.board ?? before.board,
      data: isData(step.board, at) ? step.board : before.data,
      graph: step.graph ?? before.graph,
      chart: step.chart ?? (before.chart && { ...before.chart, fresh: [] }),
      sequence: own ?? before.sequence,
    };
    before = frame;
    return frame;
  });
  const last = steps.at(-1);
  if (!capped && result.stopReason === 'completed' && last?.text && last.chart) return frames;
  const value = formatNumber(result.objective);
  const ending = result.stopReason === 'completed' ? phrases.steps.ends : phrases.steps.stopped;
  const text = ending(result.objectiveName, value, result.proof?.text ?? '');
  const closing: Frame = {
    step: { kind: 'note' },
    text: capped ? phrases.steps.skipped(text) : text,
    chart: { operations: result.operations, fresh: [] },
  };
  return [...frames, closing];
}

/** Runs a method with its trace on. */
export async function record({ instance, ...options }: Subject, signal?: AbortSignal): Promise<Recording> {
  const result = await solve(instance, { ...options, timeLimit: RECORDING_SECONDS, trace: true, signal });
  const solver = modelInfo(instance.model).solvers.find(({ id }) => id === result.solver) as SolverInfo;
  return {
    instance,
    solver,
    result,
    frames: framesOf(result),
    nameOf: (item) => result.items[item]?.name ?? '',
  };
}

export function useRecording({ instance, ...options }: Subject) {
  // As text, equal options stay equal, and so do not start the recording again.
  const tuning = JSON.stringify(options);
  return usePromise(
    useCallback(
      (signal: AbortSignal) => record({ instance, ...JSON.parse(tuning) }, signal),
      [instance, tuning],
    ),
  );
}
