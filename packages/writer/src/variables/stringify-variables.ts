import { withPath } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
import { checkOptions } from '@psdata/text/internal';
import { boundedText } from '../stringify/bounded-text.js';
import { codeWarnings } from '../stringify/code-as-text.js';
import { rootCollection, type Collection } from '../stringify/collections.js';
import { sortedOrder } from '../stringify/key-plans.js';
import { nameOf, refuseDuplicates, type Key } from '../stringify/keys.js';
import { prepareMember } from '../stringify/members.js';
import { settingsOf, type StringifyOptions, type WriterSettings } from '../stringify/options.js';
import { ValueWriter } from '../stringify/value-writer.js';
import { formatVariable } from './names.js';

export interface StringifyVariablesOptions extends Omit<StringifyOptions, 'dialect'> {
  /**
   * Which casts the values may have. A file that is dot-sourced may use all, so no type is lost.
   * @defaultValue `'full'`
   */
  readonly languageMode?: StringifyOptions['languageMode'];
}

function entriesOf(map: unknown, settings: WriterSettings): [Collection, readonly Key[]] {
  // The map's own type is not written, so no cast around it may stand in for those of its values.
  const untyped: WriterSettings = { ...settings, languageMode: 'restricted' };
  const root = prepareMember(rootCollection(map), 0, '', untyped, undefined);
  if (typeof root === 'object' && root.keys) return [root, root.keys];
  const reason = 'Only a map can be written as variables. Put the data under a name.';
  throw new PSDataError('UNSUPPORTED_VALUE', reason);
}

/**
 * A `$name = value` line for each entry of a map, with no final newline. Dot-sourcing the text sets
 * those variables and does nothing else. A key that cannot name a variable is an error.
 */
export function stringifyVariables(map: unknown, options: StringifyVariablesOptions = {}): string {
  checkOptions(options);
  // A dialect's commands would not be found when the file is dot-sourced.
  const settings = settingsOf({
    ...options,
    languageMode: options.languageMode ?? 'full',
    dialect: undefined,
  });
  const { align, ascii, expandDepth, maxSize, newline, sortKeys } = settings;
  const [root, keys] = withPath([], () => entriesOf(map, settings));
  const writer = new ValueWriter(settings, '');
  const entries = (sortKeys ? sortedOrder(keys) : [...keys.keys()]).flatMap((index) => {
    const name = nameOf(keys[index] as Key);
    const value = writer.writeAlone(root, index, name);
    if (value === undefined) return [];
    return { name, variable: withPath([name], () => formatVariable(name, ascii)), value };
  });
  withPath([], () => refuseDuplicates(entries.map(({ name }) => name)));

  const width = align
    ? entries.reduce((most, { variable }) => Math.max(most, variable.length), 0)
    : 0;
  const equals = expandDepth < 0 ? '=' : ' = ';
  const output = boundedText(maxSize);
  entries.forEach(({ variable, value }, index) =>
    output.add((index ? newline : '') + variable.padEnd(width) + equals + value),
  );
  const text = output.take();
  for (const warning of codeWarnings(writer.codeAsText)) options.onWarning?.(warning);
  return text;
}
