import { useState } from 'preact/hooks';
import { serialize } from 'schedlab';
import { Icon } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { Menu, type MenuItem } from '../../common/menu.js';
import { printPage } from '../../common/theme.js';
import { phrases } from '../../text/phrases.js';
import { instance } from '../state/check.js';
import { best, shown } from '../state/entries.js';
import {
  chartPng,
  chartSvg,
  comparisonCsv,
  dispatchCsv,
  operationsCsv,
  saveExport,
  scheduleCsv,
  scheduleXlsx,
} from './exports.js';
import { linkTo } from './link.js';
import { LinkDialog } from './link-dialog.js';

type Subject = 'chart' | 'schedule' | 'dispatch' | 'operations' | 'comparison' | 'result' | 'instance';

/** A menu item that saves what `write` makes of `source`, and is greyed out while there is no source. */
function saving<T>(
  subject: Subject,
  extension: string,
  source: T | null | undefined,
  write: (source: T) => string | Blob | Promise<Blob>,
): MenuItem {
  async function action() {
    if (source) saveExport(subject, extension, await write(source));
  }
  return { label: say(phrases.sharing[subject]), note: extension.toUpperCase(), disabled: !source, action };
}

export function ShareTools() {
  const [sharing, setSharing] = useState(false);
  const current = instance.value;
  const result = shown.value?.result;
  const items = [
    saving('chart', 'svg', shown.value, chartSvg),
    saving('chart', 'png', shown.value, chartPng),
    saving('schedule', 'xlsx', shown.value, scheduleXlsx),
    saving('schedule', 'csv', result, scheduleCsv),
    saving('dispatch', 'csv', result, dispatchCsv),
    saving('operations', 'csv', result, operationsCsv),
    saving('comparison', 'csv', best.value, comparisonCsv),
    saving('result', 'json', result, (shown) => JSON.stringify(shown, null, 2)),
    saving('instance', 'csv', current, (valid) => serialize(valid, 'csv')),
    saving('instance', 'json', current, (valid) => serialize(valid, 'json')),
    { label: say(phrases.sharing.print), action: printPage },
  ];
  return (
    <>
      <button type="button" class="button" disabled={!current} onClick={() => setSharing(true)}>
        <Icon name="link" />
        <span class="button-label">{say(phrases.sharing.share)}</span>
      </button>
      <Menu label={say(phrases.sharing.export)} icon="download" align="end" items={items} />
      {sharing && current && (
        <LinkDialog
          makeLink={(embedded) => linkTo(current, embedded)}
          embeddable
          onClose={() => setSharing(false)}
        />
      )}
    </>
  );
}
