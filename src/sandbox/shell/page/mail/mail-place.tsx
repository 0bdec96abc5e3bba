import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useAnswer } from '../server';
import { useShell } from '../shell-context';
import { useTimeText } from '../time';
import { MessageView } from './message-view';
import { PeopleList } from './people-list';

export function MailPlace({ as, onChoose }: { as: string; onChoose: (address: string) => void }): JSX.Element {
  return (
    <div class="place">
      <PeopleList chosen={as} onChoose={onChoose} />
      <Inbox key={as} as={as} />
    </div>
  );
}

function Inbox({ as }: { as: string }): JSX.Element | null {
  const timeText = useTimeText();
  const envelopes = useAnswer({ type: 'inbox', as }, useShell().revision).value;
  const [picked, setPicked] = useState<string>();
  if (!envelopes) return null;
  const chosen = picked ?? envelopes[0]?.id;
  if (!chosen)
    return (
      <div class="notice">
        <h2>No mail for {as}</h2>
        <p>The draft's messages arrive here while the mail setting is live. On hold, they wait in the Outbox tab.</p>
      </div>
    );
  return (
    <>
      <nav class="list messages" aria-label="Messages">
        {envelopes.map(({ id, at, subject }) => (
          <button key={id} aria-current={id === chosen} onClick={() => setPicked(id)}>
            {subject}
            <small>{timeText(at)}</small>
          </button>
        ))}
      </nav>
      {/* New mail must not take away a message that is being answered. */}
      <MessageView key={chosen} id={chosen} as={as} onReplying={() => setPicked(chosen)} />
    </>
  );
}
