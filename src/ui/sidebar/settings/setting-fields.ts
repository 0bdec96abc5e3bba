import type { Settings } from '../../../app/state/settings';
import type { Option } from '../../parts/fields';
import { words } from '../../text/typed';

export type SettingName = keyof Settings;

interface SettingField<T> {
  label: string;
  hint?: string;
  input: 'text' | 'lines' | 'digits' | 'tick' | Option[];
  show: (value: T) => string;
  /** `undefined` if the text cannot be understood. */
  read: (text: string) => T | undefined;
}

const plain = { show: String, read: (text: string) => text.trim() };
const tick = { input: 'tick', show: String, read: (text: string) => text === 'true' } as const;
const list = {
  input: 'lines',
  show: (values: string[]) => values.join('\n'),
  read: (text: string) => words(text.toLowerCase()),
} as const;

export const SETTING_FIELDS: { [Name in SettingName]: SettingField<Settings[Name]> } = {
  title: { ...plain, input: 'text', label: 'Title', hint: 'What the draft is called in Forms and mail.' },
  domains: {
    ...list,
    read: (text) => list.read(text).map((domain) => domain.replace(/^@/, '')),
    label: 'Allowed domains',
    hint: 'The part of students’ addresses after the @, one a line. Empty allows anyone.',
  },
  admins: {
    ...list,
    label: 'Admins',
    hint: 'One address a line. They get the summaries and can edit the Forms. Share the Sheet with them too.',
  },
  mail: {
    label: 'Mail',
    input: [
      { value: 'hold', text: 'On hold', hint: 'Messages wait in the Outbox, where you can read them.' },
      { value: 'live', text: 'Live', hint: 'Messages go out, those that wait included.' },
    ],
    show: String,
    read: (text) => (text === 'live' ? 'live' : 'hold'),
  },
  replies: {
    ...tick,
    label: 'Accept answers by reply',
    hint: 'Heads and admins can act by replying to mail. The operator must allow reading Gmail.',
  },
  roundHours: {
    label: 'Hours for each round',
    hint: 'Heads are reminded when three quarters have passed. Empty means no deadline.',
    input: 'digits',
    show: (hours) => String(hours ?? ''),
    read: (text) => (text.trim() === '' ? null : /^\s*\d+(\.\d+)?\s*$/.test(text) ? Number(text) : undefined),
  },
  onDeadline: {
    label: 'When a round’s time is up',
    input: [
      { value: 'wait', text: 'Wait', hint: 'The admins are told which labs are missing.' },
      { value: 'close', text: 'Close the round', hint: 'Labs that have not answered take nobody.' },
    ],
    show: String,
    read: (text) => (text === 'close' ? 'close' : 'wait'),
  },
  numberPattern: {
    ...plain,
    input: 'text',
    label: 'Student number pattern',
    hint: 'For nine digits, type [0-9]{9}. Empty allows any number.',
  },
  rosterOnly: { ...tick, label: 'Only the roster may register', hint: 'Anyone not in the Roster tab is refused.' },
  privacyNotice: { ...plain, input: 'lines', label: 'Privacy notice', hint: 'Shown on the registration Form.' },
};

export function shownSetting<Name extends SettingName>(name: Name, settings: Settings): string {
  return SETTING_FIELDS[name].show(settings[name]);
}

/** Only what was edited is sent, so that another admin's change to the rest is kept. Or a sentence on what is wrong. */
export function changesOf(edits: Map<SettingName, string>): Partial<Settings> | string {
  const read = [...edits].map(([name, text]) => [name, SETTING_FIELDS[name].read(text)] as const);
  const faulty = read.find(([, value]) => value === undefined);
  return faulty ? `${SETTING_FIELDS[faulty[0]].label}: give a number, or leave it empty.` : Object.fromEntries(read);
}
