import type { JSX } from 'preact';
import type { Guidance, Question } from '../../../app/import/import-preview';
import { Options, Tick } from '../../parts/fields';
import { plural } from '../../text/words';

/** More than this many answers go into a list that drops down. */
const MOST_BUTTONS = 6;

interface Props {
  questions: Question[];
  /** What the admin has answered, which the preview may not show yet. */
  answers: Guidance['answers'];
  onAnswer: (question: string, option: string) => void;
}

export function Questions({ questions, answers, onAnswer }: Props): JSX.Element | null {
  if (questions.length === 0) return null;
  const open = questions.filter(({ answer }) => answer === null).length;
  return (
    <details class="questions" open={open > 0}>
      <summary>
        {open > 0
          ? `${plural(open, 'question')} to answer`
          : `Change your ${questions.length === 1 ? 'answer' : 'answers'}`}
      </summary>
      {questions.map(({ id, text, example, options, answer }) => {
        const chosen = answers.find(({ question }) => question === id)?.option ?? answer;
        return (
          <fieldset key={id} class={`question ${answer === null ? 'open' : ''}`}>
            <legend>{text}</legend>
            <small>{example}</small>
            {options.length > MOST_BUTTONS ? (
              <select
                aria-label={text}
                value={chosen ?? ''}
                onChange={(event) => onAnswer(id, event.currentTarget.value)}
              >
                <Options
                  options={[{ id: '', text: 'Choose…' }, ...options].map((option) => ({
                    value: option.id,
                    text: option.text,
                  }))}
                />
              </select>
            ) : (
              options.map((option) => (
                <Tick
                  key={option.id}
                  group={id}
                  label={option.text}
                  value={option.id === chosen}
                  onChange={() => onAnswer(id, option.id)}
                />
              ))
            )}
          </fieldset>
        );
      })}
    </details>
  );
}
