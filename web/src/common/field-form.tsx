import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import type { Field, SchedlabError } from 'schedlab';
import { Icon } from './icon.js';
import { say } from './language.js';
import { readNumber } from './numbers.js';

/** A catalog field, or one of the page's own, which needs only a name and a label. */
export type FormField = Pick<Field, 'name' | 'label'> & Partial<Field>;

/** What stands in each field, exactly as typed. */
export type FieldTexts = Record<string, string>;

/** The values to hand to the package. A blank field is left out, so that its default applies. */
export function fieldValues(fields: FormField[], texts: FieldTexts): Record<string, number | string> {
  const values: Record<string, number | string> = {};
  for (const { name, type } of fields) {
    const text = texts[name]?.trim();
    if (text) values[name] = type === 'choice' ? text : readNumber(text);
  }
  return values;
}

/** The package names a place by its path in the data; a person knows it by its label. */
export function explain({ text, path }: SchedlabError, label: string): string {
  const message = say(text);
  const at = path ? message.indexOf(path) : -1;
  if (!path || at < 0) return message;
  // A bracket straight after the path would only repeat the label.
  return message.slice(0, at) + label + message.slice(at + path.length).replace(/^( \(.*?\)|（.*?）)/, '');
}

export function Problem({ id, children }: { id?: string; children: ComponentChildren }) {
  return (
    <p class="problem" id={id} role="alert">
      <Icon name="warning" />
      <span>{children}</span>
    </p>
  );
}

interface InputProps {
  field: FormField;
  text: string;
  onChange(text: string): void;
  error?: SchedlabError;
}

export function FieldInput({ field, text, onChange, error }: InputProps) {
  const id = useId();
  const common = {
    id,
    name: field.name,
    'aria-invalid': error && true,
    'aria-describedby': error && `${id}-problem`,
  };
  return (
    <>
      <div class="field">
        <label for={id}>
          {say(field.label)} {field.symbol && <var>{field.symbol}</var>}
        </label>
        {field.type === 'choice' ? (
          <select
            {...common}
            value={text || String(field.default ?? '')}
            onChange={(event) => onChange(event.currentTarget.value)}
          >
            {field.default === null && !text && <option value="" />}
            {field.choices?.map(({ value, label }) => (
              <option key={value} value={value}>
                {say(label)}
              </option>
            ))}
          </select>
        ) : (
          <input
            {...common}
            type="text"
            autocomplete="off"
            value={text}
            placeholder={String(field.default ?? '')}
            onInput={(event) => onChange(event.currentTarget.value)}
          />
        )}
      </div>
      {error && <Problem id={`${id}-problem`}>{explain(error, say(field.label))}</Problem>}
    </>
  );
}

/** The error whose path ends in the field's name. */
export function errorAt(field: { name: string }, errors: SchedlabError[]): SchedlabError | undefined {
  return errors.find(({ path }) => path === field.name || path === `parameters.${field.name}`);
}

interface FormProps {
  fields: FormField[];
  texts: FieldTexts;
  onChange(texts: FieldTexts): void;
  /** Each is shown at the field that its path names. */
  errors?: SchedlabError[];
}

export function FieldForm({ fields, texts, onChange, errors = [] }: FormProps) {
  return (
    <div class="fields">
      {fields.map((field) => (
        <FieldInput
          key={field.name}
          field={field}
          text={texts[field.name] ?? ''}
          error={errorAt(field, errors)}
          onChange={(text) => onChange({ ...texts, [field.name]: text })}
        />
      ))}
    </div>
  );
}
