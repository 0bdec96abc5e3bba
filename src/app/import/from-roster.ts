import type { Person } from '../../draft/model';
import { fullName } from '../../draft/text';
import { plainWords } from '../tables/cells';

/** Those in the Roster who fit what a row says of a person. */
export type RosterSearch = (person: Person) => Person[];

export function rosterSearch(people: Person[]): RosterSearch {
  const index = new Map<string, Person[]>();
  for (const person of people) for (const key of keysOf(person)) index.set(key, [...(index.get(key) ?? []), person]);
  return (person) => (index.get(keysOf(person)[0] ?? '') ?? []).filter((listed) => agrees(person, listed));
}

/** The surest first. */
function keysOf(person: Person): string[] {
  const keys = { email: person.email, number: withoutZeros(person.number), name: namesOf(person).sort().join(' ') };
  return Object.entries(keys).flatMap(([field, key]) => (key === '' ? [] : `${field} ${key}`));
}

/** A mistyped number must not hand a ranking to another student, so without an address the name has to bear it out. */
function agrees(person: Person, listed: Person): boolean {
  const numbers = [person.number, listed.number].map(withoutZeros);
  if (!numbers.includes('') && numbers[0] !== numbers[1]) return false;
  const [names, listedNames] = [namesOf(person), namesOf(listed).join('')];
  return (
    person.email !== '' ||
    names.length === 0 ||
    listedNames === '' ||
    names.some((name) => name.length > 1 && listedNames.includes(name)) ||
    names.join('') === listedNames
  );
}

/** A spreadsheet may have dropped them. */
function withoutZeros(number: string): string {
  return number.replace(/^0+(?=.)/, '');
}

/** Where a script has no spaces, a name is the same with or without one. */
function namesOf(person: Person): string[] {
  return plainWords(fullName(person))
    .split(/ |(?<=\p{sc=Han})|(?=\p{sc=Han})/u)
    .filter(Boolean);
}

export function lacking(person: Person, asksNumber: boolean): boolean {
  return person.email === '' || person.givenName === '' || (asksNumber && person.number === '');
}

export function completed(person: Person, listed: Person): Person {
  const names = person.givenName === '' ? listed : person;
  const number = listed.number.length > person.number.length ? listed.number : person.number;
  return { email: listed.email, number, givenName: names.givenName, familyName: names.familyName };
}
