import { tooLong } from '../../draft/guards';
import { isAddress, tidyName, tidyNote } from '../../draft/text';
import type { Settings } from '../state/settings';
import { isUnreadable, plainWords, quoted, yesOrNo, type Unreadable } from './cells';
import { readHeads } from './heads';
import { readNumberPattern } from './number-pattern';
import { isNoChoice } from './ranks';

/** How one setting is shown in the tab, and read from it. An empty cell is never read: it means the default. */
export interface Setting<T> {
  label: string;
  /** Other labels, as plain words without spaces. */
  aliases: string[];
  about: string;
  choices?: string[];
  read(text: string): T | Unreadable;
  show(value: T): string;
}

const LONGEST_NOTICE = 3000;
const MOST_HOURS = 24 * 365;

const asText = { show: (text: string): string => text };
const asList = { show: (items: string[]): string => items.join(', ') };
const asSwitch = {
  choices: ['yes', 'no'],
  read: (text: string): boolean | Unreadable => yesOrNo(text) ?? notOneOf(text, 'yes', 'no'),
  show: (on: boolean): string => (on ? 'yes' : 'no'),
};

export const SETTINGS: { [K in keyof Settings]: Setting<Settings[K]> } = {
  title: {
    ...asText,
    label: 'Title',
    aliases: ['drafttitle', 'draftname'],
    about: 'What the draft is called in Forms and mail.',
    read: (text) => atMost('The title', tidyName(text)),
  },
  domains: {
    ...asList,
    label: 'Allowed domains',
    aliases: ['domain', 'alloweddomain', 'emaildomain', 'emaildomains'],
    about:
      'Students must have an address at one of these, such as example.edu. Put commas between several. Empty allows any address.',
    read: readDomains,
  },
  admins: {
    ...asList,
    label: 'Admins',
    aliases: ['admin', 'administrators', 'adminemails'],
    about:
      'Who gets the admins’ mail and may edit the Forms. Put commas between addresses, and share this Sheet with each as an editor.',
    read(text) {
      const people = readHeads(text);
      return isUnreadable(people) ? people : people.map(({ email }) => email);
    },
  },
  mail: {
    ...asText,
    label: 'Mail',
    aliases: ['email', 'mailmode'],
    about: 'hold: messages wait, and you can preview them. live: they are sent.',
    choices: ['hold', 'live'],
    read: (text) => oneOf(text, ['hold', /^(on )?hold$/], ['live', /^live$/]),
  },
  replies: {
    ...asSwitch,
    label: 'Replies',
    aliases: ['gmailreplies', 'emailreplies'],
    about: 'yes: heads and admins can act by replying to a message. The operator must let the script read their Gmail.',
  },
  roundHours: {
    label: 'Round hours',
    aliases: ['hoursperround', 'rounddeadline'],
    about: 'How many hours heads have to answer in each round, such as 48. Empty sets no deadline.',
    read: readHours,
    show: (hours) => (hours === null ? '' : String(hours)),
  },
  onDeadline: {
    ...asText,
    label: 'When time is up',
    aliases: ['atdeadline', 'atthedeadline'],
    about:
      'wait: the round stays open, and the admins are told who is missing. close: labs that have not answered take nobody.',
    choices: ['wait', 'close'],
    read: (text) => oneOf(text, ['wait', /^waits?$/], ['close', /^closes?( (the )?round)?$/]),
  },
  numberPattern: {
    ...asText,
    label: 'Student number pattern',
    aliases: ['pattern'],
    about:
      'A regular expression for a whole student number, without spaces or hyphens: \\d{9} is nine digits. Empty allows any.',
    read: readNumberPattern,
  },
  rosterOnly: {
    ...asSwitch,
    label: 'Roster only',
    aliases: ['limittoroster'],
    about: 'yes: only the students in the Roster tab may register.',
  },
  privacyNotice: {
    ...asText,
    label: 'Privacy notice',
    aliases: ['privacy'],
    about: 'Shown to students at the top of the registration Form.',
    read: (text) => atMost('The privacy notice', tidyNote(text), LONGEST_NOTICE),
  },
};

function atMost(what: string, text: string, most?: number): string | Unreadable {
  const refusal = tooLong(what, text, most);
  return refusal ? { reason: refusal.message } : text;
}

function notOneOf(text: string, first: string, second: string): Unreadable {
  return { reason: `${quoted(text)} is neither ${first} nor ${second}. Write one of the two.` };
}

function oneOf<T extends string>(text: string, first: [T, RegExp], second: [T, RegExp]): T | Unreadable {
  return (
    [first, second].find(([, pattern]) => pattern.test(plainWords(text)))?.[0] ?? notOneOf(text, first[0], second[0])
  );
}

function readDomains(text: string): string[] | Unreadable {
  const words = text.toLowerCase().split(/[\s,;]+/);
  const domains = words.filter((word) => !['', 'and', 'or'].includes(word)).map((word) => word.replace(/^\*?@/, ''));
  const wrong = domains.find((domain) => !isAddress(`a@${domain}`) || /[^\p{L}\p{M}\p{N}.-]|^www\./u.test(domain));
  if (wrong === undefined) return [...new Set(domains)];
  return {
    reason: `${quoted(wrong)} is not a mail domain. Write what follows the @ in students’ addresses, such as example.edu.`,
  };
}

function readHours(text: string): number | null | Unreadable {
  if (isNoChoice(text) || yesOrNo(text) === false) return null;
  const parts = /^(\d+(?:[.,]\d\d?)?) ?(h|hrs?|hours?|(d|days?))?$/i.exec(text);
  const hours = Number(parts?.[1]?.replace(',', '.')) * (parts?.[3] ? 24 : 1);
  if (hours > 0 && hours <= MOST_HOURS) return hours;
  return {
    reason: `${quoted(text)} is not a number of hours up to ${MOST_HOURS}. Write one such as 48, or leave it empty.`,
  };
}
