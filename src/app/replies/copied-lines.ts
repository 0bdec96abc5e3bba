import { tidyName } from '../../draft/text';
import type { Listed, People } from './people';

const COPIED = /^\d+\. .*\(([^()\s]+@[^()\s<]+)[^()]*\)$/;
const LABELS = /Student number|Photo/g;

/** A candidate's line is often copied from the request with what stands under it: their number, their note, and so on. */
export function withoutCopiedDetails(lines: string[], { byAddress }: People): string[] {
  let student: Listed | undefined;
  return lines.filter((line) => {
    if (student && line !== '' && isShownUnder(student, line)) return false;
    student = byAddress.get(COPIED.exec(line)?.[1]?.toLowerCase() ?? '');
    return true;
  });
}

function isShownUnder({ number, shown }: Listed, line: string): boolean {
  const texts = [number, ...shown].map(tidyName).filter((text) => text !== '');
  if (line.startsWith('|')) return texts.some((text) => text.includes(line.slice(1).trim()));
  const rest = texts
    .sort((a, b) => b.length - a.length)
    .reduce((left, text) => left.split(text).join(' '), line.replace(/^Photo: \S+$/, 'Photo'));
  return /^[\s.,:;·()]*$/.test(rest.replace(LABELS, ''));
}
