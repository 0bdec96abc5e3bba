import type { DraftEvent, Stamp } from './events';
import { evolve } from './evolve';
import type { Draft } from './model';

/** A copy of the draft, for a command whose later events depend on what its earlier ones leave. */
export interface Trial {
  draft: Draft;
  events: DraftEvent[];
  add(...events: DraftEvent[]): void;
}

export function startTrial(original: Draft, stamp: Stamp): Trial {
  const draft = copyOf(original);
  const events: DraftEvent[] = [];
  const add = (...added: DraftEvent[]): void => {
    for (const event of added) evolve(draft, event, stamp);
    events.push(...added);
  };
  return { draft, events, add };
}

/** Copies what `evolve` changes in place. Apps Script has no `structuredClone`. */
function copyOf(draft: Draft): Draft {
  const shallow = (value: unknown): unknown => {
    if (value instanceof Map) return new Map(value);
    if (value instanceof Set) return new Set(value);
    return Array.isArray(value) ? [...value] : value;
  };
  const copy = <T extends object>(value: T): T =>
    Object.fromEntries(Object.entries(value).map(([key, part]) => [key, shallow(part)])) as T;
  return {
    ...copy(draft),
    rounds: draft.rounds.map((round) => ({
      ...copy(round),
      asked: new Map([...round.asked].map(([lab, ask]) => [lab, { ...ask }])),
      deadline: round.deadline && { ...round.deadline },
    })),
    tieOrder: draft.tieOrder && copy(draft.tieOrder),
    call: draft.call && copy(draft.call),
    draws: draft.draws.map((draw) => ({ ...draw })),
  };
}
