import type { Result } from '../types/result.js';
import { type Band, type Frame, MARGIN } from './frame.js';
import { type Attributes, element, timeText } from './markup.js';
import { gap, stack } from './rows.js';
import { BOLD, LINE_HEIGHT, label, wrap } from './text.js';

const TITLE_SCALE = 4 / 3;

/** Text that wraps at the right margin. */
export function paragraph(frame: Frame, text: string, left: number, attributes: Attributes, scale = 1): Band {
  const lines = wrap(text, (frame.right - left) / scale / (attributes['font-weight'] ? BOLD : 1));
  const height = lines.length * LINE_HEIGHT + 4;
  const markup = element(
    'g',
    { transform: `translate(${left}) scale(${scale})` },
    label(lines, 0, height / 2, attributes),
  );
  return { markup, height: Math.ceil(height * scale) };
}

/** The method and the objective. A result that an earlier version stored has no names for them. */
export function summary({ words, language }: Frame, result: Result): string {
  const method =
    result.solverName?.[language] ?? (result.solver === 'evaluate' ? words.givenSchedule : result.solver);
  const value = [result.objectiveName?.[language], timeText(result.objective)].filter(Boolean).join(' ');
  return [method, value, ...(result.status === 'optimal' ? [words.optimal] : [])].join(' · ');
}

export function titleBand(frame: Frame, result: Result): Band {
  const { title, compareWith, captions, operations } = frame.options;
  if (!title) return gap(0);
  const text = title === true ? result.name || frame.words.name : title;
  // Captions name the methods, and a partial schedule has no value yet.
  const isNamedBelow = compareWith || captions?.[0] || operations;
  const below = isNamedBelow ? result.objectiveName?.[frame.language] : summary(frame, result);
  return stack([
    gap(MARGIN / 2),
    paragraph(frame, text, MARGIN, { class: 'title', 'font-weight': 600 }, TITLE_SCALE),
    below ? paragraph(frame, below, MARGIN, { class: 'subtitle', fill: frame.theme.muted }) : gap(0),
  ]);
}

export function captionBand(frame: Frame, text: string | undefined): Band {
  if (!text) return gap(0);
  return stack([
    paragraph(frame, String(text), frame.left, { class: 'caption', 'font-weight': 600 }),
    gap(4),
  ]);
}
