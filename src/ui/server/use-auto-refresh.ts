import { useEffect, useRef } from 'preact/hooks';
import { useConnection } from './context';

const SECOND = 1000;
const IDLE_AFTER = 600 * SECOND;

/** Each refresh spends the admin's daily quotas, so a sidebar that was left open slows down. */
function pause(workWaits: boolean, idle: boolean): number {
  return (idle ? 120 : workWaits ? 8 : 20) * SECOND;
}

/** Refreshes while the page is visible, and at once when the person comes back to it. */
export function useAutoRefresh(): void {
  const { refresh, view } = useConnection();
  const workWaits = useRef(false);
  workWaits.current = view.health.workWaits;

  useEffect(() => {
    let usedAt = Date.now();
    let askedAt = usedAt;
    let running = false;
    let again = false;
    const poll = async (): Promise<void> => {
      again = true;
      if (running) return;
      running = true;
      while (again && !document.hidden) {
        again = false;
        await refresh();
        askedAt = Date.now();
      }
      running = false;
    };
    const timer = setInterval(() => {
      const now = Date.now();
      if (!running && now - askedAt >= pause(workWaits.current, now - usedAt > IDLE_AFTER)) void poll();
    }, SECOND);
    const use = (): void => void (usedAt = Date.now());
    const wake = (): void => {
      use();
      void poll();
    };
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('focus', wake, { signal });
    document.addEventListener('visibilitychange', wake, { signal });
    addEventListener('pointermove', use, { signal });
    addEventListener('keydown', use, { signal });
    return () => {
      clearInterval(timer);
      listening.abort();
    };
  }, [refresh]);
}
