import type { Frame } from './frame.js';
import { type Attributes, element } from './markup.js';

/** The id holds the theme, so that light and dark charts can share a document. */
function patternId(frame: Frame, name: string): string {
  return `schedlab-${name}-${frame.options.theme ?? 'light'}`;
}

export function patterns(frame: Frame): string {
  const fill = frame.theme.muted;
  const tile = { width: 5, height: 5, patternUnits: 'userSpaceOnUse', patternTransform: 'rotate(45)' };
  return element(
    'defs',
    {},
    element(
      'pattern',
      { id: patternId(frame, 'hatch'), ...tile },
      element('rect', { width: 1.3, height: 5, fill }),
    ) +
      element(
        'pattern',
        { id: patternId(frame, 'dots'), ...tile },
        element('circle', { cx: 2, cy: 2, r: 0.8, fill }),
      ),
  );
}

/** How each kind of mark looks, in the chart and in its legend. Each differs in more than colour. */
export function markStyles(frame: Frame) {
  const { ink, muted, late, paper } = frame.theme;
  return {
    setup: { class: 'setup', fill: `url(#${patternId(frame, 'hatch')})` },
    idle: { class: 'idle', fill: `url(#${patternId(frame, 'dots')})` },
    critical: { class: 'critical', fill: 'none', stroke: ink, 'stroke-width': 2, 'stroke-linejoin': 'round' },
    normal: { class: 'normal', fill: 'none', stroke: muted, 'stroke-dasharray': '3 2' },
    due: { class: 'due', fill: ink, stroke: ink, 'stroke-width': 1.5 },
    late: { class: 'late', fill: late, stroke: paper, 'stroke-width': 0.75 },
    firstJob: { class: 'first-job', fill: ink },
    lastMachineWork: { class: 'last-machine-work', fill: muted, 'fill-opacity': 0.45 },
  } satisfies Record<string, Attributes>;
}
