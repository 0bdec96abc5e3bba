import type { ComponentChildren, JSX } from 'preact';
import type { View } from '../../app/api/view';
import type { AdminCommand } from '../../draft/commands';
import { Action, Command, type ActionProps } from '../parts/action';
import { Button } from '../parts/button';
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

type FinishProps = ActionProps & ({ command: AdminCommand | string } | { intent: Intent | string });

/** A task's one primary action. It leads back to the home screen. */
export function Finish({ look = 'primary', ...props }: FinishProps): JSX.Element {
  const { finish } = useNavigation();
  const onDone = (view: View): unknown => {
    finish();
    return props.onDone?.(view);
  };
  return 'command' in props ? (
    <Command {...props} look={look} onDone={onDone} />
  ) : (
    <Action {...props} look={look} onDone={onDone} />
  );
}
