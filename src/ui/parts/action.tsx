import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { View } from '../../app/api/view';
import type { AdminCommand } from '../../draft/commands';
import { call } from '../server/call';
import { useConnection, useDraft } from '../server/context';
import type { Intent } from '../server/session';
import { sendIfAgreed, warningsFor } from '../server/warnings';
import { Button, type ButtonLook } from './button';
import { Notice } from './notice';

export interface ActionProps extends ButtonLook {
  /** Said once it is done, unless the server has a more exact account. */
  done: string;
  onDone?: (view: View) => unknown;
  /** Shows the warnings above the button from the start, so that they cost no second press. */
  warnsAhead?: boolean;
}

/** A button that sends a change. In place of `intent`, a sentence says what must be filled in first. */
export function Action(props: ActionProps & { intent: Intent | string }): JSX.Element {
  const { intent, done, onDone, warnsAhead = false, ...button } = props;
  const { send, say, changing } = useConnection();
  const [tries, setTries] = useState(0);
  const [failure, setFailure] = useState<string | null>(null);
  const [asked, setAsked] = useState<{ about: string; warnings: string[] } | null>(null);
  const ahead = useWarningsAhead(warnsAhead ? intent : null);
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => place.current?.scrollIntoView({ block: 'nearest' }), [failure, asked, tries]);

  // A yes holds only for what was asked about, so the question goes away when the input changes.
  const about = JSON.stringify(intent);
  const question = asked?.about === about ? asked.warnings : null;
  const attempt = async (agreed: string[]): Promise<void> => {
    setFailure(null);
    setTries(typeof intent === 'string' ? tries + 1 : 0);
    if (typeof intent === 'string') return;
    say('');
    const outcome = await sendIfAgreed({ call, send }, intent, agreed);
    setAsked('warnings' in outcome ? { about, warnings: outcome.warnings } : null);
    if ('warnings' in outcome) return;
    if (!outcome.ok) return setFailure(outcome.message);
    say(outcome.value.note || done);
    await onDone?.(outcome.value.view);
  };

  const error = typeof intent === 'string' && tries > 0 ? intent : failure;
  return (
    <>
      {ahead.length > 0 && !question && (
        <Notice tone="warning">
          <Warnings of={ahead} />
        </Notice>
      )}
      <Button {...button} disabled={button.disabled || changing} onPress={() => attempt(question ? [] : ahead)} />
      {(error || question) && (
        <div class="outcome" ref={place}>
          {error && <Notice tone="error">{error}</Notice>}
          {question && (
            <Notice tone="warning" title="Nothing is changed yet">
              <Warnings of={question} />
              <Button disabled={changing} onPress={() => attempt(question)}>
                Go ahead anyway
              </Button>
            </Notice>
          )}
        </div>
      )}
    </>
  );
}

function Warnings({ of }: { of: string[] }): JSX.Element {
  return (
    <div role="alert" class="stack tight">
      {of.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
    </div>
  );
}

/** If the check fails here, it is made again at the press. */
function useWarningsAhead(intent: Intent | string | null): string[] {
  const [warnings, setWarnings] = useState<string[]>([]);
  const ready = typeof intent === 'string' ? null : intent;
  useEffect(() => {
    if (ready)
      void warningsFor(call, ready).then((checked) => setWarnings('warnings' in checked ? checked.warnings : []));
  }, [ready !== null]);
  return ready ? warnings : [];
}

export function Command({ command, ...action }: ActionProps & { command: AdminCommand | string }): JSX.Element {
  const { id: draft, opening } = useDraft();
  const intent: Intent | string = typeof command === 'string' ? command : { type: 'command', draft, opening, command };
  return <Action {...action} intent={intent} />;
}
