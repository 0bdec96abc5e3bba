import { editorsOf } from '../files';
import { flushWrites } from '../runtime/active-execution';
import { SCOPES } from '../runtime/scopes';
import { defineClass, method, type ServiceClass } from '../runtime/service';
import { GoogleUser } from '../services/session';
import type { Tab } from '../world';
import { guardFile, guardTab, type FileSelf } from './access';
import { copySheet } from './copy';
import { Sheet } from './sheet';
import { addTab, deleteTab, findTab, freeTabName } from './tabs';

const sheetOf = (self: FileSelf, tab: Tab | undefined): object | undefined => tab && Sheet.create({ ...self, tab });

export const Spreadsheet: ServiceClass<FileSelf> = defineClass<FileSelf>(
  'Spreadsheet',
  { scopes: SCOPES.thisSheet, guard: guardFile },
  {
    getId: method('ask', '', ({ file }) => file.id),
    getName: method('ask', '', ({ file }) => file.name),
    getUrl: method('ask', '', ({ file }) => `https://docs.google.com/spreadsheets/d/${file.id}/edit`),
    getOwner: method('ask', '', ({ active, file }) => GoogleUser.create({ active, address: file.owner })),
    getEditors: method('ask', '', ({ active, file }) =>
      editorsOf(file).map((address) => GoogleUser.create({ active, address })),
    ),
    getSpreadsheetTimeZone: method('ask', '', ({ file }) => file.timeZone),
    setSpreadsheetTimeZone: method('ask', 'string', ({ file }, timeZone: string) => void (file.timeZone = timeZone)),

    getSheets: method('ask', '', (self) => self.file.tabs.map((tab) => sheetOf(self, tab))),
    getSheetById: method('ask', 'int', (self, id: number) =>
      sheetOf(
        self,
        self.file.tabs.find((tab) => tab.id === id),
      ),
    ),
    getSheetByName: method('ask', 'string', (self, name: string) => sheetOf(self, findTab(self.file, name))),
    insertSheet: method('range', 'string?, int?', (self, name?: string, index?: number) => {
      const { active, file } = self;
      return sheetOf(self, addTab(active.world, file, name ?? freeTabName(file, 'Sheet'), index ?? file.tabs.length));
    }),
    deleteSheet: method('range', 'Sheet', ({ active, file }, sheet: object) => {
      const { tab } = Sheet.selfOf(sheet);
      guardTab({ active, file, tab });
      flushWrites(active);
      deleteTab(file, tab);
    }),

    copy: method(
      'create',
      'string',
      ({ active, file }, name: string): object => {
        flushWrites(active);
        return Spreadsheet.create({ active, file: copySheet(active.world, file, active.user.address, name) });
      },
      SCOPES.sheets,
    ),
    toast: method('ask', 'string, string?, number?', ({ active }, text: string, title: string = '') => {
      active.record.shown.push({ kind: 'toast', title, text });
    }),
  },
);
