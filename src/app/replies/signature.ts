import { tidyNumber } from '../../draft/text';
import { fitsSender, fitsStudent, studentsNamed, TITLES, type People } from './people';
import { isCapitalized, tokensOf, type Token } from './tokens';
import { ABOUT_THE_ANSWER, wordSet } from './words';

const RULE = /^[-_=~]{2,}$/;
const DEVICE =
  /^(?:sent (?:from|via|with|using) (?:my |a |the )?(?:(?:iphone|ipad|android|samsung|galaxy|huawei|pixel|blackberry|mobile|smartphone|phone|tablet|device|outlook|gmail|yahoo|proton|mail|app|for|on|ios|windows|secure|email|verizon,?|t-mobile|at&t|wireless|lte|[45]g|\d+) ?)+|get outlook for (?:ios|android|mac)|von meinem \w+ gesendet|envoyé de mon \w+|enviado (?:desde mi|do meu) \w+|inviato da \w+|verstuurd vanaf mijn \w+|\w+から送信|发自我的\w+)(?:[.,;] ?(?:please )?excuse (?:any |the |my )?(?:typos|brevity))?\.?$/i;
const NOTICE_START =
  /^(?:(?:confidentiality|privacy|legal|important) (?:notice|note|statement)|disclaimer|confidential:|notice:|this (?:e-?mail|message|communication)\b|the (?:information|contents?) |if you (?:are not the intended|have received this)|please consider the environment)/i;
