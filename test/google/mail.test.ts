import { describe, expect, test } from 'vitest';
import { adapters, ADMIN, EVERY_SWITCH } from './harness';

const HEAD = 'head@example.edu';
const LETTER = { subject: 'Round 1 [ref abcd1234]', text: 'Hello', html: '<p>Hello</p>' };

const send = (p, to, letter) => p.mail.send(to, 'Lab draft', letter);
const search = (p, since = 0, known = []) =>
  p.mail
    .search('abcd1234', since, (id) => known.includes(id))
    ?.map((mail) => ({ ...mail, header: mail.header('auto-submitted') })) ?? null;

function asked(options = {}, to = HEAD) {
  const made = adapters(options);
  made.run(send, [to, LETTER]);
  const reply = (changes = {}) => {
    made.workspace.advance(60_500);
    const inReplyTo = made.workspace.sentMail()[0].id;
    return made.workspace.deliver({
      from: `A Head <${to}>`,
      to: ADMIN,
      subject: 'Re:',
      text: 'NONE',
      inReplyTo,
      ...changes,
    });
  };
  return { ...made, reply: (changes = {}) => reply({ subject: `Re: ${LETTER.subject}`, ...changes }) };
}

describe('sending', () => {
  test('a letter leaves whole, and counts against the quota', () => {
    const { workspace, run } = adapters({ account: 'consumer' });
    const attachment = { name: 'notes.txt', text: 'Señora' };
    expect(run(send, [HEAD, { ...LETTER, attachment }])).toEqual({ outcome: 'sent' });
    expect(workspace.sentMail()).toMatchObject([
      { ...LETTER, to: HEAD, fromName: 'Lab draft', attachments: [attachment] },
    ]);
    expect(run((p) => p.mail.quota())).toBe(99);
  });

  test('a failure of the send that took the last of the quota is uncertain', () => {
    const { workspace, run } = adapters();
    workspace.drainQuota(ADMIN, 'mailRecipients', 1);
    const last = (p, to, letter) => p.mail.quota() && p.mail.send(to, 'Lab draft', letter).outcome;
    expect(run(last, [HEAD, LETTER], { faults: { failAt: 2, failAfterEffect: true } })).toBe('uncertain');
  });

  test.each(['english', 'other'])('only what is known to send nothing is a failure, in %s', (errorLanguage) => {
    const { workspace, run } = adapters({ switches: { errorLanguage } });
    workspace.setAddress('gone@example.edu', 'rejected');
    const outcomes = [
      run(send, ['gone@example.edu', LETTER]),
      run(send, ['no@address', LETTER]),
      run(send, [HEAD, { ...LETTER, subject: 'x'.repeat(251) }]),
      run(send, [HEAD, { ...LETTER, text: 'x'.repeat(500_000) }]),
      run(send, [HEAD, LETTER], { faults: { failAt: 1, failAfterEffect: true } }),
    ];
    workspace.drainQuota(ADMIN, 'mailRecipients');
    outcomes.push(run(send, [HEAD, LETTER]));
    expect(outcomes.map(({ outcome }) => outcome).join(' ')).toBe('failed failed failed failed uncertain no-quota');
    expect(workspace.sentMail()).toHaveLength(1);
  });
});

describe('searching', () => {
  test.each(EVERY_SWITCH)('it finds the reply, and not the letter, under $title', ({ switches }) => {
    const { run, reply } = asked({ switches });
    const { id, at } = reply({ headers: { 'Auto-Submitted': 'auto-replied' } });
    const mail = { id, at, from: `A Head <${HEAD}>`, text: 'NONE', thread: LETTER.subject, header: 'auto-replied' };
    expect(run(search)).toEqual(switches.gmailReadonlySuffices === false ? null : [expect.objectContaining(mail)]);
  });

  test('it reads no body of a message that is old or known', () => {
    const { run, attempt, reply } = asked();
    const [, second, third] = [reply(), reply(), reply()];
    const { value, callNames } = attempt(search, [second.at, [third.id]]);
    expect(value).toMatchObject([{ id: second.id }]);
    expect(callNames.filter((name) => name.endsWith('getPlainBody'))).toHaveLength(1);
    expect(run(search, [third.at + 1])).toEqual([]);
  });

  test('an operator who heads a lab can answer their own letter', () => {
    const { run, reply } = asked({}, ADMIN);
    const { id } = reply();
    expect(run(search)).toMatchObject([{ id }]);
  });

  test.each(['bounces', 'blocked'])('a letter to an address that is “%s” comes back with its subject', (state) => {
    const { workspace, run } = adapters();
    workspace.setAddress(HEAD, state);
    run(send, [HEAD, LETTER]);
    expect(run(search)).toMatchObject([{ subject: expect.stringContaining('Failure'), thread: LETTER.subject }]);
  });

  test('a bounce that quotes nothing is found by its thread', () => {
    const { run, reply } = asked();
    reply({ from: 'postmaster@example.edu', subject: 'Undeliverable', text: 'No such user' });
    expect(run(search)).toMatchObject([{ subject: 'Undeliverable', thread: LETTER.subject }]);
  });

  test('it reads past the first page', () => {
    const { workspace, run } = adapters();
    for (let n = 0; n < 501; n++) workspace.deliver({ from: HEAD, to: ADMIN, subject: LETTER.subject, text: 'NONE' });
    expect(run(search)).toHaveLength(501);
  });

  test('a withheld scope gives null, and an outage throws', () => {
    const { workspace, run, attempt } = asked();
    expect(attempt(search, [], { faults: { failAt: 1 } }).error).toContain('server error');
    workspace.withdrawScopes(ADMIN, ['gmail.readonly']);
    expect(run(search)).toBeNull();
  });
});
