import { canEdit } from '../files';
import type { Self } from '../runtime/service';
import { refuse } from '../service-error';
import type { SheetFile, Tab } from '../world';

export interface FileSelf extends Self {
  file: SheetFile;
}

export interface TabSelf extends FileSelf {
  tab: Tab;
}

/** The sandbox opens a spreadsheet to its editors only. */
export function guardFile({ active, file }: FileSelf): void {
  if (!active.world.files.includes(file) || !canEdit(file, active.user.address)) {
    refuse('You do not have permission to access the requested document.');
  }
}

export function guardTab(self: TabSelf): void {
  guardFile(self);
  if (!self.file.tabs.includes(self.tab)) refuse(`Sheet ${self.tab.id} not found`);
}
