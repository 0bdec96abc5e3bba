import { clone } from './clone';
import { factorsOf } from './costs';
import type { Workspace, WorkspaceOptions } from './host-types';
import { accountHost } from './host/account-host';
import { formHost } from './host/form-host';
import { mailHost } from './host/mail-host';
import { scriptHost } from './host/script-host';
import { sheetHost } from './host/sheet-host';
import type { Machine } from './runtime/active-execution';
import { loadBuiltScript } from './runtime/built-script';
import { CATALOGUE } from './runtime/service';
import { createSheetFile, newBoundScript } from './sheets/tabs';
import { DEFAULT_SWITCHES } from './switches';
import { normalAddress } from './users';
import type { World } from './world';

function newWorld(options: WorkspaceOptions): World {
  const {
    now = '2026-07-01T00:00:00Z',
    owner = 'admin@example.edu',
    timeZone = 'Etc/UTC',
    sheetName = 'Lab draft',
  } = options;
  const world: World = {
    format: 1,
    now: new Date(now).getTime(),
    seed: options.seed ?? 1,
    draws: 0,
    account: options.account ?? 'workspace',
    switches: DEFAULT_SWITCHES,
    costs: factorsOf('assumed'),
    outages: [],
    sheetId: '',
    users: [],
    files: [],
    mail: [],
    rejectedAddresses: [],
    bouncingAddresses: [],
  };
  if (Number.isNaN(world.now)) throw new Error(`"${now}" is not a time.`);
  const sheet = createSheetFile(world, sheetName, normalAddress(owner), timeZone);
  sheet.script = newBoundScript(world);
  world.sheetId = sheet.id;
  return world;
}

/** A saved world may be older than some of its fields and switches. */
function loadWorld(saved: World): World {
  const world = clone(saved);
  const { costs = factorsOf('assumed'), outages = [] }: Partial<World> = world;
  return { ...world, costs, outages, switches: { ...DEFAULT_SWITCHES, ...world.switches } };
}

function callPattern(calls: string | RegExp): string {
  const pattern = typeof calls === 'string' ? new RegExp(`^${calls.replaceAll('.', '\\.')}$`) : calls;
  if (CATALOGUE.some(({ className, methodName }) => pattern.test(`${className}.${methodName}`))) return pattern.source;
  throw new Error(`The sandbox has no call named ${String(calls)}.`);
}

export function createWorkspace(options: WorkspaceOptions): Workspace {
  const world = options.world ? loadWorld(options.world) : newWorld(options);
  world.switches = { ...world.switches, ...options.switches };
  if (options.costs) world.costs = factorsOf(options.costs);
  const machine: Machine = {
    world,
    built: loadBuiltScript(options.gasDir, options.manifest),
    running: [],
    onExecution: options.onExecution,
  };

  return {
    ...scriptHost(machine),
    ...sheetHost(machine),
    ...formHost(machine),
    ...accountHost(machine),
    ...mailHost(machine),
    get world() {
      return machine.world;
    },
    snapshot: () => clone(machine.world),
    restore(snapshot) {
      if (machine.running.length > 0) throw new Error('A snapshot cannot be restored during an execution.');
      machine.world = loadWorld(snapshot);
    },
    now: () => machine.world.now,
    advance(milliseconds) {
      if (!(milliseconds >= 0)) throw new Error('The clock only goes forward.');
      machine.world.now += Math.round(milliseconds);
    },
    setCosts: (costs) => void (machine.world.costs = factorsOf(costs)),
    outage(calls, milliseconds, from = machine.world.now) {
      // JSON has no Infinity.
      const until = Math.min(from + milliseconds, Number.MAX_SAFE_INTEGER);
      machine.world.outages.push({ calls: callPattern(calls), from, until });
    },
    endOutages: () => void (machine.world.outages = []),
  };
}
