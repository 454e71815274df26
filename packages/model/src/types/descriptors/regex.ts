import type { TypeDescriptor, TypeInfo } from '../descriptor.js';

/** An escape, a comment, the start of a group or set, a quantifier, or any other character. */
const TOKEN =
  /\\(?:[pP]\{[\w-]*\}|c.|[^])?|\(\?#[^)]*\)?|\(\?[imns-]+\)|\(\??|\[\^?\]?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|[^]/y;
const SET_TOKEN = /\\c.|\\[^]|-\[\^?\]?|[^]/y;

/**
 * Finds the faults of structure that .NET refuses: unbalanced brackets, unknown escapes and
 * quantifiers with nothing to repeat. The pattern is never compiled or run.
 */
function isWellFormed(pattern: string): boolean {
  // With the x option, any text may follow a `#`.
  if (/\(\?[imns]*x/i.test(pattern)) return true;
  let groups = 0;
  let sets = 0;
  let canRepeat = false;
  for (let at = 0; at < pattern.length && groups >= 0;) {
    const tokens = sets ? SET_TOKEN : TOKEN;
    tokens.lastIndex = at;
    const token = tokens.exec(pattern)?.[0] ?? '';
    at = tokens.lastIndex;
    if (/^\\[ghijlmoqyCEFH-ORTUVXYQ_]?$/.test(token)) return false;
    if (sets) {
      if (token === ']') sets--;
      else if (token.startsWith('-[') && /[^[^]/.test(pattern.charAt(at - token.length - 1)))
        sets++;
    } else if (/^([*+?]|\{\d)/.test(token)) {
      if (!canRepeat) return false;
      canRepeat = false;
    } else if (token.startsWith('(?#')) {
      if (!token.endsWith(')')) return false;
    } else {
      if (token.startsWith('[')) sets++;
      else if (/^\(\??$/.test(token)) groups++;
      else if (token === ')') groups--;
      canRepeat = !/^[(|]/.test(token);
    }
  }
  return !groups && !sets;
}

const OPTION_LETTERS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['IgnoreCase', 'i'],
  ['Multiline', 'm'],
  ['ExplicitCapture', 'n'],
  ['Singleline', 's'],
  ['IgnorePatternWhitespace', 'x'],
  ['None', ''],
  ['Compiled', ''],
  ['CultureInvariant', ''],
]);

export const REGEX = 'System.Text.RegularExpressions.Regex';

export const regexInfo: TypeInfo = {
  name: REGEX,
  aliases: ['regex'],
  languageMode: 'constrained',
};

export const regex: TypeDescriptor = {
  info: regexInfo,
  cost: 16,
  readsNumbers: true,
  parse: (text) => (isWellFormed(text) ? text : undefined),
  advice: "Write it in the form '^(a|b)+$'.",
  isComparedByReference: true,
  clixml: {
    // Options go inline. A regex with one that has no inline form stays an object.
    read(pattern, property) {
      const options = (property('Options') ?? 'None').split(', ');
      const letters = options.map((option) => OPTION_LETTERS.get(option));
      if (letters.includes(undefined)) return undefined;
      return letters.join('') ? `(?${letters.join('')})${pattern}` : pattern;
    },
  },
};
