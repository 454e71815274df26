import { nearestName } from '@psdata/text';
import { Argument, InvalidArgumentError, Option } from 'commander';
import { suggesting } from '../completion/suggestions.js';

const MAX_INDENT = 100;
const LINE_ENDS = ['lf', 'crlf'];
const SIZE_UNITS = ['', 'k', 'm', 'g'];

/** A flag that takes one of a few words, in any case, and suggests the nearest to a mistyped one. */
export function choiceOption(flags: string, description: string, words: readonly string[]): Option {
  return new Option(flags, description).choices(words).argParser((text) => oneOf(text, words));
}

export function choiceArgument(
  name: string,
  description: string,
  words: readonly string[],
): Argument {
  return new Argument(name, description).choices(words).argParser((text) => oneOf(text, words));
}

function oneOf(text: string, words: readonly string[]): string {
  const word = words.find((candidate) => candidate === text.toLowerCase());
  if (word !== undefined) return word;
  const near = nearestName(text, words);
  throw new InvalidArgumentError(
    `Choose from ${words.join(', ')}.${near === undefined ? '' : `\n(Did you mean ${near}?)`}`,
  );
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least}.`);
  };
}

export function byteSize(text: string): number {
  const [, digits, unit = ''] = /^(\d+)(?:([kmg])i?b?)?$/.exec(text.toLowerCase()) ?? [];
  if (digits) return Number(digits) * 1024 ** SIZE_UNITS.indexOf(unit);
  throw new InvalidArgumentError('Give a number of bytes, or a size such as 500MB.');
}

export const indentation = suggesting(['tab'], (text: string): number | string => {
  if (/^(tab|\\t|\t)$/i.test(text)) return '\t';
  if (/^\d+$/.test(text) && Number(text) <= MAX_INDENT) return Number(text);
  throw new InvalidArgumentError(`Give a number of spaces up to ${MAX_INDENT}, or tab.`);
});

export const lineEnd = suggesting(LINE_ENDS, (text: string): string => {
  return oneOf(text, LINE_ENDS) === 'lf' ? '\n' : '\r\n';
});

export const delimiter = suggesting(['tab'], (text: string): string => {
  if (/^(tab|\\t)$/i.test(text)) return '\t';
  if (/^[^"\r\n]$/.test(text)) return text;
  throw new InvalidArgumentError('Give one character other than a double quote, or tab.');
});

export function separator(text: string): string {
  if (text) return text;
  throw new InvalidArgumentError('Give the text to put between the items, such as ";".');
}

/** Collects the names of a flag that may be repeated, or list several with commas. */
export function columnNames(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => name.trim())];
}

/** As a string, 'false' would be true in a condition. The environment holds only strings. */
function variableValue(name: string, text: string): string | boolean | null {
  if (/^Is(Windows|Linux|MacOS|CoreCLR)$/i.test(name))
    return oneOf(text.replace(/^\$/, ''), ['true', 'false']) === 'true';
  if (/^env:/i.test(name) || !/^\$(true|false|null)$/i.test(text)) return text;
  return JSON.parse(text.slice(1).toLowerCase()) as boolean | null;
}

export function addVariable(text: string, earlier?: object): object {
  const [, name, value = ''] = /^\$?([^=$][^=]*)=(.*)$/s.exec(text) ?? [];
  if (name !== undefined) return { ...earlier, [name]: variableValue(name, value) };
  throw new InvalidArgumentError('Give NAME=VALUE, such as env:KILN_ARCH=arm.');
}

/** Collects the paths of a flag that may be repeated, or list several with commas outside quotes. */
export function addPaths(text: string, earlier: readonly string[] = []): string[] {
  const paths =
    text.match(/(?:(?<=^|[\s,.[~=/])(?:'(?:[^']|'')*'|"(?:[^"`]|""|`[^])*")|`[^]|[^,])+/g) ?? [];
  const named = paths.filter((path) => path.trim());
  if (named.length > 0) return [...earlier, ...named];
  throw new InvalidArgumentError('Give one or more names, such as "Name,Length".');
}

/** Collects the codes of a flag that may be repeated, or list several with commas. */
export function ruleCodes(
  known: readonly string[],
): (text: string, earlier?: string[]) => string[] {
  return suggesting(known, (text, earlier = []) => {
    const codes = text.toUpperCase().split(/[\s,]+/);
    const unknown = codes.find((code) => !known.includes(code));
    if (unknown === undefined) return [...earlier, ...codes];
    const near = nearestName(unknown, known);
    throw new InvalidArgumentError(
      `No rule has that code.${near === undefined ? '' : `\n(Did you mean ${near}?)`}`,
    );
  });
}
