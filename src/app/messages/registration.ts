import type { Adjustment } from '../../draft/events';
import type { Registration } from '../../draft/model';
import { fullName, plural } from '../../draft/text';
import type { LetterContext } from './letter-context';
import { findLab, writtenAt, type AnyMessage, type Writers } from './lookup';
import { aside, blocks, button, facts, list, page, say, type Part } from './page';

const ADJUSTED: Record<Adjustment, string> = {
  'repeat-dropped': 'You named a lab more than once. It counts only where you first named it.',
  'gap-closed': 'You left a gap in your ranking. The later choices moved up, each with its note.',
  'stray-note-dropped': 'You wrote a note without choosing a lab for it. That note was left out.',
};

const ARRIVAL: Record<Registration['via'], string> = {
  form: 'You are registered. This is what was recorded.',
  import: 'An admin has entered your registration for you. Please check it.',
  roster: 'An admin has registered you from the department’s roster, since no ranking had come from you.',
};

/** Refusals that submitting the Form again cannot put right. */
const FINAL = new Set(['closed', 'superseded', 'staff', 'too-many-students']);

export const registrationLetters: Writers<'receipt' | 'held' | 'registration-refused' | 'roster-reminder'> = {
  receipt(message, context) {
    const { registration, adjusted } = message.event;
    const ranking = registration.choices.map(({ lab, note }, i) => ({
      number: i + 1,
      title: findLab(context.draft, lab).name,
      note,
    }));
    return page(
      'Your registration is recorded',
      say(ARRIVAL[registration.via]),
      ...adjusted.map((adjustment) => aside(ADJUSTED[adjustment])),
      facts(
        ['Name', fullName(registration)],
        ['Student number', registration.number],
        ['Submitted', `${context.formatTime(registration.madeAt)}${registration.late ? ' (late, and allowed)' : ''}`],
        registration.photo !== undefined && ['Photo', 'Received'],
      ),
      list('Your ranking', ranking) ||
        say('You have ranked no lab. You will still get one, from an admin or by lottery, after the rounds.'),
      howToChange(registration, message, context),
      say('You will be told your lab when the results are final.'),
    );
  },

  held: (message, context) =>
    page(
      'Your late submission is on hold',
      say(
        `You submitted on ${context.formatTime(message.event.submission.madeAt)}, after the deadline.`,
        'Your submission is kept, but it does not count unless an admin allows it.',
      ),
      aside(whatStands(message, context)),
      isOpen(message, context)
        ? say(
            'Ask an admin to allow it before the draft starts. You need not submit again.',
            'If it is allowed, it is checked like any other and you are told the outcome.',
          )
        : say('The draft has started since, so it can no longer be allowed. Ask an admin what to do.'),
    ),

  'registration-refused'(message, context) {
    const { refused } = message.event;
    return page(
      'Your submission was not accepted',
      say(`What you submitted on ${context.formatTime(refused.madeAt)} was not accepted.`),
      aside(refused.message),
      say(whatStands(message, context)),
      !FINAL.has(refused.code) && isOpen(message, context) && button('Submit again', context.registrationUrl),
    );
  },

  'roster-reminder'(message, context) {
    const { closesAt, roundCount } = context.draft;
    return page(
      'You have not registered yet',
      say(
        'The department expects you in this draft, and has no registration from this address.',
        `You may rank up to ${plural(roundCount, 'lab')}.`,
      ),
      facts(['Deadline', context.formatTime(closesAt)]),
      writtenAt(message, context) > closesAt &&
        aside('The deadline has passed. Submit anyway, and ask an admin to allow it before the draft starts.'),
      button('Register', context.registrationUrl),
      say(`Sign in as ${message.to}. You are registered once a receipt reaches you by mail.`),
    );
  },
};

export function isOpen(message: AnyMessage, context: LetterContext): boolean {
  const endedAt = context.draft.startedAt ?? context.draft.ended?.at;
  return endedAt === undefined || (message.sentAt !== null && message.sentAt < endedAt);
}

function whatStands(message: AnyMessage, context: LetterContext): string {
  const { students, ended } = context.draft;
  if (ended?.phase === 'cancelled') return 'No registration stands in a cancelled draft.';
  const student = students.get(message.to);
  return student && student.madeAt <= writtenAt(message, context)
    ? 'The registration already on record for you still stands.'
    : 'You are not registered.';
}

function howToChange(registration: Registration, message: AnyMessage, context: LetterContext): Part {
  if (!isOpen(message, context)) return say('Registration has ended, so your ranking can no longer be changed.');
  const { closesAt, allowed } = context.draft;
  const prefilled = context.prefilled(registration);
  const notesLost = prefilled?.withNotes === false && registration.choices.some(({ note }) => note !== '');
  const until = allowed.has(message.to) ? 'before the draft starts' : `by ${context.formatTime(closesAt)}`;
  return blocks(
    say(
      allowed.has(message.to) || writtenAt(message, context) <= closesAt
        ? `To change anything, submit the Form again ${until}.`
        : 'The deadline has passed. To change anything, submit the Form again and ask an admin to allow it.',
      'The new submission replaces this one whole.',
      notesLost && 'Your notes are too long for the link, so copy them in again.',
    ),
    button('Change my registration', prefilled?.url ?? context.registrationUrl),
  );
}
