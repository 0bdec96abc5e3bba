import { oauthScopes } from '../../appsscript.json';

/** The one scope that may be withheld, or left out of the manifest: only replies by mail need it. */
export const GMAIL_SCOPE = 'https://www.googleapis.com/auth/gmail.readonly';

/** Shows the consent screen and ends the execution if one is missing, so it is for menu items only. */
export function requireScopes(): void {
  ScriptApp.requireScopes(
    ScriptApp.AuthMode.FULL,
    oauthScopes.filter((scope) => scope !== GMAIL_SCOPE),
  );
}

/** Asks for Gmail too, if the manifest lists it. It ends the execution if it has to ask, so it comes last. */
export function requireAllScopes(): void {
  ScriptApp.requireAllScopes(ScriptApp.AuthMode.FULL);
}

export interface Consent {
  missing: string[];
  /** False under the manifest that leaves Gmail out. */
  asksForGmail: boolean;
}

/** A script cannot read its manifest. It lists no Gmail scope if nothing is missing, and yet none is granted. */
export function readConsent(): Consent {
  const info = ScriptApp.getAuthorizationInfo(ScriptApp.AuthMode.FULL);
  const granted = info.getAuthorizedScopes();
  if (info.getAuthorizationStatus() === ScriptApp.AuthorizationStatus.NOT_REQUIRED)
    return { missing: [], asksForGmail: !granted?.length || granted.some((scope) => /\bg?mail\./.test(scope)) };
  return { missing: oauthScopes.filter((scope) => !granted?.includes(scope)), asksForGmail: true };
}

export const mayReadGmail = ({ missing, asksForGmail }: Consent): boolean =>
  asksForGmail && !missing.includes(GMAIL_SCOPE);
