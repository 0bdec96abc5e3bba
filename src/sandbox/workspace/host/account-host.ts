import { accessOf, addEditor, deleteFile, editorsOf, findFile, unshare } from '../files';
import type { AccountHost } from '../host-types';
import { LIMITS } from '../limits';
import type { Machine } from '../runtime/active-execution';
import { scopeUrl } from '../runtime/scopes';
import { addUsage, normalAddress, quotaLeft, userOf } from '../users';
import type { User, World } from '../world';
import { fileOf, scriptedSheets } from './current';

function removeAccount(world: World, user: User): void {
  user.removed = true;
  for (const { sheet, script } of scriptedSheets(world)) {
    script.triggers = script.triggers.filter(({ owner }) => owner !== user.address);
    script.userProperties = script.userProperties.filter((store) => store.user !== user.address);
    const heir = editorsOf(sheet)[1];
    if (sheet.owner !== user.address || heir === undefined) continue;
    unshare(sheet, heir);
    sheet.owner = heir;
  }
  for (const file of world.files) {
    if (file.owner === user.address) deleteFile(world, file);
    else unshare(file, user.address);
  }
}

export function accountHost(machine: Machine): AccountHost {
  const { scopes: declared } = machine.built;
  const user = (address: string): User => userOf(machine.world, normalAddress(address), declared);

  return {
    file: (id) => findFile(machine.world, id),
    trashFile: (id) => void (fileOf(machine.world, id).trashed = true),
    deleteFile: (id) => deleteFile(machine.world, fileOf(machine.world, id)),
    addEditor: (address, fileId) => addEditor(machine.world, fileOf(machine.world, fileId), normalAddress(address)),
    removeEditor: (address, fileId) => unshare(fileOf(machine.world, fileId), normalAddress(address)),
    accessOf: (address, fileId) => accessOf(fileOf(machine.world, fileId), normalAddress(address)),
    restrictSharing: () => void (machine.world.sharingRestricted = true),
    blockGmailApps: () => void (machine.world.gmailAppsBlocked = true),
    removeAccount: (address) => removeAccount(machine.world, user(address)),
    scopes: () => [...declared],
    withdrawScopes(address, scopes = declared) {
      const person = user(address);
      person.deniedScopes = [...new Set([...person.deniedScopes, ...scopes.map(scopeUrl)])];
    },
    grantScopes(address, scopes = declared) {
      const person = user(address);
      const unseen = declared.filter((scope) => !person.askedScopes.includes(scope));
      person.deniedScopes = [...person.deniedScopes, ...unseen].filter(
        (scope) => !scopes.map(scopeUrl).includes(scope),
      );
      person.askedScopes = [...declared];
    },
    quotaLeft: (address, quota) => quotaLeft(machine.world, user(address), quota),
    drainQuota(address, quota, left = 0) {
      const { world } = machine;
      // Mail inside the domain has a higher limit, which has to go too.
      const beyond = quota === 'mailRecipients' && left === 0 ? LIMITS.domainMailRecipients : 0;
      addUsage(world, user(address), quota, Math.max(0, quotaLeft(world, user(address), quota) - left) + beyond);
    },
  };
}
