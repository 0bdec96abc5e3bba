import type { Refusal } from '../../draft/commands';
import { recover } from '../admin/recover';
import { IS_A_COPY, setUp, startFresh } from '../admin/set-up';
import { takeOver } from '../admin/take-over';
import { flagWork } from '../execution/due';
import { messageOf, Obstacle, stopIfRefused } from '../execution/errors';
import { exclusively, type Execution } from '../execution/execution';
import { logFailure } from '../execution/log';
import { isOperator } from '../execution/operator';
import { installStatus } from '../ledger/install-status';
import { ensureListTab, saveSettings } from '../tables/make-typed-tabs';
import { work } from '../worker/worker';
import { command } from './command';
import { create } from './create';
import { importRankings, previewOf, tabNames } from './imports';
import type { Change, Reply, Operation, Results } from './protocol';
import { mailPreview, outboxOf, recordOf, exportOf, statisticsOf } from './queries';
import { enterRoster, remindRoster } from './roster';
import { parseOperation } from './schema';
import { viewOf } from './sheet-view';
import { confirmSteps, settleMail } from './upkeep';

/** The sidebar's one entry point. */
export function handle(execution: Execution, json: unknown): string {
  let reply: Reply<Operation['type']>;
  try {
    reply = { ok: true, value: answer(execution, parseOperation(json)) };
  } catch (error) {
    reply = { ok: false, ...explain(execution, error) };
  }
  return JSON.stringify(reply);
}

function explain(execution: Execution, error: unknown): Refusal {
  if (error instanceof Obstacle) return { code: error.code, message: error.message };
  const said = messageOf(error);
  logFailure(execution, 'sidebar', said);
  const advice = /googleapis\.com\/auth/.test(said)
    ? 'Choose Set up in the DRAP menu, allow what Google asks, and try again.'
    : 'It is safe to try again.';
  return { code: 'fault', message: `That did not go through. ${advice} Google said: ${said}` };
}

function answer(execution: Execution, operation: Operation): Results[Operation['type']] {
  if (!['view', 'set-up', 'start-fresh'].includes(operation.type)) checkInstalled(execution);
  switch (operation.type) {
    case 'view':
      return viewOf(execution, operation.draft);
    case 'tabs':
      return tabNames(execution);
    case 'preview-import':
      return previewOf(execution, operation);
    case 'export':
      return exportOf(execution, operation.draft, operation.kind);
    case 'statistics':
      return statisticsOf(execution, operation.draft);
    case 'record':
      return recordOf(execution, operation.draft);
    case 'outbox':
      return outboxOf(execution, operation.draft);
    case 'preview-mail':
      return mailPreview(execution, operation.draft, operation.key);
    case 'open-dialog':
      execution.platform.openDialog(operation.page, operation.draft);
      return null;
    default: {
      const note = change(execution, operation);
      return { note, view: viewOf(execution) };
    }
  }
}

function checkInstalled(execution: Execution): void {
  const status = installStatus(execution);
  if (status === 'copy') throw new Obstacle('copy', IS_A_COPY);
  if (status === 'not-set-up')
    throw new Obstacle('not-set-up', 'This Sheet is not set up. Choose DRAP → Set up first.');
}

/** Returns what the person should know about what was done. */
function change(execution: Execution, operation: Change): string {
  switch (operation.type) {
    case 'set-up':
      return setUp(execution);
    case 'start-fresh':
      return startFresh(execution);
    case 'command':
      return command(execution, operation);
    case 'import':
      return importRankings(execution, operation);
    case 'remind-roster':
      return remindRoster(execution, operation);
    case 'take-over':
      return takeOver(execution);
    case 'save-settings':
      stopIfRefused(saveSettings(execution, operation.changes));
      flagWork(execution);
      break;
    case 'add-roster':
      exclusively(execution, () => ensureListTab(execution, 'Roster'));
      break;
    case 'publish-record':
      execution.properties.set({ publicWanted: true });
      flagWork(execution);
      break;
    case 'work':
      if (isOperator(execution)) work(execution, 'sidebar');
      break;
    case 'create':
      create(execution, operation);
      break;
    case 'enter-roster':
      enterRoster(execution, operation);
      break;
    case 'confirm-steps':
      confirmSteps(execution, operation);
      break;
    case 'resend':
    case 'dismiss':
      settleMail(execution, operation);
      break;
    case 'recover':
      stopIfRefused(recover(execution, operation.draft, operation.reason));
  }
  return '';
}
