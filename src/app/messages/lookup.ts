// A letter may be written long after its event, so nothing here throws when the draft has moved on.
import { takenBefore } from '../../draft/facts';
import type { Draft, Head, Lab, Registration, Round } from '../../draft/model';
import { fullName } from '../../draft/text';
import type { Kind, MessageOf } from '../state/message';
import type { LetterContext } from './letter-context';
import type { Item, Page } from './page';

export type Writers<K extends Kind> = { [Each in K]: (message: MessageOf<Each>, context: LetterContext) => Page };
export type AnyMessage = Omit<MessageOf<Kind>, 'kind' | 'event'>;

export function findLab(draft: Draft, id: string | null): Lab {
  return draft.labs.get(id ?? '') ?? { id: id ?? '', name: id ?? 'your lab', quota: 0, heads: [] };
}

export function findStudent(draft: Draft, email: string): Registration | undefined {
  return draft.students.get(email) ?? draft.withdrawn.get(email);
}

/** The round that a message is about, unless it has since been reopened or dropped. */
export function findRound(draft: Draft, opening: number): Round | undefined {
  return draft.rounds.find((round) => round.opening === opening);
}

/** The moment the letter speaks from, so that the preview of a sent one does not tell of later events. */
export function writtenAt(message: AnyMessage, context: LetterContext): number {
  return message.sentAt ?? context.now;
}

export function seatsIn(draft: Draft, round: number, lab: Lab): number {
  return Math.max(0, lab.quota - takenBefore(draft, round, lab.id).length);
}

/** Leaves the lottery out: a head must not be able to work out its outcome before finalization. */
export function vacancyAt(draft: Draft, lab: Lab, time: number): number {
  const placed = [...draft.manual.values()].filter((placement) => placement.lab === lab.id && placement.at <= time);
  return Math.max(0, seatsIn(draft, draft.roundCount + 1, lab) - placed.length);
}

/** For a student whom the rounds left over. Like `vacancyAt`, it leaves the lottery out. */
export function isUnplacedAt(draft: Draft, email: string, time: number): boolean {
  return draft.students.has(email) && (draft.manual.get(email)?.at ?? Infinity) > time;
}

/** Name and address, which is all that a head may see of a student who is not theirs. */
export function namedItem(draft: Draft, email: string): Item {
  const student = findStudent(draft, email);
  return student ? { title: fullName(student), address: email } : { title: email };
}

export function studentItem(draft: Draft, email: string): Item {
  const student = findStudent(draft, email);
  return { ...namedItem(draft, email), detail: student && `Student number ${student.number}` };
}

export function nameAndAddress(draft: Draft, email: string): string {
  const { title, address } = namedItem(draft, email);
  return address ? `${title} (${address})` : title;
}

export function headItem({ name, email }: Head): Item {
  return name ? { title: name, address: email } : { title: email };
}
