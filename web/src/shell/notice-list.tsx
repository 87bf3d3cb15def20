import { Icon, IconButton } from '../common/icon.js';
import { say } from '../common/language.js';
import { dismiss, notices } from '../common/notices.js';
import { phrases } from '../text/phrases.js';

export function NoticeList() {
  return (
    <div class="notices screen-only" aria-live="polite">
      {notices.value.map((notice) => (
        <div
          key={notice.text.en}
          class="notice"
          data-tone={notice.tone}
          role={notice.tone === 'done' ? 'status' : 'alert'}
        >
          <Icon name={notice.tone === 'done' ? 'check' : 'warning'} />
          <p>{say(notice.text)}</p>
          <IconButton icon="close" label={say(phrases.common.close)} onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
