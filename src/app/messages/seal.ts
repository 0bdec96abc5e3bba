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
/** Around one item of a list. */
const LEAST_MARKUP = 20;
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
  const fitting = (blocks: Block[]): Letter | null => {
    const letter = leastBytes(blocks) <= MOST_BODY_BYTES ? render(blocks) : null;
    return letter && fits(letter) ? letter : null;
  };
  const whole = fitting(page.blocks);
  if (whole) return whole;
  const lists = page.blocks.filter(({ kind }) => kind === 'heading' || kind === 'list');
  // The byte order mark makes phones and Notepad read the file as UTF-8.
  const text = `\ufeff${tidyName(page.subject)}\n\n${blocksAsText(lists)}\n`;
  return {
    ...(fitting(withoutNotes(page.blocks)) ?? render(page.blocks.map(withoutList))),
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

function withoutNotes(blocks: Block[]): Block[] {
  const first = blocks.find((block) => block.kind === 'list' && block.items.some(({ note }) => note));
  const text = `The notes are too long for one message. Read them in the attachment, ${ATTACHMENT}.`;
  return blocks.flatMap((block): Block[] => {
    if (block.kind !== 'list') return [block];
    const bare: Block = { kind: 'list', items: block.items.map((item) => ({ ...item, note: '' })) };
    return block === first ? [{ kind: 'aside', text }, bare] : [bare];
  });
}

/** Spares rendering a page that cannot fit. An item's words stand in both the text and the HTML. */
function leastBytes(blocks: Block[]): number {
  let bytes = 0;
  for (const block of blocks)
    for (const { title, address = '', note = '' } of block.kind === 'list' ? block.items : [])
      bytes += LEAST_MARKUP + 2 * (title.length + address.length + note.length);
  return bytes;
}

function withoutList(block: Block): Block {
  if (block.kind !== 'list') return block;
  return { kind: 'aside', text: `This list is too long for one message. Read it in the attachment, ${ATTACHMENT}.` };
}

function fits(letter: Letter): boolean {
  const units = letter.text.length + letter.html.length;
  if (units * 3 <= MOST_BODY_BYTES || units > MOST_BODY_BYTES) return units <= MOST_BODY_BYTES;
  // Half of a surrogate pair is counted as three bytes, which errs on the safe side.
  const wide = (letter.text + letter.html).replace(/[^\u0080-\uffff]+/g, '');
  return units + wide.length + wide.replace(/[\u0080-\u07ff]+/g, '').length <= MOST_BODY_BYTES;
}
