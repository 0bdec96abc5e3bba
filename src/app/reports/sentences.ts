import type { EventOf } from '../../draft/events';
import type { Schedule } from '../../draft/model';
import { seedKey } from '../../draft/shuffle';
import { fullName, plural } from '../../draft/text';
import { SKIP_REASONS } from '../messages/skip-reasons';
import type { LedgerEvent, LedgerEventOf } from '../state/events';
import { headList, type Words } from './record-words';

type Sentence<T extends LedgerEvent['type']> = (event: LedgerEventOf<T>, say: Words) => string;

/** `null` is for the bookkeeping of Forms and mail, which the record leaves out. */
const SENTENCES: { [T in LedgerEvent['type']]: Sentence<T> | null } = {
  'draft-created': (event, say) =>
    `Draft ${event.id} was created, with ${plural(event.labs.length, 'lab')} and ${plural(event.rounds, 'round')}. Registration closes at ${say.time(event.closesAt)}.`,
  'quotas-changed': (event, say) => `Quotas were changed: ${say.seats(event.seats)}.`,
  'deadline-moved': (event, say) => `The registration deadline was moved to ${say.time(event.closesAt)}.`,
  'deadline-passed': () => 'The registration deadline passed.',
  'schedule-set': (event, say) => scheduleSentence(event.schedule, say),
  'schedule-missed': (event) => `The scheduled ${event.step} was refused. ${event.message}`,
  'student-allowed': (event, say) => `${say.student(event.email)} was allowed to register late.`,
  'student-registered': (event, say) => {
    const { email, via, late, choices } = event.registration;
    const how = {
      form: late ? 'registered late' : 'registered',
      import: 'was imported',
      roster: 'was entered from the roster',
    };
    return `${say.student(email)} ${how[via]}, ranking ${say.labs(choices.map(({ lab }) => lab))}.`;
  },
  'submission-held': (event, say) => `A late registration by ${say.student(event.submission.email)} was held.`,
  'submission-refused': (event, say) => {
    const { email, lab, message } = event.refused;
    return `${lab === null ? 'A registration' : `An answer for ${say.lab(lab)}`} by ${email || 'a sender with no address'} was refused. ${message}`;
  },
  'roster-reminded': (event) =>
    `A reminder to register was queued for ${plural(event.count, 'student')} on the roster.`,

  'round-opened': (event, say) => {
    const skips = Object.entries(SKIP_REASONS).map(([reason, words]) => {
      const labs = event.skipped.filter(({ why }) => why === reason).map(({ lab }) => lab);
      return labs.length > 0 ? ` Skipped, with ${words}: ${say.labs(labs)}.` : '';
    });
    return `Round ${event.round} opened. Asked: ${say.labs(event.asked.map(({ lab }) => lab))}.${skips.join('')}`;
  },
  'lab-answered': (event, say) => answerSentence(event, say),
  'lab-skipped': (event, say) =>
    `${say.lab(event.lab)} was skipped in round ${event.round}, with ${SKIP_REASONS[event.why]}.`,
  'round-deadline-set': (event, say) => `The round’s deadline was set to ${say.time(event.dueAt)}.`,
  'heads-reminded': (event, say) =>
    `${event.automatic ? 'The automatic' : 'A'} reminder was queued for ${say.labs(event.labs)}.`,
  'round-overdue': (event, say) => `The round’s deadline passed without an answer from ${say.labs(event.labs)}.`,
  'round-closed': (event) => `Round ${event.round} closed.`,
  'rounds-ended': (event) => `The rounds ended, with ${plural(event.unplaced.length, 'student')} unplaced.`,

  'students-requested': (event, say) =>
    `${say.lab(event.lab)} asked for ${say.students(event.students)} in the open call.`,
  'students-placed': (event, say) =>
    `Placed by hand: ${event.placements.map(({ email, lab }) => `${say.student(email)} in ${say.lab(lab)}`).join('; ')}.`,
  'lottery-quotas-set': (event, say) => `Lottery quotas were set: ${say.seats(event.seats)}.`,
  'pool-frozen': (event) => {
    const seed =
      event.named.length > 0 ? `Its public sources: ${event.named.join('; ')}.` : 'The script makes its seed.';
    return `The pool of draw ${event.draw} was frozen, with ${plural(event.pool.length, 'ticket')}. ${seed}`;
  },
  'lottery-drawn': (event) =>
    `Draw ${event.draw} was made with the key ${seedKey(event.sources)} and dealt ${plural(event.labs.length, 'ticket')}.`,
  'draft-finalized': () => 'The draft was finalized.',

  'round-reopened': (event, say) =>
    `Round ${event.round} was reopened for ${say.labs(event.labs)}. Their answers and any later rounds were dropped.`,
  'placement-undone': (event, say) =>
    `The placement of ${say.student(event.email)} in ${say.lab(event.lab)} was undone.`,
  'lottery-voided': (event) => `Draw ${event.draw} was voided.`,
  'student-withdrawn': (event, say) =>
    `${say.student(event.email)} was withdrawn${event.lab === null ? '' : `, which freed a seat in ${say.lab(event.lab)}`}.`,
  'student-corrected': (event) =>
    `The name and number of ${event.person.email} were set to ${fullName(event.person)}, ${event.person.number}.`,
  'student-released': (event, say) => `${say.student(event.email)} was released, and may register again.`,
  'heads-changed': (event, say) =>
    `The heads of ${say.lab(event.lab)} were changed from ${headList(event.former)} to ${headList(event.heads)}.`,
  'draft-cancelled': () => 'The draft was cancelled.',

  'ledger-recovered': (event) => {
    const { lostRows, reached, strayForms } = event;
    const stray = strayForms.length > 0 ? ` ${plural(strayForms.length, 'Form')} went out of use with them.` : '';
    return `The damaged ledger was recovered, giving up ${plural(lostRows, 'row')}. Before the damage, the draft’s phase was “${reached.phase}”.${stray}`;
  },
  'draws-lost': (event) => `The lost rows held ${plural(event.draws.length, 'lottery draw')}, now listed as voided.`,
  'operator-changed': (event) => `The operator was changed from ${event.from}.`,
  'form-steps-confirmed': () => 'A Form’s settings were confirmed by hand.',
  'form-repaired': (event) => event.what,
  'form-lost': (event, say) => {
    const unread = event.unread > 0 ? `, with ${plural(event.unread, 'response')} unread` : '';
    return `${formName(event.lab, say)} was lost${unread}.`;
  },
  'reply-unclear': (event) => `A reply from ${event.from} was not understood: “${event.line}”.`,
  'reply-obeyed': (event) => `The reply “${event.line}” from ${event.from} was carried out.`,
  'reply-refused': (event) => `The reply “${event.line}” from ${event.from} was refused. ${event.message}`,

  'ledger-opened': null,
  'form-created': null,
  'form-shared': null,
  'form-linked': null,
  'form-filled': null,
  'form-opened': null,
  'form-closed': null,
  'form-unlinked': null,
  'photo-shared': null,
  'mail-sending': null,
  'mail-settled': null,
};

export function sentenceFor<T extends LedgerEvent['type']>(event: LedgerEventOf<T>, say: Words): string | null {
  const sentence: Sentence<T> | null = SENTENCES[event.type as T];
  return sentence && sentence(event, say);
}

function scheduleSentence({ startAt, lotteryAt }: Schedule, say: Words): string {
  const when = (time: Schedule['startAt']): string =>
    time === null ? 'by hand' : time === 'deadline' ? 'at the registration deadline' : `at ${say.time(time)}`;
  return `The schedule was set: the start ${when(startAt)}, and the lottery ${when(lotteryAt)}.`;
}

function answerSentence({ lab, round, take, by, via }: EventOf<'lab-answered'>, say: Words): string {
  if (via === 'closed') return `${say.lab(lab)} had not answered when round ${round} was closed, and took nobody.`;
  const how = { form: 'in its Form', reply: 'by reply', admin: 'for it, as an admin' };
  return `${say.lab(lab)} took ${say.students(take)} in round ${round}. ${by} answered ${how[via]}.`;
}

function formName(lab: string | null, say: Words): string {
  return lab === null ? 'The registration Form' : `The Form of ${say.lab(lab)}`;
}
