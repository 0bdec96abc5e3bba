import type { Guidance, Question } from './import-preview';

export interface Option<T> {
  id: string;
  text: string;
  value: T;
}

/** Collects what has to be asked about a table. A question that has been answered stays listed, so it can be changed. */
export interface Asker {
  questions: Question[];
  /** The value of the option that was chosen, if one was. */
  ask<T>(question: Omit<Question, 'options' | 'answer'>, options: Option<T>[]): T | undefined;
  open(): Question[];
}

export function asker(answers: Guidance['answers']): Asker {
  const questions: Question[] = [];
  return {
    questions,
    ask(question, options) {
      const given = answers.find((answer) => answer.question === question.id)?.option;
      const chosen = options.find(({ id }) => id === given);
      questions.push({
        ...question,
        options: options.map(({ id, text }) => ({ id, text })),
        answer: chosen?.id ?? null,
      });
      return chosen?.value;
    },
    open: () => questions.filter(({ answer }) => answer === null),
  };
}

const OPTIONS_NAMED = 5;

/** For where nobody can be asked. */
export function inWords({ text, example, options }: Question): string {
  const named = options.slice(0, OPTIONS_NAMED).map((option) => option.text.replace(/\.$/, ''));
  const rest = options.length > named.length ? ' / …' : '';
  return `${text} ${example} The import dialog offers these answers: ${named.join(' / ')}${rest}.`;
}
