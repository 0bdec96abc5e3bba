import type { DraftCreated, DraftEvent, EventOf, Stamp } from './events';
import { labOf, placements, studentOf } from './facts';
import type { Draft, Draw, Registration, Round } from './model';

/** Only a later release can have written it. */
export class UnknownEvent extends Error {
  constructor(type: string) {
    super(`The event ${type} is unknown.`);
  }
}

export function newDraft(event: DraftCreated, { at }: Stamp): Draft {
  return {
    id: event.id,
    createdAt: at,
    roundCount: event.rounds,
    closesAt: event.closesAt,
    deadlineAnnounced: false,
    schedule: { startAt: null, lotteryAt: null },
    labs: new Map(event.labs.map((lab) => [lab.id, lab])),
    past: event.past,
    barred: new Set(event.barred),
    students: new Map(),
    numbers: new Map(),
    withdrawn: new Map(),
    allowed: new Set(),
    held: new Map(),
    refused: [],
    startedAt: null,
    rounds: [],
    openings: 0,
    call: null,
    manual: new Map(),
    lotteryQuotas: null,
    draws: [],
    ended: null,
  };
}

/** Changes the draft in place, so that folding a ledger takes time in proportion to its length. */
export function evolve(draft: Draft, event: DraftEvent, { at, actor }: Stamp): void {
  switch (event.type) {
    case 'quotas-changed':
      for (const { lab, seats } of event.seats) draft.labs.set(lab, { ...labOf(draft, lab), quota: seats });
      return;
    case 'deadline-moved':
      draft.closesAt = event.closesAt;
      draft.deadlineAnnounced = false;
      return;
    case 'deadline-passed':
      draft.deadlineAnnounced = true;
      return;
    case 'schedule-set':
      draft.schedule = event.schedule;
      return;
    case 'schedule-missed':
      draft.schedule = { ...draft.schedule, [event.step === 'start' ? 'startAt' : 'lotteryAt']: null };
      return;
    case 'student-allowed':
      draft.allowed.add(event.email);
      draft.held.delete(event.email);
      return;
    case 'student-registered':
      return enter(draft, event.registration);
    case 'submission-held':
      draft.held.set(event.submission.email, event.submission);
      return;
    case 'submission-refused':
      draft.refused.push(event.refused);
      if (draft.held.get(event.refused.email)?.madeAt === event.refused.madeAt) draft.held.delete(event.refused.email);
      return;
    case 'round-opened':
      return open(draft, event, at);
    case 'lab-answered':
      return answer(draft, event, at);
    case 'lab-skipped':
      lastRound(draft).asked.delete(event.lab);
      lastRound(draft).skipped.set(event.lab, { why: event.why, at });
      lastRound(draft).lastMoveAt = at;
      return;
    case 'round-deadline-set':
      lastRound(draft).deadline = { from: event.from, dueAt: event.dueAt, reminded: false, overdue: false };
      return;
    case 'heads-reminded':
    case 'round-overdue': {
      const { deadline } = lastRound(draft);
      if (deadline && event.type === 'round-overdue') deadline.overdue = true;
      if (deadline && event.type === 'heads-reminded' && event.automatic) deadline.reminded = true;
      return;
    }
    case 'round-closed':
      lastRound(draft).closedAt = at;
      return;
    case 'round-reopened':
      return reopen(draft, event, at);
    case 'rounds-ended':
      draft.openings = event.opening;
      draft.call = { opening: event.opening, openedAt: at, listed: event.unplaced, requests: new Map() };
      return;
    case 'students-requested':
      draft.call?.requests.set(event.lab, { students: event.students, by: event.by, madeAt: event.madeAt });
      return;
    case 'students-placed':
      for (const { email, lab } of event.placements) draft.manual.set(email, { lab, via: 'manual', by: actor, at });
      return;
    case 'placement-undone':
      draft.manual.delete(event.email);
      return;
    case 'lottery-quotas-set':
      draft.lotteryQuotas ??= new Map();
      for (const { lab, seats } of event.seats) draft.lotteryQuotas.set(lab, seats);
      return;
    case 'pool-frozen': {
      const { draw: number, pool, quotas, named } = event;
      draft.draws.push({ number, frozenAt: at, pool, quotas, named, outcome: null, voided: null });
      draft.schedule = { ...draft.schedule, lotteryAt: null };
      return;
    }
    case 'lottery-drawn':
      drawOf(draft, event.draw).outcome = { sources: event.sources, labs: event.labs, at, by: actor };
      return;
    case 'lottery-voided':
      drawOf(draft, event.draw).voided = { at, by: actor, reason: event.reason };
      return;
    case 'draws-lost':
      for (const draw of event.draws) draft.draws[draw.number - 1] = { ...draw };
      return;
    case 'student-withdrawn':
      return withdraw(draft, event.email);
    case 'student-corrected': {
      const student = studentOf(draft, event.person.email);
      freeNumber(draft, student.email);
      draft.students.set(student.email, { ...student, ...event.person });
      if (event.person.number !== '') draft.numbers.set(event.person.number, student.email);
      return;
    }
    case 'student-released':
      draft.barred.delete(event.email);
      return;
    case 'heads-changed':
      draft.labs.set(event.lab, { ...labOf(draft, event.lab), heads: event.heads });
      return;
    case 'draft-finalized':
      for (const email of placements(draft).keys()) draft.barred.add(email);
      draft.ended = { phase: 'finalized', at, by: actor };
      return;
    case 'draft-cancelled':
      draft.ended = { phase: 'cancelled', at, by: actor };
      return;
    case 'draft-created':
      throw new Error('A draft is created only once.');
    default:
      return unknown(event);
  }
}

