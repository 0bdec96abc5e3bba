import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Someone } from '../results';
import { Modal } from './modal';
import { useShell } from './shell-context';

export const ROLES: [Someone['role'], string][] = [
  ['admin', 'Admins'],
  ['head', 'Lab heads'],
  ['student', 'Students'],
];

interface Props {
  value: string;
  onChange: (address: string) => void;
  adminsOnly?: boolean;
}

export function PersonPicker({ value, onChange, adminsOnly }: Props): JSX.Element {
  const { people } = useShell();
  const [typing, setTyping] = useState(false);
  const choose = ({ currentTarget }: { currentTarget: HTMLSelectElement }): void => {
    if (currentTarget.value) onChange(currentTarget.value);
    else setTyping(true);
  };
  const signIn = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    onChange(String(new FormData(event.currentTarget).get('address')).toLowerCase());
    setTyping(false);
  };
  return (
    <div class="person">
      <label for="acting-as">Acting as</label>
      <select id="acting-as" value={value} onChange={choose}>
        {!people.some(({ address }) => address === value) && <option value={value}>{value}</option>}
        {!adminsOnly && <option value="">Someone else…</option>}
        {ROLES.filter(([role]) => role === 'admin' || !adminsOnly).map(([role, label]) => (
          <optgroup key={role} label={label}>
            {people
              .filter((person) => person.role === role)
              .map(({ address }) => (
                <option key={address} value={address}>
                  {address}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
      {typing && (
        <Modal title="Act as someone else" onClose={() => setTyping(false)}>
          <form class="modal-body" onSubmit={signIn}>
            <label>
              Their address
              <input name="address" type="email" maxLength={254} required autoFocus />
            </label>
            <div class="buttons">
              <button class="primary">Sign in</button>
            </div>
          </form>
        </Modal>
      )}
    </div>
  );
}
