import type { Execution, ExecutionOptions } from '../execution-types';
import type { ScriptHost } from '../host-types';
import type { Machine } from '../runtime/active-execution';
import { execute, type Request } from '../runtime/execute';
import { holdsDate } from '../runtime/realm';
import { AuthMode } from '../services/script-app';
import { Spreadsheet } from '../sheets/spreadsheet';
import { normalAddress } from '../users';
import { missing, scriptedSheets, scriptOf, sheetOf } from './current';
import { firing } from './firing';

function refusalOfCall(functionName: string, args: unknown[]): string | undefined {
  if (functionName.endsWith('_')) return `Script function not found: ${functionName}`;
  return holdsDate(args) ? 'Failed due to illegal value in property: 0' : undefined;
}

export function scriptHost(machine: Machine): ScriptHost {
  function start(functionName: string, args: Request['args'], options: ExecutionOptions, refusal?: string): Execution {
    const { sheetId } = machine.world;
    const user = normalAddress(options.user ?? sheetOf(machine.world).owner);
    return execute(machine, { sheetId, functionName, args, user, kind: options.kind ?? 'sidebar', options, refusal });
  }

  const open: ScriptHost['open'] = (user) =>
    start(
      'onOpen',
      (active) => [{ authMode: AuthMode.LIMITED, source: Spreadsheet.create({ active, file: active.sheet }) }],
      {
        user,
        kind: 'open',
      },
    );

  return {
    ...firing(machine),
    open,
    run: (functionName, args = [], options = {}) => start(functionName, () => args, options),
    call(functionName, args = [], options = {}) {
      const execution = start(
        functionName,
        () => args,
        { ...options, kind: 'sidebar' },
        refusalOfCall(functionName, args),
      );
      if (holdsDate(execution.value)) execution.value = null;
      return execution;
    },
    chooseMenuItem(caption, options = {}) {
      const items = open(options.user).menus.flatMap((menu) => menu.items);
      const item = items.find((candidate) => candidate?.caption === caption) ?? missing(`menu item "${caption}"`);
      return start(item.functionName, () => [], { ...options, kind: 'menu' });
    },
    triggers: () => scriptOf(machine.world).triggers,
    disableTriggers(owner) {
      for (const trigger of scriptedSheets(machine.world).flatMap(({ script }) => script.triggers)) {
        if (owner === undefined || trigger.owner === normalAddress(owner)) trigger.disabled = true;
      }
    },
    scriptProperties: () => Object.fromEntries(scriptOf(machine.world).properties),
  };
}
