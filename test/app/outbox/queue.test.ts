import { describe, expect, it } from 'vitest';
import { queueOf } from '../../../src/app/outbox/queue';
import { inRegistration } from '../../draft/fixtures';
import { DAY, lab, play } from '../../draft/play';
import { mailroom, shortly, type Game } from '../messages/mailroom';

function queued(game: Game) {
  const post = mailroom(game);
  return { post, ready: () => queueOf(post.situation(), game.clock.now).ready.map(shortly) };
}

describe('the queue', () => {
  it('has heads and admins first, then refusals, then the rest, each oldest first', () => {
    const game = inRegistration();
    game.register('eli', ['nowhere']);
    game.run({ type: 'start' });
    game.answer('soil', []);
    expect(queued(game).ready()).toEqual([
      'round-summary admin',
      'answer-accepted soil',
      'registration-refused eli',
      ...['ana', 'ben', 'cai', 'dee'].map((name) => `receipt ${name}`),
    ]);
  });

  it('holds a request until its Form is open for that round', () => {
    const game = inRegistration();
    game.run({ type: 'start' });
    const { post, ready } = queued(game);
    const open = (opening: number) => {
      post.add({ type: 'form-filled', form: 'f', content: { opening, description: '', items: [] } });
      post.add({ type: 'form-opened', form: 'f' });
    };
    post.add({ type: 'form-created', form: 'f', lab: 'optics', url: '', editUrl: '' });
    open(0);
    expect(ready()).not.toContain('request optics');
    open(1);
    expect(ready()[0]).toBe('request optics');
    expect(ready()).not.toContain('request soil');
  });

  it('lets ten answers a day go to one student, and keeps only the newest of the rest for the next day', () => {
    const game = play([lab('optics', 1)]);
    const { post, ready } = queued(game);
    for (let i = 0; i < 13; i += 1) game.register('ana', ['nowhere']);
    const keys = post.waiting().map(({ key }) => key);
    const { ready: first, dropped } = queueOf(post.situation(), game.clock.now);
    expect(first.map(({ key }) => key)).toEqual(keys.slice(0, 10));
    expect([...dropped.values()]).toEqual([keys.slice(10, 12)]);
    post.add({ type: 'mail-settled', keys: keys.slice(0, 10), outcome: 'sent' });
    post.add({ type: 'mail-settled', keys: keys.slice(10, 12), outcome: 'dropped' });
    expect(ready()).toEqual([]);
    game.clock.now += DAY;
    expect(ready()).toEqual(['registration-refused ana']);
  });
});
