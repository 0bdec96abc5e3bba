import { encode } from 'html-entities';
import { LIMITS } from '../limits';
import type { ActiveExecution } from '../runtime/active-execution';
import { requireScope, SCOPES } from '../runtime/scopes';
import { defineClass, method, type Self } from '../runtime/service';
import { refuse } from '../service-error';
import { addUsage, quotaLeft, refuseOverQuota } from '../users';
import type { Message } from '../world';
import { compileQuery } from './gmail-query';
import { fromLine, reached } from './mailbox';

function useReads({ world, user }: ActiveExecution, count: number): void {
  if (quotaLeft(world, user, 'gmailReads') < count) refuseOverQuota('gmail');
  addUsage(world, user, 'gmailReads', count);
}

function getHeader({ message }: { message: Message }, name: string): string {
  const { to, subject, id, at, headers } = message;
  const standard = {
    From: fromLine(message),
    To: to,
    Subject: subject,
    Date: new Date(at).toUTCString(),
    'Message-ID': `<${id}@mail.gmail.com>`,
  };
  // Google does not promise to ignore letter case.
  return new Map(Object.entries({ ...standard, ...headers })).get(name) ?? '';
}

const options = { scopes: SCOPES.gmail };

const GmailMessage = defineClass<Self & { message: Message }>('GmailMessage', options, {
  getId: method('getter', '', ({ message }) => message.id),
  getFrom: method('getter', '', ({ message }) => fromLine(message)),
  getTo: method('getter', '', ({ message }) => message.to),
  getSubject: method('getter', '', ({ message }) => message.subject),
  getDate: method('getter', '', ({ message }) => new Date(message.at)),
  getPlainBody: method('getter', '', ({ message }) => message.text.replace(/\r?\n/g, '\r\n')),
  getBody: method('getter', '', ({ message }) => message.html || encode(message.text).replace(/\r?\n/g, '<br>\r\n')),
  getHeader: method('getter', 'string', getHeader),
  isDraft: method('getter', '', () => false),
});

const GmailThread = defineClass<Self & { messages: Message[] }>('GmailThread', options, {
  getId: method('getter', '', ({ messages }) => messages[0]?.threadId),
  getMessageCount: method('getter', '', ({ messages }) => messages.length),
  getLastMessageDate: method('getter', '', ({ messages }) => new Date(messages.at(-1)?.at ?? 0)),
  getMessages: method('getter', '', ({ active, messages }) => {
    useReads(active, messages.length);
    return messages.map((message) => GmailMessage.create({ active, message }));
  }),
});

/** Whole threads, the latest first, with the user's own messages in them. */
function search({ active }: Self, query: string, start = 0, max: number = LIMITS.threadsPerSearch): object[] {
  const { world, user } = active;
  if (!world.switches.gmailReadonlySuffices) requireScope(active, SCOPES.fullGmail, 'GmailApp.search');
  if (max > LIMITS.threadsPerSearch) refuse(`Argument max cannot exceed ${LIMITS.threadsPerSearch}.`);
  useReads(active, 1);
  const matches = compileQuery(query, { address: user.address, now: world.now });
  const own = world.mail.filter((message) => message.from === user.address || reached(message, user.address));
  const found = new Set(own.filter(matches).map(({ threadId }) => threadId));
  const threads = new Map<string, Message[]>();
  for (const message of own.reverse()) {
    if (found.has(message.threadId)) threads.set(message.threadId, [message, ...(threads.get(message.threadId) ?? [])]);
  }
  return [...threads.values()].slice(start, start + max).map((messages) => GmailThread.create({ active, messages }));
}

export const GmailApp = defineClass<Self>('GmailApp', options, {
  search: method('remote', 'string; string, int, int', search),
});
