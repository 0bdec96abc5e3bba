import type { Execution } from '../execution/execution';
import { madeIn } from '../tables/own-tabs';
import { checkFormat } from './read';

export type InstallStatus = 'not-set-up' | 'copy' | 'ready';

/** A copy of the Sheet may or may not bring the script's properties along, so without one the tabs are asked. */
export function installStatus({ platform: { book }, properties }: Execution): InstallStatus {
  const install = properties.get('install');
  if (install) {
    checkFormat(install.format);
    return install.spreadsheet === book.id() ? 'ready' : 'copy';
  }
  const origins = book.tabs().flatMap((tab) => madeIn(tab) ?? []);
  return origins.length > 0 && !origins.includes(book.id()) ? 'copy' : 'not-set-up';
}
