import type { View } from '../../../app/api/view';

/** Reading Gmail serves replies only, and only on the operator's account. */
export function consentOf(view: View): { enough: boolean; text: string } {
  const { missingScopes, asksForGmail, settings, me, operator } = view;
  if (!asksForGmail && settings.replies)
    return {
      enough: false,
      text: 'The script was installed without access to Gmail, so replies cannot be read. Turn Replies off in Settings.',
    };
  if (missingScopes.length === 0) return { enough: true, text: 'You have allowed what the draft needs.' };
  const how = 'Choose Set up in the DRAP menu, and allow what Google asks.';
  if (!missingScopes.every((scope) => scope.includes('gmail.readonly')))
    return { enough: false, text: `Some permissions are missing. ${how}` };
  if (settings.replies && me === operator)
    return { enough: false, text: `Replies cannot be read without access to Gmail. Everything else works. ${how}` };
  return { enough: true, text: 'You have allowed all but reading Gmail, which only answering by reply needs.' };
}
