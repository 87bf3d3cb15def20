import { useEffect, useState } from 'preact/hooks';
import type { SchedlabError } from 'schedlab';
import { asSchedlabError } from './notices.js';

export interface Outcome<T> {
  value?: T;
  error?: SchedlabError;
}

/** The outcome of a task, which must be memoised. A new task aborts the old one, and hides its outcome. */
export function usePromise<T>(task: (signal: AbortSignal) => Promise<T>): Outcome<T> {
  const [settled, setSettled] = useState<Outcome<T> & { task?: typeof task }>({});
  useEffect(() => {
    const controller = new AbortController();
    const settle = (outcome: Outcome<T>) => controller.signal.aborted || setSettled({ ...outcome, task });
    task(controller.signal).then(
      (value) => settle({ value }),
      (error) => settle({ error: asSchedlabError(error) }),
    );
    return () => controller.abort();
  }, [task]);
  return settled.task === task ? settled : {};
}
