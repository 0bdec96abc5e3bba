import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ask } from './server';
import { useShell } from './shell-context';
import { Time } from './time';

export function Clock({ now }: { now: number }): JSX.Element {
  const { tell, timeZone } = useShell();
  const [busy, setBusy] = useState(false);
  const advance = (hours: number): void => {
    if (busy) return;
    setBusy(true);
    void ask({ type: 'advance', hours })
      .catch(tell)
      .finally(() => setBusy(false));
  };
  return (
    <div class="clock" role="group" aria-label="Clock">
      <p>
        <small>Clock, {timeZone}</small>
        <Time at={now} />
      </p>
      <button aria-disabled={busy} onClick={() => advance(1)}>
        +1 hour
      </button>
      <button aria-disabled={busy} onClick={() => advance(24)}>
        +1 day
      </button>
    </div>
  );
}
