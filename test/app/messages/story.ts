import { writeLetter } from '../../../src/app/messages';
import type { Letter } from '../../../src/app/ports/mail';
import type { Kind, Message } from '../../../src/app/state/message';
import { address, DAY, lab, play } from '../../draft/play';
import { deskOf, messageOf, TAG, type Game } from './letter-context';

export const REASON = 'Private: ben@example.edu asked about Soil Lab';
export const STUDENTS = ['ana', 'ben', 'cai', 'dee', 'eli', 'fay'];

const INVITING = ['request', 'registration-closed', 'round-summary', 'overdue', 'rounds-over', 'reply-help'];

export interface Told {
  message: Message;
  letter: Letter;
}

/**
 * A draft with every kind of message in it, each written when it was due.
 * `mark` is added to every name and note; `after` is called after each message.
 */
export function story({ mark = '', after = (() => {}) as (game: Game, told: Told[]) => void } = {}) {
  const labs = [lab('optics', 2), lab('robots', 1), lab('soil', 3)].map((one) => ({ ...one, name: one.name + mark }));
  labs[0]!.heads = [{ email: address('optics'), name: `Dr Olga Reyes${mark}` }, { email: address('cohead') }];
  let game = play(labs);
  const told: Told[] = [];
  const reason = REASON + mark;

  function tell(kind: Kind, to: string, cause: Parameters<typeof messageOf>[3], id?: string) {
    const message = messageOf(game, kind, to, cause, id);
    const context = deskOf(game, { replyTag: INVITING.includes(kind) ? TAG : null });
    context.settings.title += mark;
    told.push({ message, letter: writeLetter(message, context) });
    after(game, told);
  }
  const head = (kind: Kind, id: string, cause: Parameters<typeof messageOf>[3]) => tell(kind, id, cause, id);
  function register(name: string, ranks: string[], photo?: string) {
    const choices = ranks.map((id) => ({
      lab: id,
      note: id && `A note from ${name} to ${id}.\nA second line.${mark}`,
    }));
    game.register(name, [], {
      choices,
      familyName: `Example${mark}`,
      number: `20260000${STUDENTS.indexOf(name) + 1}`,
      photo,
    });
  }

  tell('roster-reminder', 'ana', { type: 'roster-reminded', count: 1 });
  register('ana', ['optics', '', 'robots', 'optics'], 'photo-of-ana');
  tell('receipt', 'ana', 'student-registered');
  register('ben', ['optics', 'soil']);
  register('cai', ['optics', 'robots']);
  register('dee', ['robots']);
  register('eli', []);
  game.register('fay', ['soil'], { number: '202600001' });
  tell('registration-refused', 'fay', 'submission-refused');
  game.clock.now += 15 * DAY;
  register('fay', ['optics']);
  tell('held', 'fay', 'submission-held');
  tell('registration-closed', 'admin', { type: 'deadline-passed' });
  tell('schedule-missed', 'admin', { type: 'schedule-missed', step: 'start', message: 'Nobody can answer for a lab.' });
  tell('form-replaced', 'admin', { type: 'form-lost', form: 'f', lab: null, unread: 2 });
  game.run({ type: 'allow', email: address('fay') });
  const person = { email: address('eli'), number: '007', givenName: 'Elias', familyName: `Example${mark}` };
  game.run({ type: 'correct-student', person, reason });
  tell('corrected', 'eli', 'student-corrected');

  game.run({ type: 'start' });
  head('request', 'optics', 'round-opened');
  tell('round-summary', 'admin', 'round-opened');
  head('reply-help', 'optics', {
    type: 'reply-unclear',
    from: '',
    code: '',
    lab: 'optics',
    opening: 1,
    line: `Both${mark}`,
  });
  tell('reply-refused', 'admin', { type: 'reply-refused', from: '', line: 'START', message: 'It has started.' });
  game.answer('optics', ['ana']);
  head('answer-accepted', 'optics', 'lab-answered');
  game.answer('optics', ['ana', 'ben', 'cai']);
  head('answer-refused', 'optics', 'submission-refused');
  game.run({ type: 'withdraw', email: address('fay'), reason });
  tell('withdrawn', 'fay', 'student-withdrawn');
  head('student-left', 'optics', 'student-withdrawn');
  game.run({ type: 'move-round-deadline', dueAt: game.clock.now + DAY });
  game.run({ type: 'remind-heads' });
  head('request', 'robots', 'heads-reminded');
  tell('overdue', 'admin', { type: 'round-overdue', labs: ['robots'] });
  game.run({ type: 'close-round', reason });
  head('answer-accepted', 'robots', 'lab-answered');
  head('request', 'soil', 'round-opened');
  game.run({ type: 'reopen', round: 1, labs: ['robots'], reason });
  head('request', 'robots', 'round-reopened');
  head('request', 'optics', 'round-reopened');
  head('answers-dropped', 'soil', 'round-reopened');
  tell('round-summary', 'admin', 'round-reopened');
  game.answer('robots', ['dee']);
  game.run({
    type: 'change-heads',
    lab: 'soil',
    heads: [{ email: address('new') }, { email: address('soil') }],
    reason,
  });
  tell('heads-changed', 'new', 'heads-changed', 'soil');
  tell('request', 'new', 'heads-changed', 'soil');
  game.answer('soil', []);

  tell('rounds-over', 'admin', 'rounds-ended');
  head('open-call', 'soil', 'rounds-ended');
  game.answer('soil', ['cai']);
  head('call-received', 'soil', 'students-requested');
  const placements = [
    { email: address('cai'), lab: 'soil' },
    { email: address('ben'), lab: 'optics' },
  ];
  game.run({ type: 'place', placements });
  head('placed', 'soil', 'students-placed');
  game.run({ type: 'unplace', email: address('ben'), reason });
  head('unplaced', 'optics', 'placement-undone');
  game.run({ type: 'set-lottery-quotas', seats: 'suggested' });
  game.run({ type: 'freeze', named: [`Lotto 6/45 of 20 July${mark}`] });
  tell('ticket', 'eli', 'pool-frozen');
  game.run({ type: 'void-lottery', reason });
  tell('ticket-voided', 'eli', 'lottery-voided');
  game.run({ type: 'run-lottery' });
  tell('drawn', 'admin', 'lottery-drawn');
  game.run({ type: 'finalize' });
  tell('result', 'ana', 'draft-finalized');
  tell('result', 'eli', 'draft-finalized');
  head('roster', 'optics', 'draft-finalized');
  tell('finalized', 'admin', 'draft-finalized');

  game = play(labs, { previous: game.draft });
  game.run({ type: 'release', email: address('ana'), reason });
  tell('released', 'ana', 'student-released');
  register('ana', ['soil']);
  game.run({ type: 'cancel', reason });
  tell('student-cancelled', 'ana', 'draft-cancelled');
  head('head-cancelled', 'soil', 'draft-cancelled');
  tell('admin-cancelled', 'admin', 'draft-cancelled');
  return told;
}
