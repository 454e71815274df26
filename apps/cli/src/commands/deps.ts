import { listDependencies, setDependency, type Dependency } from '@psdata/manifest';
import { decodeText, LineMap, type Position } from '@psdata/text';
import { InvalidArgumentError, Option } from 'commander';
import { fileArgument } from '../completion/suggestions.js';
import { findFiles, type FileKind } from '../files/find-files.js';
import { inputName, readInputFile } from '../files/input-file.js';
import { addFlags, READING_FLAGS } from '../flags/definitions.js';
import { inputOptions } from '../flags/flags.js';
import { UsageError } from '../terminal/failures.js';
import { jsonReport } from '../terminal/json-report.js';
import { addExamples, type Context, type Define } from './context.js';
import { changeFile, changeOf, type EditFlags } from './edit-file.js';

type Setting = readonly [name: string, version: string];

interface DepsFlags extends EditFlags {
  readonly json?: boolean;
  readonly set?: readonly Setting[];
}

interface Found extends Dependency, Position {
  readonly file: string;
}

/** Most JSON has nothing to do with PowerShell, so it must be named for the job. */
const SEARCHED: FileKind = {
  plural: 'manifests, scripts or requirement files',
  hasName: (name) => /(\.ps[dm]?1|(RequiredResource\w*|\.requires)\.json)$/i.test(name),
};

function addSetting(text: string, earlier: readonly Setting[] = []): Setting[] {
  const [, name, version] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (name && version) return [...earlier, [name, version]];
  throw new InvalidArgumentError('Give NAME=VERSION, such as Pester=5.7.1.');
}

async function dependenciesOf(
  { io, reporter }: Context,
  file: string | undefined,
  flags: DepsFlags,
): Promise<Found[]> {
  const { name, path, bytes } = await readInputFile(io, file, flags);
  // No $PSScriptRoot, so that no path of this machine gets into a name.
  const options = { ...inputOptions(flags, undefined, reporter.warningsFor(name)), file: path };
  const dependencies = listDependencies(bytes, options);
  if (dependencies.length === 0) return [];
  const lines = new LineMap(decodeText(bytes, { encoding: flags.encoding }).text);
  return dependencies.map((found) => ({
    file: name,
    ...lines.positionAt(found.range.start),
    ...found,
  }));
}

function describe(found: Found): string {
  const { file, line, column, name, type, requiredVersion, minimumVersion, maximumVersion } = found;
  const words = [
    name,
    requiredVersion,
    minimumVersion && `${found.excludesMinimum ? '>' : '>='}${minimumVersion}`,
    maximumVersion && `${found.excludesMaximum ? '<' : '<='}${maximumVersion}`,
    type && `(${type})`,
    found.isExternal && '(external)',
  ];
  // A name in quotes may hold a line end, or codes that a terminal obeys.
  const text = words
    .filter(Boolean)
    .join(' ')
    .replace(/\p{Cc}/gu, '\uFFFD');
  return `${file}:${line}:${column}: ${text}\n`;
}

async function list(context: Context, paths: readonly string[], flags: DepsFlags): Promise<void> {
  const { io, reporter } = context;
  if (flags.dryRun) throw new UsageError('--dry-run goes with --set.');
  const lists: Found[][] = [];
  for (const file of findFiles(paths, reporter, SEARCHED)) {
    await dependenciesOf(context, file, flags).then(
      (found) => lists.push(found),
      (error: unknown) => reporter.error(error, inputName(file)),
    );
  }
  const all = lists.flat();
  io.stdout.write(flags.json ? jsonReport(io, all) : all.map(describe).join(''));
}

async function set(
  context: Context,
  paths: readonly string[],
  settings: readonly Setting[],
  flags: DepsFlags,
): Promise<void> {
  const [file] = paths;
  if (file === undefined || paths.length > 1)
    throw new UsageError("--set changes one file. Name it, or its module's folder.");
  await changeFile(context, file, flags, (input, given) => {
    const warned = new Set<string>();
    const onWarning: typeof given.onWarning = (warning) => {
      if (!warned.has(warning.message)) given.onWarning(warning);
      warned.add(warning.message);
    };
    const options = { ...given, variables: flags.var, onWarning };
    const bytes = settings.reduce(
      (last, [name, version]) => setDependency(last, name, version, options),
      input.bytes,
    );
    return changeOf(bytes, undefined, options);
  });
}

export const define: Define = (command, context) => {
  command
    .summary('list the dependencies of modules and scripts, or change a version')
    .description(
      'Lists the dependencies in module manifests, scripts and the requirement files of PSDepend and PSResourceGet. Nothing is looked up or installed.',
    )
    .addArgument(
      fileArgument(
        '[path...]',
        'files, or folders to search; standard input if it is - or left out',
      ),
    )
    .addOption(new Option('--json', 'print one JSON array').conflicts('set'))
    .option(
      '--set <name=version>',
      "change a version in one file, or in a folder's manifest; repeatable",
      addSetting,
    )
    .option('--dry-run', 'with --set, print the result and leave the file alone')
    .action((paths: string[], flags: DepsFlags) =>
      flags.set ? set(context, paths, flags.set, flags) : list(context, paths, flags),
    );
  addFlags(command, [...READING_FLAGS, 'psVersion', 'var'], 'Input:');
  addExamples(command, [
    'psdata deps .',
    'psdata deps Kiln.psd1 build.ps1 --json',
    'psdata deps Kiln.psd1 --set Pester=5.7.1',
  ]);
};
