import { isRefusal, type Refusal } from '../../draft/commands';
import { sentencesIn, unclear } from './sentences';
import type { People } from './people';
import { accept, phrase, skip } from './tokens';

export type ReplyCommand = 'start' | 'close-round' | 'run-lottery';

const OPENER = phrase(
  '(?:yes|ok|okay|sure)(?: [,.!])?|please|kindly|go ahead(?: and| ,)?|lets|let us|(?:you|we) (?:can|may)(?: now)?',
  '(?:i|we) (?:would like|want) to',
);
const TAIL = phrase('(?:, )?(?:please|now|right away)');

/** What an admin's reply asks for, if the whole of it has that one meaning. `round` is the round that it is about. */
export function adminCommand(passages: string[][], people: People, round: number | null): ReplyCommand | Refusal {
  const wordings: [ReplyCommand, RegExp][] = [
    ['run-lottery', phrase('(?:run|draw|start|do) (?:the )?lottery')],
    ['start', phrase('start(?: (?:the )?(?:draft|rounds)| round 1)?|begin the (?:draft|rounds)')],
    ['close-round', phrase(`(?:close|end) (?:the |this |the current )?round${round ? `(?: ${round})?` : ''}`)],
  ];
  const commands = sentencesIn(passages, people, (cursor) => {
    skip(cursor, OPENER);
    const [command = null] = wordings.find(([, wording]) => accept(cursor, wording)) ?? [];
    skip(cursor, TAIL);
    return command;
  });
  if (isRefusal(commands)) return commands;
  const [command] = commands;
  if (!command) return unclear('No command was found in it, apart from any quoted text.');
  return commands.every((other) => other === command) ? command : unclear('It gives more than one command.');
}
