import { candidates, labOf, standingDraw, taken } from '../../draft/facts';
import type { Answer, Draft } from '../../draft/model';
import { byCodeUnit, ordinal, plural } from '../../draft/text';
import { SKIP_REASONS } from '../messages/skip-reasons';
import type { Cell, Table } from '../ports/table';
import { oldestFirst, placedInOrder, rankGiven, type Placed } from './placed';
import { actorName, headList, wordsFor } from './record-words';

type Column = Table['columns'][number];

/** Sheets refuses a cell of 50,000 characters. */
const LONGEST_LIST = 20_000;

const text = (heading: string, width: number): Column => ({ heading, width });
const count = (heading: string, width = 90): Column => ({ heading, width, kind: 'number' });
const time = (heading: string): Column => ({ heading, width: 150, kind: 'time' });
const STUDENT = [text('Email', 230), text('Student number', 130), text('Given name', 140), text('Family name', 140)];

export function registrationsTab(draft: Draft): Table {
  const ranks = Array.from({ length: draft.roundCount }, (_, i) => i);
  return {
    columns: [
      ...STUDENT,
      time('Registered'),
      text('Late', 60),
      ...ranks.map((i) => text(`${ordinal(i + 1)} choice`, 190)),
    ],
    rows: oldestFirst(draft).map(({ email, number, givenName, familyName, madeAt, late, choices }) => [
      ...[email, number, givenName, familyName],
      { time: madeAt },
      late ? 'late' : '',
      ...ranks.map((i) => draft.labs.get(choices[i]?.lab ?? '')?.name ?? ''),
    ]),
  };
}

/** Nothing here changes with a registration, so the tab need not be written again for one. */
export function quotasTab(draft: Draft): Table {
  const given = new Map([...draft.labs.keys()].map((id) => [id, { round: 0, manual: 0, lottery: 0 }]));
  for (const { lab, via } of placedInOrder(draft)) {
    const counts = given.get(lab);
    if (counts) counts[typeof via === 'number' ? 'round' : via] += 1;
  }
  return {
    columns: [
      ...[
        text('ID', 120),
        text('Lab', 240),
        count('Quota'),
        count('Taken in rounds', 130),
        count('Placed by hand', 130),
      ],
      ...[
        count('Lottery quota', 120),
        count('Placed by lottery', 140),
        count('Total'),
        count('Vacancy'),
        text('Heads', 380),
      ],
    ],
    rows: [...given].map(([id, { round, manual, lottery }]) => {
      const { name, quota, heads } = labOf(draft, id);
      const total = round + manual + lottery;
      const lotteryQuota = draft.lotteryQuotas?.get(id) ?? 0;
      return [
        id,
        name,
        quota,
        round,
        manual,
        lotteryQuota,
        lottery,
        total,
        quota - total,
        headList(heads).slice(0, LONGEST_LIST),
      ];
    }),
  };
}

const ANSWERED: Record<Answer['via'], string> = {
  form: 'Answered',
  reply: 'Answered by reply',
  admin: 'Answered by an admin',
  closed: 'Closed without an answer',
};

/** A row for each round and lab. */
export function picksTab(draft: Draft): Table {
  const say = wordsFor(draft);
  const cancelled = draft.ended?.phase === 'cancelled';
  const seats = new Map([...draft.labs].map(([id, { quota }]) => [id, quota]));
  const rows = draft.rounds.flatMap((round) =>
    [...draft.labs.values()].map(({ id, name }): Cell[] => {
      const [free, took] = [seats.get(id) ?? 0, taken(draft, round, id)];
      seats.set(id, free - took.length);
      const skip = round.skipped.get(id);
      if (skip)
        return [round.number, name, `Skipped: ${SKIP_REASONS[skip.why]}`, free, '', '', '', { time: skip.at }, ''];
      const answer = round.asked.get(id)?.answer;
      const status = cancelled ? 'Draft cancelled' : answer ? ANSWERED[answer.via] : 'Waiting';
      const asked = [round.number, name, status, free, candidates(draft, round, id).length];
      if (!answer) return [...asked, '', '', '', ''];
      const list = took.length > 0 ? say.students(took) : '';
      const students = list.length > LONGEST_LIST ? `${plural(took.length, 'student')}: see the Results tab` : list;
      return [...asked, took.length, actorName(answer.by), { time: answer.madeAt }, students];
    }),
  );
  return {
    columns: [
      ...[count('Round', 70), text('Lab', 240), text('Status', 190), count('Seats', 70), count('Candidates', 100)],
      ...[count('Taken', 70), text('By', 230), time('When'), text('Students', 600)],
    ],
    rows,
  };
}

/** By lab and address, so that each lab's students stand together. */
export function resultsTab(draft: Draft): Table {
  const tickets = new Map(standingDraw(draft)?.pool.map((email, i) => [email, i + 1]));
  const how = ({ via, student }: Placed): string =>
    via === 'lottery' ? `Lottery, ticket ${tickets.get(student.email)}` : via === 'manual' ? 'By hand' : `Round ${via}`;
  const status = draft.ended ? 'Final' : 'Provisional';
  return {
    columns: [...STUDENT, text('Lab', 240), text('Placed', 150), text('Their choice', 110), text('Status', 100)],
    rows: placedInOrder(draft)
      .sort((a, b) => byCodeUnit(a.lab, b.lab) || byCodeUnit(a.student.email, b.student.email))
      .map((placed) => {
        const { email, number, givenName, familyName } = placed.student;
        const rank = rankGiven(placed);
        const choice = rank > 0 ? ordinal(rank) : 'Not ranked';
        return [email, number, givenName, familyName, labOf(draft, placed.lab).name, how(placed), choice, status];
      }),
  };
}
