import { refuse, type Refusal } from './commands';
import type { DraftCreated } from './events';
import { labOf, membersByLab } from './facts';
import { badHeads, badQuota, firstRefusal, notAhead, repeated, tooLong } from './guards';
import { LIMITS } from './limits';
import type { Draft, Lab, PastDraft } from './model';
import { byCodeUnit } from './text';

export interface Plan {
  rounds: number;
  closesAt: number;
  labs: Lab[];
}

export function createDraft(
  previous: Draft | null,
  { rounds, closesAt, labs }: Plan,
  now: number,
): DraftCreated | Refusal {
  if (previous && !previous.ended) return refuse('draft-open', 'A draft is already open. Finalize or cancel it first.');
  if (!Number.isInteger(rounds) || rounds < 1 || rounds > LIMITS.rounds)
    return refuse('bad-rounds', `A draft has 1 to ${LIMITS.rounds} rounds. Give a whole number in that range.`);
  return (
    notAhead('The registration deadline', closesAt, now) ??
    badLabs(labs) ?? {
      type: 'draft-created',
      id: (previous?.id ?? 0) + 1,
      rounds,
      closesAt,
      labs: [...labs].sort((a, b) => byCodeUnit(a.id, b.id)),
      barred: [...(previous?.barred ?? [])],
      past: previous ? endedDrafts(previous) : [],
    }
  );
}

/** The drafts before this one, and this one too once it has ended. */
export function endedDrafts(draft: Draft): PastDraft[] {
  if (!draft.ended) return draft.past;
  const labs = [...membersByLab(draft)].map(([id, emails]) => ({
    id,
    name: labOf(draft, id).name,
    placed: emails.length,
  }));
  return [...draft.past, { id: draft.id, phase: draft.ended.phase, endedAt: draft.ended.at, labs }];
}

function badLabs(labs: Lab[]): Refusal | null {
  if (labs.length === 0) return refuse('no-labs', 'No lab is active. Add at least one to the Labs tab.');
  if (labs.length > LIMITS.labs)
    return refuse(
      'too-many-labs',
      `${labs.length} labs are active, and the limit is ${LIMITS.labs}. Make some inactive.`,
    );
  const twice = repeated(labs.map((lab) => lab.id)) ?? repeated(labs.map((lab) => lab.name));
  if (twice !== undefined) return refuse('repeated-lab', `Two labs are called “${twice}”. Rename one in the Labs tab.`);
  return firstRefusal(
    labs,
    (lab) => tooLong('A lab’s name', lab.name) ?? badQuota(lab.name, lab.quota) ?? badHeads(lab.heads),
  );
}
