import { signal } from '@preact/signals';
import { useRef } from 'preact/hooks';
import { Icon } from '../common/icon.js';
import { InstanceTable } from '../common/instance-table.js';
import { say } from '../common/language.js';
import { modelInfo } from '../common/models.js';
import { notifyError } from '../common/notices.js';
import { PAPERS } from '../common/papers.js';
import { Topics } from '../common/topics.js';
import { loadInstance } from '../solve/state/loading.js';
import { CLAIM_LESSONS } from './claim-lessons.js';
import type { Lesson } from './lesson.js';
import './lessons.css';
import { phrases } from '../text/phrases.js';
import { MODEL_LESSONS } from './model-lessons.js';
import { EXACT, Trial } from './trial.js';

const LESSONS = [
  ...MODEL_LESSONS.map((lesson) => ({ ...lesson, group: phrases.lessons.models })),
  ...CLAIM_LESSONS.map((lesson) => ({ ...lesson, group: phrases.lessons.claims })),
];

const current = signal('flow-shop');

function openInSolve({ instance, title, solvers }: Lesson): void {
  loadInstance({ ...instance, name: say(title) }, { solvers: [...solvers, EXACT], solve: true }).catch(
    notifyError,
  );
}

export function LessonsView() {
  const heading = useRef<HTMLHeadingElement>(null);
  const at = LESSONS.findIndex(({ id }) => id === current.value);
  const [lesson, next] = [LESSONS[at] as Lesson, LESSONS[at + 1]];
  const { id, name } = modelInfo(lesson.instance.model);
  const goOn = () => {
    current.value = next?.id ?? lesson.id;
    heading.current?.focus();
  };
  return (
    <Topics title={phrases.lessons.lessons} topics={LESSONS} current={current}>
      <article class="card lesson">
        <div class="stack">
          <div>
            <h2 class="topic-title" ref={heading} tabIndex={-1}>
              {say(lesson.title)}
            </h2>
            <p class="hint">
              {say(name)} · {say(PAPERS[id] ?? name)}
            </p>
          </div>
          {lesson.text.map((paragraph) => (
            <p key={paragraph.en} class="topic-text">
              {say(paragraph)}
            </p>
          ))}
        </div>
        <div class="stack lesson-instance">
          <div class="card-head">
            <h3>{say(phrases.lessons.instance)}</h3>
            <button type="button" class="button" onClick={() => openInSolve(lesson)}>
              {say(phrases.lessons.openInSolve)}
            </button>
          </div>
          <InstanceTable instance={lesson.instance} label={say(phrases.lessons.instance)} />
        </div>
      </article>
      <Trial key={lesson.id} lesson={lesson} />
      {next && (
        <button type="button" class="button push" onClick={goOn}>
          {say(phrases.lessons.next)}
          <Icon name="forward" />
        </button>
      )}
    </Topics>
  );
}
