import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Action } from '../../parts/action';
import { TextField } from '../../parts/fields';
import { Points, Section } from '../../parts/layout';
import { useView } from '../../server/context';
import { Task } from '../task';

export function TestMail(): JSX.Element {
  const { me, settings } = useView();
  const [to, setTo] = useState('');
  return (
    <Task title="Test message">
      <p>
        Google sometimes accepts a script’s mail and then blocks it. Find out now, before students depend on it.
        {settings.mail === 'hold' && ' This one message goes although mail is on hold.'}
      </p>
      <TextField
        label="Send to"
        hint="Another address that you can check. One like your students’ is best."
        value={to}
        onChange={setTo}
      />
      <Action
        look="primary"
        intent={to.trim() === '' ? 'Give the address to send it to.' : { type: 'send-test-mail', to }}
        done="The test message has been sent."
      >
        Send the test
      </Action>
      <Section title="If it does not arrive">
        <Points
          of={[
            'Wait five minutes, and look in the spam folder.',
            `Look in the inbox of ${me} for a notice that says “Message blocked”.`,
            'If there is one, show it to your IT office, or let another account take over as operator.',
          ]}
        />
      </Section>
    </Task>
  );
}
