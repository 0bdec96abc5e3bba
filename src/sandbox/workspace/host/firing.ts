import type { Execution } from '../execution-types';
import { findForm, findSheet } from '../files';
import { responseTabOf } from '../forms/response-tab';
import type { FireOptions, ScriptHost, Submission } from '../host-types';
import type { Machine, ActiveExecution } from '../runtime/active-execution';
import { execute, type Request } from '../runtime/execute';
import { AuthMode } from '../services/script-app';
import { displayReader, readCells } from '../sheets/grid';
import { Range } from '../sheets/range';
import { Spreadsheet } from '../sheets/spreadsheet';
import type { BoundScript, Trigger, World } from '../world';
import { scriptedSheets } from './current';

interface Installed {
  sheetId: string;
  script: BoundScript;
  trigger: Trigger;
}

function liveTriggers(world: World): Installed[] {
  return scriptedSheets(world).flatMap(({ sheet, script }) =>
    script.triggers.filter(({ disabled }) => !disabled).map((trigger) => ({ sheetId: sheet.id, script, trigger })),
  );
}

function request(
  { sheetId, trigger }: Installed,
  { faults }: FireOptions,
  index: number,
  event: (active: ActiveExecution) => object,
): Request {
  return {
    sheetId,
    functionName: trigger.handler,
    args: (active) => [{ authMode: AuthMode.FULL, triggerUid: trigger.id, ...event(active) }],
    user: trigger.owner,
    kind: trigger.source.kind,
    options: { faults: typeof faults === 'function' ? faults(index) : index === 0 ? faults : undefined },
  };
}

function serves(world: World, { source, createdAt }: Trigger, { formId }: Submission): boolean {
  const destination = findForm(world, formId)?.destination;
  if (source.kind !== 'submit' || source.sheetId !== destination?.sheetId) return false;
  return world.switches.triggerServesLaterForms || destination.linkedAt <= createdAt;
}

/** The event names a row, and no response. */
function submitEvent(active: ActiveExecution, { formId, row }: Submission, blank: boolean): object {
  const form = findForm(active.world, formId);
  const file = form?.destination && findSheet(active.world, form.destination.sheetId);
  const tab = form && responseTabOf(active.world, form);
  if (!file || !tab || row === null) return {};
  const area = { row, column: 1, rows: 1, columns: tab.rows[0]?.length || 1 };
  const line = (at: number): string[] =>
    readCells(tab, { ...area, row: at }, globalThis, displayReader(tab, file.timeZone))[0] ?? [];
  const values = line(row).map((value, index) => (blank && index > 0 ? '' : value));
  return {
    source: Spreadsheet.create({ active, file }),
    range: Range.create({ active, file, tab, area }),
    values,
    namedValues: Object.fromEntries(line(1).map((heading, index) => [heading, [values[index]]])),
  };
}

export function firing(machine: Machine): Pick<ScriptHost, 'fireSubmit' | 'fireClock' | 'nextClockAt'> {
  return {
    fireSubmit(submissions, options = {}) {
      const events = [submissions].flat().flatMap((one) => (options.event === 'doubled' ? [one, one] : one));
      const executions: Execution[] = [];
      for (const submission of events) {
        for (const installed of liveTriggers(machine.world)) {
          if (!serves(machine.world, installed.trigger, submission)) continue;
          const event = (active: ActiveExecution): object => submitEvent(active, submission, options.event === 'blank');
          const alongside = executions.filter(({ user }) => user === installed.trigger.owner).length;
          executions.push(execute(machine, { ...request(installed, options, executions.length, event), alongside }));
        }
      }
      return executions;
    },

    fireClock(options = {}) {
      const { world } = machine;
      const now = world.now;
      const executions: Execution[] = [];
      for (const installed of liveTriggers(world)) {
        const { script, trigger } = installed;
        const { source } = trigger;
        if (source.kind !== 'clock' || source.dueAt === null || !script.triggers.includes(trigger)) continue;
        if (source.dueAt > now && !(options.early && source.everyMinutes)) continue;
        // A recurring trigger keeps its beat, and does not make up for the firings that it missed.
        const period = (source.everyMinutes ?? 0) * 60_000;
        source.dueAt = period === 0 ? null : now + period - (Math.max(0, now - source.dueAt) % period);
        if (period === 0 && !world.switches.firedTriggersCount)
          script.triggers = script.triggers.filter((other) => other !== trigger);
        executions.push(
          execute(
            machine,
            request(installed, options, executions.length, () => ({})),
          ),
        );
      }
      return executions;
    },

    nextClockAt() {
      const times = liveTriggers(machine.world).flatMap(({ trigger: { source } }) =>
        source.kind === 'clock' ? (source.dueAt ?? []) : [],
      );
      return times.length > 0 ? Math.min(...times) : null;
    },
  };
}
