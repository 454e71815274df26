// Spellings of a string that the writer never chooses, but that a file may call for.
import { quoteString } from '@psdata/rules';
import { hasUnprintable, isDoubleQuote, STRING } from '@psdata/rules/internal';
import { visit } from '@psdata/syntax';
import { parseScript } from '@psdata/syntax/internal';
import { findUnencodable } from '@psdata/text/internal';

export function isExpandable(quote: string): boolean {
  return isDoubleQuote(quote.charCodeAt(quote.length - 1));
}

/** `text` as it must stand after `quote`, which is a quote or the start of a here-string. */
export function escapeFor(quote: string, text: string): string {
  const isHereString = quote.length > 1;
  if (isExpandable(quote))
    return text.replace(isHereString ? /[`$]/g : /[`$"\u201c-\u201e]/g, '`$&');
  return isHereString ? text : text.replace(/['\u2018-\u201b]/g, '$&$&');
}

function doubleQuoted(text: string): string {
  return hasUnprintable(text) ? quoteString(text) : `"${escapeFor('"', text)}"`;
}

/** `text` in the quotes of `model`, unless those are the writer's own or do not suit it. */
export function quoteLike(model: string, text: string, newline: string): string | undefined {
  if (isDoubleQuote(model.charCodeAt(0))) return doubleQuoted(text);
  if (!model.startsWith('@') || text.split(newline).some(hasControlCharacter)) return undefined;
  const quote = isExpandable(model.slice(0, 2)) ? '"' : "'";
  return `@${quote}${newline}${escapeFor(`@${quote}`, text)}${newline}${quote}@`;
}

function hasControlCharacter(line: string): boolean {
  return hasUnprintable(line.replaceAll('\t', ''));
}

export function canEncode(text: string, encoding: string): boolean {
  return findUnencodable(text, encoding) < 0;
}

/** Replaces each UTF-16 unit of `text` by what `escape` makes of its code. */
export function escapeUnits(text: string, escape: (hex: string) => string): string {
  return text.replace(/[^]/g, (unit) => escape(unit.charCodeAt(0).toString(16).padStart(4, '0')));
}

/** A literal that gives by their codes the characters that a code page lacks. */
export function quoteWithin(encoding: string, text: string): string {
  return escapeWithin(encoding, doubleQuoted(text));
}

function escapeWithin(encoding: string, expandable: string): string {
  return expandable.replace(/`?([^])/gu, (found, character: string) =>
    canEncode(character, encoding) ? found : escapeUnits(character, (hex) => `$([char]0x${hex})`),
  );
}

/** The same expression, with each string that the encoding cannot hold spelled so that it can. */
export function fitToEncoding(expression: string, encoding: string): string {
  if (canEncode(expression, encoding)) return expression;
  let result = '';
  let end = 0;
  visit(parseScript(expression).root, (node) => {
    const literal = expression.slice(node.start, node.end);
    const isConstant = node.kind === 'literal' && node.type === STRING;
    if (!(isConstant || node.kind === 'expandable') || canEncode(literal, encoding)) return true;
    result += expression.slice(end, node.start);
    result += isConstant
      ? quoteWithin(encoding, String(node.value))
      : escapeWithin(encoding, literal);
    end = node.end;
    return false;
  });
  return result + expression.slice(end);
}
