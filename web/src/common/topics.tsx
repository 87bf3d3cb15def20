import type { Signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import type { Text } from 'schedlab';
import { say } from './language.js';
import './topics.css';

interface Topic {
  id: string;
  title: Text;
  group: Text;
}

interface Props {
  title: Text;
  topics: Topic[];
  current: Signal<string>;
  children: ComponentChildren;
}

/** A view with a list of topics beside the current one. A narrow screen gets a drop-down list instead. */
export function Topics({ title, topics, current, children }: Props) {
  const groups = [...new Set(topics.map(({ group }) => say(group)))].map((label) => ({
    label,
    members: topics.filter(({ group }) => say(group) === label),
  }));
  const show = (id: string) => {
    current.value = id;
  };
  return (
    <div class="topics">
      <div class="topic-index stack screen-only">
        <h1>{say(title)}</h1>
        <select
          aria-label={say(title)}
          value={current.value}
          onChange={(event) => show(event.currentTarget.value)}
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
                aria-current={topic.id === current.value}
                onClick={() => show(topic.id)}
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
