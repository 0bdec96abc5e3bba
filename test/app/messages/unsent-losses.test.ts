import { expect, test } from 'vitest';
import type { AdminCommand } from '../../../src/draft/commands';
import { act, ANA, ask, at, CAI, RITA } from '../department';

const reason = 'The wrong box was ticked.';
const lostCai = new RegExp(`No longer in Robots Lab:\\s+- .*\\(${CAI}\\)`);

test.each<AdminCommand>([{ type: 'close-round', reason }, { type: 'remind-heads' }])(
  'heads hear once whom a reopening took from them, also if $type overtakes its request',
  (command) => {
    const d = at('round 2');
    ask(d, { type: 'save-settings', changes: { mail: 'hold' } });
    act(d, { type: 'reopen', round: 1, labs: ['robots'], reason });
    act(d, command);
    const before = d.workspace.sentMail().length;
    ask(d, { type: 'save-settings', changes: { mail: 'live' } });
    act(d, { type: 'withdraw', email: ANA, reason });
    d.answerRound(() => []);
    const toRita = d.workspace.sentMail(before).filter(({ to }) => to === RITA);
    expect(toRita.filter(({ text }) => lostCai.test(text))).toHaveLength(1);
  },
);
