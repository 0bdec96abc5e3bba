import type { CellFault } from '../state/settings';
import { cellName, yesOrNo } from './cells';
import {
  bestMatches,
  columnName,
  columnsUnder,
  findHeader,
  holdsAddress,
  isBareAddress,
  rivals,
  type Found,
} from './header';

const LAB = '(?:research )?(?:labs?|laboratory|group)';
const HEAD =
  '(?:heads?|supervisors?|pis?|principal investigators?|advis[eo]rs?|faculty|leads?|leaders?|directors?|professors?)';

/** For each column, its headings from the surest to the least sure. */
const HEADINGS = {
  id: [
    new RegExp(`^(${LAB} ?)?(id|identifier)$`),
    new RegExp(`^(${LAB} ?)?(code|key|slug|short name|acronym|abbreviation)$`),
  ],
  name: [
    new RegExp(`^${LAB} ?(name|title)$|^name of (the )?${LAB}$`),
    new RegExp(`^((full )?name|${LAB})$`),
    /^title$/,
  ],
  quota: [
    /\bquotas?\b/,
    /\b(seats|capacity|slots|places|vacancies|openings)\b|^max(imum)?\b/,
    /^((number|no|#) (of )?)?students$|^(size|limit|intake)$/,
  ],
  active: [
    /^(is )?(active|enabled|open|in use|included?|participating|taking part|offered)$/,
    /(?<!\bnot |\bnon )\b(active(?! (projects|grants|members|students|since)\b)|accepting|participating|taking part)\b/,
    /^(lab )?status$/,
  ],
  inactive: [
    /^(is )?(inactive|archived|deleted|disabled|closed|retired)\b|\b(not|non) (active|accepting|participating|taking part)\b/,
  ],
  heads: [new RegExp(`\\b${HEAD}(\\b|\\d|e?mail)`), /\b(e ?mails?|mail|contacts?|address(es)?)\b/],
};

/** A heading with one of these words is about something else, whatever other word it holds. */
const ASIDE =
  /\b(min|minimum|previous|former|past|last years?|taken|filled|used|secretary|technician|phone|telephone|office|room)\b/;
const ASIDE_REMARK = /\((min\.?|minimum|previous|last year|taken|filled)\)/i;
const SECOND_HEAD = /\b(co|deputy|vice|assistant|second|2nd|other|additional)\b|\D2\b/;
/** These may as well head a count, so the cells must say yes or no. */
const PERHAPS_ACTIVE = /^(is )?(available|recruiting|taking students)\b/;

type Single = Exclude<keyof typeof HEADINGS, 'heads'>;

export interface LabColumns extends Record<Single, Found | undefined> {
  header: number;
  all: Found[];
  heads: Found[];
  /** A column of the heads' names, beside one of their addresses. */
  headNames: Found | undefined;
  faults: CellFault[];
}

export function labColumns(rows: string[][]): LabColumns {
  const header = findHeader(
    rows,
    (headings) =>
      Object.values(HEADINGS).filter((patterns) => patterns.some((one) => headings.some((words) => one.test(words))))
        .length,
  );
  const all = header < 0 ? [] : columnsUnder(rows, header);
  const relevant = all.filter(({ heading, words }) => !ASIDE.test(words) && !ASIDE_REMARK.test(heading));
  const faults: CellFault[] = [];
  const single = (field: Single, among: Found[] = relevant): Found | undefined => {
    const [first, second] = rivals(bestMatches(among, HEADINGS[field]));
    if (first && second)
      faults.push({
        cell: cellName(header, second.index),
        message: `Columns ${columnName(first)} and ${columnName(second)} could both be the lab’s ${field}. Rename or delete one.`,
      });
    return first;
  };
  const [id, name] = [single('id'), single('name')];
  // What remains of a quota stands for it only where the whole is not given.
  const whole = relevant.filter(({ words }) => !/\b(remaining|left)\b/.test(words));
  const quota = single('quota', whole) ?? single('quota');
  const { heads, headNames } = headColumns(relevant.filter((column) => column !== quota));
  for (const [heading, present] of [
    ['Name', id ?? name],
    ['Quota', quota],
    ['Heads', heads[0]],
  ] as const)
    if (!present)
      faults.push({
        cell: cellName(Math.max(header, 0), 0),
        message: `No column is headed “${heading}”. Add that heading above the labs.`,
      });
  for (const column of all.filter(({ heading, values }) => heading === '' && values().some(isBareAddress)))
    faults.push({
      cell: cellName(header, column.index),
      message: `Column ${columnName(column)} holds addresses, but has no heading. Head it “Heads”, or say what else it is.`,
    });
  return {
    header,
    all,
    id,
    name,
    quota,
    active: single('active') ?? relevant.find(saysIfActive),
    inactive: single('inactive'),
    heads,
    headNames,
    faults,
  };
}

function saysIfActive({ words, values }: Found): boolean {
  return PERHAPS_ACTIVE.test(words) && values().some((text) => /\D/.test(text.trim()) && yesOrNo(text) !== null);
}

function headColumns(columns: Found[]): Pick<LabColumns, 'heads' | 'headNames'> {
  const withAddresses = columns.filter((column) => column.values().some(holdsAddress));
  const surest = bestMatches(withAddresses, HEADINGS.heads);
  // Beside “Co-head email”, a plain “Email” is the first head's.
  const first = surest.every(({ words }) => SECOND_HEAD.test(words))
    ? bestMatches(
        withAddresses.filter((column) => !surest.includes(column)),
        HEADINGS.heads,
      )
    : [];
  const [only, ...more] = [...first, ...surest];
  if (!only) return { heads: bestMatches(columns, HEADINGS.heads), headNames: undefined };
  const titled = (among: Found[]): Found[] => bestMatches(among, HEADINGS.heads.slice(0, 1));
  // Beside “Head email”, “Faculty” may be the school that the lab belongs to.
  const maybeSchool = ({ words }: Found): boolean =>
    words === 'faculty' && titled([only]).length > 0 && !only.words.includes('faculty');
  const named = titled(columns.filter((column) => column !== only && !maybeSchool(column)));
  return { heads: [only, ...more], headNames: more.length === 0 && named.length === 1 ? named[0] : undefined };
}
