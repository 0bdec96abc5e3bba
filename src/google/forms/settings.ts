import { edit } from '../calls';
import type { Attempts } from './attempts';

type Form = GoogleAppsScript.Forms.Form;

interface Setting {
  holds(): boolean;
  apply(): unknown;
  step: string;
}

const VERIFY = 'Under Settings → Responses, set “Collect email addresses” to “Verified”.';

/** Undocumented, so it may be absent. */
export function collectionApi(form: Form): { verify(): unknown; current(): string } | null {
  const verified = (FormApp as { EmailCollectionType?: { VERIFIED: unknown } }).EmailCollectionType?.VERIFIED;
  const methods = form as { setEmailCollectionType?(type: unknown): unknown; getEmailCollectionType?(): unknown };
  if (verified === undefined || !methods.setEmailCollectionType || !methods.getEmailCollectionType) return null;
  return {
    verify: () => methods.setEmailCollectionType?.(verified),
    current: () => String(methods.getEmailCollectionType?.()),
  };
}

function settingsOf(form: Form): Setting[] {
  const api = collectionApi(form);
  return [
    { holds: () => verifiesSenders(form), apply: api?.verify ?? (() => form.setCollectEmail(true)), step: VERIFY },
    {
      holds: () => !form.canEditResponse(),
      apply: () => form.setAllowResponseEdits(false),
      step: 'Under Settings → Responses, turn off “Allow response editing”.',
    },
    {
      holds: () => !form.hasLimitOneResponsePerUser(),
      apply: () => form.setLimitOneResponsePerUser(false),
      step: 'Under Settings → Responses, turn off “Limit to 1 response”.',
    },
    {
      holds: () => !form.isPublishingSummary(),
      apply: () => form.setPublishingSummary(false),
      step: 'Under Settings → Presentation, turn off “View results summary”.',
    },
  ];
}

export function verifiesSenders(form: Form): boolean {
  const api = collectionApi(form);
  return api ? api.current() === 'VERIFIED' : form.collectsEmail();
}

export function settingsHold(form: Form): boolean {
  return settingsOf(form).every(({ holds }) => holds());
}

/** Returns what is left to do by hand. */
export function applySettings(form: Form, attempts: Attempts): string[] {
  const failed = settingsOf(form).filter(({ holds, apply }) => {
    if (holds()) return false;
    attempts.make(() => edit(apply));
    return !holds();
  });
  // `collectsEmail` is also true of typed addresses, which anyone can forge.
  return [...new Set([...(collectionApi(form) ? [] : [VERIFY]), ...failed.map(({ step }) => step)])];
}
