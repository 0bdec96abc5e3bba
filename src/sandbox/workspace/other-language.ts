/** Addresses, links, ids and the names of calls are the same in every language. */
const UNTRANSLATED = /[@/\d]|\w\.\w/;
const GREEK_ALPHA = 0x3b1;

/** An error message as an account in another language gets it: none of its English words is left. */
export function inOtherLanguage(message: string): string {
  const letter = (latin: string): string =>
    String.fromCharCode(GREEK_ALPHA + ((latin.toLowerCase().charCodeAt(0) - 'a'.charCodeAt(0)) % 25));
  return message.replace(/\S+/g, (word) => (UNTRANSLATED.test(word) ? word : word.replace(/[a-z]/gi, letter)));
}
