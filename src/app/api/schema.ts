import * as v from 'valibot';
import { LIMITS } from '../../draft/limits';
import { Obstacle } from '../execution/errors';
import type { Operation } from './protocol';

// These check shapes only. What a value may be is for the rules to say, in words that fit the case.
const text = v.string();
const number = v.pipe(v.number(), v.finite());
const whole = v.pipe(v.number(), v.safeInteger());
const time = v.pipe(whole, v.minValue(0), v.maxValue(Date.UTC(9999, 0)));
const texts = v.array(text);
const seats = v.array(v.object({ lab: text, seats: number }));
const id = v.pipe(text, v.nonEmpty(), v.maxLength(100));
const confirmed = v.optional(v.boolean());
const reason = text;
const once = { id, draft: whole };

function kind<const T extends string, E extends v.ObjectEntries>(
  type: T,
  entries: E,
): v.ObjectSchema<{ type: v.LiteralSchema<T, undefined> } & E, undefined> {
  return v.object({ type: v.literal(type), ...entries });
}

const command = v.variant('type', [
  kind('set-quotas', { seats }),
  kind('move-deadline', { closesAt: time }),
  kind('set-schedule', {
    schedule: v.object({ startAt: v.nullable(v.union([time, v.literal('deadline')])), lotteryAt: v.nullable(time) }),
  }),
  kind('allow', { email: text }),
  kind('start', {}),
  kind('answer-for', { lab: text, take: texts, reason }),
  kind('close-round', { reason, confirmed }),
  kind('reopen', { round: whole, labs: texts, reason }),
  kind('move-round-deadline', { dueAt: time }),
  kind('remind-heads', {}),
  kind('place', { placements: v.array(v.object({ email: text, lab: text })), confirmed }),
  kind('unplace', { email: text, reason }),
  kind('set-lottery-quotas', { seats: v.union([seats, v.literal('suggested')]) }),
  kind('freeze', { named: texts }),
  kind('draw', { sources: v.array(v.pipe(v.array(number), v.maxLength(100))) }),
  kind('void-lottery', { reason }),
  kind('withdraw', { email: text, reason }),
  kind('correct-student', {
    person: v.object({ email: text, number: text, givenName: text, familyName: text }),
    reason,
  }),
  kind('change-heads', { lab: text, heads: v.array(v.object({ email: text, name: v.optional(text) })), reason }),
  kind('release', { email: text, reason }),
  kind('finalize', {}),
  kind('cancel', { reason }),
]);

const settings = v.partial(
  v.strictObject({
    title: text,
    domains: texts,
    admins: texts,
    mail: v.picklist(['hold', 'live']),
    replies: v.boolean(),
    roundHours: v.nullable(number),
    onDeadline: v.picklist(['wait', 'close']),
    numberPattern: text,
    rosterOnly: v.boolean(),
    privacyNotice: text,
  }),
);

const source = v.variant('kind', [
  v.object({ kind: v.literal('file'), bytes: text }),
  v.object({ kind: v.literal('tab'), name: text }),
]);

const columns = v.optional(
  v.array(
    v.variant('kind', [
      v.object({ kind: v.picklist(['ignored', 'email', 'number', 'givenName', 'familyName', 'createdAt', 'ranks']) }),
      v.object({ kind: v.picklist(['choice', 'note']), rank: v.pipe(whole, v.minValue(1), v.maxValue(LIMITS.labs)) }),
      v.object({ kind: v.literal('lab'), lab: text }),
    ]),
  ),
);

const operation: v.GenericSchema<unknown, Operation> = v.variant('type', [
  kind('set-up', {}),
  kind('take-over', {}),
  kind('start-fresh', {}),
  kind('save-settings', { changes: settings }),
  kind('add-roster', {}),
  kind('publish-record', {}),
  kind('work', {}),
  kind('create', { id, rounds: number, closesAt: time }),
  kind('command', { ...once, opening: whole, command }),
  kind('import', { ...once, source, columns, skipFaulty: v.boolean(), receipts: v.boolean() }),
  kind('remind-roster', once),
  kind('enter-roster', { ...once, emails: texts }),
  kind('confirm-steps', { ...once, forms: texts }),
  kind('resend', { ...once, keys: texts }),
  kind('dismiss', { ...once, keys: texts }),
  kind('recover', { draft: whole, reason }),
  kind('view', { draft: v.optional(whole) }),
  kind('tabs', {}),
  kind('preview-import', { source, columns }),
  kind('export', { draft: whole, kind: v.picklist(['students', 'results', 'system-logs', 'lottery-record']) }),
  kind('statistics', { draft: whole }),
  kind('record', { draft: whole }),
  kind('outbox', { draft: whole }),
  kind('preview-mail', { draft: whole, key: text }),
  kind('open-dialog', {
    page: v.picklist(['students', 'results', 'record', 'outbox', 'reports', 'import']),
    draft: whole,
  }),
]);

export function parseOperation(json: unknown): Operation {
  const parsed = v.safeParse(v.pipe(text, v.parseJson(), operation), json, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const path = v.getDotPath(parsed.issues[0]);
  const what = path === null ? 'The request is not understood' : `The request’s “${path}” is missing or not valid`;
  throw new Obstacle('bad-request', `${what}, so nothing was changed. Close the sidebar, open it again and retry.`);
}
