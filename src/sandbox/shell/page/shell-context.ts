import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Overview } from '../results';

/** What every part of the page shares. */
export interface Shell extends Overview {
  revision: number;
  /** Opens a link inside the rehearsal. */
  follow: (url: string, as?: string) => void;
  /** Shows a passing message: a sentence, or the sentence of an error. */
  tell: (news: unknown) => void;
}

export const ShellContext = createContext<Shell | null>(null);

export function useShell(): Shell {
  const shell = useContext(ShellContext);
  if (!shell) throw new Error('This component belongs inside the App.');
  return shell;
}
