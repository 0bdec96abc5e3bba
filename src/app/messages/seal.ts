import { shorten, tidyName } from '../../draft/text';
import type { Letter } from '../ports/mail';
import { html } from './html';
import type { Block, FramedPage, Page } from './page';
import { blocksAsText, plainText } from './plain-text';

/** The product knows its own mail by this phrase, also in threads from years ago: never change it. */
export const MARKER = 'Sent automatically by the DRAP lab draft';
export const SUBJECT_PREFIX = '[DRAP]';

const MOST_SUBJECT = 250;
/** Text and HTML together. A consumer account allows 200 KB. */
const MOST_BODY_BYTES = 150_000;
const MOST_PARAGRAPH = 2000;
const ATTACHMENT = 'full-list.txt';

export interface Envelope {
  title: string;
  greeting: string;
  /** Whom to write to with a question. */
  contacts: string[];
  replyTag: string | null;
}

/** Makes a letter that Google will take, however long the page is. */
export function seal(page: Page, { title, greeting, contacts, replyTag }: Envelope): Letter {
  const footer = [
    ...(contacts.length > 0 ? [`Questions? Write to ${contacts.slice(0, 3).join(' or ')}.`] : []),
    // A bounce may quote the body and garble the subject, so the tag stands in both.
    `${MARKER}.${replyTag ? ` ${replyTag}` : ''}`,
  ];
  const render = (blocks: Block[]): Letter => {
    const greeted: Block[] = [{ kind: 'paragraph', text: greeting }, ...blocks.map(bounded)];
    const framed: FramedPage = {
      subject: shorten(page.subject, 300),
      title: shorten(title, 200),
      footer,
      blocks: greeted,
    };
    return { subject: subjectLine(page.subject, replyTag), text: plainText(framed), html: html(framed) };
  };
  const whole = render(page.blocks);
  if (fits(whole)) return whole;
  const lighter = render(page.blocks.flatMap(withoutNotes));
  const lists = page.blocks.filter(({ kind }) => kind === 'heading' || kind === 'list');
  // The byte order mark makes phones and Notepad read the file as UTF-8.
  const text = `\ufeff${tidyName(page.subject)}\n\n${blocksAsText(lists)}\n`;
  return {
    ...(fits(lighter) ? lighter : render(page.blocks.map(withoutList))),
    attachment: { name: ATTACHMENT, text },
  };
}

function subjectLine(subject: string, tag: string | null): string {
  const end = tag ? ` ${tag}` : '';
  const start = `${SUBJECT_PREFIX} ${tidyName(subject)}`;
  const room = MOST_SUBJECT - end.length;
  return `${start.length <= room ? start : `${start.slice(0, room - 1).replace(/[\ud800-\udbff]$/, '')}…`}${end}`;
}

function bounded(block: Block): Block {
  return 'text' in block ? { ...block, text: shorten(block.text, MOST_PARAGRAPH) } : block;
}

function withoutNotes(block: Block): Block[] {
  if (block.kind !== 'list' || !block.items.some(({ note }) => note)) return [block];
  return [
    { kind: 'aside', text: `The notes are too long for one message. Read them in the attachment, ${ATTACHMENT}.` },
    { kind: 'list', items: block.items.map((item) => ({ ...item, note: '' })) },
  ];
}

function withoutList(block: Block): Block {
  if (block.kind !== 'list') return block;
  return { kind: 'aside', text: `This list is too long for one message. Read it in the attachment, ${ATTACHMENT}.` };
}

function fits(letter: Letter): boolean {
  const body = letter.text + letter.html;
  let bytes = body.length;
  for (let i = 0; i < body.length && bytes <= MOST_BODY_BYTES; i += 1) {
    const unit = body.charCodeAt(i);
    // Half of a surrogate pair is counted as three bytes, which errs on the safe side.
    if (unit > 0x7f) bytes += unit > 0x7ff ? 2 : 1;
  }
  return bytes <= MOST_BODY_BYTES;
}
