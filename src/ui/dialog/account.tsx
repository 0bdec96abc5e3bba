import type { JSX } from 'preact';
import { Action } from '../parts/action';
import { Loading } from '../parts/loading';
import { useDraft } from '../server/context';
import { useQuery } from '../server/use-query';

/** In the words that the student would be mailed. */
export function Account({ email }: { email: string }): JSX.Element {
  const { id: draft, revision, phase, importedYear } = useDraft();
  const { value, error, busy, reload } = useQuery({ type: 'account', draft, email }, [draft, email, revision]);
  if (!value || busy) return <Loading error={busy ? null : error} retry={reload} />;
  return (
    <div class="stack">
      <p class="account-outcome">{value.outcome.join(' ')}</p>
      <ul class="list">
        {value.choices.map(({ name, text }) => (
          <li key={name}>
            <strong>{name}</strong>
            <p>{text}</p>
          </li>
        ))}
      </ul>
      {phase === 'finalized' && importedYear === null && (
        <div class="buttons">
          <Action intent={{ type: 'send-account', draft, email }} done="The account is in the outbox.">
            Mail this to the student
          </Action>
        </div>
      )}
      {phase !== 'finalized' && phase !== 'cancelled' && (
        <small>You can mail this to the student once the draft is finalized.</small>
      )}
    </div>
  );
}
