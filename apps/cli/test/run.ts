import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { afterEach, beforeEach } from 'vitest';
import { main } from '../src/main.js';

export { utf16, windowsForms } from '../../../packages/formats/test/windows-forms.js';

interface RunOptions {
  readonly stdin?: string | Uint8Array;
  readonly terminal?: boolean;
  readonly columns?: number | undefined;
  readonly env?: Record<string, string>;
  readonly isWindows?: boolean;
}

/** Runs the command in this process. */
export async function run(
  args: readonly string[],
  { stdin = '', terminal = false, columns, env = {}, isWindows = false }: RunOptions = {},
) {
  const [out, err]: [Buffer[], Buffer[]] = [[], []];
  const output = (chunks: Buffer[]) => ({
    isTerminal: terminal,
    columns,
    write: (data: string | Uint8Array) => void chunks.push(Buffer.from(data)),
  });
  const code = await main(args, {
    stdin: { isTerminal: terminal, chunks: () => Readable.from([Buffer.from(stdin)]) },
    stdout: output(out),
    stderr: output(err),
    env,
    isWindows,
  });
  const bytes = Buffer.concat(out);
  return { code, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() };
}

export function convert(from: string, to: string, stdin: string | Uint8Array, ...flags: string[]) {
  return run(['convert', '--from', from, '--to', to, ...flags], { stdin });
}

/** The output of a conversion that has to succeed. */
export async function converted(...args: Parameters<typeof convert>) {
  const { code, stdout, stderr } = await convert(...args);
  if (code !== 0) throw new Error(stderr);
  return stdout;
}

/** The data of a text as JSON without any white space. */
export async function asJson(from: string, text: string | Uint8Array, ...flags: string[]) {
  return (await converted(from, 'json', text, '--expand-depth', '-1', ...flags)).trimEnd();
}

/** The message of a conversion that has to fail on its data, without printing any. */
export async function refusal(...args: Parameters<typeof convert>) {
  const { code, stdout, stderr } = await convert(...args);
  if (code !== 1 || stdout !== '') throw new Error(`Exit code ${code}: ${stdout}${stderr}`);
  return stderr;
}

/** Gives each test an empty working folder. */
export function useScratchFolder() {
  const home = process.cwd();
  let folder = '';
  beforeEach(() => process.chdir((folder = mkdtempSync(join(tmpdir(), 'psdata-cli-')))));
  afterEach(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
}

export function writeFiles(files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}
