import { signal } from '@preact/signals';
import { SchedlabError, type Text } from 'schedlab';
import { phrases } from '../text/phrases.js';

export interface Notice {
  text: Text;
  /** A problem stays until it is closed; good news goes by itself. */
  tone: 'done' | 'problem';
}

const DONE_MILLISECONDS = 4000;
const MOST_NOTICES = 3;

export const notices = signal<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function notify(text: Text, tone: Notice['tone'] = 'done'): void {
  const notice = { text, tone };
  notices.value = [...notices.peek().filter((other) => other.text.en !== text.en), notice].slice(
    -MOST_NOTICES,
  );
  if (tone === 'done') setTimeout(() => dismiss(notice), DONE_MILLISECONDS);
}

/** Whatever was thrown, as an error that has its message in both languages. */
export function asSchedlabError(error: unknown): SchedlabError {
  if (error instanceof SchedlabError) return error;
  return new SchedlabError('internal', phrases.common.unexpected(String(error)));
}

export function notifyError(error: unknown): void {
  notify(asSchedlabError(error).text, 'problem');
}
