import { refuse, type Refusal } from '../../draft/commands';
import type { Draft } from '../../draft/model';
import { stopIfRefused } from '../execution/errors';
import type { Execution } from '../execution/execution';
import { latestDraft } from '../execution/properties';
import { stateOf } from '../ledger/read';
import { commit, type Change } from '../ledger/write';
import type { Annotations } from '../state/events';

interface Once {
  id: string;
  draft: number;
}

export function isDone(execution: Execution, { id, draft }: Once): boolean {
  return stateOf(execution, draft).operations.has(id);
}

/** Counts each opening and each voided draw, so that nobody finalizes or voids a draw that they have not seen. */
export function viewVersionOf({ openings, draws }: Draft): number {
  return openings + draws.filter(({ voided }) => voided).length;
}

export function outdated({ properties }: Execution, draft: number): Refusal | null {
  if (draft === latestDraft(properties)) return null;
  return refuse('stale', `This was meant for draft ${draft}, and a newer one has been created. Refresh the sidebar.`);
}

/** Commits an operation's events unless the ledger already has them. The annotations go with the first of them. */
export function once(
  execution: Execution,
  operation: Once,
  decide: (change: Change, annotations: Annotations) => Refusal | null,
): void {
  const { id, draft } = operation;
  stopIfRefused(
    commit(execution, draft, (change) => (change.state.operations.has(id) ? null : decide(change, { request: id }))),
  );
}
