import { isRefusal, refuse, type Refusal } from '../../draft/commands';
import { createDraft } from '../../draft/create';
import { stopIfRefused } from '../execution/errors';
import { exclusively, type Execution } from '../execution/execution';
import { latestDraft } from '../execution/properties';
import { beginLedger } from '../ledger/begin';
import { stateOf } from '../ledger/read';
import type { CellFault } from '../state/settings';
import { catalogOf, typedSettings } from '../tables/typed-tabs';
import type { OperationOf } from './protocol';

export function create(execution: Execution, { id, rounds, closesAt }: OperationOf<'create'>): void {
  const { labs, faults } = catalogOf(execution);
  const faulty = faultyTab('Labs', faults) ?? faultyTab('Settings', typedSettings(execution).faults);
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

function faultyTab(name: string, faults: CellFault[]): Refusal | null {
  if (faults.length === 0) return null;
  const lines = faults.map(({ cell, message }) => `${cell}: ${message}`);
  return refuse('faulty-tab', [`The ${name} tab has faults. Correct them first.`, ...lines].join('\n'));
}
