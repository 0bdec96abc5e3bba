import type { DraftView, StudentView } from '../app/api/view';
import { ordinal, plural, shorten, withCommas } from '../draft/text';

type Row = (string | number)[];

/** How a finalized draft came out, for a person to read. */
export function summaryOf({ students, labs, roundCount }: DraftView, sources: number[][]): string {
  const count = (test: (student: StudentView) => boolean): number => students.filter(test).length;
  const drawn = ({ placement }: StudentView): boolean => placement?.via === 'lottery';
  const seats = labs.reduce((sum, { quota }) => sum + quota, 0);
  const projects = labs.flatMap((lab) => lab.projects).length;
  const ranks = Array.from({ length: roundCount }, (_, i) => i + 1);
  const byRank = (label: string, rank: number): Row => {
    const got = (student: StudentView): boolean =>
      student.ranks.indexOf(student.placement?.project ?? student.placement?.lab ?? '') + 1 === rank;
    return [
      count((student) => got(student) && !drawn(student)),
      count((student) => got(student) && drawn(student)),
      label,
    ];
  };
  const byLab = labs.map(({ id, name, quota, placed }): Row => {
    const over = placed > quota ? ` (${withCommas(placed - quota)} over its quota)` : '';
    const byLottery = count((student) => drawn(student) && student.placement?.lab === id);
    return [quota, placed - byLottery, byLottery, `${shorten(name)}${over}`];
  });
  const seed = sources.map((numbers) => numbers.join(' ')).join('/');
  const lottery = count(drawn) > 0 ? `${withCommas(count(drawn))} by lottery (seed ${seed})` : 'no lottery was needed';
  return [
    `Rehearsed in the sandbox: ${plural(students.length, 'student')}, ${plural(labs.length, 'lab')}, ${projects > 0 ? `${plural(projects, 'project')}, ` : ''}${plural(seats, 'seat')}.`,
    `${withCommas(students.length - count(drawn))} placed in ${plural(roundCount, 'round')}, and ${lottery}.`,
    '',
    table([
      ['Rounds', 'Lottery', 'Students who got'],
      ...ranks.map((rank) => byRank(`their ${ordinal(rank)} choice`, rank)),
      byRank('none of their choices', 0),
    ]),
    '',
    table([['Quota', 'Rounds', 'Lottery', 'Lab'], ...byLab]),
  ].join('\n');
}

/** The text comes last in a row, where the width of its script does not matter. */
function table(rows: Row[]): string {
  return rows
    .map((row) => [...row.slice(0, -1).map((cell) => String(cell).padStart(7)), row.at(-1)].join('  '))
    .join('\n');
}
