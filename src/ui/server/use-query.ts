import { useEffect, useRef, useState } from 'preact/hooks';
import type { Query, Results } from '../../app/api/protocol';
import { call } from './call';

export interface Asked<T> {
  /** The latest answer. It stays while the next is fetched. */
  value: T | null;
  error: string | null;
  busy: boolean;
  reload: () => Promise<void>;
}

/** Asks at first, and again whenever one of `inputs` changes. */
export function useQuery<Q extends Query>(query: Q, inputs: unknown[]): Asked<Results[Q['type']]> {
  type State = Omit<Asked<Results[Q['type']]>, 'reload'>;
  const [state, setState] = useState<State>({ value: null, error: null, busy: true });
  const asks = useRef(0);
  const reload = async (): Promise<void> => {
    const ask = ++asks.current;
    setState((before) => ({ ...before, busy: true }));
    const reply = await call(query);
    if (ask !== asks.current) return;
    setState({ value: reply.ok ? reply.value : null, error: reply.ok ? null : reply.message, busy: false });
  };
  useEffect(() => void reload(), inputs);
  return { ...state, reload };
}
