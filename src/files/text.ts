/** The encodings in which spreadsheets save CSV outside Western Europe, each with words that head its tables. */
export const ENCODINGS = [
  { encoding: 'shift_jis', name: 'Japanese', words: /氏名|名前|希望|志望|メール|学籍番号|研究室/ },
  { encoding: 'gb18030', name: 'Chinese, simplified', words: /姓名|学号|志愿|邮箱|实验室/ },
  { encoding: 'big5', name: 'Chinese, traditional', words: /姓名|學號|志願|信箱|實驗室/ },
  { encoding: 'euc-kr', name: 'Korean', words: /이름|성명|학번|지망|이메일|연구실/ },
  {
    encoding: 'windows-1251',
    name: 'Cyrillic',
    words: /фамилия|фио|почт|прізвище|пошт|выбор|вибір|приоритет|лаборатор/i,
  },
  { encoding: 'windows-1250', name: 'Central European', words: /imię|příjmení|číslo|první|első|opțiune/i },
  { encoding: 'windows-1254', name: 'Turkish', words: /öğrenci|soyadı|numarası/i },
  { encoding: 'windows-1253', name: 'Greek', words: /όνομα|επώνυμο|επιλογή|μητρώου/i },
  { encoding: 'windows-1255', name: 'Hebrew', words: /שם פרטי|משפחה|סטודנט|עדיפות/ },
  { encoding: 'windows-1256', name: 'Arabic', words: /الاسم|البريد|الرغبة|الطالب/ },
  { encoding: 'windows-874', name: 'Thai', words: /ชื่อ|นามสกุล|อีเมล|อันดับ/ },
  { encoding: 'windows-1257', name: 'Baltic', words: /pavardė|vārds/i },
];

function decoded(bytes: Uint8Array, encoding: string): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** The text of a file that shows it is in Unicode. */
export function unicodeText(bytes: Uint8Array): string | null {
  const mark = bytes.subarray(0, 2).join();
  const text = decoded(bytes, mark === '255,254' ? 'utf-16le' : mark === '254,255' ? 'utf-16be' : 'utf-8');
  // UTF-32, UTF-16 with no mark, and what is no text at all.
  return text?.includes('\0') ? null : text;
}

/** The text in the encoding that is named, or else in the one that brings out a heading or one of `names`. */
export function legacyText(bytes: Uint8Array, names: string[], named?: string): string | null {
  if (named) return decoded(bytes, named);
  const western = new TextDecoder('windows-1252').decode(bytes);
  const telling = names.filter((name) => /[^ -~]/.test(name) && !western.includes(name));
  for (const { encoding, words } of ENCODINGS) {
    const text = decoded(bytes, encoding);
    if (text !== null && (words.test(text.slice(0, 10_000)) || telling.some((name) => text.includes(name))))
      return text;
  }
  return null;
}
