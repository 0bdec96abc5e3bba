import { shorten } from '../../draft/text';
import { messageOf } from './errors';
import type { Execution } from './execution';

/** One structured line for Cloud Logging. Google's messages can quote what they were given, so that is left out. */
export function logFailure({ platform }: Execution, code: string, detail: string): void {
  const scrubbed = shorten(detail, 500)
    .replace(/[^\s(<]+@[^\s)>]+/g, '[address]')
    .replace(/"[^"]*"|“[^”]*”/g, '[text]')
    .replace(/\d{5,}/g, '[number]');
  platform.log({ event: 'failure', code, detail: scrubbed });
}

/** For what nothing else catches. It is thrown on, so that Google lists the execution as failed. */
export function logged<T>(execution: Execution, code: string, act: (execution: Execution) => T): T {
  try {
    return act(execution);
  } catch (error) {
    logFailure(execution, code, messageOf(error));
    throw error;
  }
}
