import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useShell } from './shell-context';

export function useTimeText(): (at: number) => string {
  const { timeZone } = useShell();
  return useMemo(() => {
    const day = { weekday: 'short', day: 'numeric', month: 'short' } as const;
    return new Intl.DateTimeFormat('en-GB', { ...day, hour: '2-digit', minute: '2-digit', timeZone }).format;
  }, [timeZone]);
}

export function Time({ at }: { at: number }): JSX.Element {
  return <time dateTime={new Date(at).toISOString()}>{useTimeText()(at)}</time>;
}
