import { refuse, type CommandOf, type Context, type Decision } from './commands';
import type { DraftEvent } from './events';
import { candidates, labOf, openRound, placements, waitingFor } from './facts';
import { badAddress, badHeads, OPEN_PHASES, outsidePhases, unknownLab, unknownStudent } from './guards';
import type { Draft, Head } from './model';
import { badPerson, tidyPerson } from './submission';
import { tidyAddress, tidyName } from './text';

export function withdraw(draft: Draft, command: CommandOf<'withdraw'>): Decision {
  const email = tidyAddress(command.email);
  const refusal =
    outsidePhases(draft, OPEN_PHASES, 'A student can be withdrawn only from an open draft') ??
    unknownStudent(draft, email);
  if (refusal) return refusal;
  const events: DraftEvent[] = [
    { type: 'student-withdrawn', email, lab: placements(draft).get(email)?.lab ?? null, reason: command.reason },
  ];
  const round = openRound(draft);
  if (round)
    for (const lab of waitingFor(round))
      if (candidates(draft, round, lab).every((candidate) => candidate === email))
        events.push({ type: 'lab-skipped', round: round.number, lab, why: 'no-candidates' });
  return events;
}

export function correctStudent(draft: Draft, command: CommandOf<'correct-student'>, { policy }: Context): Decision {
  const person = tidyPerson(command.person);
  return (
    outsidePhases(draft, OPEN_PHASES, 'A name or number can be fixed only in an open draft') ??
    unknownStudent(draft, person.email) ??
    badPerson(person, policy, { holder: draft.numbers.get(person.number), byAdmin: true }) ?? [
      { type: 'student-corrected', person, reason: command.reason },
    ]
  );
}

export function changeHeads(draft: Draft, { lab, reason, heads: named }: CommandOf<'change-heads'>): Decision {
  const heads = [...new Map(named.map(tidyHead).map((head) => [head.email, head])).values()];
  const refusal =
    outsidePhases(draft, OPEN_PHASES, 'Heads can be changed only in an open draft') ??
    unknownLab(draft, lab) ??
    badHeads(heads);
  if (refusal) return refusal;
  const { name, quota, heads: former } = labOf(draft, lab);
  const student = heads.find(({ email }) => draft.students.has(email));
  if (student)
    return refuse(
      'is-student',
      `${student.email} is a student in this draft, and cannot be a head. Withdraw them first.`,
    );
  if (heads.length === 0 && quota > 0 && draft.startedAt !== null)
    return refuse('no-head', `${name} has seats, so it needs at least one head. Name one.`);
  return [{ type: 'heads-changed', lab, heads, former, reason }];
}

function tidyHead(head: Head): Head {
  const name = tidyName(head.name ?? '');
  return { email: tidyAddress(head.email), ...(name && { name }) };
}

export function release(draft: Draft, command: CommandOf<'release'>): Decision {
  const email = tidyAddress(command.email);
  if (draft.barred.has(email) || draft.students.has(email))
    return [{ type: 'student-released', email, reason: command.reason }];
  return (
    badAddress(email) ??
    refuse('not-barred', `No finalized draft bars ${email}, so there is nothing to release. Check the address.`)
  );
}

export function cancel(draft: Draft, { reason }: CommandOf<'cancel'>): Decision {
  return (
    outsidePhases(draft, OPEN_PHASES, 'Only an open draft can be cancelled') ?? [{ type: 'draft-cancelled', reason }]
  );
}
