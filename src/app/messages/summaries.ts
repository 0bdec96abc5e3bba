import { placements, membersByLab, scheduledStart, takenBefore } from '../../draft/facts';
import type { Draft } from '../../draft/model';
import { seedKey } from '../../draft/shuffle';
import { plural, withCommas } from '../../draft/text';
import { adminReply } from './how-to-reply';
import type { LetterContext } from './letter-context';
import { findLab, findRound, seatsIn, type Writers } from './lookup';
import { aside, blocks, button, facts, link, list, page, say, type Item, type Part } from './page';
import { deadline } from './request';
import { SKIP_REASONS } from './skip-reasons';

type Summary = 'registration-closed' | 'round-summary' | 'rounds-over' | 'drawn' | 'finalized';

export function nextStep(step: string, { sheetUrl }: LetterContext): Part {
  return blocks(say(`Next: ${step}`), button('Open the Sheet', sheetUrl));
}

export const summaries: Writers<Summary> = {
  'registration-closed'(_, context) {
    const { students, labs, held, closesAt, startedAt } = context.draft;
    const seats = [...labs.values()].reduce((sum, lab) => sum + lab.quota, 0);
    const startAt = scheduledStart(context.draft);
    const manual = 'check the quotas and any held submissions in the sidebar, then start the draft.';
    const scheduled = startAt !== null && `nothing. The draft starts by itself on ${context.formatTime(startAt)}.`;
    return page(
      `Registration has closed with ${plural(students.size, 'student')}`,
      say(`The deadline was ${context.formatTime(closesAt)}. Later submissions count only if you allow them.`),
      facts(
        ['Registered', withCommas(students.size)],
        ['Seats', withCommas(seats)],
        held.size > 0 && ['Late, on hold', withCommas(held.size)],
      ),
      seats < students.size &&
        aside('There are more students than seats. Unless quotas are raised before the start, some labs will go over.'),
      nextStep(startedAt === null ? scheduled || manual : 'nothing. The draft has started.', context),
      adminReply(context, 'start'),
    );
  },

  'round-summary'({ event, actor }, context) {
    const { draft } = context;
    const reopened = event.type === 'round-reopened';
    const named = (lab: string, detail: string): Item => ({ title: findLab(draft, lab).name, detail });
    const seats = (lab: string): string => plural(seatsIn(draft, event.round, findLab(draft, lab)), 'seat');
    const asked = reopened
      ? event.labs.map((lab) => named(lab, seats(lab)))
      : event.asked.map(({ lab, listed }) => named(lab, `${plural(listed.length, 'candidate')}, ${seats(lab)}`));
    return page(
      `Round ${event.round} is open${reopened ? ' again' : ''}: ${plural(asked.length, 'lab')} to answer`,
      reopened
        ? say(`${actor} has reopened round ${event.round}, and later rounds are dropped. The reason: ${event.reason}`)
        : say(`Round ${event.round} of ${draft.roundCount} has opened.`),
      facts(
        ['Placed so far', `${withCommas(takenUpTo(draft, event.round))} of ${withCommas(draft.students.size)}`],
        deadline(findRound(draft, event.opening), context),
      ),
      list(reopened ? 'To answer again' : 'Asked', asked),
      !reopened &&
        list(
          'Skipped',
          event.skipped.map(({ lab, why }) => named(lab, SKIP_REASONS[why])),
        ),
      nextStep('wait. The round closes by itself when the last lab answers. The sidebar can close it sooner.', context),
      adminReply(context, 'close'),
    );
  },

  'rounds-over'({ event }, context) {
    const { draft } = context;
    const left = event.unplaced.length;
    const { lotteryAt } = draft.schedule;
    if (left === 0)
      return page(
        'The rounds are over: no student is unplaced',
        say('No lottery is needed. Students have not been told yet.'),
        nextStep('review the results in the sidebar, then finalize them.', context),
      );
    const vacant = [...draft.labs.values()].flatMap((lab) => {
      const seats = seatsIn(draft, draft.roundCount + 1, lab);
      return seats > 0 ? [{ title: lab.name, detail: plural(seats, 'vacancy', 'vacancies') }] : [];
    });
    return page(
      `The rounds are over: ${plural(left, 'student')} unplaced`,
      facts(
        ['Placed', withCommas(takenUpTo(draft, draft.roundCount + 1))],
        ['Unplaced', withCommas(left)],
        lotteryAt !== null && ['Lottery runs by itself', context.formatTime(lotteryAt)],
      ),
      list('Labs that may ask for more students', vacant) || say('No lab has a vacancy, so some will go over quota.'),
      nextStep(
        'in the sidebar, place by hand whom you wish, then set the lottery quotas and run the lottery.',
        context,
      ),
      adminReply(context, 'lottery'),
    );
  },

  drawn({ event }, context) {
    const { draft } = context;
    const pool = draft.draws[event.draw - 1]?.pool ?? [];
    const filled = event.labs.filter((_, i) => !draft.withdrawn.has(pool[i] ?? ''));
    const shares = [...draft.labs.values()].flatMap(({ id, name }) => {
      const count = filled.filter((lab) => lab === id).length;
      return count > 0 ? [{ title: name, detail: plural(count, 'student') }] : [];
    });
    return page(
      'The lottery is drawn',
      say(`Draw ${event.draw} placed ${plural(filled.length, 'student')}. Only admins can see the outcome so far.`),
      list('Placed by the lottery', shares),
      say(`The draw’s key, which is also in the lottery record, is ${seedKey(event.sources)}`),
      nextStep(
        'review the results in the sidebar, then finalize them. That tells the students and the heads.',
        context,
      ),
    );
  },

  finalized({ actor }, context) {
    const { draft } = context;
    const placed = [...placements(draft).values()];
    const count = (via: string): number => placed.filter((placement) => placement.via === via).length;
    const labs = [...membersByLab(draft)].map(([id, emails]) => {
      const { name, quota } = findLab(draft, id);
      return { title: name, detail: `${plural(emails.length, 'student')}, quota ${withCommas(quota)}` };
    });
    return page(
      `The draft is final: ${plural(placed.length, 'student')} placed`,
      say(`${actor} has finalized the draft. Each student is being told their lab, and each head their roster.`),
      facts(
        ['In the rounds', withCommas(placed.length - count('manual') - count('lottery'))],
        ['By hand', withCommas(count('manual'))],
        ['By lottery', withCommas(count('lottery'))],
      ),
      list('Labs', labs),
      nextStep('check in the sidebar that all mail has gone out. You can download the results there too.', context),
      link('See the public record', context.publicRecordUrl),
    );
  },
};

function takenUpTo(draft: Draft, round: number): number {
  return [...draft.labs.keys()].reduce((sum, lab) => sum + takenBefore(draft, round, lab).length, 0);
}
