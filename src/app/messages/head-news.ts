// A correction's reason may be private, or tell of another lab's candidates, so it is never mailed to a head.
import { placements } from '../../draft/facts';
import type { Placement } from '../../draft/model';
import { byCodeUnit, plural, withCommas } from '../../draft/text';
import type { LetterContext } from './letter-context';
import {
  findLab,
  findRound,
  headItem,
  isUnplacedAt,
  nameAndAddress,
  studentItem,
  vacancyAt,
  writtenAt,
} from './lookup';
import type { AnyMessage, Writers } from './lookup';
import { blocks, facts, link, list, page, say, type Part } from './page';

type News = 'placed' | 'unplaced' | 'student-left' | 'heads-changed' | 'roster' | 'head-cancelled';

export const headNews: Writers<News> = {
  placed({ event, lab: id, at }, { draft }) {
    const lab = findLab(draft, id);
    const students = event.placements.filter((one) => one.lab === id).map(({ email }) => studentItem(draft, email));
    return page(
      `${plural(students.length, 'student')} placed in ${lab.name}`,
      say(`An admin has placed ${plural(students.length, 'student')} in ${lab.name}.`),
      list('Placed', students),
      facts(['Vacancies left', withCommas(vacancyAt(draft, lab, at))]),
      say('Students are not told until the results are final.'),
    );
  },

  unplaced(message, context) {
    const { draft } = context;
    const { event } = message;
    const { name } = findLab(draft, event.lab);
    return page(
      `A placement in ${name} was undone`,
      say(`An admin has undone the placement of ${nameAndAddress(draft, event.email)} in ${name}.`),
      say('The student had not been told of it. You need do nothing.'),
      mayAsk(message, context),
    );
  },

  'student-left'(message, context) {
    const { draft } = context;
    const { event, lab: id, opening } = message;
    const lab = findLab(draft, id);
    const skipped = findRound(draft, opening)?.skipped.get(lab.id)?.why === 'no-candidates';
    return page(
      `A ${event.lab === id ? 'student' : 'candidate'} of ${lab.name} was withdrawn`,
      say(`An admin has withdrawn ${nameAndAddress(draft, event.email)} from the draft.`),
      event.lab === id
        ? say(`They will not join ${lab.name}, and their seat is free again.`)
        : say(
            'They can no longer be taken.',
            skipped
              ? `${lab.name} has no candidate left in this round, so you need not answer.`
              : 'The other candidates keep their list numbers.',
          ),
      mayAsk(message, context),
    );
  },

  'heads-changed'({ event, to }, { draft }) {
    const { name } = findLab(draft, event.lab);
    const [was, is] = [event.former, event.heads].map((heads) => heads.some(({ email }) => email === to));
    return page(
      `The heads of ${name} have changed`,
      say(
        `An admin has changed who answers for ${name} in this draft.`,
        !is && 'You are no longer one of its heads, and cannot answer for it.',
        Boolean(is && !was) && 'You are now one of its heads, and will get its requests by mail.',
        'Answers already given still stand.',
      ),
      list('Its heads are now', event.heads.map(headItem)) || say('It now has no head.'),
    );
  },

  roster({ lab: id }, { draft, publicRecordUrl }) {
    const lab = findLab(draft, id);
    const students = [...placements(draft)]
      .filter(([, placement]) => placement.lab === id)
      .sort(([a], [b]) => byCodeUnit(a, b))
      .map(([email, { via }]) => {
        const item = studentItem(draft, email);
        return { ...item, detail: `${item.detail} · ${route(via)}` };
      });
    return page(
      `Final roster of ${lab.name}: ${plural(students.length, 'student')}`,
      say(
        'The results are final.',
        students.length === 0
          ? `No student joins ${lab.name} from this draft.`
          : 'Each student is being told their lab and how to reach its heads.',
      ),
      list(`Joining ${lab.name}`, students),
      link('See the public record', publicRecordUrl),
    );
  },

  'head-cancelled'({ lab }, { draft }) {
    const { name } = findLab(draft, lab);
    return page(
      `The draft is cancelled: nobody joins ${name}`,
      say(`An admin has cancelled the draft. It places nobody, not even students whom ${name} had taken.`),
      say('The Forms are closed. You need do nothing.'),
    );
  },
};

/** A lab that was full when the rounds ended got no open call, so this may be the first it hears of one. */
function mayAsk(message: AnyMessage, context: LetterContext): Part {
  const { draft } = context;
  const { call, draws } = draft;
  const lab = findLab(draft, message.lab);
  const time = writtenAt(message, context);
  const open =
    call?.opening === message.opening &&
    !draws.some(({ frozenAt, voided }) => frozenAt <= time && (voided?.at ?? Infinity) > time) &&
    call.listed.some((email) => isUnplacedAt(draft, email, time));
  return (
    open &&
    vacancyAt(draft, lab, time) > 0 &&
    blocks(
      say(`${lab.name} has room, and may ask in the Form for students who have no lab yet.`),
      link('Ask for students', context.labFormUrl(lab.id)),
    )
  );
}

function route(via: Placement['via']): string {
  if (via === 'manual') return 'placed by an admin';
  return via === 'lottery' ? 'by lottery' : `taken in round ${via}`;
}
