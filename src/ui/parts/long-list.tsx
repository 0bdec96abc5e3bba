import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Person } from '../../draft/model';
import { findPeople } from '../text/search';
import { figure } from '../text/words';
import { Button } from './button';
import { TextField } from './fields';

interface Props<T> {
  items: T[];
  /** How many are shown before the person asks for more. */
  first?: number;
  children: (item: T) => JSX.Element;
}

export function LongList<T>({ items, first = 10, children }: Props<T>): JSX.Element {
  const [shown, setShown] = useState(first);
  return (
    <>
      <ul class="list">{items.slice(0, shown).map(children)}</ul>
      {items.length > shown && (
        <Button look="link" onPress={() => setShown(shown + 25)}>
          Show more ({figure(items.length - shown)} left)
        </Button>
      )}
    </>
  );
}

interface PeopleProps<T> extends Props<T> {
  /** Goes between the search and the list, and is given those whom the search finds. */
  above?: (found: T[]) => JSX.Element;
}

export function PeopleList<T extends Person>({ items, first = 10, above, children }: PeopleProps<T>): JSX.Element {
  const [query, setQuery] = useState('');
  const found = findPeople(items, query);
  return (
    <>
      {(items.length > first || query !== '') && (
        <TextField kind="search" label="Find a student" value={query} onChange={setQuery} />
      )}
      {found.length > 0 && above?.(found)}
      <LongList items={found} first={first} children={children} />
      {found.length === 0 && query !== '' && <p class="quiet">No name, address or number matches.</p>}
    </>
  );
}
