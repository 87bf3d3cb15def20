import { useState } from 'preact/hooks';
import { Dialog } from '../common/dialog.js';
import { errorAt, FieldForm, FieldInput, type FieldTexts, Problem } from '../common/field-form.js';
import { InstanceTable } from '../common/instance-table.js';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { accept, answer, close, openText, type Pending, summaryOf } from './opening.js';
import { optionFields, withAutomatic } from './questions.js';

const EXAMPLE = 'job, M1, M2, M3\nA, 8, 7, 1\nB, 5, 4, 2';

function Questions({ current }: { current: Pending }) {
  const { questions = [], error } = current.reading ?? {};
  if (questions.length === 0) return null;
  const errors = error ? [error] : [];
  return (
    <>
      <p>{say(phrases.importing.unsettled)}</p>
      <FieldForm
        fields={questions}
        texts={current.answers}
        errors={errors}
        onChange={(texts) => answer(current, texts)}
      />
    </>
  );
}

function OtherOptions({ current }: { current: Pending }) {
  const { input, reading, answers } = current;
  const isOffered = ({ name }: { name: string }) =>
    name !== 'size' &&
    (name !== 'encoding' || typeof input !== 'string') &&
    !reading?.questions.some((field) => field.name === name);
  const onChange = (texts: FieldTexts) => answer(current, texts);
  return (
    <details>
      <summary>{say(phrases.importing.more)}</summary>
      <FieldForm
        fields={optionFields().filter(isOffered).map(withAutomatic)}
        texts={answers}
        onChange={onChange}
      />
    </details>
  );
}

export function ImportDialog({ current }: { current: Pending }) {
  const { input, fileName, reading, isStale } = current;
  const { instances = [], questions = [], error } = reading ?? {};
  const [picked, pick] = useState('0');
  const instance = instances[Number(picked)] ?? instances[0];
  const choices = instances.map(({ name = '' }, at) => ({
    value: String(at),
    label: { en: name || String(at + 1), zh: name || String(at + 1) },
  }));
  const submit = (event: Event) => {
    event.preventDefault();
    if (instance && !isStale) accept(instance, fileName);
  };
  return (
    <Dialog
      wide
      title={say(fileName ? phrases.importing.openFile(fileName) : phrases.importing.openText)}
      onClose={close}
    >
      <form class="stack import" onSubmit={submit} aria-busy={isStale}>
        {typeof input === 'string' && (
          <div class="field">
            <label for="import-text">{say(phrases.importing.text)}</label>
            <textarea
              id="import-text"
              rows={6}
              wrap="off"
              spellcheck={false}
              placeholder={EXAMPLE}
              value={input}
              onInput={(event) => openText(event.currentTarget.value)}
            />
          </div>
        )}
        <Questions current={current} />
        {instances.length > 1 && (
          <div class="fields">
            <FieldInput
              field={{
                name: 'instance',
                label: phrases.importing.instance(instances.length),
                type: 'choice',
                choices,
              }}
              text={picked}
              onChange={pick}
            />
          </div>
        )}
        {error && !questions.some((field) => errorAt(field, [error])) && (
          <Problem>
            {say(error.text)} {say(phrases.importing.untouched)}
          </Problem>
        )}
        {instance && (
          <div class="stack import-preview">
            <h3 aria-live="polite">{say(summaryOf(instance))}</h3>
            <InstanceTable instance={instance} label={say(phrases.importing.preview)} />
          </div>
        )}
        {reading && <OtherOptions current={current} />}
        <div class="row import-actions">
          <button type="button" class="button" onClick={close}>
            {say(phrases.importing.cancel)}
          </button>
          <button type="submit" class="button primary" disabled={!instance || isStale}>
            {say(phrases.importing.open)}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
