import { settle } from './clock';
import { adminOf, execute, failureOf, type Player } from './player';
import { granted, request } from './sidebar';
import type { SetUpOptions } from './types';
import { typeLabs, typeProjects, typeRoster } from './typing';

export function setUp(
  player: Player,
  { labs = [], projects, roster, settings = {}, admins = [] }: SetUpOptions = {},
): void {
  chooseSetUp(player, player.options.attempts ?? 1);
  for (const admin of admins) player.workspace.addEditor(admin);
  typeLabs(player, labs);
  if (projects) typeProjects(player, projects);
  if (roster) typeRoster(player, roster);
  const changes = { mail: 'live' as const, admins: [adminOf(player), ...admins], ...settings };
  granted(request(player, { type: 'save-settings', changes }));
  settle(player);
}

function chooseSetUp(player: Player, attempts: number): void {
  const [failure] = execute(player, 'menu', undefined, (faultsAt) => [
    player.workspace.chooseMenuItem('Set up', { user: adminOf(player), faults: faultsAt(0) }),
  ]).map(failureOf);
  if (!failure) return;
  if (attempts <= 1) throw new Error(`Set up failed: ${failure}`);
  chooseSetUp(player, attempts - 1);
}
