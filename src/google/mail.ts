import { messageOf } from '../app/execution/errors';
import type { IncomingMail, Letter } from '../app/ports/mail';
import type { Mail } from '../app/ports/platform';
import { senderOf } from '../app/replies/sender';
import { once, unlessRefused } from './calls';
import { causeOf } from './failure';
import { mayReadGmail, readConsent } from './scopes';

type Message = GoogleAppsScript.Gmail.GmailMessage;
type Thread = GoogleAppsScript.Gmail.GmailThread;

const THREADS_PER_PAGE = 500;
const LONGEST_SUBJECT = 250;
/** On any kind of account. A character takes at least one byte. */
const LONGEST_BODY = 400 * 1024;

export function googleMail(me: () => string): Mail {
  /** The quota as last read, less what has been sent since. */
  let left: number | undefined;
  const quota = (): number => (left = MailApp.getRemainingDailyQuota());
  return {
    quota,
    send: (to, name, letter) => {
      const before = left;
      try {
        send(to, name, letter);
        left &&= left - 1;
        return { outcome: 'sent' };
      } catch (error) {
        const detail = messageOf(error);
        if (isRejected(to, letter, detail)) return { outcome: 'failed', detail };
        // If one was left, this very message may have taken it.
        return { outcome: unlessRefused(quota) === 0 && before !== 1 ? 'no-quota' : 'uncertain', detail };
      }
    },
    search: (word, since, known) => {
      try {
        return threadsWith(word, since).flatMap((thread) => newsIn(thread, since, known, me));
      } catch (error) {
        if (causeOf(error) === 'consent' || !mayReadGmail(readConsent())) return null;
        throw error;
      }
    },
  };
}

function send(to: string, name: string, { subject, text, html, attachment }: Letter): void {
  const attached = attachment && { attachments: [Utilities.newBlob(attachment.text, 'text/plain', attachment.name)] };
  MailApp.sendEmail({ to, name, subject, body: text, htmlBody: html, ...attached });
}

/** Whatever its language, an error about an address quotes it. */
function isRejected(to: string, { subject, text, html }: Letter, said: string): boolean {
  return said.includes(to) || subject.length > LONGEST_SUBJECT || text.length + html.length > LONGEST_BODY;
}

/** Spam and the trash are searched too. So are the operator's letters: a bounce may quote nothing, and only join the thread. */
export function queryFor(word: string, since: number): string {
  return `"${word.replace(/\W/g, ' ')}" in:anywhere after:${Math.max(0, Math.floor(since / 1000) - 1)}`;
}

function threadsWith(word: string, since: number): Thread[] {
  const query = queryFor(word, since);
  const threads: Thread[] = [];
  for (let start = 0; threads.length === start; start += THREADS_PER_PAGE)
    threads.push(...GmailApp.search(query, start, THREADS_PER_PAGE));
  return threads;
}

function newsIn(
  thread: Thread,
  since: number,
  known: (id: string) => boolean,
  me: () => string,
): (IncomingMail & { thread: string })[] {
  const messages = thread.getMessages();
  return messages.flatMap((message, index) => {
    const from = once(() => message.getFrom());
    // An operator who heads a lab answers their own letter. Neither that letter nor an unsent draft is an answer.
    const isMine = (): boolean => senderOf(from()) === me();
    if (index === 0 && isMine()) return [];
    const at = message.getDate().getTime();
    if (at < since) return [];
    const id = message.getId();
    if (known(id) || (isMine() && message.isDraft())) return [];
    const mail = { id, at, from: from(), ...contentOf(message) };
    return [{ ...mail, thread: index === 0 ? mail.subject : (messages[0]?.getSubject() ?? '') }];
  });
}

function contentOf(message: Message): Pick<IncomingMail, 'subject' | 'text' | 'html' | 'header'> {
  // Each is null, whatever the types say, for a message that lacks it.
  return {
    subject: message.getSubject() || '',
    text: message.getPlainBody() || '',
    html: message.getBody() || '',
    header: (name) => message.getHeader(usualSpelling(name)) || '',
  };
}

/** Google does not say that a header is found in any letter case. */
function usualSpelling(name: string): string {
  return name.replace(/\bspf\b|\b[a-z]/g, (letters) => letters.toUpperCase());
}
