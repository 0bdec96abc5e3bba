import { hmac } from '@noble/hashes/hmac.js';
import { md5 } from '../state/md5';
import type { Message } from '../state/message';
import type { State } from '../state/state';

/** Without the letters that look like digits. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

function signature(secret: string, text: string, length: number): string {
  const bytes = (ascii: string): Uint8Array => Uint8Array.from(ascii, (character) => character.charCodeAt(0));
  const digest = hmac(md5, bytes(secret), bytes(text.replace(/[^ -~]/g, (other) => `\\${other.charCodeAt(0)};`)));
  return Array.from(digest.slice(0, length), (byte) => ALPHABET[byte % ALPHABET.length]).join('');
}

/** One word in the subject of all of a draft's invitations, by which Gmail finds their threads and no others. */
export function threadWord({ secret }: State): string {
  return signature(secret, 'threads', 8).toLowerCase();
}

export function replyCode({ secret, draft }: State, { to, lab, opening }: Message): string {
  return signature(secret, JSON.stringify([to, draft.id, lab, opening]), 12);
}

export function replyTag(state: State, message: Message): string {
  return `[ref ${threadWord(state)} ${replyCode(state, message)}]`;
}
