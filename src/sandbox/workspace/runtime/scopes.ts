import { refuse } from '../service-error';
import type { ActiveExecution } from './active-execution';

const PREFIX = 'https://www.googleapis.com/auth/';

export const NOT_AUTHORIZED = 'Authorization is required to perform that action.';

export const scopeUrl = (scope: string): string => (scope.startsWith('https://') ? scope : PREFIX + scope);

/** For each kind of call, the scopes of which any one will do. */
export const SCOPES = {
  none: [],
  thisSheet: ['spreadsheets.currentonly', 'spreadsheets'].map(scopeUrl),
  sheets: [scopeUrl('spreadsheets')],
  forms: [scopeUrl('forms')],
  drive: [scopeUrl('drive')],
  sendMail: [scopeUrl('script.send_mail')],
  gmail: ['https://mail.google.com/', scopeUrl('gmail.readonly')],
  fullGmail: ['https://mail.google.com/'],
  triggers: [scopeUrl('script.scriptapp')],
  pages: [scopeUrl('script.container.ui')],
  identity: [scopeUrl('userinfo.email')],
} satisfies Record<string, string[]>;

export function requireScope(active: ActiveExecution, anyOf: string[], callName: string): void {
  if (anyOf.length === 0 || anyOf.some((scope) => active.scopes.has(scope))) return;
  refuse(`You do not have permission to call ${callName}. Required permissions: ${anyOf.join(' || ')}`);
}
