import { list, map, stringLeaf, withPath, type PathStep, type Value } from '@psdata/model/internal';
import { errorAt, LineMap, type Explanation, type PSDataError } from '@psdata/text';
import { DEPTH_CEILING, depthError, depthLimit } from '@psdata/text/internal';
import { parse, TomlError } from 'smol-toml';
import type { CommonReadOptions } from '../options.js';
import { invalidInput, PASTING_MISTAKES, suggestFormat } from '../shared/errors.js';
import { KEY_PREFIX, mask } from './masking.js';

const BARE_TEXT = suggestFormat(
  'This is no TOML value. Unlike in INI, text needs straight quotes, and true and false are in lower case.',
  'ini',
);

/** What to do about a fault, by smol-toml's words for it. */
const REASONS: readonly (readonly [RegExp, string | Explanation])[] = [
  [
    /escape/,
    'This is no escape of TOML. Write a backslash as \\\\, or put the text in single quotes.',
  ],
  [/^invalid value|numeric literal/, BARE_TEXT],
  [/leading zero/, 'A TOML number cannot start with 0. Put it in quotes to keep the zeros.'],
  [
    /character in key/,
    'A line of TOML is key = value, a [table] or a # comment. A key with other characters than A-Z, digits, _ and - needs quotes.',
  ],
  [
    /control characters .* strings/,
    'This string is not closed on its line, or holds a control character.',
  ],
];

/** TOML has no lone CR, and every other format takes it for a line end. */
function withLineFeeds(text: string): string {
  return text.replace(/\r(?!\n)/g, '\n');
}

function locate(text: string, error: TomlError, maxDepth: number): PSDataError {
  const lineStart = new LineMap(text).offsetAt({ line: error.line, column: 1 });
  const offset = Math.min(lineStart + error.column - 1, text.length);
  const words = /: (.*)/.exec(error.message)?.[1] ?? '';
  if (words.includes('nested')) return errorAt(text, offset, 'MAX_DEPTH', depthError(maxDepth));
  if (words.includes('redefine')) {
    const reason = 'This key or table is already defined. Rename or remove one.';
    return errorAt(text, offset, 'DUPLICATE_KEY', reason);
  }
  const [, reason] =
    PASTING_MISTAKES.find(([start]) => start.test(text.slice(offset))) ??
    REASONS.find(([pattern]) => pattern.test(words)) ??
    [];
  // The library's error is not the cause, as it quotes whole lines, whatever secrets they hold.
  return invalidInput(text, offset, reason ?? `This cannot be read as TOML: ${words}.`);
}

function faultOf(text: string, maxDepth: number): TomlError | undefined {
  try {
    // The library does not count the root.
    parse(text, { integersAsBigInt: true, maxDepth: Math.max(maxDepth - 1, 0) });
    return undefined;
  } catch (error) {
    if (error instanceof TomlError) return error;
    throw error;
  }
}

export function isToml(text: string): boolean {
  return !faultOf(withLineFeeds(text), DEPTH_CEILING);
}

export function readToml(source: string, options: CommonReadOptions): Value {
  const text = withLineFeeds(source);
  const maxDepth = depthLimit(options.maxDepth);
  const fault = faultOf(text, maxDepth);
  if (fault) throw locate(text, fault, maxDepth);
  const { masked, literals } = mask(text);
  const steps: PathStep[] = [];

  function readChild(parsed: unknown, step: PathStep): Value {
    steps.push(step);
    const value = read(parsed);
    steps.pop();
    return value;
  }

  function read(parsed: unknown): Value {
    if (typeof parsed === 'string') return stringLeaf(parsed);
    if (typeof parsed === 'number') return literals[parsed] as Value;
    // Dotted keys and table headers nest without brackets.
    if (steps.length >= maxDepth) throw depthError(maxDepth);
    if (Array.isArray(parsed)) return list(parsed.map(readChild));
    const names = Object.keys(parsed as object).map((key) => key.slice(KEY_PREFIX.length));
    const values = Object.values(parsed as object).map((child, index) =>
      readChild(child, names[index] as string),
    );
    return map(names.map(stringLeaf), values);
  }

  return withPath(steps, () => read(parse(masked)));
}
