import { decode } from 'html-entities';
import type { Delivery } from '../host-types';
import { drawHex } from '../seeded';
import { domainOf, isRemoved, normalAddress } from '../users';
import type { Message, World } from '../world';

type Draft = Omit<Message, 'id' | 'threadId' | 'at'>;

function store(world: World, draft: Draft, threadId?: string): Message {
  const id = drawHex(world, 2);
  const message = { id, threadId: threadId ?? id, at: world.now, ...draft };
  world.mail.push(message);
  return message;
}

export function splitSender(text: string): { from: string; fromName: string } {
  const [, name = '', address = text] = /^\s*"?(.*?)"?\s*<([^<>]*)>\s*$/.exec(text) ?? [];
  return { from: normalAddress(address), fromName: name };
}

export const fromLine = ({ from, fromName }: Message): string => (fromName ? `${fromName} <${from}>` : from);
export const reached = (message: Message, address: string): boolean => message.to === address && !message.bounced;

function whyUndelivered(world: World, to: string): string[] | null {
  if (world.blockedAddresses?.includes(to))
    return [
      '** Message blocked **',
      `Your message to ${to} has been blocked. Learn more at https://support.google.com/mail/answer/69585`,
    ];
  if (!world.bouncingAddresses.includes(to) && !isRemoved(world, to)) return null;
  return [
    '** Address not found **',
    `Your message wasn't delivered to ${to} because the address couldn't be found, or is unable to receive mail.`,
  ];
}

export function sendFromScript(world: World, draft: Omit<Draft, 'origin'>): void {
  const message = store(world, { origin: 'script', ...draft });
  const reason = whyUndelivered(world, message.to);
  if (!reason) return;
  message.bounced = true;
  const text = [
    ...reason,
    `---------- Forwarded message ----------\nFrom: ${fromLine(message)}\nTo: ${message.to}\nSubject: ${message.subject}`,
    message.text,
  ].join('\n\n');
  const notice: Draft = {
    origin: 'bounce',
    from: 'mailer-daemon@googlemail.com',
    fromName: 'Mail Delivery Subsystem',
    to: message.from,
    subject: 'Delivery Status Notification (Failure)',
    text,
    html: '',
    attachments: [],
    headers: { 'Auto-Submitted': 'auto-replied', 'X-Failed-Recipients': message.to, 'Return-Path': '<>' },
  };
  store(world, notice, message.threadId);
}

function plainBodyOf(html: string): string {
  const lines = html
    .replace(/<(style|head)\b[^]*?<\/\1>/gi, '')
    .replace(/<br\b[^>]*>|<\/?(p|div|li|tr|blockquote)\b[^>]*>/gi, '\n');
  return decode(lines.replace(/<[^>]*>/g, ''))
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

export function deliver(world: World, { subject, text, html = '', headers, inReplyTo, ...ends }: Delivery): Message {
  const sender = splitSender(ends.from);
  const to = normalAddress(ends.to);
  const domain = domainOf(sender.from);
  const checked = domain !== domainOf(to) || world.switches.sameDomainAuthenticationResults;
  const verdict = `mx.google.com; dkim=pass header.i=@${domain}; spf=pass smtp.mailfrom=${sender.from}; dmarc=pass header.from=${domain}`;
  const draft: Draft = {
    origin: 'person',
    ...sender,
    to,
    subject,
    text: text ?? plainBodyOf(html),
    html,
    attachments: [],
    headers: { ...(checked && { 'Authentication-Results': verdict }), ...headers },
  };
  return store(world, draft, world.mail.find(({ id }) => id === inReplyTo)?.threadId);
}
