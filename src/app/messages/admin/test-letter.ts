import type { Letter } from '../../ports/mail';
import { page, say } from '../page';
import { seal } from '../seal';

/** It may go to anyone, so it holds nothing about a draft. */
export function testLetter(operator: string, title: string): Letter {
  const test = page(
    'Test message',
    say(`${operator} is setting up a lab draft, and sent this to see whether its mail arrives.`),
    say('Please tell them that it did, and whether you found it in your inbox or in spam.'),
  );
  return seal(test, { title, greeting: 'Hello,', contacts: [], replyTag: null });
}
