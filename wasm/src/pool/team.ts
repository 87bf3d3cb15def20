import type { Outcome, Pause, Report } from '../engine/native.js';
import { SchedlabError } from '../errors.js';
import { phrase } from '../text/phrase.js';
import type { Proof } from '../types/result.js';
import type { Task } from './messages.js';
import { hasIdleThread } from './pool.js';
import { type Running, startRun } from './run.js';
import { Standing } from './standing.js';

/** Most instances are done by then, and starting threads would only slow them down. */
const HELPER_DELAY_MILLISECONDS = 50;
const WARM_HELPER_DELAY_MILLISECONDS = 2;
const DEFAULT_TIME_LIMIT = 10;

export interface TeamOptions {
  workers: number;
  signal?: AbortSignal | undefined;
  cooperates(solver: string): boolean;
  /** The proof to give when the workers have searched the tree between them, or else met the bound. */
  proof(bySearch: boolean): Proof;
  onReport(report: Report): void;
}

type Ending = Omit<Outcome, keyof Report>;

export function abortError(): SchedlabError {
  const text = phrase(({ runtime }) => runtime.stoppedEarly);
  return new SchedlabError('aborted', text);
}

/** A helper has its own seed, and what is left of the time. */
function memberTask({ packed, settings }: Task, member: number, size: number, seconds: number): Task {
  if (size === 1) return { packed, settings };
  const team = { member, size };
  if (member === 0) return { packed, settings: { ...settings, team } };
  const { seed = 1, timeLimit = DEFAULT_TIME_LIMIT } = settings.options;
  const options = {
    ...settings.options,
    seed: (seed % 2 ** 32) + member * 2 ** 32,
    timeLimit: Math.max(0, timeLimit - seconds),
  };
  return { packed, settings: { ...settings, team, options, trace: false } };
}

/**
 * Runs the task on a lead worker, with helpers beside it, and passes news between them. It ends with a proof
 * from anywhere, or when the lead ends. If a lead that cooperates dies, the next worker takes its place.
 */
export function runTeam(task: Task, options: TeamOptions): Promise<Outcome> {
  const { signal, cooperates, proof, onReport } = options;
  const { solver, trace } = task.settings;
  const takesAnyHelp = solver === 'auto' || solver === 'search';
  const size = takesAnyHelp || (!trace && (solver === 'exact' || cooperates(solver))) ? options.workers : 1;
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw abortError();
    const standing = new Standing();
    /** The first is the lead. */
    const members = new Map<number, Running>();
    let helperTimer: ReturnType<typeof setTimeout> | undefined;
    let isCooperative = false;
    let hasHelpers = false;
    let startedAt = 0;

    function stopAll(): void {
      clearTimeout(helperTimer);
      signal?.removeEventListener('abort', onAbort);
      for (const { cancel } of members.values()) cancel();
      members.clear();
    }

    function fail(error: unknown): void {
      stopAll();
      reject(error);
    }

    function finish(ending: Ending, otherwise = abortError): void {
      const best = standing.merged();
      stopAll();
      if (!best) reject(otherwise());
      else resolve({ ...best, ...ending, ...(ending.proof && best.explored != null && { explored: 1 }) });
    }

    function onAbort(): void {
      finish({ stopReason: 'aborted', proof: null });
    }

    /** Ends the run if the workers have a proof between them, and else tells each what it has not heard. */
    function confer(): void {
      const best = standing.merged();
      // A lead that is alone, or is writing a trace, gives its own proof.
      if (best && members.size > 0 && hasHelpers && !trace && best.lowerBound === best.objective) {
        finish({ stopReason: 'completed', proof: proof(standing.ledger.bound === Infinity) });
      }
      for (const [member, news] of standing.news()) members.get(member)?.tell(news);
    }

    function planHelpers(first: Report): void {
      isCooperative = cooperates(first.solver) && !trace;
      if (!isCooperative && !takesAnyHelp) return;
      startedAt = performance.now() - 1000 * first.seconds;
      const isWarm = isCooperative && hasIdleThread();
      helperTimer = setTimeout(
        startHelpers,
        isWarm ? WARM_HELPER_DELAY_MILLISECONDS : HELPER_DELAY_MILLISECONDS,
      );
    }

    function startHelpers(): void {
      hasHelpers = true;
      for (let member = 1; member < size; member++) join(member, (performance.now() - startedAt) / 1000);
    }

    function hear(member: number, report: Report): void {
      if (size > 1 && !helperTimer) planHelpers(report);
      standing.hear(member, report);
      try {
        onReport(standing.merged() as Report);
      } catch (error) {
        fail(error);
      }
      confer();
    }

    function hearPause(member: number, { account, report }: Pause): void {
      standing.addListener(member);
      if (report) standing.hear(member, report);
      if (account) standing.ledger.record(member, account);
      if (account?.given.length) standing.noteGift(member);
      confer();
    }

    const isLead = (member: number) => members.keys().next().value === member;

    function dismiss(member: number): void {
      members.delete(member);
      standing.dismiss(member);
      confer();
    }

    function hearOutcome(member: number, { stopReason, proof, trace: steps, ...report }: Outcome): void {
      standing.hear(member, report);
      if (isLead(member) || (proof && !trace)) finish({ stopReason, proof, ...(trace && { trace: steps }) });
      else dismiss(member);
    }

    function hearError(member: number, error: SchedlabError): void {
      if (!isLead(member) || (error.code === 'internal' && isCooperative && members.size > 1))
        dismiss(member);
      else if (error.code !== 'internal') fail(error);
      else finish({ stopReason: 'aborted', proof: null, failure: error.text }, () => error);
    }

    function join(member: number, seconds: number): void {
      const running = startRun(memberTask(task, member, size, seconds), {
        onReport: (report) => hear(member, { ...report, seconds: report.seconds + seconds }),
        onPause: (pause) => hearPause(member, pause),
        onOutcome: (outcome) => hearOutcome(member, { ...outcome, seconds: outcome.seconds + seconds }),
        onError: (error) => hearError(member, error),
      });
      members.set(member, running);
    }

    signal?.addEventListener('abort', onAbort);
    join(0, 0);
  });
}
