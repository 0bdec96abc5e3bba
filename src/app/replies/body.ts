import { tidyName } from '../../draft/text';
import { MARKER } from '../messages/seal';
import type { IncomingMail } from '../ports/mail';
import { htmlAsText } from './html-text';

const RULE = /^(?:_{10,}|-{10,})$/;
const TITLED_RULE = /^-{2,} ?[^\s-].{2,60}-{2,}$/;
const FROM_FIELD = /^\*?(?:from|von|de|da|van|från|fra|od|от|mula|发件人|寄件者|差出人|보낸 사람) ?[:：]/i;
const OTHER_FIELD =
  /^\*?(?:sent|date|to|cc|subject|gesendet|datum|an|betreff|envoyé|à|objet|enviado|para|asunto|fecha) ?[:：]/i;
const WROTE =
  /(?:wrote|writes|schrieb|écrit|escribió|escreveu|scritto|schreef|skrev|napisał|isinulat|написал|写道|작성).{0,120}[:：]$/i;
/** Gmail in many languages names no verb: a date, then `Name <address>:`. */
const DATED_SENDER = /^(?:\S{1,12} ){0,2}\d.{0,60}\d[:.]\d\d.{0,160}@[^\s<>]{1,100}> ?[:：]$/;
const ATTRIBUTION_START = /^(?:on|am|le|el|em|il|op|den|noong) .{0,40}\d/i;
/** A client that gives no date gives at least the address, after a name at most. */
const UNDATED = /^(?:\p{Lu}\S* ){0,4}<?[^\s@]+@\S+ (?:wrote|writes):$/u;
const MOST_ATTRIBUTION = 300;
/** What is left of the footer's last line when a client has wrapped it. */
const FOOTER_END = /^(?:\[ref)? ?(?:[a-z0-9]{8})? ?(?:[A-Z0-9]{12}\])?$/;

/** Drops zero-width and direction marks, and the placeholder that phones leave for a picture. */
export function visible(text: string): string {
  return text.replace(/[\p{Cf}\ufffc]/gu, '');
}

/** The lines that the sender wrote above, among and below the quotation, a passage for each place. `''` ends a paragraph. */
export function passagesOf(mail: Pick<IncomingMail, 'text' | 'html'>): string[][] {
  const plain = visible(mail.text);
  const lines = (plain.trim() === '' ? visible(htmlAsText(mail.html)) : plain)
    .split(/\r*\n|[\r\u2028\u2029]/)
    .map(tidyName)
    .filter((line, i, all) => line !== '' || all[i - 1] !== '');
  const footer = lastFooterLine(lines);
  const passages: string[][] = [[]];
  for (let i = 0; i < lines.length;) {
    const quoted = quotedLines(lines, i, footer);
    if (quoted > 0) passages.push([]);
    else passages[passages.length - 1]?.push(lines[i] ?? '');
    i += quoted || 1;
  }
  return passages
    .map((passage) => passage.join('\n').trim())
    .flatMap((passage) => (passage === '' ? [] : [passage.split('\n')]));
}

/**
 * How many lines from this one on are not the sender's. A quotation without `>` reaches as far as the product's footer.
 * Where that is missing, nothing shows where the quotation ends, so all but its heading is taken for the sender's.
 */
function quotedLines(lines: string[], at: number, footer: number): number {
  if (lines[at]?.startsWith('>')) return 1;
  const heading = headingLines(lines, at, at < footer);
  if (heading === 0) return 0;
  const marked = (lines[at + heading] || lines[at + heading + 1])?.startsWith('>');
  return marked ? heading : Math.max(heading, footer + 1 - at);
}

/** The length of the heading that a client puts above a quotation; 0 if none begins here. */
function headingLines(lines: string[], at: number, aboveFooter: boolean): number {
  const [line = '', next = '', third = ''] = lines.slice(at, at + 3);
  if (line.length > MOST_ATTRIBUTION) return 0;
  if (isAttribution(line)) return 1;
  if (ATTRIBUTION_START.test(line) && next.length <= MOST_ATTRIBUTION && !ATTRIBUTION_START.test(next))
    return isAttribution(`${line} ${next}`) ? 2 : 0;
  const follows = next || third;
  if (RULE.test(line)) return FROM_FIELD.test(follows) ? 1 : 0;
  if (TITLED_RULE.test(line))
    return FROM_FIELD.test(follows) || isAttribution(follows) || /original message/i.test(line) ? 1 : 0;
  if (!FROM_FIELD.test(line)) return 0;
  let fields = 1;
  while (OTHER_FIELD.test(lines[at + fields] ?? '')) fields += 1;
  return fields > 1 || aboveFooter ? fields : 0;
}

/** It must begin as one too, or words that the sender typed on its line would go unread. */
function isAttribution(line: string): boolean {
  if (line.length > 2 * MOST_ATTRIBUTION) return false;
  const dated = ATTRIBUTION_START.test(line) || /^(?:\S{1,3} )?\d{1,4}[./年년-]/.test(line);
  return (dated && WROTE.test(line)) || (DATED_SENDER.test(line) && !/^take/i.test(line)) || UNDATED.test(line);
}

function lastFooterLine(lines: string[]): number {
  const bare = lines.map((line) => line.replace(/^[> ]+/, ''));
  for (let i = bare.length - 1; i >= 0; i -= 1) {
    const line = bare[i] ?? '';
    const before = bare[i - 1] ?? '';
    if (!line.includes(MARKER) && (before.includes(MARKER) || !`${before} ${line}`.includes(MARKER))) continue;
    return bare[i + 1] && FOOTER_END.test(bare[i + 1] ?? '') ? i + 1 : i;
  }
  return -1;
}
