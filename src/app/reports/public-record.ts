import type { Draft } from '../../draft/model';
import { plural } from '../../draft/text';
import { SKIP_REASONS } from '../messages/skip-reasons';
import type { Entry } from '../state/events';
import { lotteryRecordRows, RECORD_HEADER } from './lottery-record';
import { utcTime } from './record-words';

type Moment = [round: number | '', lab: string, what: string];

/** One draft's timeline, and its lottery record below it. All rows are equally wide. */
export function publicRecordRows(draft: Draft, entries: Entry[]): string[][] {
  const timeline = entries.flatMap(({ at, event }) => {
    const time = utcTime(event.type === 'lab-answered' ? event.madeAt : at);
    return moments(event).map(([round, lab, what]) => [time, String(round), draft.labs.get(lab)?.name ?? '', what]);
  });
  const lottery = lotteryRecordRows(draft, { withOutcomes: draft.ended?.phase === 'finalized' });
  const rows = [
    [`Draft ${draft.id}: timeline`],
    ['Time', 'Round', 'Lab', 'What happened'],
    ...timeline,
    ...(draft.draws.length > 0 ? [[], ['Lottery record'], ...lottery] : []),
  ];
  return rows.map((row) => RECORD_HEADER.map((_, i) => row[i] ?? ''));
}

/**
 * Only what is named here is ever public. Reasons are free text and may name a student, and how many a lab took can
 * tell a candidate their placement, so neither is.
 */
function moments(event: Entry['event']): Moment[] {
  switch (event.type) {
    case 'draft-created':
      return [
        ['', '', `Registration opened, for ${plural(event.labs.length, 'lab')} and ${plural(event.rounds, 'round')}`],
      ];
    case 'deadline-moved':
      return [['', '', 'The registration deadline was moved']];
    case 'deadline-passed':
      return [['', '', 'The registration deadline passed']];
    case 'round-opened':
      return [
        [event.round, '', 'The round opened'],
        ...event.skipped.map(({ lab, why }): Moment => [event.round, lab, `Skipped: ${SKIP_REASONS[why]}`]),
      ];
    case 'lab-skipped':
      return [[event.round, event.lab, `Skipped: ${SKIP_REASONS[event.why]}`]];
    case 'lab-answered': {
      const how = {
        form: 'Answered',
        reply: 'Answered',
        admin: 'Answered through an admin',
        closed: 'Had not answered when the round was closed',
      };
      return [[event.round, event.lab, how[event.via]]];
    }
    case 'round-closed':
      return [[event.round, '', 'The round closed']];
    case 'round-reopened':
      return [
        [event.round, '', 'The round was reopened, and later rounds were dropped'],
        ...event.labs.map((lab): Moment => [event.round, lab, 'Its answer was dropped']),
      ];
    case 'rounds-ended':
      return [['', '', 'The rounds ended']];
    case 'pool-frozen':
      return [['', '', `The pool of draw ${event.draw} was frozen, with ${plural(event.pool.length, 'ticket')}`]];
    case 'lottery-drawn':
      return [['', '', `Draw ${event.draw} was made`]];
    case 'lottery-voided':
      return [['', '', `Draw ${event.draw} was voided`]];
    case 'ledger-recovered':
      return [['', '', 'The draft’s records were damaged, and it went on from the last intact entry']];
    case 'draft-finalized':
      return [['', '', 'The draft was finalized']];
    case 'draft-cancelled':
      return [['', '', 'The draft was cancelled']];
    default:
      return [];
  }
}
