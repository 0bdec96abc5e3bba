import type { Book } from '../app/ports/book';
import type { ClockMinutes, Triggers } from '../app/ports/platform';

const SUBMIT = 'onSubmit';
const TICK = 'onTick';

/** The new come first, so that a kill leaves a trigger too many and never too few. */
function replace(handlers: string[], create: () => void): void {
  const old = ScriptApp.getProjectTriggers().filter((trigger) => handlers.includes(trigger.getHandlerFunction()));
  create();
  for (const trigger of old) ScriptApp.deleteTrigger(trigger);
}

function createClock(minutes: ClockMinutes): void {
  ScriptApp.newTrigger(TICK).timeBased().everyMinutes(minutes).create();
}

export function googleTriggers(book: Book): Triggers {
  const createSubmit = (): void => void ScriptApp.newTrigger(SUBMIT).forSpreadsheet(book.id()).onFormSubmit().create();
  return {
    install: () =>
      replace([SUBMIT, TICK], () => {
        createClock(1);
        createSubmit();
      }),
    renewSubmit: () => replace([SUBMIT], createSubmit),
    setClock: (minutes) => replace([TICK], () => createClock(minutes)),
    remove: () => replace([SUBMIT, TICK], () => undefined),
  };
}
