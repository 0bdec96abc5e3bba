import { DAILY_QUOTAS, LIMITS } from '../limits';
import type { ActiveExecution } from '../runtime/active-execution';
import { SCOPES } from '../runtime/scopes';
import { defineClass, method, type Self } from '../runtime/service';
import { compileSignature } from '../runtime/signature';
import { refuse } from '../service-error';
import { Blob } from '../services/utilities';
import { addUsage, checkedAddress, domainOf, quotaLeft, quotaUsed, refuseOverQuota } from '../users';
import { sendFromScript, splitSender } from './mailbox';

interface Mail {
  to?: string;
  subject?: string;
  body?: string;
  htmlBody?: string;
  name?: string;
  replyTo?: string;
  attachments?: object[];
}

const isText = compileSignature('string');
const OPTIONS = new Map([
  ...['to', 'subject', 'body', 'htmlBody', 'name', 'replyTo'].map((name) => [name, isText] as const),
  ['attachments', compileSignature('Blob[]')],
]);

/** One count serves both limits, and a Workspace account can go on to the higher one inside its own domain. */
function useRecipients({ world, user }: ActiveExecution, recipients: string[]): void {
  const inside = world.account === 'workspace' && recipients.every((to) => domainOf(to) === domainOf(user.address));
  const limit = inside ? LIMITS.domainMailRecipients : DAILY_QUOTAS.mailRecipients[world.account];
  if (quotaUsed(world, user, 'mailRecipients') + recipients.length > limit) refuseOverQuota('email');
  addUsage(world, user, 'mailRecipients', recipients.length);
}

function send(active: ActiveExecution, mail: Mail): void {
  const { world, user } = active;
  for (const [name, value] of Object.entries(mail)) {
    if (value !== undefined && !OPTIONS.get(name)?.([value])) refuse(`Invalid argument: ${name}`);
  }
  const { to = '', subject = '', body = '', htmlBody = '', name = '', replyTo, attachments = [] } = mail;
  if (to.trim() === '') refuse('Failed to send email: no recipient');
  const recipients = to.split(',').map((recipient) => checkedAddress(splitSender(recipient).from));
  for (const address of recipients) if (world.rejectedAddresses.includes(address)) refuse(`Invalid email: ${address}`);
  if (recipients.length > LIMITS.recipientsPerMessage) refuse('Limit Exceeded: Email Recipients Per Message.');
  if (subject.length > LIMITS.subjectLength) refuse('Argument too large: subject');
  if (Buffer.byteLength(body) + Buffer.byteLength(htmlBody) > LIMITS.mailBodyBytes[world.account]) {
    refuse('Limit Exceeded: Email Body Size.');
  }
  useRecipients(active, recipients);

  for (const address of recipients) {
    sendFromScript(world, {
      from: user.address,
      fromName: name,
      to: address,
      subject,
      text: body,
      html: htmlBody,
      attachments: Array.from(attachments, (blob) => ({ ...Blob.selfOf(blob).content })),
      headers: replyTo ? { 'Reply-To': replyTo } : {},
    });
  }
}

export const MailApp = defineClass<Self>(
  'MailApp',
  { scopes: SCOPES.sendMail },
  {
    sendEmail: method(
      'send',
      'object; string, string, string, object?',
      ({ active }, first: Mail | string, subject: string, body: string, options?: Mail) =>
        send(active, typeof first === 'string' ? { ...options, to: first, subject, body } : first),
    ),
    getRemainingDailyQuota: method('ask', '', ({ active }) => quotaLeft(active.world, active.user, 'mailRecipients')),
  },
);
