// Messages end up in logs, so what they quote of a file must not include its passwords.

/** How far from a quoted piece the words may stand that show it to be a secret. */
export const SECRET_REACH = 300;

const QUOTED = /'(?:[^'\r\n]|'')*'?|"(?:[^"\r\n]|"")*"?/;
const BARE_ARGUMENT = /[^\s'"$@([{;,)}|-][^\s;,)}|]*/;

/** Casts and parentheses, which may stand before a secret and are no part of it. */
export const OPENERS = /(?:\[[\w.]+(?:\[\])?\][ \t]*|@?\([ \t]*)*/;

const SECRET_NAME = /(?:password|passwd|passphrase|secret|token|api[-_]?key)/;
/** Its `=` or `:`, which may be the very thing that is missing. */
const AFTER_NAME = /['"]?(?:[ \t]*=\s*(?=['"])|[ \t]*[=:][ \t]*|[ \t]+(?=['"]))/;
/** A variable, a table, a block or a command that fetches the secret does not show it. */
const CODE = /[\s$({;,)}]|@[({]|\[(?!['"])|(?:ConvertTo|Get|Import|New|Read)-[a-z]|PSCredential\s/;
const ENTRY_END = /[ \t]*(?:[;,][ \t]*['"]?[\w-]+['"]?[ \t]*[=:]|\}(?![^\s;,)\]}]))/;

/** In each, the last group is the secret, and ends the match. */
function secretPatterns(): RegExp[] {
  const quoted = QUOTED.source;
  const argument = `${quoted}|${BARE_ARGUMENT.source}`;
  // Up to the next entry, since the fault may be that the value's quotes are missing or wrong.
  const wholeValue = String.raw`(?:'[^'\r\n]*'|"[^"\r\n]*"|(?!${ENTRY_END.source}).)+`;
  return [
    String.raw`\bPSCredential\s+(?:${argument}|\$\S+)\s+(${argument})`,
    String.raw`\bConvertTo-SecureString[\s\x60]+(?:-[a-z]+[\s\x60:]+)*(${argument})`,
    String.raw`(${quoted})(?=\s*\|\s*ConvertTo-SecureString\b)`,
    String.raw`SecureString(?:\[\])?\]\s*(${quoted})`,
    `${SECRET_NAME.source}${AFTER_NAME.source}(?:${OPENERS.source}(?=['"])|(?!${CODE.source}))(${wholeValue})`,
    // In PowerShell's XML, a property by that name, or the value that follows such a key.
    String.raw`${SECRET_NAME.source}(?:"|</\w+>\s*<\w+ \w+="Value")[^<>]*(?<!/)>([^<\r\n]+)`,
    // A SecureString as Linux, Windows and a key export it, wherever it stands.
    String.raw`\b((?:[2-7][\da-f]00){3}[\da-f]*|01000000d08c9ddf[\da-f]*|76492d1116743f04[\w+/=]*)`,
  ].map((source) => new RegExp(source, 'gi'));
}

let patterns: RegExp[] | undefined;

/** The text with a star for each character of a secret. Its length and its quotes stay. */
export function maskSecrets(text: string): string {
  if (!/secur|credential|pass|secret|token|key|00|76492/i.test(text)) return text;
  patterns ??= secretPatterns();
  const mask = (found: string, secret: string): string =>
    found.slice(0, -secret.length) + secret.replace(/[^'"]/g, '*');
  return patterns.reduce((masked, pattern) => masked.replace(pattern, mask), text);
}
