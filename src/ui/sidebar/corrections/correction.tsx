import type { ComponentChildren, JSX } from 'preact';
import type { AdminCommand } from '../../../draft/commands';
import { NO_REASON, useReason } from '../../parts/reason';
import { Finish, Task } from '../task';

type Unexplained<T> = T extends { reason: string } ? Omit<T, 'reason'> : never;

interface Props {
  title: string;
  /** Or a sentence that says what must be chosen first. */
  command: Unexplained<AdminCommand> | string;
  action: string;
  done: string;
  danger?: boolean;
  children: ComponentChildren;
}

/** A task that ends with a reason and one button. */
export function Correction({ title, command, action, done, danger, children }: Props): JSX.Element {
  const [reasonField, reason] = useReason();
  return (
    <Task title={title}>
      {children}
      {reasonField}
      <Finish
        look={danger ? 'danger' : 'primary'}
        command={typeof command === 'string' ? command : reason ? { ...command, reason } : NO_REASON}
        done={done}
      >
        {action}
      </Finish>
    </Task>
  );
}
