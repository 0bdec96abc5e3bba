import { describe, expect, it } from 'vitest';
import { granted } from '../../src/sandbox/player';
import { failures } from '../app/department';
import { AI_HEAD, AMARA, BRUNO, catchUp, CHIYO, DMITRI, ESTHER, HOUR } from '../faults/cast';
import { expectJudgedOnce } from '../faults/outcome';
import { savedSheets } from './saved';

const { fixture, open } = savedSheets(2);

describe('a format 2 Sheet from the middle of a round', () => {
  it('opens with its projects, its agreed placement, its default answer and its closed lab', () => {
    const department = open('mid-round');
    expect(department.look()).toMatchObject({
      round: 1,
      waitingFor: ['ai'],
      offered: { ai: [AMARA.email, BRUNO.email] },
      registered: { [AMARA.email]: ['parse', 'plan'], [BRUNO.email]: ['parse'] },
      placed: { [CHIYO.email]: 'db:1', [DMITRI.email]: 'db:manual' },
    });
    expect(department.draft().labs.map(({ closed }) => closed)).toEqual([false, false, true]);
  });

  it('is carried on to the end with its reply codes, and nothing is sent again', () => {
    const department = open('mid-round');
    const mailed = department.workspace.sentMail().length;
    catchUp(department);
    expect(department.workspace.sentMail(mailed)).toEqual([]);
    department.reply({ by: AI_HEAD, text: 'TAKE 2' });
    granted(department.command({ type: 'set-lottery-quotas', seats: 'suggested' }));
    granted(department.lottery([[3, 14, 15]]));
    granted(department.command({ type: 'finalize' }));
    expect(department.look()).toMatchObject({
      placed: { [AMARA.email]: 'ai:2', [BRUNO.email]: 'ai:1', [ESTHER.email]: 'db:lottery' },
      projects: { [AMARA.email]: 'plan', [BRUNO.email]: 'parse' },
    });
    expect(failures(department)).toEqual([]);
    expectJudgedOnce(department.workspace);
  });
});

describe('a finalized format 2 Sheet, with a proposal and a later move', () => {
  it.each(['students', 'results', 'system-logs'] as const)('gives the same %s export', (kind) => {
    const { csv } = granted(open('finalized').request({ type: 'export', draft: 1, kind }));
    expect(csv.split(/\r?\n/)).toEqual(fixture(`${kind}.csv`).split(/\r?\n/));
  });

  it('shows its second ranking, its record, an account and every message', () => {
    const department = open('finalized');
    expect(department.look().reranked).toEqual({ [ESTHER.email]: ['db'] });
    const record = granted(department.request({ type: 'record', draft: 1 }));
    expect(record.map(({ reason }) => reason)).toEqual(
      expect.arrayContaining(['Agreed last term.', 'Its head is on leave.', 'She asked to change.']),
    );
    expect(granted(department.request({ type: 'account', draft: 1, email: AMARA.email })).choices).toHaveLength(2);
    const outbox = granted(department.request({ type: 'outbox', draft: 1 }));
    expect(outbox.filter(({ status }) => status === 'sent')).toHaveLength(department.workspace.sentMail().length);
    for (const { key } of outbox)
      expect(granted(department.request({ type: 'preview-mail', draft: 1, key })).subject).toMatch(/^\[DRAP\]/);
  });

  it('bars its students from the next year’s draft', () => {
    const department = open('finalized');
    granted(department.create({ rounds: 2, closesAt: department.workspace.now() + HOUR }));
    department.register(CHIYO);
    expect(department.draft().refused).toMatchObject([{ email: CHIYO.email, code: 'placed-before' }]);
  });
});
