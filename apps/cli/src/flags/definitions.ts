import { formats, type FormatName } from '@psdata/formats';
import type { LanguageMode } from '@psdata/model';
import { Option, type Command } from 'commander';
import type { Reporter } from '../terminal/reporter.js';
import type { Flags } from './flags.js';
import * as parsers from './parsers.js';

const { choiceOption, wholeNumber } = parsers;

const FORMAT_NAMES = Object.keys(formats);

/** `takes` is the words that the flag takes, or its parser. Each command needs an `Option` of its own. */
function flag(
  spelling: string,
  description: string,
  takes?: string[] | ((text: string, earlier: never) => unknown),
): () => Option {
  return () => {
    if (Array.isArray(takes)) return choiceOption(spelling, description, takes);
    const option = new Option(spelling, description);
    return takes ? option.argParser(takes as (text: string) => unknown) : option;
  };
}

// A flag that is not given stays undefined, so that each default is stated once, in its library.
const DEFINITIONS = {
  from: flag(
    '--from <format>',
    'the input format, if the extension or the content does not show it',
    FORMAT_NAMES,
  ),
  to: flag('--to <format>', 'the output format', FORMAT_NAMES),
  encoding: flag('--encoding <name>', 'the encoding of input without a BOM (default: detected)'),
  maxDepth: flag(
    '--max-depth <levels>',
    'the deepest nesting that is allowed (default: 256)',
    wholeNumber(0),
  ),
  maxSize: flag(
    '--max-size <size>',
    'the size limit for the input and for what it expands to (default: 128MB)',
    parsers.byteSize,
  ),
  languageMode: flag(
    '--language-mode <mode>',
    'the language mode that PowerShell output must load in; with other output, the mode that PowerShell input may use. The default is restricted for psd1 output, and otherwise full',
    ['restricted', 'constrained', 'full'] satisfies LanguageMode[],
  ),
  dialect: flag(
    '--dialect <name>',
    'write dates, GUIDs, objects and secrets in psd1 as the Metadata module does',
    ['metadata'],
  ),
  psVersion: flag(
    '--ps-version <version>',
    'read psd1 as this version of PowerShell does, by default 7',
    ['5.1', '7'],
  ),
  var: flag(
    '--var <name=value>',
    'the value of a variable, such as env:CI=true; repeatable',
    parsers.addVariable,
  ),
  unresolved: flag(
    '--unresolved <action>',
    'what to do with a value that cannot be evaluated; keep gives its source text',
    ['error', 'keep'],
  ),
  indent: flag(
    '--indent <spaces|tab>',
    'one level of indentation (default: 4 in psd1, 2 in JSON and YAML)',
    parsers.indentation,
  ),
  newline: flag('--newline <lf|crlf>', 'the line end (default: lf)', parsers.lineEnd),
  expandDepth: flag(
    '--expand-depth <levels>',
    'the levels to spread over lines; 0 is one line, -1 has no spaces (default: all)',
    wholeNumber(-1),
  ),
  expandSingleton: flag('--expand-singleton', 'also spread a collection of one value over lines'),
  explicit: flag('--explicit', 'put a cast before every value'),
  fullTypeName: flag('--full-type-name', 'write [System.Int32] for [int]'),
  highFidelity: flag(
    '--high-fidelity',
    'show the properties of dates, versions and CLIXML objects',
  ),
  quoteKeys: flag('--quote-keys <when>', 'which keys get quotes', [
    'as-needed',
    'consistent',
    'always',
  ]),
  align: flag('--align', 'line up the = signs'),
  sortKeys: flag('--sort-keys', 'sort the keys'),
  ascii: flag(
    '--ascii',
    'write only ASCII, with escapes for other characters (default: on for JSON in a pipe on Windows)',
  ),
  delimiter: flag(
    '--delimiter <character|tab>',
    'what separates CSV cells (default: detected in input, a comma in output)',
    parsers.delimiter,
  ),
  header: flag(
    '--header <names>',
    'the columns of CSV that has no header, such as Name,Size',
    parsers.columnNames,
  ),
  joinLists: flag(
    '--join-lists <separator>',
    'write a list as one CSV cell, with this between its items',
    parsers.separator,
  ),
  flatten: flag('--flatten', 'spread maps and lists over CSV columns, such as Owner.Name'),
  escapeFormulas: flag(
    '--no-escape-formulas',
    'write CSV cells that start with = + - or @ as they are',
  ),
  stream: flag(
    '--stream <name>',
    'the records to take from a #< CLIXML capture; by default its output, or all if it has none',
    ['output', 'error', 'warning', 'verbose', 'debug', 'information', 'progress', 'text', 'all'],
  ),
  dateOrder: flag(
    '--date-order <order>',
    'whether 01/02/2030 in objects-xml has its month or its day first (default: detected, or mdy)',
    ['mdy', 'dmy'],
  ),
  windowsDates: flag(
    '--windows-dates',
    'read the "\\/Date(1700000000000)\\/" of Windows PowerShell\'s JSON as a date',
  ),
  select: flag(
    '--select <names>',
    'the properties to keep of each record: names, wildcards and paths, with commas between; repeatable',
    parsers.addPaths,
  ),
  cycles: flag('--cycles <action>', 'what to do with a circular reference (default: error)', [
    'error',
    'omit',
  ]),
  secrets: flag('--secrets <action>', 'what to do with a SecureString (default: error)', [
    'error',
    'redact',
  ]),
  asList: flag('--as-list', 'always give a list, even for one result or none'),
} satisfies Partial<Record<keyof Flags, () => Option>>;

type FlagName = keyof typeof DEFINITIONS;

export const READING_FLAGS: readonly FlagName[] = ['encoding', 'maxDepth', 'maxSize'];

/** The options of the formats whose flag has another name. */
const RENAMED: Readonly<Record<string, FlagName>> = { variables: 'var', version: 'psVersion' };

/** The flags for these options of the formats, each once. Not every option has one. */
function flagsFor(options: readonly string[]): FlagName[] {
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

/** The flags that pick from the data, or make it fit for the output. */
export function addReshapeFlags(command: Command): void {
  addFlags(command, ['select', 'cycles', 'secrets', 'asList'], 'Data:');
}

/** The flags of a command that writes any format. */
export function addOutputFlags(command: Command): void {
  addFlags(command, ['to', ...FORMAT_OUTPUT_FLAGS, 'ascii'], 'Output:');
  command.addOption(
    new Option('--no-ascii', 'write UTF-8, even for JSON in a pipe on Windows').helpGroup(
      'Output:',
    ),
  );
}

/** A flag that belongs to another format must not seem to have worked. */
export function warnOfUnusedFlags(
  flags: Flags,
  from: FormatName | undefined,
  to: FormatName,
  reporter: Reporter,
): void {
  if (from === undefined) return;
  const used = flagsFor([...formats[from].readOptions, ...formats[to].writeOptions]);
  for (const name of [...FORMAT_INPUT_FLAGS, ...FORMAT_OUTPUT_FLAGS]) {
    // A --no- flag is true when it is not given.
    const isGiven = name === 'escapeFormulas' ? flags[name] === false : flags[name] !== undefined;
    if (isGiven && !used.includes(name)) {
      reporter.warn(`${DEFINITIONS[name]().long ?? name} has no effect from ${from} to ${to}.`);
    }
  }
}
