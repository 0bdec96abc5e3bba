import { useState } from 'preact/hooks';
import type { Answers } from '../../workspace/world';
import type { Destination, Overview } from '../results';
import { ask } from './server';

export type Place = 'sheet' | 'forms' | 'mail' | 'other';

export interface Route {
  place: Place;
  /** Who has the Sheet open. */
  admin: string;
  /** Who is signed in everywhere else. */
  person: string;
  form: string | null;
  prefilled: Answers;
  /** A second spreadsheet that a link has opened. */
  other: { id: string; label: string } | null;
}

interface Router {
  route: Route;
  go: (changes: Partial<Route>) => void;
  follow: (url: string, as?: string) => void;
}

export function useRoute({ people, sheetId }: Overview, tell: (news: unknown) => void): Router {
  const owner = people[0]?.address ?? '';
  const [route, setRoute] = useState<Route>({
    place: 'sheet',
    admin: owner,
    person: owner,
    form: null,
    prefilled: {},
    other: null,
  });
  const go = (changes: Partial<Route>): void => setRoute((current) => ({ ...current, ...changes }));
  const arrive = (to: Destination, as?: string): void => {
    if (to.kind === 'form') go({ place: 'forms', person: to.as, form: to.id, prefilled: to.prefilled });
    else if (to.id === sheetId) go({ place: 'sheet', admin: as ?? route.admin });
    else go({ place: 'other', other: to });
  };
  const follow = (url: string, as?: string): void =>
    void ask({ type: 'follow', url, as }).then((to) => arrive(to, as), tell);
  return { route, go, follow };
}
