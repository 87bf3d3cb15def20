import { useState } from 'preact/hooks';
import type { Question, Text } from 'schedlab';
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
    hasQuestions: frames.some((frame) => frame.question),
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

function Feedback({
  answer: { label, right, why },
  beside,
}: {
  answer: Question['answers'][number];
  beside?: Text;
}) {
  // Some answers give the step's own sentence as their reason.
  const reason = why.en === beside?.en ? '' : why;
  return (
    <p class="feedback" data-right={right}>
      <Icon name={right ? 'check' : 'close'} />
      {say((right ? phrases.practice.right : phrases.practice.wrong)(label, reason))}
    </p>
  );
}

interface Props {
  quiz: Quiz;
  isOver: boolean;
  onAnswer(index: number): void;
  onRestart(): void;
}

/** It stays between questions, so that nothing below it moves. */
export function QuestionBox({ quiz, isOver, onAnswer, onRestart }: Props) {
  const { question, given, accepted, sentence, asked, right } = quiz;
  const words = phrases.practice;
  const wrong = question?.answers[given.at(-1) ?? -1];
  const idle = quiz.hasQuestions ? (isOver ? words.finished : words.goOn) : words.noQuestions;
  const restart = () => {
    onRestart();
    quiz.restart();
  };
  return (
    <div class="question" data-open={Boolean(question)}>
      <div class="question-body" aria-live="polite">
        {accepted && !wrong && <Feedback answer={accepted} beside={sentence} />}
        {question ? (
          <fieldset aria-label={say(question.prompt)}>
            <p class="prompt">{say(question.prompt)}</p>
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
          </fieldset>
        ) : (
          <p class="muted">{say(idle)}</p>
        )}
        {wrong && <Feedback answer={wrong} />}
      </div>
      {asked > 0 && <span class="badge">{say(words.score(right, asked))}</span>}
      {asked > 0 && isOver && (
        <button type="button" class="button" onClick={restart}>
          {say(words.again)}
        </button>
      )}
    </div>
  );
}
