import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Answers } from '../../../workspace/world';
import type { FormEntry } from '../../results';
import { useAnswer } from '../server';
import { useShell } from '../shell-context';
import { FormView } from './form-view';

const STATES: Record<FormEntry['state'], string> = { open: 'Open', closed: 'Closed', forbidden: 'No access' };

interface Props {
  as: string;
  /** Null for the first that this person can answer. */
  id: string | null;
  prefilled: Answers;
  onChoose: (id: string) => void;
}

function reveal(button: HTMLElement | null): void {
  // A ref is set before its element is in the page.
  requestAnimationFrame(() => button?.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
}

export function FormsPlace({ as, id, prefilled, onChoose }: Props): JSX.Element | null {
  const forms = useAnswer({ type: 'forms', as }, useShell().revision).value;
  // Kept, because the last answer of a round closes its Form, which must not then give way to another.
  const firstOpen = useRef<string>();
  if (!forms) return null;
  firstOpen.current ??= forms.find(({ state }) => state === 'open')?.id;
  const chosen = id ?? firstOpen.current ?? forms[0]?.id;
  if (!chosen)
    return (
      <div class="notice">
        <h2>No Forms yet</h2>
        <p>Creating a draft in the sidebar makes the registration Form, and one for each lab that can be asked.</p>
      </div>
    );
  const listed = [...forms].sort((a, b) => Number(a.state === 'forbidden') - Number(b.state === 'forbidden'));
  return (
    <div class="place">
      <nav class="list" aria-label="Forms">
        {listed.map((form) => (
          <button
            key={form.id}
            ref={form.id === chosen ? reveal : undefined}
            aria-current={form.id === chosen}
            onClick={() => onChoose(form.id)}
          >
            {form.title}
            <small>
              <span class={`state ${form.state}`}>{STATES[form.state]}</span> {form.responses}{' '}
              {form.responses === 1 ? 'response' : 'responses'}
            </small>
          </button>
        ))}
      </nav>
      <FormView key={chosen + JSON.stringify(prefilled)} id={chosen} as={as} prefilled={prefilled} />
    </div>
  );
}
