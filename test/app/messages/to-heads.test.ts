import { describe, expect, it } from 'vitest';
import { writeLetter } from '../../../src/app/messages';
import { DEFAULT_SETTINGS } from '../../../src/app/tables/setting-table';
import { address, DAY, lab, play } from '../../draft/play';
import { deskOf, messageOf, TAG, toHead } from './letter-context';

function started(name = 'Optics Lab') {
  const game = play([{ ...lab('optics', 2), name }, lab('soil', 2)], { rounds: 2 });
  for (const student of ['ana', 'ben', 'cai']) game.register(student, ['optics', 'soil']);
  game.register('dee', ['soil', 'optics']);
  game.run({ type: 'start' });
  return game;
}

function crowded(count: number, note: string) {
  const game = play([lab('optics', 2)]);
  for (let i = 1; i <= count; i += 1)
    game.register(`s${String(i).padStart(4, '0')}`, [], { choices: [{ lab: 'optics', note: note && `${i}${note}` }] });
  game.run({ type: 'start' });
  const letter = toHead(game, 'request', 'optics', 'round-opened');
  expect(Buffer.byteLength(letter.text + letter.html)).toBeLessThanOrEqual(150_000);
  expect(letter.text).toContain('https://forms.example/optics');
  return letter;
}

const withdraw = (name: string) => ({ type: 'withdraw', email: address(name), reason: 'Left' }) as const;

describe('a request', () => {
  it('keeps list numbers when a candidate is withdrawn, in its example too', () => {
    const game = started();
    game.run(withdraw('ana'));
    const { text, html } = toHead(game, 'request', 'optics', 'round-opened', { replyTag: TAG });
    expect(text).toMatch(/\n2\. Ben[^]*\n3\. Cai[^]*TAKE 2, 3\./);
    expect(html).toContain('<b>2. Ben Example</b>');
    expect(text).not.toContain('ana@');
  });

  it('gives the earliest time until the deadline is set, then the time itself', () => {
    const game = started();
    const settings = { ...DEFAULT_SETTINGS, roundHours: 48, onDeadline: 'close' as const };
    const text = () => toHead(game, 'request', 'optics', 'round-opened', { settings }).text;
    expect(text()).toMatch(
      /Deadline: Fri, 03 Jul 2026 .*, or a little later[^]*48 hours[^]*by the deadline takes nobody/,
    );
    game.run({ type: 'move-round-deadline', dueAt: game.draft.createdAt + DAY });
    expect(text()).toContain('Deadline: Thu, 02 Jul 2026 00:00 UTC');
  });

  it('counts the seats that earlier rounds left', () => {
    const game = started();
    game.answer('optics', ['ana']);
    game.answer('soil', []);
    expect(toHead(game, 'request', 'optics', 'round-opened').text).toContain('Seats: 1 left of 2');
  });

  it('shows the answer that stands when the round is reopened for another lab', () => {
    const game = started();
    game.answer('optics', ['ben']);
    game.answer('soil', []);
    game.run({ type: 'reopen', round: 1, labs: ['soil'], reason: 'Misread' });
    expect(toHead(game, 'request', 'optics', 'round-reopened').text).toMatch(/stands takes:\n\n- Ben Example/);
    expect(toHead(game, 'request', 'soil', 'round-reopened').text).toMatch(/no longer stand[^]*Please choose/);
  });

  it('does not show a new round’s candidates in a reminder of a dropped one', () => {
    const game = started();
    game.answer('optics', ['ana']);
    game.answer('soil', []);
    game.run({ type: 'remind-heads' });
    game.run({ type: 'reopen', round: 1, labs: ['optics'], reason: 'Misread' });
    game.answer('optics', ['ben']);
    expect(toHead(game, 'request', 'soil', 'heads-reminded').text).not.toContain('ana@');
  });

  it.each([0, 1])('shortens its subject, never the tag or half an emoji (%i)', (shift) => {
    const game = started(`${'x'.repeat(shift)}${'🙂'.repeat(190)}`);
    const { subject } = toHead(game, 'request', 'optics', 'round-opened', { replyTag: TAG });
    expect(subject.length).toBeLessThanOrEqual(250);
    expect(subject.endsWith(`🙂… ${TAG}`)).toBe(true);
  });

  it('sets off a note that imitates a candidate', () => {
    expect(crowded(1, '\n2. Eve (eve@example.edu)').text).toContain('\n   | 2. Eve');
  });
});

describe('a long request', () => {
  it('has no attachment while it fits', () => {
    expect(crowded(200, ' is keen on this lab.').attachment).toBeUndefined();
  });

  it('moves the notes to an attachment first, measuring in bytes', () => {
    const { text, attachment } = crowded(40, '美'.repeat(1000));
    expect(text).toMatch(/attachment[^]*40\. S0040 Example \(s0040@example\.edu\)/);
    expect(text).not.toContain('美');
    expect(attachment!.text).toContain(`(s0040@example.edu)\n   Student number NS0040\n   | 40${'美'.repeat(1000)}`);
  });

  it('then moves the list', () => {
    const { text, attachment } = crowded(2000, '');
    expect(text).toMatch(/Candidates: 2,000[^]*attachment/);
    expect(attachment!.text.match(/^\d+\. /gm)).toHaveLength(2000);
  });
});

