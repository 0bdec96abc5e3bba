import { decodeEntities } from './entities';

const BLOCK = /^(?:br|p|div|li|tr|h[1-6]|pre|table|hr|blockquote)$/;
const UNSEEN = /^(?:head|style|script|title)$/;
/** How Gmail and Thunderbird mark the line that says who wrote the quotation. */
const ATTRIBUTION_TAG = /gmail_attr|moz-cite-prefix/i;
/** Yahoo and Outlook mark only where the quotation begins. */
const HISTORY_TAG = /yahoo_quoted|divRplyFwdMsg/i;

/** Enough of a browser to find the lines. A quotation comes out as it would in a plain body. */
export function htmlAsText(html: string): string {
  const lines: string[] = [];
  let line = '';
  let unseen = '';
  let preformatted = false;
  let attribution = false;
  let depth = 0;
  const endLine = (evenIfEmpty: boolean): void => {
    const empty = line.trim() === '';
    if (!empty || evenIfEmpty) lines.push(depth > 0 || attribution ? line.replace(/^/gm, '> ') : line);
    if (!empty) attribution = false;
    line = '';
  };
  for (const token of html.match(/<!--[^]*?(?:-->|$)|<[a-z/!?][^<>]*>|[^<]+|</gi) ?? []) {
    const [, closing, tag = ''] = /^<(\/?)([a-z][a-z0-9:]*|[!?])[^]*>$/i.exec(token) ?? [];
    const name = tag.toLowerCase();
    if (unseen !== '') {
      if (closing ? name === unseen : name === 'body') unseen = '';
    } else if (name === '') line += decodeEntities(preformatted ? token : token.replace(/\s+/g, ' '));
    else if (!closing && UNSEEN.test(name)) unseen = name;
    else if (name === 'td') line += ' ';
    else if (BLOCK.test(name)) {
      endLine(name === 'br');
      if (name === 'blockquote') depth = Math.max(0, depth + (closing ? -1 : 1));
      if (name === 'pre') preformatted = !closing;
      if (ATTRIBUTION_TAG.test(token)) attribution = true;
      if (HISTORY_TAG.test(token)) lines.push('-----Original Message-----');
    }
  }
  endLine(false);
  return lines.join('\n');
}

/** The plain body shows struck-out words like any others. */
export function hasStruckText(html: string): boolean {
  return /<(?:s|strike|del)[\s>]|<[a-z][^<>]{0,300}line-through/i.test(html);
}
