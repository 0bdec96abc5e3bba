import { queryFor } from '../../mail';
import { mayReadGmail, readConsent } from '../../scopes';
import { eventually, same, throws, type Prober } from '../prober';
import { scratchName } from '../scratch';
import type { SelfTestSession } from '../session';

/** Below this, what is left of the day's quota belongs to the draft. */
const SPARE_QUOTA = 40;

/** Sends one message, to the admin. It reads that message, and the headers of a colleague's reply to the product. */
export function probeMail({ check, ask, timed }: Prober, session: SelfTestSession): void {
  const self = Session.getEffectiveUser().getEmail().toLowerCase();
  const quota = MailApp.getRemainingDailyQuota();
  const sends = quota >= SPARE_QUOTA;
  ask('mailQuota', 'Recipients left today', () => (sends ? quota : `${quota}, so nothing was sent`));
  if (sends) {
    const body = 'This message is part of the DRAP self-test. You can delete it.';
    timed('sending a message', () =>
      MailApp.sendEmail({ to: self, subject: scratchName(session), body, name: 'DRAP' }),
    );
  }

  const granted = mayReadGmail(readConsent());
  ask('gmailGranted', 'Reading Gmail is allowed', () => granted);
  if (!granted) return;
  const search = (query: string): GoogleAppsScript.Gmail.GmailMessage[] =>
    timed('a Gmail search', () => GmailApp.search(query, 0, 5)).flatMap((thread) => thread.getMessages());
  const own = queryFor(session.token, session.startedAt);
  const readable = !throws(() => search(own));
  ask('gmailReadonlySuffices', 'The read-only scope is enough for GmailApp', () => readable);
  if (!readable) return;

  if (sends) {
    check('ownMessages', 'A search finds your own message, with its sender; an absent header is empty', () => {
      eventually(10, () => search(own).length > 0);
      const [message] = search(own);
      if (!message) return 'not found in 10 s';
      return same([message.getFrom().toLowerCase().includes(self), message.getHeader('X-Absent')], [true, '']);
    });
    check('notBlocked', 'Google does not block the message after accepting it', () =>
      search(own).some((message) => /mailer-daemon/i.test(message.getFrom())) ? 'a failure notice came back' : true,
    );
  }
  ask('sameDomainAuthenticationResults', 'Mail from your domain has Authentication-Results', () => {
    const domain = self.slice(self.indexOf('@') + 1);
    const reply = search(`in:inbox subject:"DRAP" subject:ref from:${domain} -from:me`).find((message) => {
      const from = message.getFrom().toLowerCase();
      return from.includes(`@${domain}`) && !from.includes(self);
    });
    return reply ? reply.getHeader('Authentication-Results') !== '' : 'no reply to look at';
  });
}
