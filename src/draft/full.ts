import { countByChoice } from './choices';
import { placements } from './facts';
import type { Draft, Full } from './model';

export function fullNow(draft: Draft): Full {
  const placed = [...placements(draft).values()];
  const counts = countByChoice([...placed.map(({ lab }) => ({ lab })), ...placed.filter(({ project }) => project)]);
  const limits = [
    ...[...draft.labs.values()].map(({ id, quota }): [string, number] => [id, quota]),
    ...[...draft.projects.values()].map(({ id, places }): [string, number] => [id, places]),
  ];
  return new Map(limits.filter(([id, limit]) => (counts.get(id) ?? 0) >= limit));
}

/** For students who have just been placed by hand, or frozen into a pool. Only choices that no round dealt with need it. */
export function noteWhatIsFull(draft: Draft, emails: string[]): void {
  const concerned = emails.filter((email) => draft.withoutRounds || draft.secondRankings.has(email));
  if (concerned.length === 0) return;
  const full = fullNow(draft);
  for (const email of concerned) draft.fullWhenPlaced.set(email, full);
}
