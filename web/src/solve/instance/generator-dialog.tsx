import { signal } from '@preact/signals';
import { useState } from 'preact/hooks';
import { generate, type Instance, type ModelId, type SchedlabError } from 'schedlab';
import { Dialog } from '../../common/dialog.js';
import {
  errorAt,
  FieldForm,
  FieldInput,
  type FieldTexts,
  fieldValues,
  Problem,
} from '../../common/field-form.js';
import { say } from '../../common/language.js';
import { asSchedlabError } from '../../common/notices.js';
import { readNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import type { Look } from '../model/look.js';
import { LOOKS } from '../model/looks/index.js';
import { loadInstance } from '../state/loading.js';
import { SEED } from '../state/run-options.js';
import { model } from '../state/work.js';

const BASIC = ['size', 'machines', 'speeds', 'objective'];

/** Kept outside the dialog, so that the next instance starts from the same choices. */
const typed = signal<Partial<Record<ModelId, FieldTexts>>>({});

/** Returns a submit handler that loads what `make` gives, and the error if it gave none. */
function useLoading(make: () => Promise<Instance>, onLoaded: () => void) {
  const [error, setError] = useState<SchedlabError | undefined>(undefined);
  async function onSubmit(event: Event) {
    event.preventDefault();
    try {
      await loadInstance(await make());
      onLoaded();
    } catch (cause) {
      setError(asSchedlabError(cause));
    }
  }
  return { error, onSubmit };
}

function RandomForm({ onLoaded }: { onLoaded(): void }) {
  const { id, generatorOptions } = model.value;
  const texts = typed.value[id] ?? {};
  const basic = [...generatorOptions.filter(({ name }) => BASIC.includes(name)), SEED];
  const advanced = generatorOptions.filter((field) => !basic.includes(field));
  const { error, onSubmit } = useLoading(async () => {
    const options = fieldValues([...basic, ...advanced], texts);
    return {
      ...(await generate(id, options)),
      name: say(phrases.instance.generated(Number(options.seed ?? SEED.default))),
    };
  }, onLoaded);
  const errors = error ? [error] : [];
  const form = {
    texts,
    errors,
    onChange(next: FieldTexts) {
      typed.value = { ...typed.value, [id]: next };
    },
  };
  return (
    <form class="stack" onSubmit={onSubmit}>
      <FieldForm fields={basic} {...form} />
      <details open={advanced.some((field) => errorAt(field, errors)) || undefined}>
        <summary>{say(phrases.instance.ranges)}</summary>
        <FieldForm fields={advanced} {...form} />
      </details>
      {error && ![...basic, ...advanced].some((field) => errorAt(field, errors)) && (
        <Problem>{say(error.text)}</Problem>
      )}
      <div class="row">
        <p class="hint">{say(phrases.instance.generateHint)}</p>
        <button type="submit" class="button primary push">
          {say(phrases.instance.generate)}
        </button>
      </div>
    </form>
  );
}

function BenchmarkForm({ label, load, onLoaded }: NonNullable<Look['benchmarks']> & { onLoaded(): void }) {
  const [text, setText] = useState('1');
  const { error, onSubmit } = useLoading(() => load(readNumber(text)), onLoaded);
  return (
    <form class="benchmark-form" onSubmit={onSubmit}>
      <FieldInput field={{ name: 'number', label }} text={text} onChange={setText} error={error} />
      <button type="submit" class="button">
        {say(phrases.instance.load)}
      </button>
    </form>
  );
}

export function GeneratorDialog({ onClose }: { onClose(): void }) {
  const { benchmarks } = LOOKS[model.value.id];
  return (
    <Dialog title={say(phrases.instance.generateTitle)} onClose={onClose}>
      <RandomForm onLoaded={onClose} />
      {benchmarks && <BenchmarkForm {...benchmarks} onLoaded={onClose} />}
    </Dialog>
  );
}
