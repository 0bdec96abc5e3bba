import { expect, test } from 'vitest';
import type { Call } from '../../src/ui/server/call';
import type { Intent, Outcome } from '../../src/ui/server/session';
import { sendIfAgreed } from '../../src/ui/server/warnings';

const PLACE: Intent = { type: 'command', draft: 1, opening: 0, command: { type: 'place', placements: [] } };
const DONE = { ok: true, value: { note: '' } } as Outcome;
const OVER = 'Soil Lab would be over its quota.';

/** A server whose check gives `warnings`, and whose rules ask the question `asks`. */
function server(warnings: string[], asks?: string) {
  const recorded: Intent[] = [];
  const call = (async () => ({ ok: true, value: { warnings } })) as Call;
  const send = async (intent: Intent): Promise<Outcome> => {
    if (asks && !JSON.stringify(intent).includes('"confirmed":true'))
      return { ok: false, code: 'confirm', message: asks };
    recorded.push(intent);
    return DONE;
  };
  return { call, send, recorded };
}

test('a command with no warning is sent at the first press, unconfirmed', async () => {
  const quiet = server([]);
  expect(await sendIfAgreed(quiet, PLACE, [])).toBe(DONE);
  expect(quiet.recorded).toEqual([PLACE]);
});

test('nothing is recorded until every warning has been agreed to', async () => {
  const warnings = [OVER, 'This closes round 1.'];
  const wary = server(warnings, OVER);
  expect(await sendIfAgreed(wary, PLACE, [])).toEqual({ warnings });
  expect(await sendIfAgreed(wary, PLACE, [OVER])).toEqual({ warnings });
  expect(wary.recorded).toEqual([]);
  expect(await sendIfAgreed(wary, PLACE, warnings)).toBe(DONE);
  expect(wary.recorded).toHaveLength(1);
});

test('a yes to one warning does not confirm a question that only sending brings up', async () => {
  const surprising = server(['This closes round 1.'], OVER);
  expect(await sendIfAgreed(surprising, PLACE, ['This closes round 1.'])).toEqual({
    warnings: ['This closes round 1.', OVER],
  });
  expect(surprising.recorded).toEqual([]);
});

test('a command is not sent if its check fails', async () => {
  const failure = { ok: false, code: 'fault', message: 'Google could not be reached.' };
  const { send, recorded } = server([]);
  expect(await sendIfAgreed({ call: (async () => failure) as Call, send }, PLACE, [])).toBe(failure);
  expect(recorded).toEqual([]);
});
