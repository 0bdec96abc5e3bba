const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

interface Clock {
  name: string;
  /** Text that holds the offset at that time, as in `GMT+08:00`. */
  offset: (at: number) => string;
}

const OFFSET = /GMT([+-])(\d\d):(\d\d)/;
const clocks = new Map<string, Clock>();

function newClock(zone: string): Clock {
  // Google may name a zone by its offset, which not every browser takes.
  if (OFFSET.test(zone)) return { name: zone, offset: () => zone };
  try {
    const { format } = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' });
    return { name: zone.replaceAll('_', ' '), offset: format };
  } catch {
    return { name: 'UTC', offset: () => '' };
  }
}

function clockIn(zone: string): Clock {
  const clock = clocks.get(zone) ?? newClock(zone);
  clocks.set(zone, clock);
  return clock;
}

/** The zone that times are really shown in: UTC, if this browser does not know the Sheet's. */
export function zoneName(zone: string): string {
  return clockIn(zone).name;
}

function offsetAt(at: number, zone: string): number {
  const [, sign, hours = 0, minutes = 0] = OFFSET.exec(clockIn(zone).offset(at)) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

/** As a `datetime-local` field holds it: `2026-07-08T18:30`. */
export function toField(at: number, zone: string): string {
  return new Date(at + offsetAt(at, zone)).toISOString().slice(0, 16);
}

export type ReadTime = { at: number; problem: null } | { at: null; problem: string };

export function fromField(text: string, zone: string): ReadTime {
  const wall = /^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text) ? Date.parse(`${text}Z`) : NaN;
  if (Number.isNaN(wall)) return { at: null, problem: 'Give both a date and a time.' };
  const offsets = new Set([offsetAt(wall - DAY, zone), offsetAt(wall + DAY, zone)]);
  const [at, second] = [...offsets].map((offset) => wall - offset).filter((time) => toField(time, zone) === text);
  const subject = `${text.slice(11)} on ${showDay(text)}`;
  if (at === undefined)
    return {
      at: null,
      problem: `There is no ${subject} in ${zoneName(zone)}, because the clocks go forward. Choose an earlier or later time.`,
    };
  if (second !== undefined)
    return {
      at: null,
      problem: `${subject} comes twice in ${zoneName(zone)}, because the clocks go back. Choose an earlier or later time.`,
    };
  return { at, problem: null };
}

/** `8 Jul`, from text that starts with a local date. */
export function showDay(local: string): string {
  return `${Number(local.slice(8, 10))} ${MONTHS[Number(local.slice(5, 7)) - 1]}`;
}

/** `8 Jul 2026, 18:30` */
export function showTime(at: number, zone: string): string {
  const local = toField(at, zone);
  return `${showDay(local)} ${local.slice(0, 4)}, ${local.slice(11)}`;
}

/** `Wed 8 Jul 2026, 18:30 (Asia/Manila)` */
export function showFullTime(at: number, zone: string): string {
  const weekday = WEEKDAYS[new Date(at + offsetAt(at, zone)).getUTCDay()];
  return `${weekday} ${showTime(at, zone)} (${zoneName(zone)})`;
}

const relative = new Intl.RelativeTimeFormat('en');

/** `in 3 days`, `5 minutes ago` */
export function showDistance(at: number, now: number): string {
  const span = at - now;
  if (Math.abs(span) < MINUTE) return span > 0 ? 'in under a minute' : 'just now';
  if (Math.abs(span) < 2 * HOUR) return relative.format(Math.trunc(span / MINUTE), 'minute');
  if (Math.abs(span) < 2 * DAY) return relative.format(Math.round(span / HOUR), 'hour');
  return relative.format(Math.round(span / DAY), 'day');
}

/** The field's text for 17:00, some days from now. */
export function afternoonIn(days: number, now: number, zone: string): string {
  return `${toField(now + days * DAY, zone).slice(0, 10)}T17:00`;
}
