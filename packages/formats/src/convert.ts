// Reading and writing by the name of a format.
import type { PlainValue, PSNode, ToJSOptions } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import { checkOptions, choice, explain, invalidOption } from '@psdata/text/internal';
import { formatOfFile, detectFormat } from './detect.js';
import { readInput, writeOutput } from './entry-points.js';
import { FORMAT_NAMES, REGISTRY, type FormatName, type OptionsOfAll } from './registry.js';
import { RESHAPED } from './reshape/reshape.js';

export interface ReadNodeOptions extends OptionsOfAll<'read'> {
  /** @defaultValue that of the extension of `file`, else what the content looks like */
  readonly format?: FormatName | undefined;
}

export interface ReadOptions extends ReadNodeOptions, ToJSOptions {}

export interface WriteOptions extends OptionsOfAll<'write'> {
  /** It may be left out if the extension of `file` tells it. */
  readonly format?: FormatName | undefined;
}

/** `file` is the input's. With PowerShell output `languageMode` is the writer's, and else the reader's. */
export interface ConvertOptions extends OptionsOfAll<'read'>, OptionsOfAll<'write'> {
  /** @defaultValue that of the extension of `file`, else what the content looks like */
  readonly from?: FormatName | undefined;
  readonly to: FormatName;
}

function unknownFormat(text: string, option: string): never {
  const reason = /\S/.test(text)
    ? explain('The format cannot be told from the content.', {
        kind: 'name-format',
        text: `Name it with the option ${option}: ${FORMAT_NAMES.join(', ')}.`,
      })
    : 'The input is empty.';
  throw new PSDataError('INVALID_INPUT', reason);
}

/** `option` names the input's format: it is `format` in `read`, and `from` in `convert`. */
export function readAnyFormat(
  input: string | Uint8Array,
  options: ReadNodeOptions & Pick<ConvertOptions, 'from'>,
  option: 'format' | 'from',
  onFormat?: (format: FormatName) => void,
): PSNode {
  return readInput(input, options, (text) => {
    const otherOption = option === 'format' ? 'from' : 'format';
    if (options[otherOption] !== undefined)
      throw invalidOption(otherOption, `left out: here the input's format is named by ${option}`);
    const found = options[option] ?? detectFormat(text, options) ?? unknownFormat(text, option);
    const name = choice(option, found, FORMAT_NAMES);
    onFormat?.(name);
    return REGISTRY[name];
  });
}

/** The data of a text in any format as a tree, which keeps types, digits and the order of keys. */
export function readNode(input: string | Uint8Array, options: ReadNodeOptions = {}): PSNode {
  return readAnyFormat(input, options, 'format');
}

/** The data of a text in any format, as plain JavaScript. None of the text is run. */
export function read(input: string | Uint8Array, options: ReadOptions = {}): PlainValue {
  return readNode(input, options).toJS(options);
}

/** A plain value or a node as the text of a file, with its final line end. */
export function write(value: unknown, options: WriteOptions): string {
  checkOptions(options);
  const { format, file } = { ...options };
  const name = choice('format', (format ?? formatOfFile(file)) as FormatName, FORMAT_NAMES);
  return writeOutput(value, options, REGISTRY[name]);
}

/** The options of a conversion, as those of its two steps. */
export function splitOptions(options: ConvertOptions): {
  reading: ConvertOptions;
  writing: WriteOptions & { format: FormatName };
} {
  checkOptions(options);
  const { to, languageMode } = { ...options };
  const format = choice('to', to, FORMAT_NAMES);
  const isWritersMode = REGISTRY[format].writeOptions.includes('languageMode');
  return {
    reading: { ...options, languageMode: isWritersMode ? undefined : languageMode },
    writing: { ...options, ...RESHAPED, format, file: undefined },
  };
}

/** A text in another format. It goes by way of nodes, so it loses nothing to JavaScript's types. */
export function convert(input: string | Uint8Array, options: ConvertOptions): string {
  const { reading, writing } = splitOptions(options);
  return write(readAnyFormat(input, reading, 'from'), writing);
}
