import type { Frame } from './frame.js';
import { type Attributes, element } from './markup.js';

/** The id holds the theme, so that light and dark charts can share a document. */
function patternId(frame: Frame, name: string): string {
  return `schedlab-${name}-${frame.options.theme ?? 'light'}`;
}

export function patterns(frame: Frame): string {
  const fill = frame.theme.muted;
  const tile = (name: string, turn: number, content: string) =>
    element(
      'pattern',
      {
        id: patternId(frame, name),
        width: 5,
        height: 5,
        patternUnits: 'userSpaceOnUse',
        patternTransform: `rotate(${turn})`,
      },
      content,
    );
  const line = element('rect', { width: 1.3, height: 5, fill });
  const dot = element('circle', { cx: 2, cy: 2, r: 0.8, fill });
  return element('defs', {}, tile('hatch', 45, line) + tile('stripes', 90, line) + tile('dots', 45, dot));
}

/** How each kind of mark looks, in the chart and in its legend. An overview has no room for patterns or outlines. */
export function markStyles(frame: Frame) {
  const { ink, muted, late, paper, accent, busy, changing, held } = frame.theme;
  const { isOverview } = frame;
  const pattern = (name: string) => `url(#${patternId(frame, name)})`;
  const outline = { fill: 'none', 'stroke-linejoin': 'round' };
  return {
    lane: { fill: muted, opacity: 0.07 },
    busy: { class: 'bars', fill: busy },
    setup: { class: 'setup', fill: isOverview ? changing : pattern('hatch') },
    blocked: { class: 'blocked', fill: isOverview ? held : pattern('stripes') },
    idle: { class: 'idle', fill: pattern('dots') },
    unavailable: { class: 'unavailable', fill: muted, 'fill-opacity': 0.3 },
    critical: {
      class: 'critical',
      ...(isOverview ? { fill: ink } : { ...outline, stroke: ink, 'stroke-width': 2 }),
    },
    emphasis: { class: 'emphasis', ...outline, stroke: accent, 'stroke-width': 3 },
    interrupted: { class: 'interrupted', ...outline, stroke: ink, 'stroke-width': 1.5 },
    normal: { class: 'normal', fill: 'none', stroke: muted, 'stroke-dasharray': '3 2' },
    waiting: { class: 'waiting', fill: muted, 'fill-opacity': 0.6 },
    release: { class: 'release', fill: paper, stroke: ink, 'stroke-width': 1.25 },
    due: { class: 'due', fill: ink, stroke: ink, 'stroke-width': 1.5 },
    late: { class: 'late', fill: late, ...(!isOverview && { stroke: paper, 'stroke-width': 0.75 }) },
    firstJob: { class: 'first-job', fill: ink },
    lastMachineWork: { class: 'last-machine-work', fill: muted, 'fill-opacity': 0.45 },
  } satisfies Record<string, Attributes>;
}
