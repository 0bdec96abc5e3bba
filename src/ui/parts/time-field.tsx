import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useView } from '../server/context';
import { afternoonIn, fromField, showDistance, showFullTime, toField, type ReadTime } from '../text/time';
import { TextField } from './fields';

/** A field for a time in the Sheet's zone. Without a `saved` time, it proposes the afternoon `daysAhead` until one is typed. */
export function useTimeField(label: string, saved: number | null, daysAhead: number): [JSX.Element, ReadTime] {
  const { timeZone, now } = useView();
  const savedText = saved === null ? null : toField(saved, timeZone);
  const [typed, setText] = useState(savedText);
  const text = typed ?? afternoonIn(daysAhead, now, timeZone);
  const time: ReadTime =
    saved !== null && text === savedText ? { at: saved, problem: null } : fromField(text, timeZone);
  const hint = time.problem ?? `${showFullTime(time.at, timeZone)}, ${showDistance(time.at, now)}.`;
  return [<TextField kind="datetime-local" label={label} hint={hint} value={text} onChange={setText} />, time];
}

export function When({ at }: { at: number }): JSX.Element {
  return <time dateTime={new Date(at).toISOString()}>{showFullTime(at, useView().timeZone)}</time>;
}
