import type { Outcome, Report } from '../engine/native.js';
import { SchedlabError } from '../errors.js';
import { phrase } from '../text/phrase.js';
import type { Proof } from '../types/result.js';
import type { Task } from './messages.js';
import { startRun } from './run.js';

/** Most instances are done by then, and starting threads would only slow them down. */
const HELPER_DELAY_MILLISECONDS = 100;

export interface TeamOptions {
  workers: number;
  signal?: AbortSignal | undefined;
  /** The proof to give when one worker's schedule meets another's bound. */
  boundProof(): Proof;
  onReport(report: Report): void;
}

export function abortError(): SchedlabError {
  const text = phrase(({ runtime }) => runtime.stoppedEarly);
  return new SchedlabError('aborted', text);
}

/** The best schedule and bound of all the workers, with their counts added up. */
function merged(reports: Report[]): Report | undefined {
  const [first, ...others] = reports.filter(Boolean);
  if (!first) return undefined;
  return others.reduce((all, report) => {
    const bounds = [all.lowerBound, report.lowerBound].filter((bound) => bound !== null);
    return {
      ...(report.objective < all.objective ? report : all),
      lowerBound: bounds.length > 0 ? Math.max(...bounds) : null,
      seconds: Math.max(all.seconds, report.seconds),
      nodes: all.nodes + report.nodes,
      iterations: all.iterations + report.iterations,
    };
  }, first);
}

function helperTask({ packed, settings }: Task, helper: number): Task {
  const seed = ((settings.options.seed ?? 1) % 2 ** 32) + helper * 2 ** 32;
  return {
    packed,
    settings: {
      ...settings,
      solver: 'search',
      options: { ...settings.options, seed },
      parameters: {},
      trace: false,
    },
  };
}

/** Runs the task on a lead worker, with differently seeded searches beside it until the lead is done. */
export function runTeam(
  task: Task,
  { workers, signal, boundProof, onReport }: TeamOptions,
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw abortError();
    const reports: Report[] = [];
    const cancels: (() => void)[] = [];

    function stopAll(): void {
      clearTimeout(helperTimer);
      signal?.removeEventListener('abort', onAbort);
      for (const cancel of cancels) cancel();
    }

    function fail(error: unknown): void {
      stopAll();
      reject(error);
    }

    function finish(ending: Omit<Outcome, keyof Report>, otherwise = abortError): void {
      const best = merged(reports);
      stopAll();
      if (best) resolve({ ...best, ...ending });
      else reject(otherwise());
    }

    function onAbort(): void {
      finish({ stopReason: 'aborted', proof: null });
    }

    function hear(member: number, report: Report): void {
      reports[member] = report;
      const best = merged(reports) as Report;
      try {
        onReport(best);
      } catch (error) {
        fail(error);
      }
      const closedTogether =
        reports.length > 1 && best.lowerBound !== null && best.objective <= best.lowerBound;
      if (closedTogether) finish({ stopReason: 'completed', proof: boundProof() });
    }

    function startHelpers(): void {
      for (let helper = 1; helper < workers; helper++) {
        const onNews = (report: Report) => hear(helper, report);
        // The lead can do without a helper that fails.
        cancels.push(
          startRun(helperTask(task, helper), { onReport: onNews, onOutcome: onNews, onError() {} }),
        );
      }
    }

    const helperTimer = workers > 1 ? setTimeout(startHelpers, HELPER_DELAY_MILLISECONDS) : undefined;
    signal?.addEventListener('abort', onAbort);
    cancels.push(
      startRun(task, {
        onReport: (report) => hear(0, report),
        onOutcome({ stopReason, proof, trace, ...report }) {
          reports[0] = report;
          finish({ stopReason, proof, ...(task.settings.trace && { trace }) });
        },
        onError(error) {
          if (error.code !== 'internal') fail(error);
          else finish({ stopReason: 'aborted', proof: null, failure: error.text }, () => error);
        },
      }),
    );
  });
}
