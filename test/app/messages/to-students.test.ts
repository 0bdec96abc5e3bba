import { describe, expect, it } from 'vitest';
import { writeLetter } from '../../../src/app/messages';
import type { LetterContext } from '../../../src/app/messages/letter-context';
import { address, DAY, lab, play } from '../../draft/play';
import { deskOf, messageOf, type Game } from './letter-context';

function registered(ranks = ['optics']) {
  const game = play([lab('optics', 1)], { rounds: 1 });
  game.register('ana', [], { choices: ranks.map((id) => ({ lab: id, note: 'Hello' })) });
  return game;
}

const receipt = (game: Game, context?: Partial<LetterContext>) =>
  writeLetter(messageOf(game, 'receipt', 'ana', 'student-registered'), deskOf(game, context));

describe('a receipt', () => {
  it('says what ranking no lab means', () => {
    expect(receipt(registered([])).text).toContain('You have ranked no lab');
  });

  it('warns when the link leaves the notes out', () => {
    const prefilled = () => ({ url: 'https://forms.example/short', withNotes: false });
    expect(receipt(registered(), { prefilled }).text).toContain('copy them in again');
    expect(receipt(registered([]), { prefilled }).text).not.toContain('copy them in again');
  });

  it('escapes its link, and falls back on the plain Form', () => {
    expect(receipt(registered()).html).toContain('href="https://forms.example/register?a=1&amp;b=2"');
    expect(receipt(registered(), { prefilled: () => null }).text).toContain('\nhttps://forms.example/register\n');
  });

  it('offers only the changes that are still possible when it goes out', () => {
    const game = registered();
    expect(receipt(game).text).toContain('again by Wed, 15 Jul 2026');
    game.clock.now += 15 * DAY;
    expect(receipt(game).text).toContain('ask an admin to allow it');
    game.run({ type: 'allow', email: address('ana') });
    game.register('ana', ['optics']);
    expect(receipt(game).text).toMatch(/late, and allowed[^]*again before the draft starts/);
    game.run({ type: 'start' });
    expect(receipt(game).text).toContain('can no longer be changed');
    expect(receipt(game).text).not.toContain('forms.example');
  });
});

describe('other mail to students', () => {
  it('tells a withdrawn student when registering again would be late', () => {
    const game = registered();
    game.run({ type: 'withdraw', email: address('ana'), reason: 'Wrong account' });
    const text = () => writeLetter(messageOf(game, 'withdrawn', 'ana', 'student-withdrawn'), deskOf(game)).text;
    expect(text()).not.toContain('deadline');
    game.clock.now += 15 * DAY;
    expect(text()).toMatch(/register again\. The deadline has passed, so an admin must then allow it/);
    game.run({ type: 'allow', email: address('ana') });
    expect(text()).not.toContain('deadline');
  });

  it('says after a refusal that the earlier registration stands, and links to no closed Form', () => {
    const game = registered();
    game.run({ type: 'start' });
    game.register('ana', []);
    const { text } = writeLetter(messageOf(game, 'registration-refused', 'ana', 'submission-refused'), deskOf(game));
    expect(text).toMatch(/has started[^]*still stands/);
    expect(text).not.toContain('forms.example');
  });

  it('invites a student who is withdrawn during registration to register again', () => {
    const game = registered();
    game.run({ type: 'withdraw', email: address('ana'), reason: 'Asked to' });
    const { text } = writeLetter(messageOf(game, 'withdrawn', 'ana', 'student-withdrawn'), deskOf(game));
    expect(text).toContain('Register again:\nhttps://forms.example/register');
  });

  it('gives a ticket only to those who were drawn', () => {
    const game = registered();
    game.register('ben', []);
    game.run({ type: 'start' });
    game.answer('optics', ['ana']);
    game.run({ type: 'run-lottery' });
    game.run({ type: 'finalize' });
    const result = (name: string) =>
      writeLetter(messageOf(game, 'result', name, 'draft-finalized'), deskOf(game, { publicRecordUrl: null })).text;
    expect(result('ana')).not.toContain('ticket');
    expect(result('ben')).toMatch(/Your ticket: 1 of 1[^]*An admin can give you the record/);
  });
});
