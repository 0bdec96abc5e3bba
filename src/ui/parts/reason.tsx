import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TextField } from './fields';

export const NO_REASON = 'Give a reason. It stays in the record.';

export function useReason(): [JSX.Element, string] {
  const [reason, setReason] = useState('');
  const hint = 'It stays in the record with your address. Only admins see it.';
  return [<TextField kind="lines" label="Reason" hint={hint} value={reason} onChange={setReason} />, reason.trim()];
}
