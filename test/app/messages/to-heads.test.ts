import { describe, expect, it } from 'vitest';
import { address, DAY, lab, play } from '../../draft/play';
import { mailroom, TAG } from './mailroom';

const reason = 'Asked for';
const withdraw = (name: string) => ({ type: 'withdraw', email: address(name), reason }) as const;

function started(settings = {}, name = 'Optics Lab') {
  const game = play([{ ...lab('optics', 2), name }, lab('soil', 2)], { rounds: 2 });
  for (const student of ['ana', 'ben', 'cai']) game.register(student, ['optics', 'soil']);
  game.register('dee', ['soil', 'optics']);
  game.run({ type: 'start' });
  return { game, post: mailroom(game, settings) };
}

function crowded(count: number, note: string) {
  const game = play([lab('optics', 2)]);
  for (let i = 1; i <= count; i += 1)
    game.register(`s${String(i).padStart(4, '0')}`, [], { choices: [{ lab: 'optics', note: note && `${i}${note}` }] });
  game.run({ type: 'start' });
  const letter = mailroom(game).letter('request', 'optics');
  expect(Buffer.byteLength(letter.text + letter.html)).toBeLessThanOrEqual(150_000);
  expect(letter.text).toContain('https://forms.example/optics');
  return letter;
}

describe('a request', () => {
  it('keeps list numbers when a candidate is withdrawn, in its example too', () => {
    const { game, post } = started({ replies: true });
    game.run(withdraw('ana'));
    const { text, html } = post.letter('request', 'optics');
    expect(text).toMatch(/\n2\. Ben[^]*\n3\. Cai[^]*TAKE 2, 3\b/);
    expect(html).toContain('<b>2. Ben Example</b>');
    expect(text).not.toContain('ana@');
  });

  it('gives the earliest time until the deadline is set, then the time itself, and none once it is lifted', () => {
    const { game, post } = started({ roundHours: 48, onDeadline: 'close' });
    const text = () => post.letter('request', 'optics').text;
    expect(text()).toMatch(
      /Deadline: Fri, 03 Jul 2026 .*, or a little later[^]*48 hours[^]*by the deadline takes nobody/,
    );
    game.run({ type: 'move-round-deadline', dueAt: game.draft.createdAt + DAY });
    expect(text()).toContain('Deadline: Thu, 02 Jul 2026 00:00 UTC');
    game.run({ type: 'lift-round-deadline' });
    expect(text()).toContain('Deadline: None set');
    expect(text()).not.toContain('the deadline');
  });

  it.each([
    ['wait', 'goes on waiting'],
    ['close', 'takes nobody'],
    ['fill', 'is given as many of its candidates'],
  ])('says what the deadline does with %s', (onDeadline, words) => {
    expect(started({ roundHours: 1, onDeadline }).post.letter('request', 'optics').text).toContain(words);
  });

  it('counts the seats that earlier rounds left, and names whom the lab holds', () => {
    const { game, post } = started();
    game.answer('optics', ['ana']);
    game.answer('soil', []);
    expect(post.letter('request', 'optics').text).toMatch(
      /Seats: 1 left of 2[^]*Already in Optics Lab:\n\n- Ana Example \(ana@/,
    );
  });

  it('shows the answer that stands when the round is reopened for another lab', () => {
    const { game, post } = started();
    game.answer('optics', ['ben']);
    game.answer('soil', []);
    game.run({ type: 'reopen', round: 1, labs: ['soil'], reason });
    expect(post.letter('request', 'optics').text).toMatch(/stands takes:\n\n- Ben Example/);
    expect(post.letter('request', 'soil').text).toMatch(/no longer stand[^]*Please choose/);
    expect(post.letter('round-summary', 'admin').text).toContain('Placed so far: 1 of 4');
  });

  it('groups candidates by project, with the columns that heads are shown and an example that fits', () => {
    const projects = ['lens', 'laser', 'fibre'].map((id) => ({ id, title: `The ${id}`, places: 1 }));
    const roster = [{ email: address('ana'), priority: null, shown: ['1.25', ''] }];
    const game = play([{ ...lab('optics', 2), projects }], { terms: { showHeads: ['Grade', 'Programme'], roster } });
    for (const [name, choice] of [
      ['ana', 'laser'],
      ['ben', 'laser'],
      ['cai', 'lens'],
    ])
      game.register(name!, [choice!, 'fibre']);
    game.run({ type: 'start' });
    const { text } = mailroom(game, { replies: true }).letter('request', 'optics');
    expect(text).toMatch(
      /The lens \(1 place\):\n\n3\. Cai[^]*The laser \(1 place\):\n\n1\. Ana.*\n.*NANA\n {3}Grade: 1\.25\n[^]*2\. Ben/,
    );
    expect(text).toContain('TAKE 1, 3');
    expect(text).not.toMatch(/fibre|Programme/);
  });

  it.each([0, 1])('shortens its subject, never the tag or half an emoji (%i)', (offset) => {
    const { post } = started({ replies: true }, `${'x'.repeat(offset)}${'🙂'.repeat(190)}`);
    const { subject } = post.letter('request', 'optics');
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

describe('mail about an answer', () => {
  it('says who answered, and whether the answer can still be replaced', () => {
    const { game, post } = started();
    game.run({ type: 'answer-for', lab: 'optics', take: [address('ana')], reason });
    expect(post.letter('answer-accepted', 'optics').text).toMatch(/An admin, admin@example.edu,[^]*You can replace/);
    game.run({ type: 'close-round', reason });
    expect(post.letter('answer-accepted', 'optics').text).toContain('The round has closed');
    expect(post.letter('answer-accepted', 'soil').text).toContain('closed before Soil Lab had');
  });

  it('leaves out a student who has left since', () => {
    const { game, post } = started();
    game.answer('optics', ['ana', 'ben']);
    game.run(withdraw('ana'));
    const { subject, text } = post.letter('answer-accepted', 'optics');
    expect(subject).toContain('takes 1 student');
    expect(text).not.toContain('ana@');
  });

  it('says after a refusal what stands, and no longer to answer again once the stage is over', () => {
    const { game, post } = started();
    game.answer('optics', ['dee']);
    const text = () => post.letter('answer-refused', 'optics').text;
    expect(text()).toContain('No answer stands');
    game.answer('optics', ['ana']);
    for (let round = 1; round <= 2; round += 1) game.run({ type: 'close-round', reason });
    game.run({ type: 'run-lottery' });
    expect(text()).toMatch(
      /can no longer be sent again[^]*so far:\n\n- Ana.*\n\nYou will be told of any whom the lottery/,
    );
    expect(text()).not.toMatch(/forms\.example|ben@|cai@/);
  });

  it('invites a reply to a refusal, unless the head may have an earlier round’s list numbers in mind', () => {
    const { game, post } = started({ replies: true });
    game.answer('optics', ['dee']);
    expect(post.letter('answer-refused', 'optics').subject).toContain(TAG);
    game.run({ type: 'close-round', reason });
    const response = {
      lab: 'optics',
      by: address('optics'),
      opening: 1,
      take: [],
      decision: 'nobody',
      via: 'form',
    } as const;
    game.run({ type: 'respond', response: { ...response, take: [], madeAt: game.clock.now } });
    const { subject, text } = post.letter('answer-refused', 'optics');
    expect(subject).not.toContain(TAG);
    expect(text).toContain('reply to the round’s request');
  });
});

describe('news of a lab', () => {
  it('says what a withdrawal means for it', () => {
    const { game, post } = started();
    game.answer('optics', ['ana']);
    post.send();
    game.run(withdraw('ana'));
    expect(post.letter('student-left', 'optics').text).toMatch(
      /No longer in Optics Lab:\n\n- Ana[^]*2 seats and 2 candidates/,
    );
    game.run({ type: 'answer-for', lab: 'optics', take: [], reason });
    game.run({ type: 'move', moves: [{ email: address('ben'), lab: 'soil' }], reason });
    const { text } = post.letter('lab-changed', 'optics');
    expect(text).toContain('No longer a candidate:\n\n- Ben');
    expect(text).not.toMatch(/soil/i);
  });

  it('does not say that a withdrawn student is yet to be told', () => {
    const { game, post } = started();
    game.answer('optics', ['ana']);
    game.run(withdraw('ana'));
    expect(post.letter('student-left', 'optics').text).toContain('The student is told too.');
  });

  it('tells a change of project from a placement, unless that would show where the lottery had put the student', () => {
    const projects = ['lens', 'laser'].map((id) => ({ id, title: `The ${id}`, places: 2 }));
    const game = play([{ ...lab('optics', 2), projects }], { rounds: 1 });
    game.register('ana', ['lens']);
    game.register('ben', []);
    game.run({ type: 'start' });
    game.answer('optics', ['ana']);
    game.run({ type: 'run-lottery' });
    const post = mailroom(game);
    const toLaser = (name: string) => {
      game.run({ type: 'move', moves: [{ email: address(name), lab: 'optics', project: 'laser' }], reason });
      const { subject, text } = post.letter('moved', 'optics');
      expect(text).toContain('Project: The laser');
      return subject;
    };
    expect(toLaser('ana')).toBe('[DRAP] Optics Lab: 1 student changes project');
    expect(toLaser('ben')).toBe('[DRAP] 1 student placed in Optics Lab');
    game.run({ type: 'finalize' });
    game.run({ type: 'move', moves: [{ email: address('ana'), lab: 'optics', project: 'lens' }], reason });
    expect(post.letter('result', 'ana').subject).toContain('Your project has changed');
  });

  it('tells a lab that it need not answer', () => {
    const { game, post } = started();
    post.send();
    game.run(withdraw('dee'));
    expect(post.letter('student-left', 'soil').text).toContain('no candidates in round 1, so you need not answer');
  });

  it('opens the call to a full lab that a withdrawal or an undone placement leaves with room', () => {
    const { game, post } = started();
    game.answer('optics', ['ana', 'ben']);
    for (let round = 1; round <= 2; round += 1) game.run({ type: 'close-round', reason });
    const placeAndUndo = () => {
      game.run({ type: 'place', placements: [{ email: address('cai'), lab: 'optics' }], confirmed: true });
      game.run({ type: 'unplace', email: address('cai'), reason });
      return post.letter('unplaced', 'optics').text;
    };
    const left = () => post.letter('student-left', 'optics').text;
    const invitation = /may ask in the Form[^]*forms\.example\/optics/;
    expect(placeAndUndo()).not.toMatch(invitation);
    game.run(withdraw('ana'));
    expect(left()).toMatch(invitation);
    expect(placeAndUndo()).toMatch(invitation);
    game.run({ type: 'run-lottery' });
    game.run(withdraw('ben'));
    expect(left()).not.toMatch(/may ask|Vacancies/);
  });
});

describe('other mail to heads', () => {
  it('says in a second open call that the wishes from before the reopening are gone', () => {
    const { game, post } = started();
    const callAfterClosing = (rounds: number) => {
      for (let round = 0; round < rounds; round += 1) game.run({ type: 'close-round', reason });
      return post.send().find(({ message }) => message.kind === 'open-call')!.letter.text;
    };
    expect(callAfterClosing(2)).not.toContain('no longer stands');
    game.run({ type: 'reopen', round: 2, labs: ['soil'], reason });
    expect(callAfterClosing(1)).toContain('asked for before no longer stands');
  });

  it('leaves placed students out of a late open call', () => {
    const { game, post } = started();
    for (let round = 1; round <= 2; round += 1) game.run({ type: 'close-round', reason });
    game.run({ type: 'place', placements: [{ email: address('ana'), lab: 'soil' }] });
    expect(post.letter('open-call', 'soil').text).toMatch(/Vacancies: 1\nUnplaced: 3[^]*students:\n\n2\. Ben/);
  });

  it('tells a former head that they no longer answer', () => {
    const { game, post } = started();
    game.run({ type: 'change-heads', lab: 'soil', heads: [{ email: address('new') }], reason });
    expect(post.letter('heads-changed', 'soil').text).toContain('no longer one of its heads');
    expect(post.letter('heads-changed', 'new').text).toContain('You are now one of its heads');
  });
});
