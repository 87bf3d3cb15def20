import { itemsOf, machineCountOf } from '../instance/items.js';
import { modelShape } from '../instance/models.js';
import type { Instance } from '../types/instance.js';
import type { Text } from '../types/text.js';
import { said } from './refusal.js';

const JOB_FEATURES = ['release', 'due', 'weight', 'after'] as const;
const SHOP_FEATURES = ['copies', 'available', 'setups', 'learning'] as const;

/** One sentence on the first instance, with the notes of the attempt that read it. */
export function summaryOf(instances: Instance[], notes: Text[]): Text {
  const instance = instances[0] as Instance;
  const { name, itemKey } = modelShape(instance.model);
  const items = itemsOf(instance);
  const features = [
    ...JOB_FEATURES.filter((key) => items.some((item) => key in item)),
    ...SHOP_FEATURES.filter((key) => key in instance),
  ];
  const stations = machineCountOf(instance);
  return said((w, language) =>
    w.summary({
      instances: instances.length,
      model: name[language],
      items: itemKey === 'jobs' ? w.jobCount(items.length) : w.batchCount(items.length),
      machines: 'copies' in instance ? w.stationCount(stations) : w.machineCount(stations),
      features: w.list(features.map((key) => w.features[key])),
      notes: notes.map((note) => note[language]),
    }),
  );
}