const NOTICE_MATTER = /confidential|intended (?:only |solely )?(?:for|recipient)|privileged|in error|before printing/i;
const ANSWERING =
  /\b(?:take|taking|accept) (?:#|\d|all|no|them)|\b(?:p\.?s|candidates?|students?|round|answer|i|my)\b/i;
const LINK = /(?:https?:\/\/|www\.)\S+|\b[\w-]+(?:\.[\w-]+)*\.(?:edu|org|com|net|io|ac)\b\S*/gi;
/** A telephone number or a postcode is longer than any list number. */
const LONG_NUMBER = /\d{4}|\d{3}[ .-]\d{3}/;
const PRONOUNS = /\b(?:he|she|they)(?: ?\/ ?(?:him|his|her|hers|they|them|theirs))+\b/i;
const LABELLED = /^(?:office hours|consultation hours|consultation ?:)/i;

const AFFILIATIONS = wordSet(`
  professor lecturer reader fellow scientist researcher investigator head chair director dean coordinator secretary
  administrator assistant officer department dept school faculty college university institute centre center division
  laboratory lab team group office room building hall floor campus street road avenue tel telephone phone mobile fax ext
  email e-mail web website orcid`);
const LINKING = wordSet('of and for the in at on de del der des di du la le van von und fur y et');

/**
 * Whether these last lines of a passage say only who wrote it. Unless a sign-off came before them, the first must fit the
 * sender and no student. A signature is skipped unread, so whatever could be an afterthought is not taken for one.
 */
export function isSignature(lines: string[], signedOff: boolean, people: People): boolean {
  let begun = signedOff;
  for (let i = 0; i < lines.length; i += 1) {
    const line = lines[i] ?? '';
    if (NOTICE_START.test(line)) {
      const end = [...lines, ''].indexOf('', i);
      if (!isLegalNotice(lines.slice(i, end).join(' '), people)) return false;
      i = end;
    } else if (RULE.test(line)) begun = true;
    else if (line !== '' && !DEVICE.test(line)) {
      const [, name = '', rest = ''] = /^([^,|(]*)(.*)$/.exec(line) ?? [];
      const signed = fitsSender(people, name) && (begun || !fitsStudent(people, name));
      if (signed ? !isParticulars(rest, people) : !begun || !isParticulars(line, people)) return false;
      begun = true;
    }
  }
  return true;
}

function isLegalNotice(text: string, people: People): boolean {
  const tokens = tokensOf(text);
  const names = tokens.some((token) => isCapitalized(token) && studentsNamed(people, [token.text]).length > 0);
  return NOTICE_MATTER.test(text) && !ANSWERING.test(text) && !names && !identifiesStudent(tokens, people);
}

/** A name, a post, a place or a way to get in touch. */
function isParticulars(line: string, people: People): boolean {
  if (identifiesStudent(tokensOf(line), people)) return false;
  const tokens = tokensOf(
    line
      .replace(/\S+@\S+/g, ' ')
      .replace(LINK, ' ')
      .replace(PRONOUNS, ' ')
      .replace(/\bNo\. ?(?=\d+,? \p{Lu})/u, ''),
  );
  const words = tokens.filter(({ kind }) => kind === 'word');
  if (/\?|\bp\. ?s\b/i.test(line.replace(LINK, ''))) return false;
  if (LABELLED.test(line.replace(/^[,| ]+/, ''))) return !ANSWERING.test(line) && !namesStudent(words, people);
  const plain = words.filter(({ text }) => !LINKING.has(text));
  if (plain.length === 0) return tokens.every(({ kind }) => kind !== 'number') || LONG_NUMBER.test(line);
  if (plain.some(({ text }) => ABOUT_THE_ANSWER.has(text)) || /^(?:and|for|in|at|on|&|\+)$/.test(tokens[0]?.text ?? ''))
    return false;
  const isPost = ({ text }: Token): boolean => AFFILIATIONS.has(text) || TITLES.has(text);
  // A small number is part of an address only before a street's name.
  const small = tokens.some(({ text }, i) => /^\d{1,3}$/.test(text) && tokens[i + 1]?.kind !== 'word');
  if (!plain.some(isPost))
    return (
      !isRemark(plain) && plain.every(isNameLike) && !namesStudent(plain, people) && (!small || LONG_NUMBER.test(line))
    );
  const afterPost = plain[0] && isPost(plain[0]) ? plain.filter((token) => !isPost(token)) : [];
  if (isRemark(afterPost) || givesAPlace(tokens, people)) return false;
  if (line.split(/[,;|&+(]| and /).some((part) => !tokensOf(part).some(isPost) && fitsStudent(people, part)))
    return false;
  return plain.every((token) => isNameLike(token) || isPost(token)) || isPostInSmallLetters(words, isPost);
}

/** One word where a name would stand, as in "Revoked" or "Lab Full". */
function isRemark([word, ...more]: Token[]): boolean {
  return (
    more.length === 0 &&
    /^(?:draft|full|busy|closed|.{4,}(?:[^emr]ed|rred|ible|able|ally|ably)|un.{3,}ing)$/.test(word?.text ?? '')
  );
}

/** As in "Dee for the team" or "Room for 4". A building may bear a candidate's name, but not in that way. */
function givesAPlace(tokens: Token[], people: People): boolean {
  const isCandidate = (token?: Token): boolean =>
    token !== undefined && (/^\d{1,2}$/.test(token.text) || namesStudent([token], people));
  return tokens.some(
    ({ text }, i) =>
      (/^(?:for|in)$/.test(text) && isCandidate(tokens[i - 1])) || (text === 'for' && isCandidate(tokens[i + 1])),
  );
}

/** As in "Associate professor of soil science". */
function isPostInSmallLetters(words: Token[], isPost: (token: Token) => boolean): boolean {
  const of = words.findIndex(({ text }) => text === 'of' || text === 'in');
  const post = words[of - 1];
  return post !== undefined && isPost(post) && of <= 3 && words.length - of <= 5;
}

function isNameLike(token: Token): boolean {
  return isCapitalized(token) || token.text.length === 1;
}

function namesStudent(words: Token[], people: People): boolean {
  return words.some(({ text }) => studentsNamed(people, [text]).length > 0);
}

function identifiesStudent(tokens: Token[], { byAddress, byNumber }: People): boolean {
  return tokens.some(
    ({ kind, text }) => byAddress.has(text) || (kind === 'number' && text.length > 3 && byNumber.has(tidyNumber(text))),
  );
}
