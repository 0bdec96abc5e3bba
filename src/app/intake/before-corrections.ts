import type { HeadResponse } from '../../draft/commands';
import { tidyAddress } from '../../draft/text';
import type { State } from '../state/state';

/**
 * Another admin cannot read the operator's inbox, so their corrections can be recorded before an earlier reply. The reply
 * then counts as if it had been read first: its sender was a head, and a student withdrawn since simply leaves it.
 */
export function beforeCorrections({ entries }: State, response: HeadResponse): HeadResponse {
  const since = entries.flatMap(({ at, event }) => (at > response.madeAt ? [event] : []));
  const withdrawn = since.flatMap((event) => (event.type === 'student-withdrawn' ? [event.email] : []));
  const [heads = []] = since.flatMap((event) =>
    event.type === 'heads-changed' && event.lab === response.lab ? [event.former] : [],
  );
  const take = response.take.filter((email) => !withdrawn.includes(tidyAddress(email)));
  const emptied = take.length === 0 && response.take.length > 0;
  const wasHead = heads.some(({ email }) => email === tidyAddress(response.by));
  return { ...response, take, decision: emptied ? 'nobody' : response.decision, wasHead };
}
