import { expect, test } from 'vitest';
import { reason } from '../../draft/fixtures';
import { address, lab, play } from '../../draft/play';
import { mailroom } from './mailroom';

/** Optics is asked about Ana and Ben. Soil's default answer has taken Cai. */
function started() {
  const game = play([lab('optics', 1), lab('robots', 1), lab('soil', 2)], {
    rounds: 2,
    terms: { askHeads: 'oversubscribed' },
  });
  game.register('ana', ['optics', 'robots']);
  game.register('ben', ['optics', 'robots']);
  game.register('cai', ['soil']);
  game.run({ type: 'start' });
  const post = mailroom(game);
  post.send();
  return { game, post };
}

const lost = (lab: string, name: string) => new RegExp(`No longer in ${lab}:\\s+- .*\\(${address(name)}\\)`);

test('heads hear whom an admin’s answer has taken from them, and not that an open round has closed', () => {
  const { game, post } = started();
  game.run({ type: 'answer-for', lab: 'soil', take: [], reason });
  const [{ letter }] = post.due() as [ReturnType<typeof post.due>[number]];
  expect(letter.text).toMatch(lost('Soil Lab', 'cai'));
  expect(letter.text).not.toMatch(/round has closed|can replace/);
});

test('heads hear whom a reopening has taken from them, whether or not they are asked again', () => {
  const { game, post } = started();
  game.answer('optics', ['ana']);
  const told = post.after(() => game.run({ type: 'reopen', round: 1, labs: ['optics'], reason }));
  const to = (head: string) => told.find(({ message }) => message.to === address(head))!.letter.text;
  expect(to('optics')).toMatch(lost('Optics Lab', 'ana'));
  expect(to('robots')).toMatch(lost('Robots Lab', 'ben'));
  expect(to('soil')).not.toContain('No longer in');
});

test('so do those of a reopened lab that has no seat left to answer with', () => {
  const { game, post } = started();
  game.answer('optics', ['ana']);
  game.run({ type: 'change-quota', lab: 'soil', quota: 0, reason });
  const told = post.after(() => game.run({ type: 'reopen', round: 1, labs: ['soil'], reason }));
  const toSoil = told.filter(({ message }) => message.to === address('soil')).map(({ letter }) => letter.text);
  expect(toSoil.join()).toMatch(lost('Soil Lab', 'cai'));
});
