import { check, type Diagnostic } from '@psdata/editor';
import { resolve } from 'node:path';
import { findFiles, PATHS_HELP } from '../files/find-files.js';
import { inputName, readInputFile } from '../files/input-file.js';
import { addFlags, READING_FLAGS } from '../flags/definitions.js';
import type { Flags } from '../flags/flags.js';
import { wordMessage } from '../terminal/hints.js';
import { addExamples, type Context, type Define } from './context.js';

interface CheckFlags extends Flags {
  readonly json?: boolean;
  readonly manifest?: boolean;
}

async function checkFile(
  { io, reporter }: Context,
  file: string | undefined,
  flags: CheckFlags,
): Promise<Diagnostic[]> {
  try {
    const { name, path, bytes } = await readInputFile(io, file, flags);
    // The folders above a file tell which reader loads it.
    const findings = check(bytes, { ...flags, file: path && resolve(path) });
    return findings.map((finding) => ({
      ...finding,
      file: name,
      message: wordMessage(finding, reporter.flags),
      // The parts of the message are worded for the library, so --json leaves them out.
      problem: undefined,
      hints: undefined,
    }));
  } catch (error) {
    reporter.error(error, inputName(file));
    return [];
  }
}

export const define: Define = (command, context) => {
  command
    .description('report the faults of .psd1 files and module manifests')
    .argument('[path...]', PATHS_HELP)
    .option('--json', 'print the findings as one JSON array')
    .option(
      '--manifest',
      'apply the rules for module manifests (default: if a file looks like one)',
    )
    .option('--no-manifest', 'never apply them')
    .action(async (paths: string[], flags: CheckFlags) => {
      const { io, reporter } = context;
      const all: Diagnostic[] = [];
      for (const file of findFiles(paths, reporter)) {
        for (const finding of await checkFile(context, file, flags)) {
          if (finding.severity === 'error') reporter.fail();
          if (flags.json) all.push(finding);
          else reporter.print(io.stdout, finding);
        }
      }
      if (flags.json) io.stdout.write(`${JSON.stringify(all, null, 2)}\n`);
    });
  addFlags(command, READING_FLAGS, 'Input:');
  addExamples(command, ['psdata check Kiln.psd1', 'psdata check --json src']);
};
