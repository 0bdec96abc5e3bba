import type { AdminCommand } from '../../draft/commands';
import type { Call, Failure } from './call';
import type { Intent, Outcome, Session } from './session';

/** What the person must agree to before the change is made. */
export interface Question {
  warnings: string[];
}

export async function warningsFor(call: Call, intent: Intent): Promise<Question | Failure> {
  if (intent.type !== 'command') return { warnings: [] };
  const reply = await call({ type: 'check', draft: intent.draft, command: intent.command });
  return reply.ok ? { warnings: reply.value.warnings } : reply;
}

/** Sends a change, unless it calls for a warning that is not among those `agreed` to. */
export async function sendIfAgreed(
  { call, send }: { call: Call; send: Session['send'] },
  intent: Intent,
  agreed: string[],
): Promise<Outcome | Question> {
  const checked = await warningsFor(call, intent);
  if (!('warnings' in checked) || checked.warnings.some((warning) => !agreed.includes(warning))) return checked;
  // Sending reads the latest answers first, so it can meet a limit that the check did not.
  const outcome = await send(intent);
  if (outcome.ok || outcome.code !== 'confirm' || intent.type !== 'command') return outcome;
  if (!agreed.includes(outcome.message)) return { warnings: [...checked.warnings, outcome.message] };
  return send({ ...intent, command: { ...intent.command, confirmed: true } as AdminCommand });
}
