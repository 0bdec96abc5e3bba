import type { Timings } from './prober';

export const RESPONSE_GETTER = 'a getter of a response';
export const ITEM_GETTER = 'a getter of an item';

interface Kind {
  /** Seconds a call in the table `assumed`, by the label that it is timed under. */
  assumed: Record<string, number>;
  /** How many times as long it takes in the table `slow`. */
  slowFactor: number;
}

const GETTERS: Kind = { assumed: { [RESPONSE_GETTER]: 0.01, [ITEM_GETTER]: 0.01 }, slowFactor: 30 };
const OTHER_CALLS: Kind = {
  assumed: {
    'FormApp.create': 3,
    'changing a Form or an item': 0.4,
    getResponses: 0.5,
    'a Drive call': 0.5,
    'reading a range': 0.2,
    'sending a message': 0.7,
  },
  slowFactor: 3,
};

/** By totals, since a first getter may pay for the rest. `null` if none was timed. */
function factorOf({ assumed }: Kind, timings: Timings): number | null {
  const calls = Object.entries(assumed).flatMap(([label, seconds]) =>
    (timings.get(label) ?? []).map((milliseconds) => ({ took: milliseconds / 1000, seconds })),
  );
  const total = (field: 'took' | 'seconds'): number => calls.reduce((sum, call) => sum + call[field], 0);
  return calls.length > 0 ? total('took') / total('seconds') : null;
}

/** Which of the sandbox's two tables of costs this account is nearer to. Half-way is a ratio, not a difference. */
export function describeCosts(timings: Timings): string {
  const [getters, others] = [factorOf(GETTERS, timings), factorOf(OTHER_CALLS, timings)];
  if (getters === null || others === null) return 'Too few calls were timed to say how fast this account is.';
  const slow = getters > Math.sqrt(GETTERS.slowFactor) || others > Math.sqrt(OTHER_CALLS.slowFactor);
  const beyond = getters > 1.5 * GETTERS.slowFactor || others > 1.5 * OTHER_CALLS.slowFactor;
  return [
    `This account is nearer the "${slow ? 'slow' : 'assumed'}" costs${beyond ? ', and well beyond them' : ''}:`,
    `getters take ${getters.toFixed(1)} times the assumed time, other calls ${others.toFixed(1)} times.`,
  ].join(' ');
}
