import { eventually, type Prober } from '../prober';
import { scratchName, track } from '../scratch';
import type { SelfTestSession } from '../session';

type Form = GoogleAppsScript.Forms.Form;
type Spreadsheet = GoogleAppsScript.Spreadsheet.Spreadsheet;

export function linkedTab(file: Spreadsheet): GoogleAppsScript.Spreadsheet.Sheet | undefined {
  return file.getSheets().find((tab) => tab.getFormUrl());
}

export function probeLinking({ ask, timed }: Prober, form: Form, file: Spreadsheet): void {
  timed('setDestination', () => form.setDestination(FormApp.DestinationType.SPREADSHEET, file.getId()));
  ask('responseTab', 'The linked tab appears', () => {
    if (linkedTab(file)) return 'at-once';
    SpreadsheetApp.flush();
    return eventually(4, () => linkedTab(file) !== undefined) ? 'after-flush' : 'after-execution';
  });
}

/** In a later execution than the linking, when the tab is sure to be there. */
export function probeLinkedTab({ check, ask }: Prober, session: SelfTestSession, form: Form, file: Spreadsheet): void {
  const link = linkedTab(file)?.getFormUrl() ?? '';
  check('tabNamesForm', "The linked tab's getFormUrl holds the Form's file id", () => link.includes(form.getId()));
  ask('copyCopiesLinkedForms', 'Copying a Sheet copies its linked Form', () => {
    const copy = track(session, file.copy(scratchName(session)));
    const copied = linkedTab(copy)?.getFormUrl();
    if (!copied || copied === link) return false;
    const id = /\/forms\/d\/([\w-]{20,})/.exec(copied)?.[1];
    if (id) track(session, { getId: () => id });
    return true;
  });
}

/** A submission is the one way for a script to have someone else write to a tab. It changes the Form, so it comes last. */
export function probeStaleReads({ ask, edit }: Prober, form: Form, file: Spreadsheet): void {
  ask('staleReads', 'A read shows what an earlier one saw, until a flush', () => {
    const tab = linkedTab(file);
    const rows = (): number | undefined => tab?.getDataRange().getValues().length;
    // A script cannot submit to a Form that collects addresses, nor leave out a required answer.
    edit(() => form.setCollectEmail(false));
    edit(() => form.deleteItem(0));
    const answer = edit(() => form.addTextItem()).createResponse('a');
    SpreadsheetApp.flush();
    const before = rows();
    edit(() => form.createResponse().withItemResponse(answer).submit());
    if (eventually(10, () => rows() !== before)) return false;
    SpreadsheetApp.flush();
    return rows() !== before || 'no row appeared';
  });
}
