import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { pageWith, useFrame } from '../frames/frame';
import { passLinks, reportHeight } from '../frames/inside';
import { LinkedText } from '../linked-text';
import { ask, useAnswer } from '../server';
import { useShell } from '../shell-context';
import { Time } from '../time';

interface Props {
  id: string;
  as: string;
  onReplying: () => void;
}

export function MessageView({ id, as, onReplying }: Props): JSX.Element | null {
  const { revision, tell } = useShell();
  const thread = useAnswer({ type: 'message', as, id }, revision).value;
  const [plain, setPlain] = useState(false);
  const [text, setText] = useState('');
  if (!thread) return null;

  const { message, replies } = thread;
  const send = (event: Event): void => {
    event.preventDefault();
    setText('');
    ask({ type: 'reply', as, id, text }).then(() => tell(`Replied to ${message.from}.`), tell);
  };
  return (
    <article class="message" aria-label="Message">
      <h2>{message.subject}</h2>
      <div class="addresses">
        <p>
          <strong>{message.fromName}</strong> &lt;{message.from}&gt;
          <small>to {message.to}</small>
        </p>
        <Time at={message.at} />
        {message.html && (
          <button class="quiet" onClick={() => setPlain(!plain)}>
            {plain ? 'Show formatted' : 'Show plain text'}
          </button>
        )}
      </div>
      {message.html && !plain ? (
        <HtmlBody html={message.html} as={as} />
      ) : (
        <p class="lines plain">
          <LinkedText text={message.text} as={as} />
        </p>
      )}
      {message.attachments.map(({ name, text }) => (
        <a class="attachment" download={name} href={`data:text/plain;charset=utf-8,${encodeURIComponent(text)}`}>
          {name}
        </a>
      ))}
      {replies.map((reply) => (
        <div key={reply.id} class="sent">
          <small>
            You replied, <Time at={reply.at} />
          </small>
          <p class="lines">{reply.text}</p>
        </div>
      ))}
      <form class="reply" onSubmit={send}>
        <label for="reply">Reply to {message.from}</label>
        <textarea
          id="reply"
          rows={2}
          required
          maxLength={10_000}
          value={text}
          onFocus={onReplying}
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <button class="primary">Send</button>
      </form>
    </article>
  );
}

function HtmlBody({ html, as }: { html: string; as: string }): JSX.Element {
  const { follow } = useShell();
  const [height, setHeight] = useState(300);
  const source = useMemo(() => pageWith(html, [passLinks, reportHeight], { alone: true }), [html]);
  const frame = useFrame((message) => {
    if (message.kind === 'link') follow(message.url, as);
    if (message.kind === 'size' && message.height) setHeight(message.height + 1);
  });
  return <iframe ref={frame} title="Message body" sandbox="allow-scripts" srcdoc={source} style={{ height }} />;
}
