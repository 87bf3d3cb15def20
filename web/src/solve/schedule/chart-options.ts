import { computed, signal } from '@preact/signals';
import type { GanttOptions, Result } from 'schedlab';
import type { Zoom } from '../../chart/zoom.js';
import { say } from '../../common/language.js';
import { formatNumber } from '../../common/numbers.js';
import { hasLearning } from '../details/schedule-columns.js';
import { compared, highlighted, shown } from '../state/entries.js';
import { draft } from '../state/work.js';

const MOST_JOB_ROWS = 200;
/** Up to this many jobs on one machine get their rows unasked, and above this many bars the critical path shows. */
const FEW_JOBS = 24;
const MANY_BARS = 2000;

interface Layer {
  /** Whether a schedule has anything to show in it. */
  applies(result: Result): boolean;
  /** Whether it shows until the person says otherwise. */
  starts?(result: Result): boolean;
}

const LAYERS = {
  criticalPath: {
    applies: ({ criticalPath, machines }) => Boolean(criticalPath) && machines.length > 1,
    starts: ({ operations }) => operations.length > MANY_BARS,
  },
  normalTimes: { applies: hasLearning, starts: () => true },
  idleTime: { applies: ({ machines, measures }) => machines.length > 1 || Boolean(measures['idle-time']) },
  jobRows: {
    applies: ({ items }) => items.length <= MOST_JOB_ROWS,
    starts: ({ machines, items }) => machines.length === 1 && items.length <= FEW_JOBS,
  },
  makespanParts: { applies: ({ makespanParts }) => Boolean(makespanParts) },
} satisfies Record<string, Layer>;

type LayerId = keyof typeof LAYERS;

/** What the person has ticked or unticked. */
export const layers = signal<Partial<Record<LayerId, boolean>>>({});

/** The layers that the schedule in view has, and whether each shows. */
export const offeredLayers = computed((): [LayerId, boolean][] => {
  const result = shown.value?.result;
  return (Object.entries(LAYERS) as [LayerId, Layer][]).flatMap(([id, { applies, starts }]) =>
    result && applies(result) ? [[id, layers.value[id] ?? starts?.(result) ?? false]] : [],
  );
});

export const zoom = signal<Zoom | null>(null);

// Another instance has another time axis.
draft.subscribe(() => {
  zoom.value = null;
});

export const chartOptions = computed((): GanttOptions => {
  const { jobRows, ...marks } = Object.fromEntries(offeredLayers.value);
  const pair = shown.value && compared.value && [shown.value, compared.value];
  return {
    ...marks,
    rows: jobRows ? 'both' : 'machines',
    highlight: highlighted.value,
    compareWith: compared.value?.result,
    captions: pair?.map(({ name, result }) => `${say(name)} · ${formatNumber(result.objective)}`),
  };
});
