import { isRefusal } from '../../draft/commands';
import { createDraft } from '../../draft/create';
import { activeLabs, faultyTab } from '../commands/typed-input';
import { stopIfRefused } from '../execution/errors';
import { exclusively, type Execution } from '../execution/execution';
import { latestDraft } from '../execution/properties';
import { beginLedger } from '../ledger/begin';
import { stateOf } from '../ledger/read';
import { typedSettings } from '../tables/typed-tabs';
import type { OperationOf } from './protocol';

export function create(execution: Execution, { id, rounds, closesAt }: OperationOf<'create'>): void {
  const catalog = activeLabs(execution);
  const labs = isRefusal(catalog) ? [] : catalog;
  const faulty = isRefusal(catalog) ? catalog : faultyTab('Settings', typedSettings(execution).faults);
  const refusal = exclusively(execution, () => {
    const latest = latestDraft(execution.properties);
    const previous = latest === null ? null : stateOf(execution, latest);
    if (previous?.operations.has(id)) return null;
    const created = createDraft(previous?.draft ?? null, { rounds, closesAt, labs }, execution.platform.now());
    if (isRefusal(created)) return created.code === 'draft-open' ? created : (faulty ?? created);
    if (!faulty) beginLedger(execution, { ...created, request: id });
    return faulty;
  });
  stopIfRefused(refusal);
}
