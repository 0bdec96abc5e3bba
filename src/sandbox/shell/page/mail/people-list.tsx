import { Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ROLES } from '../person-picker';
import { useShell } from '../shell-context';

const SHOWN_A_ROLE = 100;

export function PeopleList({ chosen, onChoose }: { chosen: string; onChoose: (address: string) => void }): JSX.Element {
  const [search, setSearch] = useState('');
  const found = useShell().people.filter(({ name, address }) =>
    `${name} ${address}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  return (
    <nav class="list people" aria-label="People">
      <input
        type="search"
        aria-label="Find a person"
        placeholder="Find a person"
        value={search}
        onInput={(event) => setSearch(event.currentTarget.value)}
      />
      {ROLES.map(([role, label]) => {
        const people = found.filter((person) => person.role === role);
        return (
          <Fragment key={role}>
            {people.length > 0 && <h2>{label}</h2>}
            {people.slice(0, SHOWN_A_ROLE).map(({ address, name, mail }) => (
              <button key={address} aria-current={address === chosen} onClick={() => onChoose(address)}>
                {mail > 0 && (
                  <span class="count">
                    {mail}
                    <span class="unseen"> in the inbox of </span>
                  </span>
                )}
                {name || address}
                {name && <small>{address}</small>}
              </button>
            ))}
            {people.length > SHOWN_A_ROLE && <p>Search to find the other {people.length - SHOWN_A_ROLE}.</p>}
          </Fragment>
        );
      })}
      {found.length === 0 && <p>Nobody matches.</p>}
    </nav>
  );
}
