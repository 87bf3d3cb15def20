import { useCallback, useRef } from 'preact/hooks';
import { classify, type Instance, itemsOf } from 'schedlab';
import { Icon } from '../common/icon.js';
import { InstanceTable } from '../common/instance-table.js';
import { ItemName } from '../common/item-name.js';
import { say } from '../common/language.js';
import { Options, Source, Topics } from '../common/topics.js';
import { usePromise } from '../common/use-promise.js';
import './lessons.css';
import { phrases } from '../text/phrases.js';
import { LESSONS } from './course/index.js';
import { example, exampleAt, lesson, openLesson } from './progress.js';
import { Trial } from './trial.js';
import { YourTurn } from './your-turn.js';

/** A lesson's setups go from job to job, in one table. */
function Setups({ instance }: { instance: Instance }) {
  const [table] = ('setups' in instance && instance.setups) || [];
  if (!table) return null;
  const names = itemsOf(instance).map(({ name = '' }, item) => (
    <ItemName key={name} item={item} name={name} />
  ));
  return (
    <table class="table">
      <thead>
        <tr>
          <th>{say(phrases.lessons.setupFromTo)}</th>
          {names.map((name) => (
            <th key={name.key} class="number">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.times.map((times, from) => (
          <tr key={from}>
            <th scope="row">{names[from]}</th>
            {times.map((time, to) => (
              <td key={to} class="number">
                {from === to ? '–' : time}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Notation({ instance }: { instance: Instance }) {
  const { value } = usePromise(useCallback(() => classify(instance), [instance]));
  return <p class="hint notation">{value && say(phrases.lessons.notation(value.notation))}</p>;
}

export function LessonsView() {
  const heading = useRef<HTMLHeadingElement>(null);
  const { id, title, text, names, group, hasPaper } = lesson.value;
  const { instance } = example.value;
  const at = LESSONS.indexOf(lesson.value);
  const [previous, next] = [LESSONS[at - 1], LESSONS[at + 1]];
  const goTo = (other: string) => {
    openLesson(other);
    heading.current?.focus();
    scrollTo(0, 0);
  };
  return (
    <Topics title={phrases.lessons.lessons} topics={LESSONS} current={id} onChange={openLesson}>
      <article class="card lesson">
        <div class="stack">
          <div>
            <p class="hint">{say(phrases.lessons.place(group, at + 1, LESSONS.length))}</p>
            <h2 class="topic-title" ref={heading} tabIndex={-1}>
              {say(title)}
            </h2>
            {hasPaper && <Source model={instance.model} />}
          </div>
          {text.map((paragraph) => (
            <p key={paragraph.en} class="topic-text">
              {say(paragraph)}
            </p>
          ))}
        </div>
        <div class="stack lesson-instance">
          <h3>{say(phrases.lessons.instance)}</h3>
          <InstanceTable instance={instance} label={say(phrases.lessons.instance)} />
          <Setups instance={instance} />
          <Notation instance={instance} />
        </div>
      </article>
      <Trial>
        {names && (
          <Options
            label={phrases.lessons.version}
            options={names.map((label, index) => ({ id: String(index), label }))}
            current={String(exampleAt.value)}
            onChange={(index) => {
              exampleAt.value = Number(index);
            }}
          />
        )}
      </Trial>
      <YourTurn />
      <div class="row screen-only">
        {previous && (
          <button type="button" class="button" onClick={() => goTo(previous.id)}>
            <Icon name="back" />
            {say(phrases.lessons.previous)}
          </button>
        )}
        {next && (
          <button type="button" class="button push" onClick={() => goTo(next.id)}>
            {say(phrases.lessons.next)}
            <Icon name="forward" />
          </button>
        )}
      </div>
    </Topics>
  );
}
