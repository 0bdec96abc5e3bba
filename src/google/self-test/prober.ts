import { scrub } from './scrub';

export type Seen = string | number | boolean;

export interface Finding {
  /** For an open question, the name of the sandbox's switch where there is one. */
  id: string;
  about: string;
  verdict: 'ok' | 'differs' | 'seen' | 'failed';
  seen: string;
}

export interface Section {
  title: string;
  findings: Finding[];
}

/** Milliseconds, by the kind of call. */
export type Timings = Map<string, number[]>;

export interface Prober {
  /** An assumption, which holds if the probe returns true. Anything else is what it saw instead. */
  check(id: string, about: string, probe: () => Seen): void;
  /** An open question: the product is built for each answer. */
  ask(id: string, about: string, probe: () => Seen): void;
  timed<T>(label: string, call: () => T): T;
  /** A change to a Form, tried up to three times. */
  edit<T>(change: () => T): T;
}

export interface Tally {
  timings: Timings;
  /** Form edits that failed, and then worked. */
  retriedEdits: number;
}

const EDIT_TRIES = 3;

/** Runs one group of probes. None of them can stop the next, and a group that cannot go on says so. */
export function runSection(title: string, tally: Tally, probes: (prober: Prober) => void): Section {
  const findings: Finding[] = [];
  const attempt = (id: string, about: string, work: () => void): void => {
    try {
      work();
    } catch (error) {
      findings.push({ id, about, verdict: 'failed', seen: scrub(error) });
    }
  };
  const note = (id: string, about: string, verdictOf: (seen: Seen) => Finding['verdict'], probe: () => Seen): void =>
    attempt(id, about, () => {
      const seen = probe();
      findings.push({ id, about, verdict: verdictOf(seen), seen: scrub(seen) });
    });
  const timed = <T>(label: string, call: () => T): T => {
    const start = Date.now();
    const result = call();
    tally.timings.set(label, [...(tally.timings.get(label) ?? []), Date.now() - start]);
    return result;
  };
  const edit = <T>(change: () => T): T => {
    for (let tries = 1; ; tries++) {
      try {
        const result = timed('changing a Form or an item', change);
        if (tries > 1) tally.retriedEdits++;
        return result;
      } catch (error) {
        if (tries === EDIT_TRIES) throw error;
        Utilities.sleep(500 * tries);
      }
    }
  };
  attempt('stopped', 'The rest of this group was not tried', () =>
    probes({
      check: (id, about, probe) => note(id, about, (seen) => (seen === true ? 'ok' : 'differs'), probe),
      ask: (id, about, probe) => note(id, about, () => 'seen', probe),
      timed,
      edit,
    }),
  );
  return { title, findings };
}

export function throws(call: () => unknown): boolean {
  try {
    call();
    return false;
  } catch {
    return true;
  }
}

/** True, or else what was seen. */
export function same(seen: unknown, expected: unknown): Seen {
  return JSON.stringify(seen) === JSON.stringify(expected) || `${JSON.stringify(seen)}`;
}

/** Gives Google a while to catch up. */
export function eventually(seconds: number, condition: () => boolean): boolean {
  for (let waited = 0; !condition(); waited += 2) {
    if (waited >= seconds) return false;
    Utilities.sleep(2000);
  }
  return true;
}
