import type { LetterContext } from './letter-context';
import { say, type Part } from './page';

/** The example has no quotation marks, since people copy it whole. */
export function headLine(numbers: number[] = [1, 3]): string {
  return `Make its first line TAKE and the students’ list numbers, as in TAKE ${numbers.join(', ')}. To take nobody, write NONE. Addresses and student numbers work too.`;
}

export function headReply({ replyTag }: LetterContext, numbers?: number[]): Part {
  return replyTag !== null && say('Or send a reply, keeping the subject.', headLine(numbers));
}

/** A head who has answered by reply will reply to the confirmation too, and without a tag that goes unread. */
export function replyAgain(context: LetterContext): Part {
  return (
    headReply(context) ||
    (context.settings.replies &&
      say('To answer by mail, reply to the round’s request. A reply to this message is not read.'))
  );
}

export const ADMIN_LINES = {
  start: 'To start the draft, make its first line START.',
  close: 'To close the round, make its first line CLOSE ROUND. Labs that have not answered then take nobody.',
  lottery:
    'To draw at once, make its first line RUN LOTTERY. If you have set no lottery quotas, the suggested ones are used.',
};

export function adminReply({ replyTag }: LetterContext, line: keyof typeof ADMIN_LINES): Part {
  return replyTag !== null && say('Or send a reply, keeping the subject.', ADMIN_LINES[line]);
}
