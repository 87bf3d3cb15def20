import type { Text } from 'schedlab';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';

type Stretch = [min: number, max: number, step: number];

/** The stretch in which each learning parameter is of practical interest. Typing reaches further. */
const STRETCHES: Record<string, Stretch> = {
  index: [-1, 0, 0.01],
  learningIndex: [-1, 0, 0.01],
  floor: [0, 1, 0.01],
  truncation: [0, 1, 0.01],
  incompressibility: [0, 1, 0.01],
  workExponent: [1, 5, 0.05],
};

/** Undefined for a setting that is no learning parameter. */
export const stretchOf = (path: string): Stretch | undefined => STRETCHES[path.replace(/^.*\./, '')];

interface Props {
  label: Text;
  stretch: Stretch;
  value: number;
  onChange(text: string): void;
}

export function Slider({ label, stretch: [min, max, step], value, onChange }: Props) {
  return (
    <input
      type="range"
      class="slider screen-only"
      aria-label={say(phrases.whatIf.slider(label))}
      {...{ min, max, step }}
      value={value || 0}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}
