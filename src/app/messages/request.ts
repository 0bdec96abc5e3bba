import { remaining } from '../../draft/facts';
import type { Lab, Round } from '../../draft/model';
import { plural, withCommas } from '../../draft/text';
import { HOUR } from '../execution/execution';
import type { MessageOf } from '../state/message';
import { headReply } from './how-to-reply';
import type { LetterContext } from './letter-context';
import {
  findLab,
  findRound,
  isUnplacedAt,
  namedItem,
  seatsIn,
  studentItem,
  vacancyAt,
  writtenAt,
  type Writers,
} from './lookup';
import { aside, blocks, button, facts, list, page, say, type Fact, type Item, type Page, type Part } from './page';

type Cause = MessageOf<'request' | 'open-call'>['event'];

export const requestLetters: Writers<'request' | 'open-call'> = {
  request(message, context) {
    const { draft } = context;
    const { event } = message;
    const lab = findLab(draft, message.lab);
    const number = 'round' in event ? event.round : (message.round ?? 0);
    const round = findRound(draft, 'opening' in event ? event.opening : message.opening);
    const ask = round?.asked.get(lab.id);
    const listed = event.type === 'round-opened' ? event.asked.find((one) => one.lab === lab.id)?.listed : ask?.listed;
    if (!listed) return overtaken(`Round ${number}: a request to ${lab.name}`);
    const candidates = candidateItems(listed, lab, context);
    const seats = seatsIn(draft, number, lab);
    const { roundHours } = context.settings;
    const standing = ask?.answer && ask.answer.recordedAt < message.at ? remaining(draft, ask.answer.take) : null;
    const example = candidates.slice(0, Math.max(1, Math.min(2, seats))).map((item) => item.number ?? 1);
    return page(
      `${roundLabel(event, number)}: ${plural(candidates.length, 'candidate')} for ${lab.name}`,
      aside(occasion(event, lab)),
      say(
        standing
          ? 'Your lab’s answer stands, so you need do nothing. A new answer would replace it.'
          : `Please choose whom ${lab.name} takes in round ${number} of ${draft.roundCount}. Taking nobody is an answer too, and the round waits for it.`,
      ),
      facts(
        ['Seats', seats === lab.quota ? withCommas(seats) : `${withCommas(seats)} left of ${withCommas(lab.quota)}`],
        ['Candidates', withCommas(candidates.length)],
        deadline(round, context, writtenAt(message, context)),
      ),
      button('Answer in the Form', context.labFormUrl(lab.id)),
      list('Candidates', candidates),
      standing && standingAnswer(standing, context),
      say(`To answer in the Form, sign in as ${message.to}.`),
      headReply(context, example.length > 0 ? example : undefined),
      say(
        lab.heads.length > 1 && 'Any head of your lab may answer, and the latest answer counts.',
        'You can replace your answer until the round closes, which is as soon as the last lab has answered.',
        !round?.deadline &&
          roundHours !== null &&
          `The deadline is ${plural(roundHours, 'hour')} after the round’s last request is sent.`,
        hasDeadline(round, context) &&
          context.settings.onDeadline === 'close' &&
          'A lab that has not answered by the deadline takes nobody.',
      ),
    );
  },

  'open-call'(message, context) {
    const { draft } = context;
    const { event } = message;
    const lab = findLab(draft, message.lab);
    const call = draft.call?.opening === message.opening ? draft.call : null;
    const listed = event.type === 'rounds-ended' ? event.unplaced : call?.listed;
    if (!listed) return overtaken(`Unplaced students: a call to ${lab.name}`);
    const time = writtenAt(message, context);
    const students = listed.flatMap((email, i) =>
      isUnplacedAt(draft, email, time) ? [{ ...namedItem(draft, email), number: i + 1 }] : [],
    );
    const { lotteryAt } = draft.schedule;
    return page(
      `The rounds are over: ${lab.name} may ask for more students`,
      aside(occasion(event, lab)),
      say(
        `${lab.name} has room, and some students have no lab yet. If you would like any of them, ask in the Form.`,
        'If not, you need do nothing.',
      ),
      facts(
        ['Vacancies', withCommas(vacancyAt(draft, lab, time))],
        ['Unplaced', withCommas(students.length)],
        lotteryAt !== null && ['Lottery', context.formatTime(lotteryAt)],
      ),
      button('Ask for students', context.labFormUrl(lab.id)),
      list('Unplaced students', students),
      say(
        'Asking places nobody: an admin decides, and you are told of each student you get.',
        'Those who are left go into the lottery, which may also bring students to your lab.',
      ),
    );
  },
};

export function standingAnswer(take: string[], { draft }: LetterContext): Part {
  const students = take.map((email) => namedItem(draft, email));
  return blocks(list('The answer that stands takes', students) || say('The answer that stands takes nobody.'));
}

function overtaken(subject: string): Page {
  return page(subject, say('The draft has changed since this message was due, and its list no longer applies.'));
}

function candidateItems(listed: string[], lab: Lab, { draft, photoUrl }: LetterContext): Item[] {
  return listed.flatMap((email, i) => {
    const student = draft.students.get(email);
    if (!student) return [];
    const note = student.choices.find((choice) => choice.lab === lab.id)?.note;
    return [{ ...studentItem(draft, email), number: i + 1, note, photoUrl: student.photo && photoUrl(student.photo) }];
  });
}

function roundLabel({ type }: Cause, number: number): string {
  if (type === 'heads-reminded') return `Reminder, round ${number}`;
  return type === 'round-reopened' ? `Round ${number} reopened` : `Round ${number}`;
}

function occasion(event: Cause, lab: Lab): string | false {
  switch (event.type) {
    case 'round-opened':
    case 'rounds-ended':
      return false;
    case 'heads-reminded':
      return `No answer has come from ${lab.name} yet.`;
    case 'heads-changed':
      return `You now answer for ${lab.name}.`;
    case 'form-lost':
    case 'form-created':
      return 'Your lab has a new Form, and the old link no longer works. If you sent an answer and got no confirmation, send it again.';
    case 'round-reopened':
      return event.labs.includes(lab.id)
        ? `An admin has reopened round ${event.round}. Your lab’s answers in this and any later round no longer stand.`
        : `An admin has reopened round ${event.round} for another lab. Any answers in later rounds no longer stand.`;
  }
}

function hasDeadline(round: Round | undefined, { settings }: LetterContext): boolean {
  return Boolean(round?.deadline) || settings.roundHours !== null;
}

/** The clock starts only when the round's last request has gone, so one that goes at `sentAt` can give only the earliest time. */
export function deadline(round: Round | undefined, { settings, formatTime }: LetterContext, sentAt?: number): Fact {
  if (round?.deadline) return ['Deadline', formatTime(round.deadline.dueAt)];
  if (settings.roundHours === null) return ['Deadline', 'None set'];
  const hours = plural(settings.roundHours, 'hour');
  if (sentAt === undefined) return ['Deadline', `${hours} after this round’s requests go out`];
  return ['Deadline', `${formatTime(sentAt + settings.roundHours * HOUR)}, or a little later`];
}
