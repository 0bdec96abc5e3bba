import { plural, shorten } from '../../draft/text';
import { ADMIN_LINES, adminReply, headLine } from './how-to-reply';
import { findLab, findRound, type Writers } from './lookup';
import { aside, button, link, list, page, say } from './page';
import { nextStep } from './summaries';

type Alert = 'overdue' | 'admin-cancelled' | 'schedule-missed' | 'form-replaced' | 'reply-refused' | 'reply-help';

export const alerts: Writers<Alert> = {
  overdue({ event, round, opening }, context) {
    const dueAt = findRound(context.draft, opening)?.deadline?.dueAt;
    const labs = event.labs.map((id) => {
      const { name, heads } = findLab(context.draft, id);
      return { title: name, detail: heads.map(({ email }) => email).join(', ') };
    });
    return page(
      `Round ${round} is overdue: ${plural(labs.length, 'lab has', 'labs have')} not answered`,
      say(
        dueAt !== undefined && `The deadline was ${context.formatTime(dueAt)}.`,
        'The round stays open until these labs answer or you close it. You will not be told again.',
      ),
      list('Missing', labs),
      nextStep('in the sidebar, remind the heads, answer for a lab, move the deadline or close the round.', context),
      adminReply(context, 'close'),
    );
  },

  'admin-cancelled': ({ event, actor }, context) =>
    page(
      'The draft is cancelled',
      say(`${actor} has cancelled the draft. The reason: ${event.reason}`),
      say('The Forms are closed and nobody is placed. The registrations stay on record.'),
      nextStep('create a new draft in the sidebar when you are ready. Students will need to register again.', context),
    ),

  'schedule-missed': ({ event }, context) =>
    page(
      event.step === 'start' ? 'The draft did not start as scheduled' : 'The lottery did not run as scheduled',
      say(`The scheduled ${event.step} was refused, and will not be tried again by itself.`),
      aside(event.message),
      nextStep('put that right in the sidebar, then take the step by hand or schedule it again.', context),
    ),

  'form-replaced'({ event }, context) {
    const form = event.lab === null ? 'The registration Form' : `The Form of ${findLab(context.draft, event.lab).name}`;
    return page(
      `${form} had to be replaced`,
      say(`${form} can no longer be opened, so a new one takes its place. All that was recorded still stands.`),
      event.unread > 0 &&
        aside(
          `${plural(event.unread, 'response')} to the old Form could not be read.`,
          'Anyone who submitted and got no mail about it must submit again.',
        ),
      nextStep(
        event.lab === null
          ? 'give students the new link, which the sidebar shows. The old link no longer works.'
          : 'nothing. The lab’s heads get the new link whenever they have something to answer.',
        context,
      ),
      event.lab === null && link('The new registration Form', context.registrationUrl),
    );
  },

  'reply-refused': ({ event }, context) =>
    page(
      'Your reply was not carried out',
      say(`You replied “${shorten(event.line, 200)}”. That was refused, and changed nothing.`),
      aside(event.message),
      nextStep('see in the sidebar where the draft stands.', context),
    ),

  'reply-help'({ event, round, opening }, context) {
    const subject = 'Your reply was not understood';
    const unclear = say(
      event.line === ''
        ? 'Your reply had no text above the quoted message, so it changed nothing.'
        : `Your reply began “${shorten(event.line, 200)}”. That was not understood, and changed nothing.`,
    );
    if (event.opening !== opening)
      return page(
        subject,
        unclear,
        aside(
          'It answers a message from a stage that has ended, so no other reply to that message can count.',
          'If a newer one has reached you, it says how to answer.',
        ),
      );
    const adminLine = ADMIN_LINES[round === 0 ? 'start' : round === null ? 'lottery' : 'close'];
    return page(
      subject,
      unclear,
      aside(
        `Send a new reply to ${context.replyTag === null ? 'the original' : 'this'} message, keeping the subject.`,
        event.lab === null ? adminLine : headLine(),
      ),
      event.line.endsWith('…') && say('Your list may have run on to a second line. List numbers keep it short.'),
      say('Put nothing else on that line. This help is sent only once: another unclear reply gets no answer.'),
      event.lab === null
        ? button('Or open the Sheet', context.sheetUrl)
        : button('Or answer in the Form', context.labFormUrl(event.lab)),
    );
  },
};