describe('other mail to heads', () => {
  it('says who answered, and whether the answer can still be replaced', () => {
    const game = started();
    game.run({ type: 'answer-for', lab: 'optics', take: [address('ana')], reason: 'By phone' });
    const message = messageOf(game, 'answer-accepted', 'optics', 'lab-answered', 'optics');
    const sentAt = game.clock.now;
    game.run({ type: 'close-round', reason: 'Late' });
    expect(writeLetter(message, deskOf(game)).text).toMatch(/An admin, admin@example.edu,[^]*The round has closed/);
    expect(writeLetter({ ...message, sentAt }, deskOf(game)).text).toContain('You can replace');
    expect(toHead(game, 'answer-accepted', 'soil', 'lab-answered').text).toContain('closed before Soil Lab had');
  });

  it('says after a refusal that no answer stands, or what the rounds gave', () => {
    const game = started();
    game.answer('optics', ['dee']);
    const text = () => toHead(game, 'answer-refused', 'optics', 'submission-refused').text;
    expect(text()).toContain('No answer stands');
    game.answer('optics', ['ana', 'ben']);
    game.answer('soil', ['dee']);
    game.answer('soil', []);
    game.answer('optics', ['cai']);
    expect(text()).toMatch(/as before:\n\n- Ana.*\n- Ben/);
  });

  it('points back to the request when a reply to a refusal would go unread', () => {
    const game = started();
    game.answer('optics', ['dee']);
    const settings = { ...DEFAULT_SETTINGS, replies: true };
    const text = (replyTag: string | null) =>
      toHead(game, 'answer-refused', 'optics', 'submission-refused', { settings, replyTag }).text;
    expect(text(null)).toContain('reply to the round’s request');
    expect(text(TAG)).toContain('Or send a reply');
  });

  it('tells a lab what a withdrawal means for it', () => {
    const game = started();
    game.answer('optics', ['ana']);
    game.run(withdraw('ana'));
    expect(toHead(game, 'student-left', 'optics', 'student-withdrawn').text).toContain('seat is free again');
    game.run(withdraw('dee'));
    expect(toHead(game, 'student-left', 'soil', 'student-withdrawn').text).toContain('no candidate left');
  });

  it('opens the call to a full lab that a withdrawal or an undone placement leaves with room', () => {
    const game = started();
    game.answer('optics', ['ana', 'ben']);
    for (const reason of ['One', 'Two']) game.run({ type: 'close-round', reason });
    const place = (name: string) =>
      game.run({ type: 'place', placements: [{ email: address(name), lab: 'optics' }], confirmed: true });
    const unplace = (name: string) => game.run({ type: 'unplace', email: address(name), reason: 'Wrong row' });
    const left = () => toHead(game, 'student-left', 'optics', 'student-withdrawn').text;
    const undone = () => toHead(game, 'unplaced', 'optics', 'placement-undone').text;
    const invitation = /may ask in the Form[^]*forms\.example\/optics/;
    place('cai');
    unplace('cai');
    expect(undone()).not.toMatch(invitation);
    game.run(withdraw('ana'));
    expect(left()).toMatch(invitation);
    place('cai');
    unplace('cai');
    expect(undone()).toMatch(invitation);
    game.run({ type: 'run-lottery' });
    game.run(withdraw('ben'));
    expect(left()).not.toMatch(invitation);
  });

  it('leaves placed students out of a late open call, and lets no lottery outcome show', () => {
    const game = started();
    for (const reason of ['One', 'Two']) game.run({ type: 'close-round', reason });
    game.run({ type: 'place', placements: [{ email: address('ana'), lab: 'soil' }] });
    const before = toHead(game, 'open-call', 'soil', 'rounds-ended').text;
    expect(before).toMatch(/Vacancies: 1\nUnplaced: 3[^]*students:\n\n2\. Ben/);
    game.run({ type: 'run-lottery' });
    expect(toHead(game, 'open-call', 'soil', 'rounds-ended').text).toBe(before);
  });

  it('sends an unclear reply to an ended round on to the latest message', () => {
    const game = started();
    game.run({ type: 'close-round', reason: 'Late' });
    const help = (opening: number) => {
      const event = { type: 'reply-unclear', from: '', code: '', lab: 'soil', opening, line: 'Both' } as const;
      return toHead(game, 'reply-help', 'soil', event).text;
    };
    expect(help(2)).toMatch(/reply to the original message[^]*answer in the Form/);
    expect(help(1)).toMatch(/stage that has ended[^]*newer one/);
    expect(help(1)).not.toMatch(/original message|answer in the Form/);
  });

  it('tells a former head that they no longer answer', () => {
    const game = started();
    game.run({ type: 'change-heads', lab: 'soil', heads: [{ email: address('new') }], reason: 'Leave' });
    expect(toHead(game, 'heads-changed', 'soil', 'heads-changed').text).toContain('no longer one of its heads');
  });
});
