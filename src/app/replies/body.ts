import { tidyName } from '../../draft/text';
import { ITEM_INDENT } from '../messages/plain-text';
import type { IncomingMail } from '../ports/mail';
import { decodeEntities } from './entities';

const BLOCK = /^(?:br|p|div|li|tr|h[1-6]|pre|table|hr)$/;
const UNSEEN = /^(?:head|style|script|title)$/;
/** How Gmail, Yahoo, Outlook, Thunderbird and Proton Mail mark where the history begins. */
const HISTORY_TAG = /gmail_quote|yahoo_quoted|divRplyFwdMsg|moz-cite-prefix|protonmail_quote/i;

const RULE = /^(?:_{10,}|-{2,} ?[^\s-].{2,60}-{2,}|-{10,})$/;
const FROM_FIELD = /^\*?(?:from|von|de|da|van|från|fra|od|от|mula|发件人|寄件者|差出人|보낸 사람) ?[:：]/i;
const WROTE =
  /(?:wrote|writes|schrieb|écrit|escribió|escreveu|scritto|schreef|skrev|napisał|isinulat|написал|写道|작성).{0,120}[:：]$/i;
/** Gmail in many languages names no verb: a date, then `Name <address>:`. */
const DATED_SENDER = /\d[:.]\d\d.{0,160}@[^\s<>]{1,100}> ?[:：]$/;
const ATTRIBUTION_START = /^(?:on|am|le|el|em|il|op|den|noong) .{0,40}\d/i;
const MOST_ATTRIBUTION = 300;

/** Drops zero-width and direction marks, and the placeholder that phones leave for a picture. */
export function visible(text: string): string {
  return text.replace(/[\p{Cf}\ufffc]/gu, '');
}

/** Enough of a browser to find the lines. The history comes out behind a `>`, as in a plain body. */
export function htmlAsText(html: string): string {
  let text = '';
  let unseen = '';
  let preformatted = false;
  for (const token of html.match(/<!--[^]*?(?:-->|$)|<[a-z/!?][^<>]*>|[^<]+|</gi) ?? []) {
    const [, closing, tag = ''] = /^<(\/?)([a-z][a-z0-9:]*|[!?])[^]*>$/i.exec(token) ?? [];
    const name = tag.toLowerCase();
    if (unseen !== '') {
      if (closing ? name === unseen : name === 'body') unseen = '';
    } else if (name === '') text += decodeEntities(preformatted ? token : token.replace(/\s+/g, ' '));
    else if (!closing && UNSEEN.test(name)) unseen = name;
    else if (!closing && (name === 'blockquote' || HISTORY_TAG.test(token))) text += '\n> ';
    else if (BLOCK.test(name)) text += '\n';
    else if (name === 'td') text += ' ';
    if (name === 'pre') preformatted = !closing;
  }
  return text;
}

/** The non-empty lines that the sender wrote above any quoted history. */
export function ownLines(mail: IncomingMail): string[] {
  return ownParagraphs(mail).flat();
}

/** The same lines, split where there was an empty one. */
export function ownParagraphs(mail: IncomingMail): string[][] {
  const plain = visible(mail.text);
  const lines = (plain.trim() === '' ? visible(htmlAsText(mail.html)) : plain)
    .split(/\r*\n|[\r\u2028\u2029]/)
    .map((raw, i, all) => ({ text: tidyName(raw), indented: raw.startsWith(ITEM_INDENT), first: !all[i - 1]?.trim() }))
    .filter(({ text }) => text !== '');
  // The product indents what a student wrote, and that may say anything.
  const history = lines.findIndex(
    ({ text, indented }, i) => text.startsWith('>') || (!indented && beginsHistory(text, lines[i + 1]?.text ?? '')),
  );
  const paragraphs: string[][] = [];
  for (const { text, first } of history < 0 ? lines : lines.slice(0, history)) {
    if (first || paragraphs.length === 0) paragraphs.push([]);
    paragraphs[paragraphs.length - 1]?.push(text);
  }
  return paragraphs;
}

function beginsHistory(line: string, next: string): boolean {
  if (FROM_FIELD.test(line)) return true;
  if (line.length > MOST_ATTRIBUTION) return false;
  const wrapped = ATTRIBUTION_START.test(line) && next.length <= MOST_ATTRIBUTION;
  return RULE.test(line) || isAttribution(line) || (wrapped && isAttribution(`${line} ${next}`));
}

function isAttribution(line: string): boolean {
  return WROTE.test(line) || DATED_SENDER.test(line);
}
