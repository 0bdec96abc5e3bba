import { runSection, type Prober, type Section, type Tally } from './prober';
import { probeAdapters } from './probes/adapters';
import { probeFormLimits, probeFormSettings } from './probes/form-settings';
import { probeFormSharing } from './probes/form-sharing';
import { buildGuidedForm, probeAfterwards, probeSubmission } from './probes/guided';
import { probeLinkedTab, probeStaleReads } from './probes/linking';
import { probeMail } from './probes/mail';
import { probeResponses } from './probes/responses';
import { probeRuntime } from './probes/runtime';
import { probeSheets } from './probes/sheets';
import { writeReport } from './report';
import { scratchName, track } from './scratch';
import { load, save, type GuidedForm, type SelfTestSession } from './session';

type Form = GoogleAppsScript.Forms.Form;
type Spreadsheet = GoogleAppsScript.Spreadsheet.Spreadsheet;

/** No group starts later than this, so that the last one ends well within Google's six minutes. */
const LAST_START = 200_000;

/** What the dialog's page found out about itself. */
export interface PageFacts {
  datesLost?: unknown;
}

type Waiting = NonNullable<SelfTestSession['waiting']>;
type Group = [title: string, probes: (prober: Prober) => void];

/** Everything that needs no person. */
function groupsOf(session: SelfTestSession, waiting: Waiting, tally: Tally): Group[] {
  const name = scratchName(session);
  const newSheet = ({ timed }: Prober): Spreadsheet =>
    track(
      session,
      timed('SpreadsheetApp.create', () => SpreadsheetApp.create(name)),
    );
  const newForm = ({ timed }: Prober, create = (): Form => FormApp.create(name, false)): Form =>
    track(session, timed('FormApp.create', create));
  const plainForm = (prober: Prober): Form => newForm(prober, () => FormApp.create(name));
  const probeEditing = (prober: Prober): void => {
    const form = newForm(prober);
    probeFormSettings(prober, form);
    probeFormLimits(prober, form);
    prober.ask('flakyFormEdits', 'Some edit failed, and worked when tried again', () => tally.retriedEdits > 0);
  };
  return [
    ['Runtime', (prober) => probeRuntime(prober, session)],
    ['Linking a Form', (prober) => (waiting.guided = buildGuidedForm(prober, newForm(prober), newSheet(prober)))],
    ['Cells', (prober) => probeSheets(prober, newSheet(prober))],
    ['Who may answer a Form', (prober) => probeFormSharing(prober, plainForm(prober))],
    ['Responses', (prober) => probeResponses(prober, newForm(prober))],
    ['What a draft does with its files', (prober) => probeAdapters(prober, newForm(prober).getId(), newSheet(prober))],
    ['Mail', (prober) => probeMail(prober, session)],
    ['Editing a Form', probeEditing],
  ];
}

/** Saves its findings for `finishProbes`, which also takes up the groups that a slow Google left no time for. */
export function startProbes(session: SelfTestSession): void {
  const tally: Tally = { timings: new Map(), retriedEdits: 0 };
  const waiting: Waiting = { guided: null, parts: 0 };
  for (const [title, probes] of groupsOf(session, waiting, tally)) {
    if (Date.now() - session.startedAt > LAST_START) break;
    save(`part-${waiting.parts++}`, runSection(title, tally, probes));
  }
  save('timings', [...tally.timings]);
  session.waiting = waiting;
  save('session', session);
}

export function isAnswered({ formId }: GuidedForm): boolean {
  return FormApp.openById(formId).getResponses().length > 0;
}

/** Returns the report. */
export function finishProbes(session: SelfTestSession, page: PageFacts): string {
  const startedAt = Date.now();
  const waiting = session.waiting ?? { guided: null, parts: 0 };
  const { guided, parts } = waiting;
  const tally: Tally = { timings: new Map(load('timings')), retriedEdits: 0 };
  const sections: Section[] = Array.from({ length: parts }, (_, index) => load(`part-${index}`) ?? []).flat();
  if (guided) {
    sections.push(
      runSection('A real submission', tally, (prober) => {
        const form = prober.timed('openById', () => FormApp.openById(guided.formId));
        const file = prober.timed('openById', () => SpreadsheetApp.openById(guided.sheetId));
        probeSubmission(prober, form, file);
        probeLinkedTab(prober, session, form, file);
        probeStaleReads(prober, form, file);
      }),
    );
  }
  for (const [title, probes] of groupsOf(session, waiting, tally).slice(parts))
    sections.push(
      runSection(title, tally, (prober) => {
        if (Date.now() - startedAt > LAST_START) throw new Error('Google was too slow to leave time for it.');
        probes(prober);
      }),
    );
  const told = (fact: unknown): boolean | string => (typeof fact === 'boolean' ? fact : 'not tried');
  sections.push(
    runSection('Pages and later executions', tally, (prober) => {
      prober.ask('datesLost', 'A result that holds a Date reaches the page as null', () => told(page.datesLost));
      probeAfterwards(prober, session, guided);
    }),
  );
  return writeReport(sections, tally.timings);
}
