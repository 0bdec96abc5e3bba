import { shorten } from '../../draft/text';
import { nextStep } from './admin/parts';
import { toAdmins } from './audiences';
import { STAGE_OVER, type Definition } from './definition';
import { ADMIN_LINES, headLine } from './how-to-reply';
import { aside, button, page, say } from './page';

export const refused = toAdmins({
  label: 'Reply refused',
  causes: { 'reply-refused': ({ from }) => [from] },
  letter: ({ event }, _, context) =>
    page(
      'Your reply was not carried out',
      say(`You replied “${shorten(event.line, 200)}”. That was refused, and changed nothing.`),
      aside(event.message),
      nextStep('see in the sidebar where the draft stands.', context),
    ),
});

/** To a head if the event has a lab, else to an admin. */
export const help: Definition<'reply-unclear'> = {
  label: 'Help with replying',
  priority: 'staff',
  causes: { 'reply-unclear': ({ from, lab }) => [{ to: [from], ...(lab !== null && { lab }) }] },
  obsolete: (_, { draft }) => draft.ended !== null && STAGE_OVER,
  write({ event, round }, { draft }, context) {
    const subject = 'Your reply was not understood';
    const unclear = say(
      event.line === ''
        ? 'Your reply had no text above the quoted message, so it changed nothing.'
        : `Your reply began “${shorten(event.line, 200)}”. That was not understood, and changed nothing.`,
    );
    if (event.opening !== draft.openings)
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
        : button('Or answer in the Form', context.labFormUrl),
    );
  },
};
