// A correction's reason is free text that may name another student or a lab, so it is never mailed to a student.
import { placements, standingDraw } from '../../draft/facts';
import { fullName, withCommas } from '../../draft/text';
import { findLab, headItem, writtenAt, type Writers } from './lookup';
import { button, facts, link, list, page, say } from './page';
import { isOpen } from './registration';

type News = 'ticket' | 'ticket-voided' | 'result' | 'withdrawn' | 'corrected' | 'released' | 'student-cancelled';

const ticketOf = (pool: string[], email: string): string => `${pool.indexOf(email) + 1} of ${withCommas(pool.length)}`;

export const studentNews: Writers<News> = {
  ticket: ({ event, to }, context) =>
    page(
      `Your lottery ticket is ${event.pool.indexOf(to) + 1}`,
      say('Your lab will be drawn by lottery. The tickets and the seats are now fixed. You need do nothing.'),
      facts(['Your ticket', ticketOf(event.pool, to)], ['Draw', String(event.draw)]),
      list(
        'The draw will use the numbers from',
        event.named.map((title, i) => ({ number: i + 1, title })),
      ),
      say(
        'You will be told your lab when the results are final.',
        'Keep this message: with your ticket and the lottery record, you can then repeat the draw yourself.',
      ),
      link('See the public record', context.publicRecordUrl),
    ),

  'ticket-voided': ({ event }, context) =>
    page(
      'Your lottery ticket no longer counts',
      say(
        `An admin has voided draw ${event.draw}, and your ticket with it. The voided draw stays in the lottery record.`,
      ),
      say(
        'You need do nothing. If there is a new draw, your ticket may have another number.',
        'You will be told your lab when the results are final.',
      ),
      link('See the public record', context.publicRecordUrl),
    ),

  result({ to }, { draft, publicRecordUrl }) {
    const placement = placements(draft).get(to);
    if (!placement) return page('The draft is final', say('It has no placement for you. Please write to an admin.'));
    const lab = findLab(draft, placement.lab);
    const draw = placement.via === 'lottery' && standingDraw(draft);
    return page(
      `Your lab is ${lab.name}`,
      say(`The results are final, and you have a place in ${lab.name}.`),
      list(lab.heads.length === 1 ? 'Head of the lab' : 'Heads of the lab', lab.heads.map(headItem)),
      draw && say('Your lab was drawn by lottery. With your ticket and the lottery record, you can repeat the draw.'),
      draw && facts(['Your ticket', ticketOf(draw.pool, to)], ['Draw', String(draw.number)]),
      draw && (link('See the lottery record', publicRecordUrl) || say('An admin can give you the record.')),
    );
  },

  withdrawn(message, context) {
    const open = isOpen(message, context);
    const late = writtenAt(message, context) > context.draft.closesAt && !context.draft.allowed.has(message.to);
    return page(
      'You have been withdrawn from the draft',
      say('An admin has withdrawn you. Your registration no longer counts, and this draft will not place you.'),
      say(
        'If you did not expect this, write to an admin at once.',
        open && 'The draft has not started, so you may also register again.',
        open && late && 'The deadline has passed, so an admin must then allow it.',
      ),
      open && button('Register again', context.registrationUrl),
    );
  },

  corrected: ({ event: { person } }) =>
    page(
      'Your name or number was corrected',
      say('An admin has corrected your registration. It now reads:'),
      facts(['Name', fullName(person)], ['Student number', person.number]),
      say('Your ranking is unchanged. If this is wrong, write to an admin.'),
    ),

  released(message, context) {
    const open = isOpen(message, context) && !context.draft.students.has(message.to);
    return page(
      'You may register again',
      say(
        'An admin has released you: a placement by an earlier draft no longer keeps you from registering.',
        open
          ? `The deadline for this draft is ${context.formatTime(context.draft.closesAt)}.`
          : 'This holds until a draft places you again.',
      ),
      open && button('Register', context.registrationUrl),
    );
  },

  'student-cancelled': ({ at }, context) =>
    page(
      'The draft is cancelled',
      say(`On ${context.formatTime(at)}, an admin cancelled the draft that you had registered for. It places nobody.`),
      say(
        'Your registration does not carry over: a new draft needs a new one. Any that you have made since then stands.',
      ),
    ),
};
