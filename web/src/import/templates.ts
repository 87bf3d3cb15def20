import { type Instance, serialize, toRows, toXlsx } from 'schedlab';
import { download } from '../common/download.js';
import { presetDraft } from '../solve/instance/presets.js';
import { LOOKS } from '../solve/model/looks/index.js';
import { readDraft } from '../solve/state/from-draft.js';
import { model } from '../solve/state/work.js';

/** Saves the first example of the model in view, to be written over in a spreadsheet and opened again. */
export async function saveTemplate(extension: 'xlsx' | 'csv'): Promise<void> {
  const { id } = model.peek();
  const example = await presetDraft(LOOKS[id].presets[0]);
  // Without a name, the filled-in file goes by its own.
  const instance = readDraft({ ...example, name: '' }).instance as Instance;
  download(
    `${id}-template.${extension}`,
    extension === 'csv' ? serialize(instance, 'csv') : new Blob([toXlsx(toRows(instance))]),
  );
}
