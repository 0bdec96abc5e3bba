import { plural } from '../../draft/text';
import type { Letter } from '../ports/mail';
import type { Kind, Message, MessageOf } from '../state/message';
import { alerts } from './alerts';
import { answerLetters } from './answers';
import { headNews } from './head-news';
import type { LetterContext } from './letter-context';
import { findStudent, type Writers } from './lookup';
import { button, list, page, say, type Page } from './page';
import { registrationLetters } from './registration';
import { requestLetters } from './request';
import { seal } from './seal';
import { studentNews } from './student-news';
import { summaries } from './summaries';

export { MARKER } from './seal';

const WRITERS: Writers<Kind> = {
  ...registrationLetters,
  ...studentNews,
  ...requestLetters,
  ...answerLetters,
  ...headNews,
  ...summaries,
  ...alerts,
};

export function writeLetter(message: Message, context: LetterContext): Letter {
  const { title, admins } = context.settings;
  return seal(compose(message, context), {
    title,
    greeting: greeting(message, context),
    contacts: admins.includes(message.to) ? [] : admins,
    replyTag: context.replyTag,
  });
}

function compose<K extends Kind>(message: MessageOf<K>, context: LetterContext): Page {
  return WRITERS[message.kind](message, context);
}

/** Every letter's first line, so none can be mistaken for a command if it comes back as a reply. */
function greeting({ to, lab }: Message, { draft }: LetterContext): string {
  const head = draft.labs.get(lab ?? '')?.heads.find(({ email }) => email === to);
  const name = head?.name ?? findStudent(draft, to)?.givenName;
  return name ? `Dear ${name},` : 'Hello,';
}

export interface LastingProblem {
  code: string;
  message: string;
  since: number;
}

/** Tells the admins of failures that last. Without `formatTime` it does not say since when. */
export function problemLetter(
  problems: LastingProblem[],
  sheetUrl: string,
  title: string,
  formatTime?: (time: number) => string,
): Letter {
  const items = problems.map(({ code, message, since }) => ({
    title: message,
    detail: formatTime ? `Since ${formatTime(since)} · code ${code}` : `Code ${code}`,
  }));
  const alert = page(
    `The draft needs you: ${plural(problems.length, 'problem')}`,
    say('Something has kept failing, and the draft may be held up until it is put right.'),
    list('What is wrong', items),
    say('Next: choose DRAP, then Open sidebar, in the Sheet’s menu. You will not be told of this again.'),
    button('Open the Sheet', sheetUrl),
  );
  return seal(alert, { title, greeting: 'Hello,', contacts: [], replyTag: null });
}
