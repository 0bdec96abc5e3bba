import type { AskHeads, Draft } from '../../draft/model';
import type { Settings } from '../state/settings';

const BY_PRIORITY = 'in the department’s order of priority if it has set one, and otherwise by lot';
const ROUNDS =
  'The draft goes in rounds: first everyone’s 1st choice, then the 2nd choice of those who are left, and so on.';

const WHO_CHOOSES: Record<AskHeads, string> = {
  always: 'In each round, a lab’s heads choose whom it takes.',
  oversubscribed:
    'In each round, a lab that has room for all who chose it takes them all. Where there is not room, its heads choose.',
  never: `Heads do not choose. In each round, a lab’s seats are given out ${BY_PRIORITY}.`,
};

/** Tells students how the draft will be decided, and what heads will see of them beyond what they type. */
export function howDecided({ schedule }: Draft, { askHeads, roundHours, onDeadline, showHeads }: Settings): string {
  if (schedule.withoutRounds)
    return 'There are no rounds, and heads do not choose. The admins place students by their rankings, so that as many as possible get one of their choices. If you get none of yours, you will be placed by negotiation or by lottery.';
  const fills = askHeads !== 'never' && roundHours !== null && onDeadline === 'fill';
  return [
    ROUNDS,
    WHO_CHOOSES[askHeads],
    ...(fills ? [`If they do not answer in time, its seats are given out ${BY_PRIORITY}.`] : []),
    'If none of your choices takes you, you will be placed by negotiation or by lottery.',
    ...(showHeads.length > 0
      ? [`Heads who choose among students also see this from the department’s records: ${showHeads.join(', ')}.`]
      : []),
  ].join(' ');
}
