import type { Draft } from '../../draft/model';
import { isAddress } from '../../draft/text';
import { isoTime, toCsv } from './csv';
import { splitName } from './head-name';
import { lotteryRecordRows } from './lottery-record';
import { oldestFirst, placedInOrder, wayNumber } from './placed';
import { systemLogRows } from './system-logs';

export type ExportKind = 'students' | 'results' | 'system-logs' | 'lottery-record';

const ROWS: Record<ExportKind, (draft: Draft) => string[][]> = {
  students: studentRows,
  results: resultRows,
  'system-logs': systemLogRows,
  'lottery-record': (draft) => lotteryRecordRows(draft, { withOutcomes: true }),
};

export function exportCsv(draft: Draft, kind: ExportKind): string {
  return toCsv(ROWS[kind](draft));
}

function studentRows(draft: Draft): string[][] {
  return [
    ['createdAt', 'email', 'studentNumber', 'givenName', 'familyName', 'labRanks'],
    ...oldestFirst(draft).map(({ madeAt, email, number, givenName, familyName, choices }) => [
      isoTime(madeAt),
      email,
      number,
      givenName,
      familyName,
      choices.map(({ lab }) => lab).join(','),
    ]),
  ];
}

function resultRows(draft: Draft): string[][] {
  const heads = [...draft.labs.values()].flatMap((lab) => lab.heads);
  const names = new Map(heads.flatMap(({ email, name }) => (name ? [[email, splitName(name)] as const] : [])));
  const student = ['studentEmail', 'studentNumber', 'studentFamilyName', 'studentGivenName'];
  return [
    [...student, 'facultyEmail', 'facultyFamilyName', 'facultyGivenName', 'round', 'lab'],
    ...placedInOrder(draft).map(({ student: { email, number, familyName, givenName }, via, by, lab }) => {
      const faculty = via !== 'lottery' && isAddress(by) ? by : '';
      const { family = '', given = '' } = names.get(faculty) ?? {};
      const round = via === 'lottery' ? '' : String(wayNumber(draft, via));
      return [email, number, familyName, givenName, faculty, family, given, round, lab];
    }),
  ];
}
