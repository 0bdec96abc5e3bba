import type { JSX } from 'preact';
import type { RoundView } from '../../../app/api/view';
import type { MailStatus } from '../../../app/state/message';
import { Badge, type Tone } from '../../parts/notice';
import { useDraft, useView } from '../../server/context';
import { showTime } from '../../text/time';
import { fullName, listOf, plural } from '../../text/words';
import { AnswerFor } from '../corrections/rounds';
import { studentsAt } from '../facts';
import { Open } from '../navigation';

const NOT_SENT: [Tone, string] = ['warning', 'Not asked yet'];
const UNANSWERED: Record<MailStatus, [Tone, string]> = {
  sent: ['plain', 'Waiting'],
  waiting: NOT_SENT,
  sending: NOT_SENT,
  dropped: NOT_SENT,
  uncertain: ['error', 'Mail uncertain'],
  failed: ['error', 'Mail failed'],
  bounced: ['error', 'Mail bounced'],
};

export function AskedLab({ ask }: { ask: RoundView['asked'][number] }): JSX.Element {
  const { timeZone } = useView();
  const draft = useDraft();
  const { answer, request, seats, candidates } = ask;
  const { name = ask.lab, heads = [], form = null } = draft.labs.find(({ id }) => id === ask.lab) ?? {};
  const [tone, state]: [Tone, string] = answer
    ? ['good', answer.take.length > 0 ? `Took ${answer.take.length}` : 'Took nobody']
    : UNANSWERED[request ?? 'waiting'];
  return (
    <li>
      <details>
        <summary>
          <span>
            <strong>{name}</strong>
            <small>
              {plural(candidates.length, 'candidate')} · {plural(seats, 'seat')}
            </small>
          </span>
          <Badge tone={tone}>{state}</Badge>
        </summary>
        <div class="stack tight">
          {answer && answer.take.length > 0 && <p>Took {listOf(studentsAt(draft, answer.take).map(fullName), 50)}.</p>}
          <small>
            {answer
              ? `Answered by ${answer.by}, ${showTime(answer.madeAt, timeZone)}.`
              : `Heads: ${heads.map(({ email }) => email).join(', ')}`}
          </small>
          <div class="spread">
            <Open label={`Answer for them: ${name}`} task={<AnswerFor lab={ask.lab} />}>
              Answer for them…
            </Open>
            {form?.url && (
              <a href={form.url} target="_blank" rel="noreferrer">
                Their Form
              </a>
            )}
          </div>
        </div>
      </details>
    </li>
  );
}
