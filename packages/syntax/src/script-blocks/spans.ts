// Where each stretch of code that hides brackets ends: just past it, or Infinity if it never does.
import { isDoubleQuote, isNewline, isSingleQuote, isWhitespace } from '@psdata/rules/internal';

export function isQuote(code: number): boolean {
  return isSingleQuote(code) || isDoubleQuote(code);
}

/** `${...}`, from its dollar sign. */
export function bracedVariableEnd(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    if (text[at] === '}') return at + 1;
    if (text[at] === '`') at++;
  }
  return Infinity;
}

/** `$(...)` inside a string or a word. There PowerShell counts every parenthesis, quoted or not. */
export function embeddedCodeEnd(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === '(') depth++;
    if (text[at] === ')' && !--depth) return at + 1;
  }
  return Infinity;
}

/** One character, escape or expansion of an expandable string. */
function expandableStep(text: string, at: number): number {
  if (text[at] === '`') return at + 2;
  if (text[at] !== '$') return at + 1;
  const next = text[at + 1];
  if (next === '(') return embeddedCodeEnd(text, at);
  return next === '{' ? bracedVariableEnd(text, at) : at + (next === '$' ? 2 : 1);
}

function quotedEnd(text: string, quote: number, isHere: boolean): number {
  const isLiteral = isSingleQuote(text.charCodeAt(quote));
  const closes = isLiteral ? isSingleQuote : isDoubleQuote;
  for (let at = quote + 1; at < text.length; at = isLiteral ? at + 1 : expandableStep(text, at)) {
    const code = text.charCodeAt(at);
    if (isHere) {
      if (isNewline(code) && closes(text.charCodeAt(at + 1)) && text[at + 2] === '@') return at + 3;
    } else if (closes(code) && !closes(text.charCodeAt(++at))) return at;
  }
  return Infinity;
}

export function stringEnd(text: string, start: number): number {
  return quotedEnd(text, start, false);
}

/** From its `@`. Zero if no here-string opens there. */
export function hereStringEnd(text: string, start: number): number {
  if (!isQuote(text.charCodeAt(start + 1))) return 0;
  let at = start + 2;
  while (isWhitespace(text.charCodeAt(at))) at++;
  return isNewline(text.charCodeAt(at)) ? quotedEnd(text, start + 1, true) : 0;
}

/** A comment of either form, without the line end. */
export function commentEnd(text: string, start: number): number {
  if (text[start] === '<') {
    const close = text.indexOf('#>', start + 2);
    return close < 0 ? Infinity : close + 2;
  }
  let at = start;
  while (at < text.length && !isNewline(text.charCodeAt(at))) at++;
  return at;
}

/** What `--%` takes as it stands: the rest of the line, up to an unquoted `|` or `&&`. */
export function verbatimEnd(text: string, start: number): number {
  let at = start;
  for (let quoted = false; at < text.length && !isNewline(text.charCodeAt(at)); at++) {
    if (isDoubleQuote(text.charCodeAt(at))) quoted = !quoted;
    if (!quoted && (text[at] === '|' || text.startsWith('&&', at))) break;
  }
  return at;
}

/** What a sticky pattern matches at `start`. Zero if it does not match. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : 0;
}
