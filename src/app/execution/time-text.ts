import type { Platform } from '../ports/platform';
import { HOUR } from './execution';

const PATTERN = 'EEE d MMM yyyy, HH:mm';

/** In the Sheet's zone, named in full: an abbreviation such as PST means one zone in Manila and another in Seattle. */
export function timeText(platform: Platform, time: number): string {
  const zone = platform.book
    .timeZone()
    .replace(/^Etc\//, '')
    .replace(/_/g, ' ');
  const text = platform.formatTime(time, PATTERN);
  const alsoAt = (other: number): boolean => platform.formatTime(other, PATTERN) === text;
  const side = alsoAt(time + HOUR) ? 'before' : alsoAt(time - HOUR) ? 'after' : null;
  return `${text} (${zone}${side === null ? '' : `, ${side} the clocks go back`})`;
}

/** Milliseconds east of UTC. */
export function offsetAt(platform: Platform, time: number): number {
  const local = Date.parse(`${platform.formatTime(time, "yyyy-MM-dd'T'HH:mm:ss")}Z`);
  return local - Math.floor(time / 1000) * 1000;
}
