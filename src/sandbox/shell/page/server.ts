import { useEffect, useState } from 'preact/hooks';
import type { Operation, OperationOf } from '../operations';
import type { Pulse, Reply, Results } from '../results';

const PULSE_MILLISECONDS = 1000;
const token = document.getElementById('app')?.dataset.route ?? '';
const listeners = new Set<(pulse: Pulse | 'lost') => void>();

function announce(pulse: Pulse | 'lost'): void {
  listeners.forEach((listener) => listener(pulse));
}

export function sentenceOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Rejects with a sentence for the person. */
export async function ask<T extends Operation['type']>(operation: OperationOf<T> & { type: T }): Promise<Results[T]> {
  const response = await fetch('/api', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', 'X-Rehearsal-Token': token },
    body: JSON.stringify(operation),
  }).catch(() => null);
  if (!response || response.status === 403) {
    announce('lost');
    throw new Error('The rehearsal has stopped.');
  }
  if (!response.ok) throw new Error(await response.text());
  const reply = (await response.json()) as Reply<T>;
  announce(reply.pulse);
  if ('refused' in reply) throw new Error(reply.refused);
  return reply.value;
}

/** The time comes in whole minutes, so that the page is not drawn again every second. */
export function usePulse(): Pulse & { lost: boolean } {
  const [revision, setRevision] = useState(0);
  const [now, setNow] = useState(0);
  const [lost, setLost] = useState(false);
  useEffect(() => {
    const beat = (): void => void ask({ type: 'pulse' }).catch(() => undefined);
    const timer = setInterval(beat, PULSE_MILLISECONDS);
    const listener = (pulse: Pulse | 'lost'): void => {
      if (pulse === 'lost') {
        clearInterval(timer);
        setLost(true);
        return;
      }
      setRevision((known) => Math.max(known, pulse.revision));
      setNow(pulse.now - (pulse.now % 60_000));
    };
    listeners.add(listener);
    beat();
    return () => {
      clearInterval(timer);
      listeners.delete(listener);
    };
  }, []);
  return { revision, now, lost };
}

/** Asks again whenever the operation or the revision changes. The last answer stays until the next one arrives. */
export function useAnswer<T extends Operation['type']>(
  operation: OperationOf<T> & { type: T },
  revision: number,
): { value?: Results[T]; error?: string } {
  const [answer, setAnswer] = useState<{ value?: Results[T]; error?: string }>({});
  useEffect(() => {
    let wanted = true;
    ask<T>(operation).then(
      (value) => wanted && setAnswer({ value }),
      (error: unknown) => wanted && setAnswer({ error: sentenceOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [JSON.stringify(operation), revision]);
  return answer;
}
