import { signal } from '@preact/signals';
import { SchedlabError, type Text } from 'schedlab';
import { phrases } from '../text/phrases.js';

export interface Notice {
  text: Text;
  /** Good news goes by itself, and a problem stays until it is closed. A refusal goes once the person has moved on. */
  tone: 'done' | 'problem' | 'refusal';
}

const DONE_MILLISECONDS = 4000;
const MOST_NOTICES = 3;

export const notices = signal<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function dismissRefusals(): void {
  for (const notice of notices.peek()) if (notice.tone === 'refusal') dismiss(notice);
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
