import {
  check,
  checkRules,
  fix,
  detectFileKind,
  type CheckOptions,
  type Diagnostic,
} from '@psdata/lint';
import { readSchema } from '@psdata/lint/node';
import { Option } from 'commander';
import { fileArgument } from '../completion/suggestions.js';
import { PATHS_HELP } from '../files/find-files.js';
import { inputName, readInputFile, type InputFile } from '../files/input-file.js';
import { findProjectFiles, isOnDisk, type ProjectFile } from '../files/project-settings.js';
import { changeInPlace } from '../files/save.js';
import { addFlags, READING_FLAGS } from '../flags/definitions.js';
import type { Flags } from '../flags/flags.js';
import { choiceOption, ruleCodes } from '../flags/parsers.js';
import { annotationOf } from '../reporters/github.js';
import { sarifOf } from '../reporters/sarif.js';
import { counted, summaryOf } from '../reporters/summary.js';
import { Failure, UsageError } from '../terminal/failures.js';
import { wordMessage } from '../terminal/hints.js';
import { jsonReport } from '../terminal/json-report.js';
import { addExamples, type Context, type Define } from './context.js';

interface CheckFlags extends Flags {
  readonly reporter?: 'text' | 'json' | 'github' | 'sarif';
  readonly manifest?: boolean;
  readonly publish?: boolean;
  readonly schema?: string;
  readonly fix?: boolean;
  readonly ignore?: readonly string[];
}

interface Checked {
  readonly findings: Diagnostic[];
  /** The file's content, after any fixes. */
  readonly bytes: Uint8Array;
}

/** A flag wins over the settings. */
function optionsFor({ file, settings }: ProjectFile, given: CheckOptions): CheckOptions {
  const { rules, ...ofFile } = settings.checkOptions();
  return { ...(isOnDisk(file) && ofFile), ...given, rules: { ...rules, ...given.rules } };
}

async function checkFile(
  { io, reporter, progress }: Context,
  file: string | undefined,
  flags: CheckFlags,
  options: CheckOptions,
): Promise<Checked> {
  const name = inputName(file);
  const run = ({ bytes }: InputFile): Checked & { fixed: number } => {
    progress.working(name, bytes.length);
    const { output, fixed, diagnostics } = flags.fix
      ? fix(bytes, { ...options, onWarning: reporter.warningsFor(name) })
      : { output: bytes, fixed: 0, diagnostics: check(bytes, options) };
    const findings = diagnostics.map((finding) => ({
      ...finding,
      file: name,
      message: wordMessage(finding, reporter.flags),
      // The parts of the message are worded for the library, so --json leaves them out.
      problem: undefined,
      hints: undefined,
    }));
    return { bytes: output, fixed, findings };
  };
  if (flags.fix && isOnDisk(file)) {
    const result = changeInPlace(file, flags, run);
    const message = `Fixed ${counted(result.fixed, 'finding')}.`;
    if (result.fixed) reporter.print(io.stderr, { severity: 'notice', message, file });
    return result;
  }
  const result = run(await readInputFile(io, file, flags));
  if (flags.fix) io.stdout.write(result.bytes);
  return result;
}

async function checkAll(context: Context, paths: string[], flags: CheckFlags): Promise<void> {
  const { io, reporter } = context;
  const {
    reporter: style = 'text',
    schema,
    ignore = [],
    manifest,
    publish,
    encoding,
    maxDepth,
    maxSize,
  } = flags;
  if (style === 'github') reporter.layout = annotationOf;
  // What is published is often a build's output, which the settings ignore.
  const files = findProjectFiles(paths, reporter, publish ? 'named' : undefined);
  // The fixed text takes the place of the findings on standard output.
  const isFilter = flags.fix && !files.every(({ file }) => isOnDisk(file));
  if (isFilter && files.length > 1)
    throw new UsageError('With --fix, standard input must be the only file.');
  const output = isFilter ? io.stderr : io.stdout;
  const isForPerson = style === 'text' && output.isTerminal;
  const given = {
    ...{ manifest, publish, encoding, maxDepth, maxSize, frames: isForPerson },
    ...(schema !== undefined && { schema: readSchema(schema) }),
    rules: Object.fromEntries(ignore.map((code) => [code, 'off'])),
  };

  const checked: Diagnostic[][] = [];
  let lacksManifest = publish;
  for (const one of context.progress.counting(files)) {
    try {
      const options = optionsFor(one, given);
      const { findings, bytes } = await checkFile(context, one.file, flags, options);
      checked.push(findings);
      lacksManifest &&= detectFileKind(bytes, options) !== 'manifest';
      if (style === 'text' || style === 'github')
        for (const finding of findings) reporter.print(output, finding);
    } catch (error) {
      reporter.error(error, inputName(one.file));
    }
  }
  if (lacksManifest && !reporter.exitCode)
    reporter.error(
      new Failure(
        'There is no module manifest to publish. Name its folder, or add --manifest if a file is one.',
      ),
    );

  const all = checked.flat();
  if (style === 'json') output.write(jsonReport(io, all));
  if (style === 'sarif') output.write(jsonReport(io, sarifOf(all, !reporter.exitCode)));
  if (isForPerson && checked.length)
    output.write(`${summaryOf(all, checked.length, !flags.fix)}\n`);
  if (all.some(({ severity }) => severity === 'error')) reporter.fail();
}

export const define: Define = (command, context) => {
  command
    .description('find mistakes in .psd1 files and module manifests')
    .addArgument(fileArgument('[path...]', PATHS_HELP))
    .option('--publish', "also find what stops a module's release")
    .option('--schema <file>', 'a JSON Schema that each file must fit')
    .option('--fix', 'apply the safe fixes, in place')
    .option(
      '--ignore <code>',
      'turn a rule off; repeatable',
      ruleCodes(checkRules.map(({ code }) => code)),
    )
    .addOption(
      choiceOption('--reporter <name>', 'how to print the findings, by default as text', [
        'text',
        'json',
        'github',
        'sarif',
      ]),
    )
    .addOption(
      new Option('--json', 'print the findings as one JSON array').implies({ reporter: 'json' }),
    )
    .option(
      '--manifest',
      'apply the rules for module manifests (default: if a file looks like one)',
    )
    .option('--no-manifest', 'never apply the rules for module manifests')
    .action((paths: string[], flags: CheckFlags) => checkAll(context, paths, flags));
  addFlags(command, READING_FLAGS, 'Input:');
  addExamples(command, [
    'psdata check --fix .',
    'psdata check --publish --reporter github Kiln',
    'psdata check --schema settings.schema.json settings.psd1',
  ]);
};
