import { writeLetter } from '../../../src/app/messages';
import type { LetterContext } from '../../../src/app/messages/letter-context';
import type { LedgerEvent } from '../../../src/app/state/events';
import type { Kind, Message } from '../../../src/app/state/message';
import { DEFAULT_SETTINGS } from '../../../src/app/tables/setting-table';
import { ADMIN, address, type play } from '../../draft/play';

export type Game = ReturnType<typeof play>;
export const TAG = '[ref k3x9q2ab 7QW4MZ81HTRD]';

export function deskOf({ draft, clock }: Game, changes: Partial<LetterContext> = {}): LetterContext {
  return {
    draft,
    settings: { ...DEFAULT_SETTINGS, admins: [ADMIN] },
    now: clock.now,
    formatTime: (time) => new Date(time).toUTCString().replace(/:\d\d GMT/, ' UTC'),
    sheetUrl: 'https://sheets.example/admin',
    publicRecordUrl: 'https://sheets.example/public',
    registrationUrl: 'https://forms.example/register',
    prefilled: () => ({ url: 'https://forms.example/register?a=1&b=2', withNotes: true }),
    labFormUrl: (lab) => `https://forms.example/${encodeURIComponent(lab)}`,
    photoUrl: (file) => `https://drive.example/${file}`,
    replyTag: null,
    ...changes,
  };
}

/** A message about the latest event of a type, or about an event of the product's own. */
export function messageOf(game: Game, kind: Kind, to: string, cause: LedgerEvent['type'] | LedgerEvent, lab?: string) {
  const { entries, clock } = game;
  const entry =
    typeof cause === 'string'
      ? entries.findLast(({ event }) => event.type === cause)!
      : { event: cause, at: clock.now, actor: ADMIN, sequence: Infinity };
  const opened = entries.findLast(({ event, sequence }) => sequence <= entry.sequence && 'opening' in event)?.event;
  return {
    ...entry,
    key: `${entry.sequence}:${kind}:${to}`,
    kind,
    to: address(to),
    lab: lab ?? null,
    opening: opened && 'opening' in opened ? opened.opening : 0,
    round: opened ? ('round' in opened ? opened.round : null) : 0,
    status: 'waiting',
    detail: '',
    sentAt: null,
  } as Message;
}

/** The letter to a lab's first head. */
export function toHead(
  game: Game,
  kind: Kind,
  lab: string,
  cause: Parameters<typeof messageOf>[3],
  context?: Partial<LetterContext>,
) {
  return writeLetter(messageOf(game, kind, lab, cause, lab), deskOf(game, context));
}
