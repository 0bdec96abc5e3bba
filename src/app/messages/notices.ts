import { emptiedLabs, labOf, labsWithVacancies, openRound, phaseOf, remaining } from '../../draft/facts';
import type { Draft, RefusedSubmission } from '../../draft/model';
import { inDomains } from '../../draft/text';
import type { LedgerEvent, LedgerEventOf } from '../state/events';
import type { Kind, Notice } from '../state/message';
import type { State } from '../state/state';

interface Readers {
  admins: string[];
  domains: string[];
}

/** Who is told of an event. The state is as the event left it. */
export function noticesOf(state: State, event: LedgerEvent, { admins, domains }: Readers): Notice[] {
  const { draft } = state;
  const heads = (kind: Kind, labs: Iterable<string>): Notice[] => toHeads(draft, kind, labs);
  const everyone = (): string[] => [...draft.students.keys()];
  switch (event.type) {
    case 'student-registered':
      return [{ kind: 'receipt', to: [event.registration.email] }];
    case 'submission-held':
      return [{ kind: 'held', to: [event.submission.email] }];
    case 'submission-refused':
      return ofRefusal(event.refused, domains);
    case 'deadline-passed':
      return [{ kind: 'registration-closed', to: admins }];
    case 'schedule-missed':
      return [{ kind: 'schedule-missed', to: admins }];
    case 'round-opened':
    case 'round-reopened':
      return ofOpening(draft, event, admins);
    case 'lab-answered':
      return heads('answer-accepted', [event.lab]);
    case 'heads-reminded':
      return heads('request', event.labs);
    case 'round-overdue':
      return [{ kind: 'overdue', to: admins }];
    case 'rounds-ended':
      return [
        { kind: 'rounds-over', to: admins },
        ...heads('open-call', event.unplaced.length > 0 ? labsWithVacancies(draft) : []),
      ];
    case 'students-requested':
      return heads('call-received', [event.lab]);
    case 'students-placed':
      return heads('placed', new Set(event.placements.map(({ lab }) => lab)));
    case 'placement-undone':
      return heads('unplaced', [event.lab]);
    case 'pool-frozen':
      return [{ kind: 'ticket', to: event.named.length > 0 ? event.pool : [] }];
    case 'lottery-drawn':
      return [{ kind: 'drawn', to: admins }];
    case 'lottery-voided': {
      const draw = draft.draws[event.draw - 1];
      return [{ kind: 'ticket-voided', to: draw?.named.length ? remaining(draft, draw.pool) : [] }];
    }
    case 'student-withdrawn':
      return [{ kind: 'withdrawn', to: [event.email] }, ...heads('student-left', labsThatKnew(draft, event))];
    case 'student-corrected':
      return [{ kind: 'corrected', to: [event.person.email] }];
    case 'student-released':
      return [{ kind: 'released', to: draft.ended || !draft.students.has(event.email) ? [event.email] : [] }];
    case 'heads-changed':
      return ofNewHeads(draft, event);
    case 'form-lost':
      return [{ kind: 'form-replaced', to: admins }, ...(event.lab === null ? [] : askAgain(draft, event.lab))];
    case 'form-created':
      return event.lab !== null && calledToLostForm(state, event.lab) ? askAgain(draft, event.lab) : [];
    case 'draft-finalized':
      return [
        { kind: 'finalized', to: admins },
        ...heads('roster', draft.labs.keys()),
        { kind: 'result', to: everyone() },
      ];
    case 'draft-cancelled':
      return [
        { kind: 'admin-cancelled', to: admins },
        ...heads('head-cancelled', draft.startedAt === null ? [] : draft.labs.keys()),
        { kind: 'student-cancelled', to: everyone() },
      ];
    case 'reply-refused':
      return [{ kind: 'reply-refused', to: [event.from] }];
    case 'reply-unclear':
      return [{ kind: 'reply-help', to: [event.from], ...(event.lab !== null && { lab: event.lab }) }];
    default:
      return [];
  }
}

function toHeads(draft: Draft, kind: Kind, labs: Iterable<string>): Notice[] {
  return [...labs].map((lab) => ({ kind, lab, to: labOf(draft, lab).heads.map(({ email }) => email) }));
}

function ofRefusal({ email, lab, code }: RefusedSubmission, domains: string[]): Notice[] {
  if (lab === null) return inDomains(email, domains) ? [{ kind: 'registration-refused', to: [email] }] : [];
  return code === 'not-a-head' ? [] : [{ kind: 'answer-refused', to: [email], lab }];
}

function ofOpening(draft: Draft, event: LedgerEventOf<'round-opened' | 'round-reopened'>, admins: string[]): Notice[] {
  const round = openRound(draft);
  if (!round || round.asked.size === 0) return [];
  const reopened = event.type === 'round-reopened' ? event : { labs: [], laterLabs: [] };
  // A reopened lab whose candidates have all been withdrawn is skipped next. With no other, the round closes at once.
  const emptied = emptiedLabs(draft, round, reopened.labs);
  const closes = emptied.length > 0 && emptied.length === reopened.labs.length;
  const asked = closes ? [] : [...round.asked.keys()].filter((lab) => !emptied.includes(lab));
  const dropped = reopened.laterLabs.filter((lab) => !asked.includes(lab));
  return [
    ...toHeads(draft, 'request', asked),
    ...toHeads(draft, 'answers-dropped', dropped),
    { kind: 'round-summary', to: admins },
  ];
}

/** A lottery placement is known to no lab before the draft is finalized. */
function labsThatKnew(draft: Draft, { email, lab }: LedgerEventOf<'student-withdrawn'>): string[] {
  const drawn = draft.draws.some(({ voided, pool }) => !voided && pool.includes(email));
  if (lab !== null) return drawn ? [] : [lab];
  return [...(openRound(draft)?.asked ?? [])].filter(([, { listed }]) => listed.includes(email)).map(([id]) => id);
}

function askAgain(draft: Draft, lab: string): Notice[] {
  const round = openRound(draft);
  if (round) return toHeads(draft, 'request', round.asked.has(lab) ? [lab] : []);
  const called = phaseOf(draft) === 'intervention' && labsWithVacancies(draft).includes(lab);
  return toHeads(draft, 'open-call', called ? [lab] : []);
}

/** A Form that is lost while a lottery stands is replaced in silence, and voiding the lottery opens the call again. */
function calledToLostForm({ draft, outbox, formLostAt }: State, lab: string): boolean {
  const lostAt = formLostAt.get(lab) ?? 0;
  const calls = [...outbox.values()].filter(
    (message) => message.kind === 'open-call' && message.lab === lab && message.opening === draft.openings,
  );
  return calls.some(({ sentAt }) => sentAt !== null) && calls.every(({ at }) => at < lostAt);
}

function ofNewHeads(draft: Draft, { lab, heads, former }: LedgerEventOf<'heads-changed'>): Notice[] {
  const before = former.map(({ email }) => email);
  const to = [...new Set([...before, ...heads.map(({ email }) => email)])];
  const asks = askAgain(draft, lab).map((ask) => ({ ...ask, to: ask.to.filter((email) => !before.includes(email)) }));
  return [{ kind: 'heads-changed', lab, to }, ...asks];
}