function unknown(event: never): never {
  throw new UnknownEvent((event as DraftEvent).type);
}

function lastRound(draft: Draft): Round {
  const round = draft.rounds[draft.rounds.length - 1];
  if (!round) throw new Error('No round has opened.');
  return round;
}

function drawOf(draft: Draft, number: number): Draw {
  const draw = draft.draws[number - 1];
  if (!draw) throw new Error('No such draw was frozen.');
  return draw;
}

function freeNumber(draft: Draft, email: string): void {
  const number = draft.students.get(email)?.number;
  // An import may have handed the number on already.
  if (number !== undefined && draft.numbers.get(number) === email) draft.numbers.delete(number);
}

function enter(draft: Draft, registration: Registration): void {
  const { email } = registration;
  freeNumber(draft, email);
  draft.students.delete(email);
  draft.students.set(email, registration);
  if (registration.number !== '') draft.numbers.set(registration.number, email);
  draft.withdrawn.delete(email);
  if (registration.via === 'form' && (draft.held.get(email)?.madeAt ?? 0) <= registration.madeAt)
    draft.held.delete(email);
}

function withdraw(draft: Draft, email: string): void {
  draft.withdrawn.set(email, studentOf(draft, email));
  freeNumber(draft, email);
  draft.students.delete(email);
  draft.held.delete(email);
  draft.manual.delete(email);
}

function open(draft: Draft, event: EventOf<'round-opened'>, at: number): void {
  draft.startedAt ??= at;
  draft.schedule = { ...draft.schedule, startAt: null };
  draft.openings = event.opening;
  draft.rounds.push({
    number: event.round,
    opening: event.opening,
    openedAt: at,
    closedAt: null,
    lastMoveAt: at,
    asked: new Map(event.asked.map(({ lab, listed }) => [lab, { listed, answer: null }])),
    skipped: new Map(event.skipped.map(({ lab, why }) => [lab, { why, at }])),
    deadline: null,
  });
}

function answer(draft: Draft, { lab, take, by, via, madeAt }: EventOf<'lab-answered'>, at: number): void {
  const round = lastRound(draft);
  const ask = round.asked.get(lab);
  if (!ask) throw new Error('A lab answered that was not asked.');
  if (!ask.answer) round.lastMoveAt = Math.max(round.lastMoveAt, madeAt);
  ask.answer = { take, by, via, madeAt, recordedAt: at };
}

function reopen(draft: Draft, event: EventOf<'round-reopened'>, at: number): void {
  draft.rounds.length = event.round;
  draft.openings = event.opening;
  draft.call = null;
  const round = lastRound(draft);
  Object.assign(round, { opening: event.opening, openedAt: at, closedAt: null, lastMoveAt: at, deadline: null });
  for (const [lab, ask] of round.asked) if (event.labs.includes(lab)) ask.answer = null;
}
