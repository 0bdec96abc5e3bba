// Each response's id or time costs a call, and a Form can hold more than one execution could ask about. So responses are
// counted, which costs nothing, and only as many are looked at as it takes.
import { MINUTE, timeLeft, type Execution } from '../execution/execution';
import { responsesInTab } from '../forms/reach';
import type { Form, Response } from '../ports/forms';
import type { FormRecord } from '../state/form-record';
import { sourceKey, type State } from '../state/state';
import { noteMissingRows } from './hints';

/** A response can show up after one that was made later. */
const OVERLAP = 2 * MINUTE;
const MOST_IN_OVERLAP = 25;
/** So many can always be looked at one by one. */
const FEW = 100;
const TIME_FOR_A_SAMPLE = MINUTE / 3;
const TIME_TO_JUDGE = 1.5 * MINUTE;

export interface Unjudged {
  responses: Response[];
  /** They include all that were made up to this time. */
  upTo: number;
}

/** As `upTo`: any response, however old, may still be missing. */
const NO_PROMISE = -Infinity;

export function unjudgedResponses(
  execution: Execution,
  state: State,
  known: FormRecord,
  form: Form,
  whole: boolean,
): Unjudged {
  // Counted first, so that a response which comes meanwhile can only cause another reading.
  const rows = responsesInTab(execution, known);
  const found = unjudgedIn(execution, state, known, form, whole ? 'whole' : (rows ?? 0));
  if (rows !== null && found.upTo === Infinity)
    noteMissingRows(execution, state, known, Math.max(0, known.judged + found.responses.length - rows));
  return found;
}

/** Unless it is read whole, the rows of its tab say how many responses there are. */
function unjudgedIn(
  execution: Execution,
  state: State,
  known: FormRecord,
  form: Form,
  rows: number | 'whole',
): Unjudged {
  const whole = rows === 'whole';
  const isNew = (response: Response): boolean => !state.judged.has(sourceKey(known.id, response.id()));
  const everything = known.judged === 0 || (known.judged <= FEW && (whole || known.lab !== null));
  const recent = form.responses(everything ? null : overlapStart(state, known));
  const found =
    recent.length <= FEW
      ? { responses: recent.filter(isNew), upTo: Infinity }
      : oldestOf(execution, form, recent, (response) => response.madeAt() > known.judgedUpTo || isNew(response));
  if (everything || found.upTo < Infinity) return found;
  const accountedFor = known.judged + found.responses.length;
  const surplus = execution.properties.get('surplus');
  if (!whole && rows - (surplus?.form === known.id ? surplus.rows : 0) <= accountedFor) return found;
  const all = form.responses(null);
  const missing = all.length - accountedFor;
  if (missing <= 0) {
    if (!whole) execution.properties.set({ surplus: { form: known.id, rows: rows - accountedFor } });
    return found;
  }
  const inHand = new Set(found.responses.map((response) => response.id()));
  const late = search(execution, known, all, missing, (response) => isNew(response) && !inHand.has(response.id()));
  return { responses: [...found.responses, ...late.responses], upTo: late.upTo };
}

function overlapStart({ entries }: State, { id, judgedUpTo }: FormRecord): number {
  for (let i = entries.length - 1, count = 0; i >= 0; i -= 1) {
    const source = entries[i]?.event.source;
    if (source?.from === id && (count += 1) === MOST_IN_OVERLAP) return Math.max(source.madeAt, judgedUpTo - OVERLAP);
  }
  return judgedUpTo - OVERLAP;
}

/**
 * Google promises no order, so a sample from either end of the list is tried. It holds the oldest if the Form has as many
 * later ones as the list has others. If neither does, and there is no time to look at all, they are judged as they are found.
 */
function oldestOf(
  execution: Execution,
  form: Form,
  list: Response[],
  isNew: (response: Response) => boolean,
): Unjudged {
  const { now } = execution.platform;
  for (const ordered of [list, [...list].reverse()]) {
    const until = now() + TIME_FOR_A_SAMPLE;
    const sample = timed(ordered, () => now() < until);
    if (sample.length === list.length) return { responses: list.filter(isNew), upTo: Infinity };
    const latest = sample.reduce((time, response) => Math.max(time, response.madeAt()), 0);
    const earlier = sample.filter((response) => response.madeAt() < latest);
    const responses = earlier.length + form.responses(latest).length >= list.length ? earlier.filter(isNew) : [];
    if (responses.length > 0) return { responses, upTo: latest - 1 };
  }
  const sample = timed(list, () => timeLeft(execution) > TIME_TO_JUDGE);
  return { responses: sample.filter(isNew), upTo: sample.length === list.length ? Infinity : NO_PROMISE };
}

/** The first of them, whose times are then known. */
function timed(list: Response[], hasTime: () => boolean): Response[] {
  let count = 0;
  for (; count < list.length && (count < FEW || hasTime()); count += 1) list[count]?.madeAt();
  return list.slice(0, count);
}

/** Looks for those that showed up too late for the overlap, from the end of the list or from where the last search stopped. */
function search(
  execution: Execution,
  { id: form }: FormRecord,
  all: Response[],
  missing: number,
  isMissing: (response: Response) => boolean,
): Unjudged {
  const searched = execution.properties.get('searched');
  const first = searched?.form === form ? searched.place : 0;
  const responses: Response[] = [];
  for (let count = 0; count < all.length && responses.length < missing; count += 1) {
    const place = (first + count) % all.length;
    if (count >= FEW && timeLeft(execution) <= TIME_TO_JUDGE) {
      execution.properties.set({ searched: { form, place } });
      return { responses, upTo: NO_PROMISE };
    }
    const response = all[all.length - 1 - place];
    if (response && isMissing(response)) responses.push(response);
  }
  return { responses, upTo: Infinity };
}
