import type { ComponentChildren } from 'preact';
import { useEffect, useId, useRef } from 'preact/hooks';
import type { ModelId, Text } from 'schedlab';
import { say } from './language.js';
import { modelInfo } from './models.js';
import './topics.css';

interface Topic {
  id: string;
  title: Text;
  group: Text;
}

interface Props {
  title: Text;
  topics: Topic[];
  current: string;
  onChange(id: string): void;
  children: ComponentChildren;
}

/** A view with a list of topics beside the current one. A narrow screen gets a drop-down list instead. */
export function Topics({ title, topics, current, onChange, children }: Props) {
  const groups = [...new Set(topics.map(({ group }) => say(group)))].map((label) => ({
    label,
    members: topics.filter(({ group }) => say(group) === label),
  }));
  const index = useRef<HTMLDivElement>(null);
  // A long list scrolls by itself. `scrollIntoView` would move the page too.
  useEffect(() => {
    const list = index.current;
    const entry = list?.querySelector<HTMLElement>('[aria-current="true"]');
    if (!list || !entry) return;
    const below = entry.offsetTop - list.scrollTop;
    if (below < 0 || below > list.clientHeight - 3 * entry.offsetHeight)
      list.scrollTop = entry.offsetTop - list.clientHeight / 2;
  }, [current]);
  return (
    <div class="topics">
      <div ref={index} class="topic-index stack screen-only">
        <h1>{say(title)}</h1>
        <select
          aria-label={say(title)}
          value={current}
          onChange={(event) => onChange(event.currentTarget.value)}
        >
          {groups.map(({ label, members }) => (
            <optgroup key={label} label={label}>
              {members.map((topic) => (
                <option key={topic.id} value={topic.id}>
                  {say(topic.title)}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
        {groups.map(({ label, members }) => (
          <fieldset key={label}>
            <legend class="hint">{label}</legend>
            {members.map((topic) => (
              <button
                key={topic.id}
                type="button"
                aria-current={topic.id === current}
                onClick={() => {
                  onChange(topic.id);
                  scrollTo(0, 0);
                }}
              >
                {say(topic.title)}
              </button>
            ))}
          </fieldset>
        ))}
      </div>
      <div class="topic stack">{children}</div>
    </div>
  );
}

/** The paper that a model comes from, in full. */
export function Source({ model }: { model: ModelId }) {
  return <p class="hint source">{say(modelInfo(model).reference)}</p>;
}

interface OptionsProps {
  label: Text;
  options: { id: string; label: Text }[];
  current: string;
  onChange(id: string): void;
}

/** The few versions of one topic, all in view. */
export function Options({ label, options, current, onChange }: OptionsProps) {
  const name = useId();
  return (
    <fieldset class="row topic-options">
      <legend class="hint">{say(label)}</legend>
      {options.map(({ id, label }) => (
        <label key={id} class="check">
          <input type="radio" name={name} checked={id === current} onChange={() => onChange(id)} />
          {say(label)}
        </label>
      ))}
    </fieldset>
  );
}
