import { useState } from 'preact/hooks';
import { Icon } from '../common/icon.js';
import { ItemName } from '../common/item-name.js';
import { say } from '../common/language.js';
import type { Frame } from '../steps/recording.js';
import { phrases } from '../text/phrases.js';
import './practice.css';

/** The answers given to a step's question, in order. It is settled by a right one, or by giving up. */
interface Tries {
  given: number[];
  settled: boolean;
}

type Quiz = ReturnType<typeof useQuiz>;

/** The question of the next step, and how the person has done so far. */
export function useQuiz(frames: Frame[], at: number, practising: boolean) {
  const [tries, setTries] = useState<Record<number, Tries>>({});
  const { given = [], settled = false } = tries[at + 1] ?? {};
  const question = practising && !settled ? frames[at + 1]?.question : undefined;
  const answerAt = (step: number, place: number) =>
    frames[step]?.question?.answers[tries[step]?.given.at(place) ?? -1];
  const asked = Object.keys(tries).map(Number);
  return {
    question,
    given,
    /** The right answer that led to the step on show. */
    accepted: practising && answerAt(at, -1)?.right ? answerAt(at, -1) : undefined,
    asked: asked.length,
    right: asked.filter((step) => answerAt(step, 0)?.right).length,
    hasQuestions: !practising || frames.some((frame) => frame.question),
    /** Tells whether the answer is right. */
    answer(index: number): boolean {
      const isRight = Boolean(question?.answers[index]?.right);
      setTries({ ...tries, [at + 1]: { given: [...given, index], settled: isRight } });
      return isRight;
    },
    giveUp: () => question && setTries({ ...tries, [at + 1]: { given, settled: true } }),
    restart: () => setTries({}),
    sentence: frames[at]?.text,
  };
}

export function Score({ quiz, onRestart }: { quiz: Quiz; onRestart(): void }) {
  if (quiz.asked === 0) return null;
  const restart = () => {
    onRestart();
    quiz.restart();
  };
  return (
    <span class="score">
      <span class="badge good">{say(phrases.practice.score(quiz.right, quiz.asked))}</span>
      <button type="button" class="button quiet" onClick={restart}>
        {say(phrases.practice.again)}
      </button>
    </span>
  );
}

export function Verdict({ quiz: { accepted, sentence } }: { quiz: Quiz }) {
  if (!accepted) return null;
  // Some answers give the step's own sentence as their reason.
  const why = accepted.why.en === sentence?.en ? '' : accepted.why;
  return (
    <p class="feedback" data-right="true">
      <Icon name="check" />
      {say(phrases.practice.right(accepted.label, why))}
    </p>
  );
}

export function QuestionBox({ quiz, onAnswer }: { quiz: Quiz; onAnswer(index: number): void }) {
  const { question, given, hasQuestions } = quiz;
  if (!hasQuestions) return <p class="hint">{say(phrases.practice.noQuestions)}</p>;
  if (!question) return null;
  const wrong = question.answers[given.at(-1) ?? -1];
  return (
    <fieldset class="question" aria-label={say(question.prompt)}>
      <p role="status">{say(question.prompt)}</p>
      <div class="row">
        {question.answers.map(({ label, item }, index) => (
          <button
            key={index}
            type="button"
            class="button"
            data-wrong={given.includes(index)}
            onClick={() => onAnswer(index)}
          >
            {item === undefined ? say(label) : <ItemName item={item} name={say(label)} />}
          </button>
        ))}
      </div>
      {wrong && (
        <p class="feedback" role="alert" data-right="false">
          <Icon name="close" />
          {say(phrases.practice.wrong(wrong.label, wrong.why))}
        </p>
      )}
    </fieldset>
  );
}
