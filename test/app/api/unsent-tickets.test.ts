import { expect, it } from 'vitest';
import { act, ask, at } from '../department';

it('drawing is warned about while tickets are unsent, and not once they have gone', () => {
  const d = at('intervention');
  const warnings = () => ask(d, { type: 'check', draft: 1, command: { type: 'draw', sources: [[4, 17]] } }).warnings;
  ask(d, { type: 'save-settings', changes: { mail: 'hold' } });
  act(d, { type: 'set-lottery-quotas', seats: 'suggested' });
  act(d, { type: 'freeze', named: ['Friday’s lotto'] });
  expect(warnings()).toEqual([expect.stringMatching(/^2 students have not been sent their ticket/)]);
  ask(d, { type: 'save-settings', changes: { mail: 'live' } });
  expect(warnings()).toEqual([]);
});
