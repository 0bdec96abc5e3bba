import { MARKER, SUBJECT_PREFIX } from '../messages/seal';
import type { IncomingMail } from '../ports/mail';
import { bodyOf } from './body';
import { senderOf, withoutComments } from './sender';

export type MailClass = 'own' | 'automatic' | 'bounce' | 'unauthenticated' | 'reply';

/** A header's name, and the values that give a message away. */
type Signs = [name: string, value: RegExp][];

const UNDELIVERED: Signs = [
  ['x-failed-recipients', /\S/],
  ['content-type', /report-type="?delivery-status/i],
];
const AUTOMATIC: Signs = [
  ['auto-submitted', /^(?!no\b)\S/i],
  ['x-autoreply', /^(?!no\b)\S/i],
  ['x-autorespond', /\S/],
  ['precedence', /^(?:auto_reply|bulk|junk)/i],
  ['return-path', /^<>$/],
  ['content-type', /^multipart\/report/i],
];
const FAILED: Signs = [
  ['authentication-results', /(?:^|[;\s])(?:spf|dkim|dmarc|compauth) ?= ?(?:soft|hard)?fail\b/i],
  ['received-spf', /^(?:soft)?fail\b/i],
];

/** The headers that `classify` reads, in lower case. */
export const HEADERS: string[] = [...new Set([...UNDELIVERED, ...AUTOMATIC, ...FAILED].map(([name]) => name))];

const GREETING = /^(?:Hello|Dear .+),$/;
const DAEMON = /^(?:mailer-daemon|postmaster)(?:@|$)/;
const UNDELIVERED_SUBJECT = /undeliver|delivery (?:status notification|failure|has failed)|returned mail|unzustellbar/i;
const DELAY_SUBJECT = /delay|\((?:success|relay)\)/i;
const AUTOMATIC_SUBJECT =
  /out of (?:the )?office|auto(?:matic|mated)?[ -]?(?:reply|response)|^auto:|^(?:not )?read:|vacation|abwesen|automatische? antwo|r[ée]ponse automatique|res(?:puesta|posta) autom[aá]tica|risposta automatica|fuera de la oficina|自動返信|自動応答|自动回复|自動回覆/i;

export function classify(mail: IncomingMail): MailClass {
  // Only what was put before the product's own subject says anything: a lab may be called Vacation Studies.
  const [prefix = ''] = mail.subject.split(SUBJECT_PREFIX);
  const shows = (signs: Signs): boolean =>
    signs.some(([name, value]) => value.test(withoutComments(mail.header(name)).replace(/\s+/g, ' ').trim()));
  if (DAEMON.test(senderOf(mail.from)) || UNDELIVERED_SUBJECT.test(prefix)) return delivery(prefix);
  if (isOwn(mail, prefix)) return 'own';
  if (shows(UNDELIVERED)) return delivery(prefix);
  if (AUTOMATIC_SUBJECT.test(prefix) || shows(AUTOMATIC)) return 'automatic';
  return shows(FAILED) ? 'unauthenticated' : 'reply';
}

/** A notice of delay is no bounce: the message may still arrive. */
function delivery(prefix: string): MailClass {
  return DELAY_SUBJECT.test(prefix) ? 'automatic' : 'bounce';
}

function isOwn(mail: IncomingMail, prefix: string): boolean {
  // Some clients mark their quotation in no way at all. Their "Re:", in any language, still shows a reply.
  if (/[:：]/.test(prefix)) return false;
  const lines = bodyOf(mail).passages.flat();
  // A name in a letter can look like the start of history. Its greeting and an unquoted footer then tell.
  const framed = GREETING.test(lines[0] ?? '') && mail.text.includes(`\n${MARKER}`);
  return framed || lines.join(' ').includes(MARKER);
}
