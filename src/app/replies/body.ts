import { tidyName } from '../../draft/text';
import { MARKER } from '../messages/seal';
import type { IncomingMail } from '../ports/mail';
import { attributionLines, withAttributionApart } from './attribution';
import { htmlAsText } from './html-text';

const RULE = /^(?:_{10,}|-{10,})$/;
const TITLED_RULE = /^-{2,} ?[^\s-].{2,60}-{2,}$/;
const FROM_FIELD = /^\*?(?:from|von|de|da|van|från|fra|od|от|mula|发件人|寄件者|差出人|보낸 사람) ?[:：]/i;
const OTHER_FIELD =
  /^\*?(?:sent|date|to|cc|subject|gesendet|datum|an|betreff|envoyé|à|objet|enviado|para|asunto|fecha) ?[:：]/i;
/** What is left of the footer's last line when a client has wrapped it. */
const FOOTER_END = /^(?:\[ref)? ?(?:[a-z0-9]{8})? ?(?:[A-Z0-9]{12}\])?$/;

/** Drops zero-width and direction marks, and the placeholder that phones leave for a picture. */
export function visible(text: string): string {
  return text.replace(/[\p{Cf}\ufffc]/gu, '');
}

export interface Body {
  /** The lines that the sender wrote above, among and below the quotation, a passage for each place. `''` ends a paragraph. */
  passages: string[][];
  quotation: string[];
}

export function bodyOf(mail: Pick<IncomingMail, 'text' | 'html'>): Body {
  const plain = visible(mail.text);
  const lines = (plain.trim() === '' ? visible(htmlAsText(mail.html)) : plain)
    .split(/\r*\n|[\r\u2028\u2029]/)
    .map(tidyName)
    .filter((line, i, all) => line !== '' || all[i - 1] !== '')
    .flatMap(withAttributionApart);
  const footer = lastFooterLine(lines);
  const passages: string[][] = [[]];
  const quoted: string[][] = [];
  for (let i = 0; i < lines.length;) {
    const count = quotedLines(lines, i, footer);
    if (count > 0) {
      quoted.push(lines.slice(i, i + count));
      passages.push([]);
    } else passages[passages.length - 1]?.push(lines[i] ?? '');
    i += count || 1;
  }
  return {
    passages: passages
      .map((passage) => passage.join('\n').trim())
      .flatMap((passage) => (passage === '' ? [] : [passage.split('\n')])),
    quotation: quoted.flat(),
  };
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
  const attribution = attributionLines(line, next);
  if (attribution > 0) return attribution;
  const follows = next || third;
  if (RULE.test(line)) return FROM_FIELD.test(follows) ? 1 : 0;
  if (TITLED_RULE.test(line))
    return FROM_FIELD.test(follows) || attributionLines(follows, '') > 0 || /original message/i.test(line) ? 1 : 0;
  if (!FROM_FIELD.test(line)) return 0;
  let fields = 1;
  while (OTHER_FIELD.test(lines[at + fields] ?? '')) fields += 1;
  return fields > 1 || aboveFooter ? fields : 0;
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
