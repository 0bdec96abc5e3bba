import type { Alert, AlertButton, Menu as MenuData } from '../execution-types';
import { isTrigger, releaseLocks, type ActiveExecution } from '../runtime/active-execution';
import { SCOPES } from '../runtime/scopes';
import { chain, defineClass, defineEnum, method, type EnumValue, type Self } from '../runtime/service';
import { refuse } from '../service-error';
import { HtmlOutput } from './html';

const Button = defineEnum('Button', ['CLOSE', 'OK', 'CANCEL', 'YES', 'NO']);
const ButtonSet = defineEnum('ButtonSet', ['OK', 'OK_CANCEL', 'YES_NO', 'YES_NO_CANCEL']);
const SIDEBAR_WIDTH = 300;

const Menu = defineClass<Self & { menu: MenuData }>(
  'Menu',
  {},
  {
    addItem: chain('local', 'string, string', ({ menu }, caption: string, functionName: string) =>
      menu.items.push({ caption, functionName }),
    ),
    addSeparator: chain('local', '', ({ menu }) => menu.items.push(null)),
    addToUi: method('ask', '', ({ active, menu }) => void active.record.menus.push(menu)),
  },
);

function alert({ active }: Self, ...args: (string | EnumValue)[]): EnumValue {
  const texts = args.filter((arg) => typeof arg === 'string');
  const buttons = String(args.find((arg) => typeof arg !== 'string') ?? 'OK').split('_') as AlertButton[];
  const shown: Alert = { kind: 'alert', title: texts.at(-2) ?? '', text: texts.at(-1) ?? '', buttons };
  active.record.shown.push(shown);
  // Locks do not last while a script is suspended.
  releaseLocks(active);
  return Button[active.options.answer?.(shown) ?? buttons[0] ?? 'OK'];
}

function showSidebar({ active }: Self, output: object): void {
  active.record.shown.push({ kind: 'sidebar', ...HtmlOutput.selfOf(output).page, width: SIDEBAR_WIDTH, height: null });
}

function showDialog({ active }: Self, output: object, title: string): void {
  active.record.shown.push({ kind: 'dialog', ...HtmlOutput.selfOf(output).page, title });
}

const Ui = defineClass<Self>(
  'Ui',
  {},
  {
    createMenu: method('local', 'string', ({ active }, title: string) =>
      Menu.create({ active, menu: { title, items: [] } }),
    ),
    alert: method('ask', 'string, ButtonSet?; string, string, ButtonSet', alert),
    showSidebar: method('ask', 'HtmlOutput', showSidebar, SCOPES.pages),
    showModalDialog: method('ask', 'HtmlOutput, string', showDialog, SCOPES.pages),
    showModelessDialog: method('ask', 'HtmlOutput, string', showDialog, SCOPES.pages),
  },
);

export function createUi(active: ActiveExecution): object {
  if (isTrigger(active.record.kind)) refuse('Cannot call SpreadsheetApp.getUi() from this context.');
  return Ui.create({ active }, { Button, ButtonSet });
}
