import { refuse } from '../../draft/commands';
import { membersByLab, studentOf } from '../../draft/facts';
import { firstRefusal, outsidePhases, unknownLab } from '../../draft/guards';
import type { Draft } from '../../draft/model';
import { fullName, plural } from '../../draft/text';
import { once } from '../commands/once';
import { stopIfRefused } from '../execution/errors';
import type { Execution } from '../execution/execution';
import { headOf, stateOf } from '../ledger/read';
import type { EarlierMembers } from '../state/events';
import type { OperationOf } from './protocol';

/** Sends labs their members again, with those of earlier years. Only this reads the earlier ledgers for them. */
export function sendMembers(execution: Execution, operation: OperationOf<'send-members'>): string {
  const { draft } = stateOf(execution, operation.draft);
  const named = [...new Set(operation.labs)];
  stopIfRefused(
    outsidePhases(draft, ['finalized'], 'A lab can be sent its members only once the draft is finalized') ??
      (draft.imported && refuse('imported', 'No mail goes out for a draft that was imported. Choose a later draft.')) ??
      firstRefusal(named, (lab) => unknownLab(draft, lab)),
  );
  const withHeads = named.filter((lab) => draft.labs.get(lab)?.heads.length);
  if (withHeads.length === 0) stopIfRefused(refuse('no-head', 'Nothing was sent. Choose a lab that has a head.'));
  const earlier = finalizedBefore(execution, draft).map(membersOf);
  const labs = withHeads.map((lab) => ({
    lab,
    earlier: earlier.map((of) => of(lab)).filter(({ students }) => students.length > 0),
  }));
  once(execution, operation, ({ add }, annotations) => {
    add({ type: 'members-sent', labs }, execution.platform.me(), annotations);
    return null;
  });
  const headless = named.length - withHeads.length;
  return `The ${withHeads.length === 1 ? 'list is' : `lists of ${withHeads.length} labs are`} in the outbox.${headless > 0 ? ` ${plural(headless, 'lab has', 'labs have')} no head to send it to.` : ''}`;
}

/** Latest first. */
function finalizedBefore(execution: Execution, { id, ended }: Draft): Draft[] {
  const endOf = (draft: number): number => headOf(execution, draft).endedAt ?? Infinity;
  return execution.properties
    .drafts()
    .filter(
      (other) => other !== id && headOf(execution, other).phase === 'finalized' && endOf(other) <= (ended?.at ?? 0),
    )
    .sort((a, b) => endOf(b) - endOf(a))
    .map((other) => stateOf(execution, other).draft);
}

function membersOf(draft: Draft): (lab: string) => EarlierMembers {
  const members = membersByLab(draft);
  return (lab) => ({
    endedAt: draft.ended?.at ?? 0,
    students: (members.get(lab) ?? []).map((email) => ({ email, name: fullName(studentOf(draft, email)) })),
  });
}
