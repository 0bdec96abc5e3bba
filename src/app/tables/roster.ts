import { tooLong } from '../../draft/guards';
import { LIMITS } from '../../draft/limits';
import type { Person } from '../../draft/model';
import { withCommas } from '../../draft/text';
import type { CellFault } from '../state/settings';
import { cellName, isBlank, isUnreadable, type Column } from './cells';
import { columnsUnder, findHeader } from './header';
import { isNoOnesRow, reordered, reordersHeader } from './other-rows';
import { readPersonCell } from './person-cells';
import {
  FIELD_NAMES,
  fieldProblem,
  PERSON_FIELDS,
  personColumns,
  personScore,
  type PersonField,
} from './person-columns';

export const ROSTER_COLUMNS: Column[] = [
  { heading: 'Email', note: 'The address that the student will register with.', width: 260 },
  {
    heading: 'Student number',
    note: 'Needed to enter a student who does not register. Keep the column as plain text, so that leading zeros stay.',
    width: 140,
  },
  { heading: 'Given name', note: 'Needed to enter a student who does not register.', width: 180 },
  { heading: 'Family name', note: 'Needed to enter a student who does not register.', width: 180 },
];

/** Everyone whose address can be read is on the roster. A name or number that is faulty is `''`. */
export function readRoster(rows: string[][]): { people: Person[]; faults: CellFault[] } {
  if (rows.every((row) => row.every(isBlank))) return { people: [], faults: [] };
  const header = findHeader(rows, personScore);
  const all = header < 0 ? [] : columnsUnder(rows, header);
  const columns = personColumns(all);
  const problems = new Set(PERSON_FIELDS.flatMap((field) => fieldProblem(field, columns[field], all) ?? []));
  const faults = [...problems].map((message) => ({ cell: cellName(Math.max(header, 0), 0), message }));
  const fields = PERSON_FIELDS.filter((field) => columns[field].length === 1);
  const used = fields.flatMap((field) => columns[field]);
  const people: Person[] = [];
  const rowOf = new Map<string, number>();
  for (const [i, row] of fields.includes('email') ? rows.entries() : []) {
    if (i <= header || isNoOnesRow(row, used)) continue;
    const complain = (field: PersonField, message: string): string => {
      faults.push({ cell: cellName(i, columns[field][0]?.index ?? 0), message });
      return '';
    };
    if (reordersHeader(row, used)) {
      complain('email', reordered(i + 1));
      break;
    }
    if (Math.max(people.length, faults.length / PERSON_FIELDS.length) >= LIMITS.students) {
      complain('email', `The roster is longer than the limit of ${withCommas(LIMITS.students)} students. Shorten it.`);
      break;
    }
    const person: Person = { email: '', number: '', givenName: '', familyName: '' };
    for (const field of fields) {
      const text = readPersonCell(field, columns[field][0]?.cell(row) ?? '');
      person[field] = isUnreadable(text) ? complain(field, text.reason) : text;
      const fault = isUnreadable(text) ? undefined : unusable(field, text, rowOf.get(`${field} ${text}`));
      if (fault) person[field] = complain(field, fault);
      else if (field === 'email' || field === 'number') rowOf.set(`${field} ${person[field]}`, i + 1);
      if (person.email === '') break;
    }
    if (person.email !== '') people.push(person);
  }
  return { people, faults };
}

function unusable(field: PersonField, text: string, earlierRow: number | undefined): string | undefined {
  const name = FIELD_NAMES[field];
  if (text === '') return `The ${name} is missing. Fill it in.`;
  if (earlierRow !== undefined) return `Row ${earlierRow} has the same ${name}. Correct or delete one of the two.`;
  return field === 'email' ? undefined : tooLong(`The ${name}`, text)?.message;
}
