import type { ComponentChildren, JSX } from 'preact';
import type { DialogPage } from '../../app/ports/platform';
import type { AdminCommand } from '../../draft/commands';
import { Action, Command, type ActionProps } from '../parts/action';
import { Button } from '../parts/button';
import { call } from '../server/call';
import { useView } from '../server/context';
import type { Intent } from '../server/session';
import { useNavigation } from './navigation';

/** A screen for one job, opened over the home screen. */
export function Task({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const { back } = useNavigation();
  return (
    <>
      <header class="stack tight">
        <Button look="link" onPress={back}>
          <span class="chevron back" /> Back
        </Button>
        <h1 tabIndex={-1}>{title}</h1>
      </header>
      {children}
    </>
  );
}

type FinishProps = ActionProps & { thenOpen?: DialogPage } & (
    { command: AdminCommand | string } | { intent: Intent | string }
  );

/** A task's one primary action. It leads back to the home screen, which also has a button for any dialog that fails to open. */
export function Finish({ look = 'primary', thenOpen, ...props }: FinishProps): JSX.Element {
  const { finish } = useNavigation();
  const { draft } = useView();
  const onDone = (): void => {
    finish();
    if (thenOpen && draft) void call({ type: 'open-dialog', page: thenOpen, draft: draft.id });
  };
  return 'command' in props ? (
    <Command {...props} look={look} onDone={onDone} />
  ) : (
    <Action {...props} look={look} onDone={onDone} />
  );
}
