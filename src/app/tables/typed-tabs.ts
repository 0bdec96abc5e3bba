import type { Lab, Person, Policy } from '../../draft/model';
import { Obstacle } from '../execution/errors';
import type { Execution } from '../execution/execution';
import { fitsAProperty } from '../execution/properties';
import type { Tab } from '../ports/book';
import { DEFAULT_SETTINGS, type CellFault, type Settings } from '../state/settings';
import { readLabs } from './labs';
import { knownTab } from './own-tabs';
import { readRoster } from './roster';
import { readSettings } from './settings';

/** Each tab is read at most once in a pass. */
function readOnce<T>(read: (execution: Execution) => T): (execution: Execution) => T {
  return (execution) => {
    if (!execution.typed.has(read)) execution.typed.set(read, read(execution));
    return execution.typed.get(read) as T;
  };
}

/** A list that people may paste in as a new tab goes by its name first. */
export function listTab(execution: Execution, name: 'Labs' | 'Roster'): Tab | null {
  return execution.platform.book.byName(name) ?? knownTab(execution, name);
}

export function catalogOf(execution: Execution): { labs: Lab[]; faults: CellFault[] } {
  const tab = listTab(execution, 'Labs');
  if (tab) return readLabs(tab.displayed());
  return { labs: [], faults: [{ cell: 'A1', message: 'The Labs tab is missing. Choose DRAP → Set up to make it.' }] };
}

export const rosterOf = readOnce((execution): { people: Person[]; faults: CellFault[] } | null => {
  const tab = listTab(execution, 'Roster');
  return tab && readRoster(tab.displayed());
});

export const typedSettings = readOnce((execution): { settings: Settings; faults: CellFault[]; tab: Tab | null } => {
  const tab = knownTab(execution, 'Settings');
  const { settings, faults } = tab ? readSettings(tab.displayed()) : { settings: null, faults: [] };
  const good = faults.length === 0 ? settings : null;
  if (good) keepSettings(execution, good);
  const lastGood = { ...DEFAULT_SETTINGS, ...settings, mail: 'hold' as const, ...execution.properties.get('settings') };
  return { settings: good ?? lastGood, faults, tab };
});

export function keepSettings({ properties }: Execution, settings: Settings): void {
  properties.set({ settings: fitsAProperty(settings) ? settings : { ...settings, privacyNotice: undefined } });
}

export function settingsOf(execution: Execution): Settings {
  return typedSettings(execution).settings;
}

export function adminsOf(execution: Execution): string[] {
  const operator = execution.properties.get('install')?.operator;
  return [...new Set([...settingsOf(execution).admins, ...(operator ? [operator] : [])])];
}

export function policyOf(execution: Execution): Policy {
  const { domains, numberPattern, rosterOnly } = settingsOf(execution);
  const roster = rosterOnly ? rosterOf(execution) : null;
  if (rosterOnly && !roster?.people.length)
    throw new Obstacle(
      'no-roster',
      'Registration is limited to the roster, but the Roster tab is missing or lists nobody. Submissions wait until it is filled in or that setting is turned off.',
    );
  const expected = roster && new Set(roster.people.map(({ email }) => email));
  return { domains, numberPattern, asksNumber: true, admins: adminsOf(execution), roster: expected };
}
