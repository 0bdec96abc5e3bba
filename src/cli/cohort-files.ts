import type { RowFault } from '../app/import/import-preview';
import { previewImport } from '../app/import/preview';
import type { CellFault } from '../app/state/settings';
import { readLabs } from '../app/tables/labs';
import { readProjects } from '../app/tables/projects';
import { choiceId } from '../draft/choices';
import { isRefusal } from '../draft/commands';
import { createDraft } from '../draft/create';
import { newDraft } from '../draft/evolve';
import { LIMITS } from '../draft/limits';
import type { Draft, Lab, Policy, Submission } from '../draft/model';
import { plural, shorten } from '../draft/text';
import type { Cohort, StudentEntry } from '../sandbox/player';
import { readRows } from './input-file';
import { faultList } from './terminal';

export interface CohortFiles {
  cohort: Cohort;
  /** What the person should know about how the files were taken. */
  remarks: string[];
}

const OPEN_TO_ALL: Policy = { domains: [], admins: [], numberPattern: '', asksNumber: true, roster: null };

/** Checks every row as the draft would, before anything is played. Rankings are cut to `rounds` choices, if given. */
export function readCohort(
  files: { labs: string; projects?: string; students?: string },
  rounds?: number,
): CohortFiles {
  const remarks: string[] = [];
  const list = faultless(readLabs(readRows(files.labs)), files.labs, 'labs');
  const offers =
    files.projects === undefined
      ? list
      : faultless(readProjects(readRows(files.projects), list), files.projects, 'projects');
  const labs = withHeads(offers.labs, remarks);
  const draft = blankDraft(labs, files.labs);
  const students = files.students === undefined ? [] : studentsIn(files.students, draft, rounds, remarks);
  const projects = labs.flatMap(({ id, projects = [] }) => projects.map((project) => ({ ...project, lab: id })));
  if (files.projects !== undefined && projects.length === 0)
    remarks.push(`${files.projects} has no project of an active lab.`);
  return { cohort: { labs, students, ...(projects.length > 0 && { projects }) }, remarks };
}

function faultless<T extends { faults: CellFault[] }>(read: T, file: string, what: string): T {
  if (read.faults.length === 0) return read;
  const lines = read.faults.map(({ cell, message }) => `Cell ${cell}: ${message}`);
  throw new Error(faultList(`${file} cannot be used as the table of ${what}:`, lines));
}

function withHeads(labs: Lab[], remarks: string[]): Lab[] {
  const headless = new Set(labs.filter(({ quota, heads }) => quota > 0 && heads.length === 0));
  const names = shorten([...headless].map(({ name }) => name).join('; '), 200);
  if (headless.size > 0)
    remarks.push(
      `A made-up head answers for each lab that has none (${names}). A real draft cannot start without one.`,
    );
  return labs.map((lab, i) =>
    headless.has(lab) ? { ...lab, heads: [{ email: `made-up.head.${i + 1}@example.edu` }] } : lab,
  );
}

function blankDraft(labs: Lab[], file: string): Draft {
  if (labs.length === 0) throw new Error(`${file} has no active lab. List at least one, with its name and quota.`);
  const created = createDraft(null, { rounds: 1, closesAt: 1, labs }, 0);
  if (isRefusal(created)) throw new Error(`${file}: ${created.message}`);
  return newDraft(created, { at: 0, actor: '' });
}

function studentsIn(file: string, draft: Draft, rounds: number | undefined, remarks: string[]): StudentEntry[] {
  // Rankings of any length are read, since they are cut to the rounds afterwards.
  const { preview, good } = previewImport(
    { ...draft, roundCount: LIMITS.labs + LIMITS.projects },
    OPEN_TO_ALL,
    readRows(file),
    0,
  );
  const { problems, faults, repeatedRows } = preview;
  if (problems.length > 0) throw new Error(faultList(`${file} cannot be used as the students’ rankings:`, problems));
  if (faults.length > 0)
    throw new Error(faultList(`${file} has ${plural(faults.length, 'fault')}:`, faults.map(faultLine)));

  const longer = preview.good.filter(({ ranks }) => ranks.length > (rounds ?? LIMITS.rounds));
  if (longer[0] && rounds === undefined)
    throw new Error(
      `${file}: Row ${longer[0].row} ranks ${longer[0].ranks.length} labs, and the limit is ${LIMITS.rounds} rounds. ` +
        'Shorten the rankings, or rehearse with --rounds to leave out the later choices.',
    );
  if (longer.length > 0)
    remarks.push(`Choices past rank ${rounds} are left out, for ${plural(longer.length, 'student')}.`);
  if (repeatedRows.length > 0)
    remarks.push(`The last row for an address counts. Rows passed over: ${shorten(repeatedRows.join(', '), 200)}.`);
  return good.map((submission) => entryOf({ ...submission, choices: submission.choices.slice(0, rounds) }));
}

function faultLine({ row, value, reason }: RowFault): string {
  return reason.includes(value) ? `Row ${row}: ${reason}` : `Row ${row}, “${value}”: ${reason}`;
}

function entryOf({ email, number, givenName, familyName, choices }: Submission): StudentEntry {
  const [ranks, notes] = [choices.map(choiceId), choices.map(({ note }) => note)];
  return { email, number, givenName, familyName, ranks, notes };
}
