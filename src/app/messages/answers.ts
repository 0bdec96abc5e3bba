import { remaining } from '../../draft/facts';
import type { Lab } from '../../draft/model';
import { plural, withCommas } from '../../draft/text';
import type { MessageOf } from '../state/message';
import { replyAgain } from './how-to-reply';
import type { LetterContext } from './letter-context';
import { findLab, findRound, namedItem, seatsIn, studentItem, writtenAt } from './lookup';
import type { AnyMessage, Writers } from './lookup';
import { aside, blocks, button, facts, link, list, page, say, type Item, type Part } from './page';
import { standingAnswer } from './request';

export const answerLetters: Writers<'answer-accepted' | 'answer-refused' | 'answers-dropped' | 'call-received'> = {
  'answer-accepted'(message, context) {
    const { draft } = context;
    const { event } = message;
    const lab = findLab(draft, event.lab);
    const students = event.take.map((email) => studentItem(draft, email));
    const left = Math.max(0, seatsIn(draft, event.round, lab) - remaining(draft, event.take).length);
    const open = isRoundOpen(message, context);
    return page(
      `Round ${event.round}: ${lab.name} takes ${students.length === 0 ? 'nobody' : plural(students.length, 'student')}`,
      say(whoAnswered(event, lab)),
      facts(['Taken', withCommas(students.length)], ['Seats left', `${withCommas(left)} of ${withCommas(lab.quota)}`]),
      list('Taken in this round', students),
      say(
        open
          ? 'You can replace this answer until the round closes.'
          : 'The round has closed. If this answer is a mistake, ask an admin to reopen it.',
        students.length > 0 && 'Students are not told until the results are final.',
      ),
      open && link('Replace the answer', context.labFormUrl(lab.id)),
      open && replyAgain(context),
    );
  },

  'answer-refused'(message, context) {
    const { refused } = message.event;
    const lab = findLab(context.draft, refused.lab);
    return page(
      `Your answer for ${lab.name} was not accepted`,
      say(`What you sent on ${context.formatTime(refused.madeAt)} was not accepted, and changed nothing.`),
      aside(refused.message),
      whatStands(lab, message, context),
    );
  },

  'answers-dropped'({ event, lab }, { draft }) {
    const { name } = findLab(draft, lab);
    return page(
      `Round ${event.round} reopened: later rounds start over for ${name}`,
      say(
        `An admin has reopened round ${event.round}, so the rounds after it will be run again.`,
        `Whatever ${name} was asked or answered after round ${event.round} no longer stands, and students it took in those rounds are unplaced again.`,
      ),
      say('You need do nothing now. You will get a new request when your lab has candidates.'),
    );
  },

  'call-received'({ event }, context) {
    const lab = findLab(context.draft, event.lab);
    const students = event.students.map((email) => namedItem(context.draft, email));
    return page(
      `${lab.name} asks for ${students.length === 0 ? 'nobody' : plural(students.length, 'student')}`,
      say(`The request that ${event.by} made for ${lab.name} is recorded. It replaces any earlier one.`),
      list('Asked for', students),
      students.length > 0 && say('Nobody is placed yet. An admin decides, and you are told of each student you get.'),
      link('Change the request', context.labFormUrl(lab.id)),
    );
  },
};

function whoAnswered({ via, by, round }: MessageOf<'answer-accepted'>['event'], lab: Lab): string {
  if (via === 'closed') return `Round ${round} was closed before ${lab.name} had answered, so it takes nobody in it.`;
  if (via === 'admin') return `An admin, ${by}, has answered for ${lab.name} in round ${round}.`;
  return `The answer that ${by} gave for ${lab.name} in round ${round} is recorded.`;
}

function isRoundOpen(message: AnyMessage, context: LetterContext): boolean {
  const round = findRound(context.draft, message.opening);
  const closedAt = round?.closedAt ?? context.draft.ended?.at ?? Infinity;
  return round !== undefined && closedAt > writtenAt(message, context);
}

function whatStands(lab: Lab, message: AnyMessage, context: LetterContext): Part {
  const { draft } = context;
  if (draft.ended?.phase === 'cancelled') return say('The draft is cancelled, and places nobody.');
  const round = findRound(draft, message.opening);
  const ask = round?.asked.get(lab.id);
  if (round && ask && isRoundOpen(message, context))
    return blocks(
      say(
        `Round ${round.number} is open, and ${lab.name} has ${plural(seatsIn(draft, round.number, lab), 'seat')} in it.`,
        !ask.answer && 'No answer stands for it yet.',
      ),
      ask.answer && standingAnswer(remaining(draft, ask.answer.take), context),
      button('Answer in the Form', context.labFormUrl(lab.id)),
      replyAgain(context),
    );
  const taken = draft.rounds.flatMap(({ asked }) => remaining(draft, asked.get(lab.id)?.answer?.take ?? []));
  const requested = draft.call?.wishes.get(lab.id)?.students ?? [];
  const items = (emails: string[]): Item[] => emails.map((email) => namedItem(draft, email));
  return blocks(
    list('Taken in the rounds, as before', items(taken)) || say(`${lab.name} has taken nobody in the rounds.`),
    list('Asked for after the rounds', items(remaining(draft, requested))),
  );
}
