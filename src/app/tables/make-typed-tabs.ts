import { refuse, type Refusal } from '../../draft/commands';
import { exclusively, type Execution } from '../execution/execution';
import type { Tab } from '../ports/book';
import { DEFAULT_SETTINGS, type Settings } from '../state/settings';
import { LAB_COLUMNS } from './labs';
import { claimTab, knownTab, rememberTab } from './own-tabs';
import { ROSTER_COLUMNS } from './roster';
import { editedRows, readSettings, SETTINGS_COLUMNS, settingsEdits, settingsRows } from './settings';
import { keepSettings, listTab, settingsOf } from './typed-tabs';

export function ensureListTab(execution: Execution, name: 'Labs' | 'Roster'): void {
  const layout = { columns: name === 'Labs' ? LAB_COLUMNS : ROSTER_COLUMNS, generated: false };
  const found = execution.properties.get('making') === name ? null : listTab(execution, name);
  rememberTab(execution, name, found ?? claimTab(execution, name, layout));
  execution.typed.clear();
}

/** A Settings tab that was deleted comes back with the settings that are in force. */
export function ensureSettingsTab(execution: Execution): Tab {
  const known = knownTab(execution, 'Settings');
  if (known) return known;
  const tab = claimTab(execution, 'Settings', { columns: SETTINGS_COLUMNS, generated: false });
  const rows = settingsRows({
    ...DEFAULT_SETTINGS,
    admins: [execution.platform.me()],
    ...execution.properties.get('settings'),
  });
  const wanted = rows.map(({ cells }) => cells);
  // A write that was cut off has left a part of these. Anything else was typed, before the properties were lost.
  const found = tab.displayed().slice(1);
  if (found.every((line, row) => line.every((cell, column) => cell === '' || cell === wanted[row]?.[column]))) {
    rows.forEach(({ choices }, i) => choices && tab.offer(i + 2, 2, choices));
    tab.write(2, 1, wanted);
    execution.platform.flush();
  }
  rememberTab(execution, 'Settings', tab);
  execution.typed.clear();
  return tab;
}

export function saveSettings(execution: Execution, changes: Partial<Settings>): Refusal | null {
  return exclusively(execution, () => {
    const tab = ensureSettingsTab(execution);
    const rows = tab.displayed();
    const edits = settingsEdits(rows, changes);
    const { faults: before } = readSettings(rows);
    const { settings, faults } = readSettings(editedRows(rows, edits));
    const added = faults.filter(
      (fault) => !before.some((old) => old.cell === fault.cell && old.message === fault.message),
    );
    if (added.length > 0) return refuse('bad-settings', added.map(({ message }) => message).join(' '));
    // These take effect even while another cell has a fault, so that mail can always be put on hold.
    const changed = Object.fromEntries(Object.entries(settings).filter(([key]) => key in changes));
    if (faults.length > 0) keepSettings(execution, { ...settingsOf(execution), ...changed });
    for (const { row, column, text } of edits) tab.write(row, column, [[text]]);
    execution.typed.clear();
    return null;
  });
}
