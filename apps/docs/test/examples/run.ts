import { strictEqual } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, sep } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Step } from './extract.js';
import { shellWord } from './install.js';

/** A command after its prompt, with the lines that a final backslash or pipe joins to it. */
const COMMAND = /^\$ ((?:.*[\\|]\n)*.*)/gm;

/** A script that prints what a terminal would show. One shell runs it all, so `$?` and `cd` work. */
function transcriptScript(session: string): string {
  const lines = [...session.matchAll(COMMAND)].map(
    ([shown, command]) => `prompt ${shellWord(shown)}\n${command}\n`,
  );
  const prompt = `prompt() { local status=$?; printf '%s\\n' "$1"; return $status; }`;
  return `exec 2>&1\n${prompt}\n${lines.join('')}`;
}

/** A code block cannot show whether its last line is ended. */
const asBlock = (output: string) =>
  output === '' || output.endsWith('\n') ? output : `${output}\n`;

export function needsPowerShell(step: Step): boolean {
  if (step.kind === 'js') return /['"`](pwsh|@psdata\/run)\b/.test(step.source);
  if (step.kind !== 'console') return false;
  return [...step.source.matchAll(COMMAND)].some(([command]) => /\bpwsh\b/.test(command));
}

/** The scratch folder of one page, under a `root` that has been given to `install`. */
export class Scratch {
  readonly folder: string;
  readonly #env: NodeJS.ProcessEnv;

  constructor(root: string) {
    this.folder = mkdtempSync(join(root, 'page-'));
    this.#env = {
      ...process.env,
      PATH: [join(root, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter),
      FORCE_COLOR: undefined,
    };
  }

  /** Rejects if the step does not do what the page shows. */
  async run(step: Step): Promise<void> {
    if (step.kind === 'fault') throw new Error(step.reason);
    if (step.kind === 'file') {
      this.#write(step.name, step.source);
    } else if (step.kind === 'console') {
      const { stdout } = await this.#start('bash', '-c', transcriptScript(step.source));
      strictEqual(asBlock(stdout), step.source, 'The commands print something else.');
    } else {
      const file = this.#write('.example.mjs', step.source);
      const { stdout, stderr, status } = await this.#start(process.execPath, file);
      if (status !== 0) throw new Error(`The example ends with status ${status}.\n${stderr}`);
      strictEqual(asBlock(stdout), step.output, 'The output is not the text block right after it.');
    }
  }

  #write(name: string, content: string): string {
    const path = join(this.folder, name);
    if (!path.startsWith(this.folder + sep))
      throw new Error(`${name} is outside the page's folder.`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  async #start(program: string, ...args: string[]) {
    const child = spawn(program, args, {
      cwd: this.folder,
      env: this.#env,
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: 120_000,
    });
    const [stdout, stderr, [code, signal]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { stdout, stderr, status: code ?? signal };
  }
}
