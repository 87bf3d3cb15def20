import { phrases } from '../text/phrases.js';
import type { FormField } from './field-form.js';
import { say } from './language.js';
import { readNumber } from './numbers.js';
import './slider.css';

/** The stretch in which each learning parameter is of practical interest. Typing reaches further. */
const STRETCHES: Record<string, [min: number, max: number, step: number]> = {
  index: [-1, 0, 0.01],
  learningIndex: [-1, 0, 0.01],
  floor: [0, 1, 0.01],
  truncation: [0, 1, 0.01],
  incompressibility: [0, 1, 0.01],
  workExponent: [1, 5, 0.05],
};

interface Props {
  field: FormField;
  text: string;
  onChange(text: string): void;
}

/** A slider for a learning parameter, to stand with its text field. Other fields get none. */
export function Slider({ field, text, onChange }: Props) {
  const stretch = STRETCHES[field.name.replace(/^.*\./, '')];
  if (!stretch) return null;
  const [min, max, step] = stretch;
  return (
    <input
      type="range"
      class="slider screen-only"
      aria-label={say(phrases.whatIf.slider(field.label))}
      {...{ min, max, step }}
      value={readNumber(text) || 0}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}
