import { format } from 'node:util';
import { createFormApp } from '../forms/form-app';
import { GmailApp } from '../mail/gmail-app';
import { MailApp } from '../mail/mail-app';
import { CacheService } from '../services/cache';
import { createDrive } from '../services/drive';
import { HtmlService } from '../services/html';
import { LockService } from '../services/lock';
import { PropertiesService } from '../services/properties';
import { createScriptApp } from '../services/script-app';
import { Session } from '../services/session';
import { createUtilities } from '../services/utilities';
import { createSpreadsheetApp } from '../sheets/spreadsheet-app';
import type { ActiveExecution } from './active-execution';

const LEVELS = ['log', 'info', 'warn', 'error'] as const;

function createConsole(active: ActiveExecution): object {
  const writer =
    (level: (typeof LEVELS)[number]) =>
    (...args: unknown[]): void => {
      if (!active.ended) active.record.logs.push({ level, text: format(...args) });
    };
  return Object.fromEntries(LEVELS.map((level) => [level, writer(level)]));
}

export function installGlobals(active: ActiveExecution): void {
  Object.assign(active.realm.global, {
    CacheService: CacheService.create({ active }),
    FormApp: createFormApp(active),
    GmailApp: GmailApp.create({ active }),
    HtmlService: HtmlService.create({ active }),
    LockService: LockService.create({ active }),
    MailApp: MailApp.create({ active }),
    PropertiesService: PropertiesService.create({ active }),
    ScriptApp: createScriptApp(active),
    Session: Session.create({ active }),
    SpreadsheetApp: createSpreadsheetApp(active),
    Utilities: createUtilities(active),
    console: createConsole(active),
    ...(active.machine.built.hasDriveService && { Drive: createDrive(active) }),
  });
}
