import { tidyName } from '../../draft/text';
import type { Listed, People } from './people';

const COPIED = /^(\d+)\. (.*) \(([^()\s]+@[^()\s<]+)[^()]*\)$/;
const HEADING = /^(?:Candidates|Unplaced students|(.+) \(\d+ places?\)):$/;
const LABELS = /Student number|Photo/g;

/**
 * A candidate's line is often copied from the request, with its heading and what stands under it. What is exactly as the
 * request had it is dropped, apart from the list number and the address. A name may hold anything, so it goes too.
 */
export function withoutCopiedDetails(lines: string[], { listed, byAddress }: People): string[] {
  let student: Listed | undefined;
  return lines.flatMap((line) => {
    if (student && line !== '' && isShownUnder(student, line)) return [];
    const [heading, project] = HEADING.exec(line) ?? [];
    if (heading && (project === undefined || listed.some(({ shown }) => shown.includes(project)))) return [];
    const [, number, name, address = ''] = COPIED.exec(line) ?? [];
    student = byAddress.get(address.toLowerCase());
    return student && name === tidyName(student.name) ? `${number}. ${student.email}` : line;
  });
}

function isShownUnder(student: Listed, line: string): boolean {
  if (line.startsWith('|')) return detailsOf(student).some((text) => text.includes(line.slice(1).trim()));
  return /^[\s.,:;·()]*$/.test(detailsLeftOut(student, line));
}

/** What is left of a line without all that the request shows under this student's name. */
export function detailsLeftOut(student: Listed, line: string): string {
  return detailsOf(student)
    .sort((a, b) => b.length - a.length)
    .reduce((left, text) => left.split(text).join(' '), line.replace(/^Photo: \S+$/, 'Photo'))
    .replace(LABELS, '');
}

function detailsOf({ number, shown }: Listed): string[] {
  return [number, ...shown].map(tidyName).filter((text) => text !== '');
}
