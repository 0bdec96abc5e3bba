import type { JSX } from 'preact';
import { useShell } from './shell-context';

/** Plain text whose web addresses open inside the rehearsal. */
export function LinkedText({ text, as }: { text: string; as?: string }): JSX.Element {
  const { follow } = useShell();
  const link = (url: string): JSX.Element => (
    <a
      href="#"
      onClick={(event) => {
        event.preventDefault();
        follow(url, as);
      }}
    >
      {url}
    </a>
  );
  return <>{text.split(/(https?:\/\/\S*[^\s.,)])/).map((part, index) => (index % 2 ? link(part) : part))}</>;
}
