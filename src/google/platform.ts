import type { Lock, Platform, Store } from '../app/ports/platform';
import { once, unlessRefused } from './calls';
import { googleFiles } from './drive/files';
import { causeOf } from './failure';
import { googleForms } from './forms/forms';
import { googleMail } from './mail';
import { GMAIL_SCOPE, readConsent } from './scopes';
import { googleBook } from './sheets/book';
import { writeBuffer } from './sheets/buffer';
import { googleTriggers } from './triggers';
import { openDialog } from './ui';

/** For one execution: it keeps the handles that it opens. Making it calls no service. */
export function googlePlatform(): Platform {
  const buffer = writeBuffer();
  const spreadsheet = once(() => SpreadsheetApp.getActiveSpreadsheet());
  const book = googleBook(spreadsheet, buffer);
  // The active user can be blank. In a sidebar the effective user is the same person, and in a trigger its creator.
  const me = once(() => Session.getEffectiveUser().getEmail().toLowerCase());
  const consent = once(readConsent);
  return {
    now: () => Date.now(),
    me,
    uuid: () => Utilities.getUuid(),
    missingScopes: () => consent().missing,
    asksForGmail: () => consent().asksForGmail,
    causeOf: (error) => {
      // Not every refusal for want of consent names the scope.
      const lacksConsent = (): boolean => consent().missing.some((scope) => scope !== GMAIL_SCOPE);
      const cause = causeOf(error);
      return cause === 'passing' && unlessRefused(lacksConsent) ? 'consent' : cause;
    },
    formatTime: (time, pattern) => Utilities.formatDate(new Date(time), book.timeZone(), pattern),
    log: (entry) => console.error(JSON.stringify(entry)),
    openDialog,
    flush: buffer.flush,
    refresh: () => SpreadsheetApp.flush(),
    store: scriptStore(),
    ledgerLock: lockOf(once(() => LockService.getScriptLock())),
    workerLock: lockOf(once(() => LockService.getUserLock())),
    book,
    forms: googleForms(book),
    mail: googleMail(me),
    files: googleFiles(book, buffer),
    triggers: googleTriggers(book),
  };
}

function scriptStore(): Store {
  const properties = once(() => PropertiesService.getScriptProperties());
  return {
    load: () => properties().getProperties(),
    save: (values) => void properties().setProperties(values),
    remove: (key) => void properties().deleteProperty(key),
  };
}

function lockOf(lock: () => GoogleAppsScript.Lock.Lock): Lock {
  return { take: (wait) => lock().tryLock(wait), release: () => lock().releaseLock() };
}
