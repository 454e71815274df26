import { formats } from '@psdata/formats';
import type { LanguageMode } from '@psdata/model';
import { Option, type Command } from 'commander';
import type { Flags } from './flags.js';
import * as parsers from './parsers.js';

const { choiceOption, wholeNumber } = parsers;

const FORMAT_NAMES = Object.keys(formats);

function parsed(
  flags: string,
  description: string,
  parse: (text: string, earlier?: object) => unknown,
): Option {
  return new Option(flags, description).argParser((text, earlier) =>
    parse(text, earlier as object | undefined),
  );
}

// A flag that is not given stays undefined, so that each default is stated once, in its library.
const DEFINITIONS = {
  from: () =>
    choiceOption(
      '--from <format>',
      'the input format; by default its extension, else its content, tells',
      FORMAT_NAMES,
    ),
  to: () => choiceOption('--to <format>', 'the output format', FORMAT_NAMES),
  encoding: () =>
    new Option('--encoding <name>', 'the encoding of input without a BOM (default: detected)'),
  maxDepth: () =>
    parsed('--max-depth <levels>', 'the deepest nesting (default: 256)', wholeNumber(0)),
  maxSize: () =>
    parsed('--max-size <size>', 'the most to read or expand to (default: 128MB)', parsers.byteSize),
  languageMode: () =>
    choiceOption(
      '--language-mode <mode>',
      'where psd1 output must load, by default restricted; with other output, what psd1 input may use, by default full',
      ['restricted', 'constrained', 'full'] satisfies LanguageMode[],
    ),
  psVersion: () =>
    choiceOption('--ps-version <version>', 'the PowerShell to read psd1 as, by default 7', [
      '5.1',
      '7',
    ]),
  var: () =>
    parsed(
      '--var <name=value>',
      'the value of a variable, such as env:CI=true; repeatable',
      parsers.addVariable,
    ),
  unresolved: () =>
    choiceOption(
      '--unresolved <action>',
      'what to do with a value that cannot be evaluated; keep gives its source text',
      ['error', 'keep'],
    ),
  indent: () =>
    parsed(
      '--indent <spaces|tab>',
      'one level of indentation (default: 4 in psd1, 2 in JSON and YAML)',
      parsers.indentation,
    ),
  newline: () => parsed('--newline <lf|crlf>', 'the line end (default: lf)', parsers.lineEnd),
  expandDepth: () =>
    parsed(
      '--expand-depth <levels>',
      'the levels to spread over lines; 0 is one line, -1 has no spaces (default: all)',
      wholeNumber(-1),
    ),
  expandSingleton: () => new Option('--expand-singleton', 'also spread a collection of one value'),
  explicit: () => new Option('--explicit', 'put a cast before every value'),
  fullTypeName: () => new Option('--full-type-name', 'write [System.Int32] for [int]'),
  highFidelity: () =>
    new Option('--high-fidelity', 'show the properties of dates, versions and CLIXML objects'),
  quoteKeys: () =>
    choiceOption('--quote-keys <when>', 'which keys get quotes', [
      'as-needed',
      'consistent',
      'always',
    ]),
  align: () => new Option('--align', 'line up the = signs'),
  sortKeys: () => new Option('--sort-keys', 'sort the keys'),
  delimiter: () =>
    parsed(
      '--delimiter <character|tab>',
      'what separates CSV cells (default: detected in input, a comma in output)',
      parsers.delimiter,
    ),
  escapeFormulas: () =>
    new Option('--no-escape-formulas', 'write CSV cells that start with = + - or @ as they are'),
  stream: () =>
    choiceOption(
      '--stream <name>',
      'the records to take from a #< CLIXML capture; by default its output, or all if it has none',
      ['output', 'error', 'warning', 'verbose', 'debug', 'information', 'progress', 'text', 'all'],
    ),
} satisfies Record<keyof Flags, () => Option>;

export type FlagName = keyof Flags;

export const READING_FLAGS: readonly FlagName[] = ['encoding', 'maxDepth', 'maxSize'];

/** The options of the formats whose flag has another name. */
const RENAMED: Readonly<Record<string, FlagName>> = { variables: 'var', version: 'psVersion' };

/** The flags for these options of the formats, each once. Not every option has one. */
export function flagsFor(options: readonly string[]): FlagName[] {
  const names = new Set(options.map((option) => RENAMED[option] ?? option));
  return [...names].filter((name): name is FlagName => name in DEFINITIONS);
}

// --language-mode and --delimiter serve both reading and writing, and the help lists each once.
const FORMAT_INPUT_FLAGS: readonly FlagName[] = flagsFor(
  Object.values(formats).flatMap(({ readOptions }) => readOptions),
).filter((name) => name !== 'languageMode');
const FORMAT_OUTPUT_FLAGS = flagsFor(
  Object.values(formats).flatMap(({ writeOptions }) => writeOptions),
).filter((name) => !FORMAT_INPUT_FLAGS.includes(name));

/** The flags that only some formats use. */
export const FORMAT_FLAGS: readonly FlagName[] = [...FORMAT_INPUT_FLAGS, ...FORMAT_OUTPUT_FLAGS];

export function addFlags(command: Command, names: readonly FlagName[], heading?: string): void {
  for (const name of names) {
    const option = DEFINITIONS[name]();
    command.addOption(heading ? option.helpGroup(heading) : option);
  }
}

/** The flags of a command that reads any format. */
export function addInputFlags(command: Command): void {
  addFlags(command, ['from', ...READING_FLAGS, ...FORMAT_INPUT_FLAGS], 'Input:');
}

/** The flags of a command that writes any format. */
export function addOutputFlags(command: Command): void {
  addFlags(command, ['to', ...FORMAT_OUTPUT_FLAGS], 'Output:');
}

export function spellingOf(name: FlagName): string {
  return DEFINITIONS[name]().long ?? name;
}
