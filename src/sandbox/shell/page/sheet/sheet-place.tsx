import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Alert, AlertButton, Menu, Page, Shown } from '../../../workspace/execution-types';
import { ScriptFrame } from '../frames/script-frame';
import { Modal } from '../modal';
import { ask } from '../server';
import { useShell } from '../shell-context';
import { AlertBox } from './alert-box';
import { MenuButton } from './menu-button';
import { Spreadsheet } from './spreadsheet';

/** `key` differs each time a page is shown, so that showing it again loads it again. */
type Opened = { page: Page; key: number } | null;
type Pending = { alert: Alert; onPress?: (button: AlertButton) => void };

const notice = (title: string, text: string): Alert => ({ kind: 'alert', title, text, buttons: ['OK'] });

/** The Sheet as one admin has it open, with what its script shows them. */
export function SheetPlace({ as, away }: { as: string; away: boolean }): JSX.Element {
  const { sheetId, tell, guide } = useShell();
  const [menus, setMenus] = useState<Menu[]>([]);
  const [sidebar, setSidebar] = useState<Opened>(null);
  const [dialog, setDialog] = useState<Opened>(null);
  const [alerts, setAlerts] = useState<Pending[]>([]);
  const queue = (pending: Pending): void => setAlerts((waiting) => [...waiting, pending]);

  const show = (shown: Shown[]): void => {
    for (const one of shown) {
      if (one.kind === 'alert') queue({ alert: one });
      else if (one.kind === 'toast') tell(one.text);
      else if (one.kind === 'consent') queue({ alert: notice('Authorization required', one.scopes.join('\n')) });
      else (one.kind === 'sidebar' ? setSidebar : setDialog)((open) => ({ page: one, key: (open?.key ?? 0) + 1 }));
    }
  };

  const choose = (caption: string, pressed: AlertButton[] = []): void =>
    void ask({ type: 'menu', as, caption, pressed }).then((outcome) => {
      if ('question' in outcome)
        return queue({ alert: outcome.question, onPress: (button) => choose(caption, [...pressed, button]) });
      show(outcome.error ? [...outcome.shown, notice('The script failed', outcome.error)] : outcome.shown);
    }, tell);

  useEffect(() => {
    ask({ type: 'open', as }).then((outcome) => {
      setMenus(outcome.menus);
      show(outcome.shown);
    }, tell);
  }, []);

  const [first] = alerts;
  const press = (button: AlertButton): void => {
    setAlerts((waiting) => waiting.filter((pending) => pending !== first));
    first?.onPress?.(button);
  };
  const closeDialog = (): void => setDialog(null);
  return (
    <>
      <Spreadsheet id={sheetId} as={as}>
        {menus.map((menu) => (
          <MenuButton key={menu.title} menu={menu} onChoose={choose} inviting={!sidebar} />
        ))}
        {!sidebar && menus.length > 0 && (
          <span class="hint">← {guide.step === 0 ? 'Start here' : 'The sidebar opens from this menu'}</span>
        )}
      </Spreadsheet>
      {sidebar && (
        <section class="sidebar" aria-label="The script's sidebar">
          <div class="titled">
            <h2>{sidebar.page.title}</h2>
            <button class="close" aria-label="Close the sidebar" onClick={() => setSidebar(null)}>
              ✕
            </button>
          </div>
          <ScriptFrame key={sidebar.key} page={sidebar.page} as={as} onShown={show} onClose={() => setSidebar(null)} />
        </section>
      )}
      {dialog && (
        <Modal key={dialog.key} title={dialog.page.title} away={away} onClose={closeDialog}>
          <ScriptFrame page={dialog.page} as={as} onShown={show} onClose={closeDialog} />
        </Modal>
      )}
      {first && <AlertBox key={first} alert={first.alert} onPress={press} />}
    </>
  );
}
