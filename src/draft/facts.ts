import type { Draft, Draw, Lab, LabSeats, Phase, Placement, Registration, Round } from './model';
import { byCodeUnit } from './text';

export function phaseOf(draft: Draft): Phase {
  if (draft.ended) return draft.ended.phase;
  if (draft.startedAt === null) return 'registration';
  if (!draft.call) return 'rounds';
  if (standingDraw(draft)?.outcome === null) return 'lottery';
  return placements(draft).size < draft.students.size ? 'intervention' : 'review';
}

export function openRound(draft: Draft): Round | null {
  const last = draft.rounds[draft.rounds.length - 1];
  return last && last.closedAt === null && !draft.ended ? last : null;
}

export function standingDraw(draft: Draft): Draw | null {
  return draft.draws.find((draw) => !draw.voided) ?? null;
}

export function labOf(draft: Draft, id: string): Lab {
  const lab = draft.labs.get(id);
  if (!lab) throw new Error('A lab is missing from the draft.');
  return lab;
}

/** Finds a withdrawn student too, since the record and old messages still speak of them. */
export function studentOf(draft: Draft, email: string): Registration {
  const student = draft.students.get(email) ?? draft.withdrawn.get(email);
  if (!student) throw new Error('A student is missing from the draft.');
  return student;
}

export function isHead(lab: Lab, email: string): boolean {
  return lab.heads.some((head) => head.email === email);
}

export function labNames(draft: Draft, ids: string[]): string {
  return ids.map((id) => labOf(draft, id).name).join(', ');
}

/** Leaves out those who have been withdrawn. */
export function remaining(draft: Draft, emails: string[]): string[] {
  return emails.filter((email) => draft.students.has(email));
}

export function candidates(draft: Draft, round: Round, lab: string): string[] {
  return remaining(draft, round.asked.get(lab)?.listed ?? []);
}

/** Those of these asked labs whose candidates have all been withdrawn. */
export function emptiedLabs(draft: Draft, round: Round, labs: string[]): string[] {
  return labs.filter((lab) => candidates(draft, round, lab).length === 0);
}

export function taken(draft: Draft, round: Round, lab: string): string[] {
  return remaining(draft, round.asked.get(lab)?.answer?.take ?? []);
}

export function takenBefore(draft: Draft, roundNumber: number, lab: string): string[] {
  return draft.rounds.slice(0, roundNumber - 1).flatMap((round) => taken(draft, round, lab));
}

export function seats(draft: Draft, roundNumber: number, lab: string): number {
  return labOf(draft, lab).quota - takenBefore(draft, roundNumber, lab).length;
}

export function waitingFor(round: Round): string[] {
  return [...round.asked].filter(([, ask]) => !ask.answer).map(([lab]) => lab);
}

/** Every placement that stands, the open round's answers included. */
export function placements(draft: Draft): Map<string, Placement> {
  const placed = new Map<string, Placement>();
  if (draft.ended?.phase === 'cancelled') return placed;
  const add = (email: string, placement: Placement): void => {
    if (draft.students.has(email)) placed.set(email, placement);
  };
  for (const round of draft.rounds)
    for (const [lab, { answer }] of round.asked)
      answer?.take.forEach((email) => add(email, { lab, via: round.number, by: answer.by, at: answer.recordedAt }));
  draft.manual.forEach((placement, email) => add(email, placement));
  const draw = standingDraw(draft);
  const outcome = draw?.outcome;
  outcome?.labs.forEach((lab, i) => add(draw?.pool[i] ?? '', { lab, via: 'lottery', by: outcome.by, at: outcome.at }));
  return placed;
}

export function unplaced(draft: Draft): string[] {
  const placed = placements(draft);
  return [...draft.students.keys()].filter((email) => !placed.has(email)).sort(byCodeUnit);
}

/** Each lab's students, by address. */
export function membersByLab(draft: Draft): Map<string, string[]> {
  const byLab = new Map([...draft.labs.keys()].map((id): [string, string[]] => [id, []]));
  placements(draft).forEach(({ lab }, email) => byLab.get(lab)?.push(email));
  byLab.forEach((emails) => emails.sort(byCodeUnit));
  return byLab;
}

/** Quota less all that a lab has been given; may be negative. */
export function vacancies(draft: Draft): Map<string, number> {
  return new Map([...membersByLab(draft)].map(([id, emails]) => [id, labOf(draft, id).quota - emails.length]));
}

export function labsWithVacancies(draft: Draft): string[] {
  return [...vacancies(draft)].filter(([, vacancy]) => vacancy > 0).map(([id]) => id);
}

export function suggestedQuotas(draft: Draft): LabSeats[] {
  const allZero = [...draft.labs.values()].every((lab) => lab.quota === 0);
  const shares = [...vacancies(draft)].map(([lab, vacancy]) => ({ lab, vacancy, seats: 0 }));
  const takingPart = shares.filter(({ lab }) => allZero || labOf(draft, lab).quota > 0);
  for (let left = unplaced(draft).length; left > 0; left -= 1)
    takingPart.reduce((best, next) => (next.vacancy - next.seats > best.vacancy - best.seats ? next : best)).seats += 1;
  return shares.map((share) => ({ lab: share.lab, seats: share.seats }));
}

export function scheduledStart(draft: Draft): number | null {
  return draft.schedule.startAt === 'deadline' ? draft.closesAt : draft.schedule.startAt;
}
