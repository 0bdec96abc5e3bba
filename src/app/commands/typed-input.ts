import { refuse, type Refusal } from '../../draft/commands';
import type { Lab, Terms } from '../../draft/model';
import type { Execution } from '../execution/execution';
import type { CellFault } from '../state/settings';
import { catalogOf } from '../tables/typed-tabs';

export function faultyTab(name: string, faults: CellFault[]): Refusal | null {
  if (faults.length === 0) return null;
  const lines = faults.map(({ cell, message }) => `${cell}: ${message}`);
  return refuse('faulty-tab', [`The ${name} tab has faults. Correct them first.`, ...lines].join('\n'));
}

export function activeLabs(execution: Execution): Lab[] | Refusal {
  const { labs, faults } = catalogOf(execution);
  return faultyTab('Labs', faults) ?? labs;
}

export function termsOf(_execution: Execution): Terms {
  return { askHeads: 'always', showHeads: [], roster: [] };
}
