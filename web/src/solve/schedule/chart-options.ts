import { computed, signal } from '@preact/signals';
import type { GanttOptions } from 'schedlab';
import type { Zoom } from '../../chart/zoom.js';
import { say } from '../../common/language.js';
import { formatNumber } from '../../common/numbers.js';
import { compared, highlighted, shown } from '../state/entries.js';
import { draft, model } from '../state/work.js';

export type Layer = 'criticalPath' | 'idleTime' | 'makespanParts' | 'normalTimes';

export const layers = signal<Partial<Record<Layer, boolean>>>({ normalTimes: true });

export const offeredLayers = computed((): Layer[] => {
  if (model.value.id === 'flow-shop') return ['criticalPath', 'idleTime', 'makespanParts'];
  return draft.value.machines.length > 1 ? ['normalTimes', 'idleTime'] : ['normalTimes'];
});

export const zoom = signal<Zoom | null>(null);

// Another instance has another time axis.
draft.subscribe(() => {
  zoom.value = null;
});

export const chartOptions = computed((): GanttOptions => {
  const pair = shown.value && compared.value && [shown.value, compared.value];
  return {
    ...Object.fromEntries(offeredLayers.value.map((layer) => [layer, Boolean(layers.value[layer])])),
    highlight: highlighted.value,
    compareWith: compared.value?.result,
    captions: pair?.map(({ name, result }) => `${say(name)} · ${formatNumber(result.objective)}`),
  };
});
