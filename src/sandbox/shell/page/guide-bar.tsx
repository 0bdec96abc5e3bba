import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Guide } from '../results';
import { Modal } from './modal';
import { ask } from './server';
import { useShell } from './shell-context';

type Task = Guide['helpers'][number]['task'];

export function GuideBar(): JSX.Element {
  const { guide, tell } = useShell();
  const [running, setRunning] = useState<Task | null>(null);
  const [restarting, setRestarting] = useState(false);
  const help = (task: Task): void => {
    if (running) return;
    setRunning(task);
    void ask({ type: 'help', task })
      .then(tell, tell)
      .finally(() => setRunning(null));
  };
  const restart = (): void => void ask({ type: 'restart' }).then(() => location.reload(), tell);
  return (
    <section class="guide" aria-label="What to try next">
      <div>
        <ol>
          {guide.steps.map((step, index) => (
            <li key={step} class={index < guide.step ? 'done' : ''} aria-current={index === guide.step && 'step'}>
              {step}
            </li>
          ))}
        </ol>
        <p aria-live="polite">
          <strong>Try next:</strong> {guide.text}
        </p>
      </div>
      {guide.helpers.map(({ task, label }, index) => (
        <button key={task} class={index === 0 ? 'primary' : ''} aria-disabled={!!running} onClick={() => help(task)}>
          {running === task ? 'Working…' : label}
        </button>
      ))}
      <button class="quiet" onClick={() => setRestarting(true)}>
        Start over
      </button>
      {restarting && (
        <Modal title="Start the rehearsal over?" onClose={() => setRestarting(false)}>
          <div class="modal-body">
            <p>The Sheet, the Forms and the inboxes are emptied, and the clock goes back to today.</p>
            <div class="buttons">
              <button onClick={() => setRestarting(false)}>Keep going</button>
              <button class="primary" onClick={restart}>
                Empty everything
              </button>
            </div>
          </div>
        </Modal>
      )}
    </section>
  );
}
