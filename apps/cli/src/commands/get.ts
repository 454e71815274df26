// The work of `get`. Its flags are in get-definition.ts, so that this loads without commander.
import type { PSNode } from '@psdata/model';
import { list, valueOf, type Value } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
import { withPlace } from '@psdata/text/internal';
import { blaming } from '../files/source.js';
import type { Flags } from '../flags/flags.js';
import { loadFormat, type FormatOptions } from '../formats/format.js';
import { readingOptions, type TextInput } from '../formats/input.js';
import { writeJson } from '../formats/json-writer.js';
import { checkExpansion } from '../formats/shared/expansion.js';
import { checkPlainTree, plainText } from '../formats/shared/plain-tree.js';
import type { Context } from './context.js';
import { findMatches } from './matches.js';

function writeForScripts(value: Value, options: FormatOptions): string {
  checkPlainTree(value, options);
  const isBare = value.kind === 'leaf' && value.value !== null && typeof value.value !== 'boolean';
  return (isBare ? plainText(value) : writeJson(value, options)) + (options.newline ?? '\n');
}

/** A writer's paths start at the match, and the user's at the root. */
function writeMatch(match: PSNode, write: (value: Value) => string): string {
  try {
    return write(valueOf(match));
  } catch (error) {
    if (!(error instanceof PSDataError) || error.path === undefined) throw error;
    const dot = match.path && /^[^[]/.test(error.path) ? '.' : '';
    throw withPlace(error, { path: match.path + dot + error.path });
  }
}

async function writeMatches(matches: readonly PSNode[], options: FormatOptions): Promise<string> {
  const { to } = options;
  const format = to ? await loadFormat(to) : { write: writeForScripts };
  const write = (value: Value): string => format.write(value, options);
  // Texts of the other formats mean something else when they are joined.
  const joins = matches.length === 1 || to === undefined || to === 'json' || to === 'psd1';
  if (!joins) return write(list(matches.map(valueOf)));
  let size = 0;
  const texts = matches.map((match) => {
    const text = writeMatch(match, write);
    // Each match is within the limit, but matches can hold the same object again and again.
    checkExpansion((size += text.length), options.maxSize);
    return text;
  });
  return texts.join('');
}

export async function printMatches(
  { io, reporter }: Context,
  input: TextInput,
  path: string,
  flags: Flags,
): Promise<void> {
  const text = await blaming(input.name, async () => {
    const options = readingOptions(input, flags.to ?? 'json');
    const matches = await findMatches(input.text, input.format, path, options);
    return writeMatches(matches, { ...flags, onWarning: reporter.warningsFor() });
  });
  io.stdout.write(text);
}
