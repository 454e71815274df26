import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { canonical, type Description } from './description.js';
import { REPOSITORY, requirePowerShell } from './powershell.js';

export type Question =
  /** The text's value. Any command outside the data language gives the error `NotData`. */
  | { ask: 'evaluate'; text: string }
  /** As `evaluate`, in a ConstrainedLanguage runspace. */
  | { ask: 'constrained'; text: string }
  /** A list of `[kind, text, value]` for each token, or the first parse error. */
  | { ask: 'tokens'; text: string }
  /**
   * `restricted` evaluates only what passes the language check that manifests get; `dataFile` is
   * Import-PowerShellDataFile. Only these two take a file, so outside text is never simply run.
   */
  | ({ ask: 'restricted' | 'dataFile' } & ({ text: string } | { file: string }))
  /** The output of a script that a test wrote, run in a scratch folder with `args` in `$args`. */
  | { ask: 'script'; text: string; args?: readonly string[] };

/** An error is PowerShell's error id, after `parse: ` if the parser raised it. */
export type Answer = { value: Description; error?: never } | { error: string; value?: never };

export interface JudgeOptions {
  /** Added to PowerShell's environment. `TZ` is UTC unless it is given here. */
  readonly env?: Readonly<Record<string, string>>;
}

const JUDGE = join(REPOSITORY, 'packages/conformance/judge');

const toUtf16 = (text: string): string => Buffer.from(text, 'utf16le').toString('base64');

function encode(question: Question): string {
  const source = 'file' in question ? [question.file, ''] : ['', question.text];
  const args = question.ask === 'script' ? (question.args ?? []) : [];
  return [question.ask, ...source, ...args].map(toUtf16).join('\t');
}

async function assemblyPath(version: string): Promise<string> {
  const hash = createHash('sha256').update(version);
  for (const name of await readdir(JUDGE)) hash.update(await readFile(join(JUDGE, name)));
  const cache = join(REPOSITORY, 'node_modules/.cache/psdata');
  await mkdir(cache, { recursive: true });
  return join(cache, `judge-${hash.digest('hex').slice(0, 16)}.dll`);
}

/** Puts a batch of questions to one real PowerShell process. */
export async function judge(
  questions: readonly Question[],
  { env }: JudgeOptions = {},
): Promise<Answer[]> {
  const { command, version } = requirePowerShell();
  const [program, ...args] = command;
  const folder = await mkdtemp(join(tmpdir(), 'psdata-judge-'));
  try {
    const [input, output] = [join(folder, 'questions.txt'), join(folder, 'answers.jsonl')];
    await writeFile(input, questions.map(encode).join('\n'));
    const script = [join(JUDGE, 'judge.ps1'), await assemblyPath(version), input, output];
    await promisify(execFile)(
      program,
      [...args, '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass', '-File', ...script],
      {
        cwd: folder,
        env: {
          ...process.env,
          TZ: 'UTC',
          LC_ALL: 'C.UTF-8',
          POWERSHELL_TELEMETRY_OPTOUT: '1',
          ...env,
        },
        timeout: 280_000,
      },
    );
    const lines = (await readFile(output, 'utf8')).split(/\r?\n/).filter((line) => line !== '');
    if (lines.length !== questions.length) {
      throw new Error(`PowerShell answered ${lines.length} of ${questions.length} questions.`);
    }
    return lines.map((line) => {
      const answer = JSON.parse(line) as Answer;
      return answer.error === undefined ? { value: canonical(answer.value) } : answer;
    });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
