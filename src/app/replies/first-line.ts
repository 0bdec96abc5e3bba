import type { IncomingMail } from '../ports/mail';
import { ownParagraphs } from './body';
import { looksLikeStudent, wordsOf } from './commands';

/** Mail clients break plain text somewhere between these columns. */
const WRAP = { from: 70, to: 80 };

/**
 * The first line as its sender typed it; `''` if nothing stands above the quoted history. Reading half of a list that a
 * client has wrapped would drop students, and reading on could add some. Where neither a comma nor the HTML body says which
 * it is, the line ends in `…`, which no command does.
 */
export function firstLine(mail: IncomingMail): string {
  const [lines = []] = ownParagraphs(mail);
  const [first = ''] = lines;
  if (wordsOf(first)[0]?.toUpperCase() !== 'TAKE') return first;
  const end = lines.findIndex((line, i) => !mayContinue(line, lines[i + 1] ?? ''));
  if (end === 0) return first;
  const joined = lines.slice(0, end + 1).join(' ');
  const inHtml = /<(?:div|p)\b/i.test(mail.html) ? (ownParagraphs({ ...mail, text: '' })[0]?.[0] ?? '') : '';
  const confirmed = wordsOf(inHtml).join() === wordsOf(joined).join();
  return confirmed || lines.slice(0, end).every((line) => line.endsWith(',')) ? joined : `${first} …`;
}

function mayContinue(line: string, next: string): boolean {
  const [word = ''] = next.split(' ');
  const full = line.length <= WRAP.to && line.length + 1 + word.length > WRAP.from;
  const words = wordsOf(next);
  return full && !line.endsWith('.') && words.length > 0 && words.every(looksLikeStudent);
}
