import type { Text } from 'schedlab';
import { say } from '../../common/language.js';
import { LOOKS } from '../model/looks/index.js';
import type { Draft } from '../state/draft.js';
import { readDraft } from '../state/from-draft.js';
import { type Named, namesOf } from '../state/names.js';
import { withNames } from '../state/reshaping.js';
import { draftOf } from '../state/to-draft.js';
import type { Preset, PresetWords } from './preset.js';

const KINDS: Named[] = ['job', 'machine', 'family'];

export const solversOf = ({ solvers }: Preset) => ['auto', ...solvers];

function withWords(
  draft: Draft,
  words: PresetWords,
  mayReplace = (_names: Text, _kind: Named) => true,
): Draft {
  let next = { ...draft, name: say(words.name) };
  for (const kind of KINDS) {
    const list = words[kind];
    const names = list && mayReplace(list, kind) ? say(list).split(',') : [];
    next = withNames(next, kind, (index) => names[index]);
  }
  return next;
}

export async function presetDraft({ words, load }: Preset): Promise<Draft> {
  return withWords(draftOf(await load()), words);
}

const isFormOf = (text: Text, value: string) => Object.values(text).includes(value);
const presetOf = ({ model, name }: Draft) =>
  LOOKS[model].presets.find(({ words }) => isFormOf(words.name, name));

/** The draft with the names that a preset gave it in the current language, if they are in another. */
export function translatedNames(draft: Draft): Draft | undefined {
  const words = presetOf(draft)?.words;
  if (!words || say(words.name) === draft.name) return undefined;
  return withWords(draft, words, (names, kind) => isFormOf(names, namesOf(draft, kind).join(',')));
}

export async function isUntouchedPreset(draft: Draft): Promise<boolean> {
  const contents = (of: Draft) => JSON.stringify(readDraft(of).instance);
  const preset = presetOf(draft);
  return (
    preset !== undefined && contents(await presetDraft(preset)) === contents(translatedNames(draft) ?? draft)
  );
}
