import { tooLong } from '../../draft/guards';
import { LIMITS } from '../../draft/limits';
import type { Head, Lab } from '../../draft/model';
import { tidyName } from '../../draft/text';
import type { CellFault } from '../state/settings';
import {
  cellName,
  isBlank,
  isEmptyRow,
  isRule,
  isTick,
  isUnreadable,
  plainWords,
  quoted,
  visible,
  yesOrNo,
  type Column,
} from './cells';
import { damage } from './damage';
import { unguard } from './formula-guard';
import { overflow, repeatsHeader, type Found } from './header';
import { readHeads } from './heads';
import { labColumns, type LabColumns } from './lab-columns';
import { anyCase } from './lab-finder';
import { isComment, reordered, reordersHeader } from './other-rows';

export type { Column };

export const LAB_COLUMNS: Column[] = [
  {
    heading: 'ID',
    note: 'A short code for exports, such as optics. Leave it empty to have one made from the name. Keep it the same from year to year.',
    width: 120,
  },
  { heading: 'Name', note: 'The name that students and heads see.', width: 260 },
  { heading: 'Quota', note: 'How many students the lab may take: a whole number, 0 or more.', width: 80 },
  {
    heading: 'Heads',
    note: 'Who answers for the lab: one or more email addresses, with commas between them. To add a name, write Ana Cruz <ana@example.edu>.',
    width: 380,
  },
  {
    heading: 'Active',
    note: 'Choose no to leave the lab out of the next draft. Empty counts as yes.',
    width: 80,
    choices: ['yes', 'no'],
  },
];

const TOTAL =
  /^(grand |sub ?)?(totals?|sum)( (no |number )?(of )?(seats|slots|places|quotas?|capacity|students|labs))?( (for )?[\d ]+)?$|^all labs$/;

type Complain = (column: Found | undefined, message: string) => void;

/** The active labs that have no fault, in the table's order. Nothing but its Active cell is read of an inactive lab. */
export function readLabs(rows: string[][]): { labs: Lab[]; faults: CellFault[] } {
  const columns = labColumns(rows);
  const { header, id, name, quota, heads, faults } = columns;
  const labs: Lab[] = [];
  if (faults.length > 0) return { labs, faults };
  const used = [id, name, quota, ...heads].flatMap((column) => column ?? []);
  const ticked = columns.active?.values().some(isTick) ?? false;
  const spellings = new Map<string, number>();
  let count = 0;
  for (const [i, row] of rows.entries()) {
    const cells = used.map(({ cell }) => cell(row));
    if (i <= header || isEmptyRow(cells) || isRule(cells) || isComment(row) || repeatsHeader(row, used)) continue;
    const before = faults.length;
    const complain: Complain = (column, message) => faults.push({ cell: cellName(i, column?.index ?? 0), message });
    if (reordersHeader(row, used)) {
      complain(undefined, reordered(i + 1));
      break;
    }
    if (isTotal(row, columns) || !isActive(row, columns, ticked, complain)) continue;
    if (++count > LIMITS.labs) {
      complain(name, `More than the limit of ${LIMITS.labs} labs are active. Make some inactive.`);
      break;
    }
    const spilt = overflow(row, rows[header]);
    if (spilt) complain(undefined, spilt.reason);
    const lab = {
      ...identity(row, columns, complain),
      quota: quotaOf(row, quota, complain),
      heads: headsOf(row, columns, complain),
    };
    const clash = [lab.name, lab.id].find((text) => text !== '' && spellings.has(anyCase(text)));
    if (clash !== undefined)
      complain(
        clash === lab.name ? (name ?? id) : (id ?? name),
        `The lab in row ${spellings.get(anyCase(clash))} also goes by ${quoted(clash)}. Give each lab a name and an ID of its own.`,
      );
    for (const text of [lab.id, lab.name]) if (!spellings.has(anyCase(text))) spellings.set(anyCase(text), i + 1);
    if (faults.length === before) labs.push(lab);
  }
  return { labs, faults };
}

function textOf(row: string[], column: Found | undefined): string {
  return tidyName(visible(unguard(column?.cell(row) ?? '')));
}

function isTotal(row: string[], { id, name, heads }: LabColumns): boolean {
  const label = plainWords(`${textOf(row, id)} ${textOf(row, name)}`);
  return TOTAL.test(label) && heads.every(({ cell }) => isBlank(cell(row)));
}

/** A lab whose Active cell is faulty counts as active, so that its other faults are named at the same time. */
function isActive(row: string[], { active, inactive }: LabColumns, ticked: boolean, complain: Complain): boolean {
  const says = (column: Found | undefined): boolean | null => {
    const text = textOf(row, column);
    if (text !== '' && yesOrNo(text) === null)
      complain(column, `${quoted(text)} is neither yes nor no. Write one of the two.`);
    return yesOrNo(text);
  };
  if (ticked && textOf(row, active) === '')
    complain(active, 'Other labs are ticked and this one is empty, which could mean either. Write yes or no.');
  return says(active) !== false && says(inactive) !== true;
}

function identity(row: string[], columns: LabColumns, complain: Complain): Pick<Lab, 'id' | 'name'> {
  const [id, name] = [textOf(row, columns.id), textOf(row, columns.name)];
  if (id === '' && name === '') complain(columns.name ?? columns.id, 'The lab’s name is missing. Fill it in.');
  if (id.includes(','))
    complain(columns.id, `The ID ${quoted(id)} holds a comma, which divides labs in exports. Remove it.`);
  for (const [what, text, column] of [
    ['The ID', id, columns.id],
    ['The name', name, columns.name],
  ] as const) {
    const fault = tooLong(what, text)?.message ?? damage(text)?.reason;
    if (fault) complain(column, fault);
  }
  return { id: id || idFrom(name), name: name || id };
}

function idFrom(name: string): string {
  const words = plainWords(name.replace(/&/g, ' ')).normalize('NFC').replace(/ /g, '-');
  return [...(words || name.replace(/,/g, '-'))].slice(0, LIMITS.nameLength).join('');
}

function quotaOf(row: string[], column: Found | undefined, complain: Complain): number {
  const text = textOf(row, column);
  const digits = /^(\d{1,9})(?:[.,]00?)?(?: ?(?:seats?|slots?|places?|students?))?$/i.exec(text.normalize('NFKC'))?.[1];
  if (digits === undefined)
    complain(
      column,
      `${text === '' ? 'The quota is missing' : `${quoted(text)} is not a quota`}. Write a whole number, 0 or more, in plain digits.`,
    );
  return Number(digits ?? 0);
}

function headsOf(row: string[], { heads: columns, headNames }: LabColumns, complain: Complain): Head[] {
  const heads = new Map<string, Head>();
  for (const column of columns) {
    const found = readHeads(unguard(column.cell(row)));
    if (isUnreadable(found)) complain(column, found.reason);
    else for (const head of found) heads.set(head.email, { ...head, ...heads.get(head.email) });
  }
  const name = textOf(row, headNames);
  const harm = damage(name);
  if (harm) complain(headNames, harm.reason);
  const fits = heads.size === 1 && name !== '' && !tooLong('', name);
  return [...heads.values()].map((head) => (fits ? { name, ...head } : head));
}
