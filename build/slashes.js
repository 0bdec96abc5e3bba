import { parse, tokTypes } from 'acorn';

const RISKY = /\/[/*]/;
/** An escape sequence, or a slash. Escapes are matched whole, so that the slash in `\\/` is not taken for an escaped one. */
const ESCAPE_OR_SLASH = /\\[^]|\//g;

/**
 * The same script without any `//` or `/*`. HtmlService takes them for comments even inside strings and regular
 * expressions. The script must have no template literals, since a tag would see the escapes.
 */
export function withoutSlashPairs(script) {
  if (!RISKY.test(script)) return script;
  const tokens = [];
  parse(script, { ecmaVersion: 'latest', onToken: tokens });
  let written = '';
  let previous = { end: 0, text: '' };
  for (const { type, start, end } of tokens) {
    if (type === tokTypes.backQuote) throw new Error('A page’s script still has a template literal.');
    const text = rewritten(type, script.slice(start, end));
    written += gapBetween(previous.text, script.slice(previous.end, start), text) + text;
    previous = { end, text };
  }
  return written;
}

function rewritten(type, text) {
  if (type !== tokTypes.string && type !== tokTypes.regexp) return text;
  const closing = type === tokTypes.regexp ? text.lastIndexOf('/') : text.length - 1;
  const inside = text.slice(1, closing).replace(ESCAPE_OR_SLASH, (match, at) => {
    const next = text[1 + at + match.length];
    return match.endsWith('/') && (next === '/' || next === '*') ? '\\x2f' : match;
  });
  return text[0] + inside + text.slice(closing);
}

/** Comments go. A line break stays, since it can end a statement. */
function gapBetween(before, gap, after) {
  if (gap.includes('\n')) return '\n';
  return gap !== '' || RISKY.test(before.slice(-1) + after.slice(0, 1)) ? ' ' : '';
}
