// What Tab must do in every shell.
import { Argument, Option } from 'commander';
import { readdirSync } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { define as completion } from '../src/commands/completion.js';
import { runProgram } from '../src/program.js';
import { run, writeFiles } from './run.js';

/** Lines follow `psdata `, and have a tab character where the cursor is when Tab is pressed. */
export interface Shell {
  readonly name: string;
  /** The arguments that each line has after Tab. */
  complete(script: string, lines: string[]): string[][] | Promise<string[][]>;
  /** What Tab shows for each line, which is not run. */
  list(script: string, lines: string[]): string[] | Promise<string[]>;
  readonly showsDescriptions: boolean;
}

const FILES = {
  'Kiln.psd1': '',
  'glaze list.json': '',
  'shelf/top.psd1': '',
  // Named like a command and a choice, which must not become folders.
  'convert/a': '',
  'yaml/a': '',
};

/** Each line has one completion, or none and stays as it is. A bar separates the arguments. */
export const CASES = [
  ['conv\t', 'convert'],
  ['Kil\t', 'Kil'],
  ['--vers\t', '--version'],
  ['help ins\t', 'help|inspect'],
  ['completion z\t', 'completion|zsh'],
  ['completion zsh Kil\t', 'completion|zsh|Kil'],
  ['nothing Kil\t', 'nothing|Kil'],

  ['check --pub\t', 'check|--publish'],
  ['check --no-man\t', 'check|--no-manifest'],
  ['check Kiln.psd1 --he\t', 'check|Kiln.psd1|--help'],
  ['convert --pub\t', 'convert|--pub'],
  ['module --ser\t', 'module|--ser'],

  ['convert --to y\t', 'convert|--to|yaml'],
  ['convert --to=y\t', 'convert|--to=yaml'],
  ["convert --to 'y\t", 'convert|--to|yaml'],
  ['convert --to y\t Kiln.psd1', 'convert|--to|yaml|Kiln.psd1'],
  ['convert --dialect \t', 'convert|--dialect|metadata'],
  ['convert --dialect=\t', 'convert|--dialect=metadata'],
  ['convert --ps-version 5\t', 'convert|--ps-version|5.1'],
  ['convert --newline c\t', 'convert|--newline|crlf'],
  ['format --indent k\t', 'format|--indent|keep'],
  ['check --ignore MISSING_B\t', 'check|--ignore|MISSING_BOM'],
  ['convert --to Kil\t', 'convert|--to|Kil'],
  ['convert --max-depth Kil\t', 'convert|--max-depth|Kil'],
  ['convert --max-depth=Kil\t', 'convert|--max-depth=Kil'],

  ['bump Kiln.psd1 mi\t', 'bump|Kiln.psd1|minor'],
  ["bump 'glaze list.json' mi\t", 'bump|glaze list.json|minor'],
  ['bump --dry-run Kiln.psd1 mi\t', 'bump|--dry-run|Kiln.psd1|minor'],
  ['bump --max-depth 3 Kiln.psd1 mi\t', 'bump|--max-depth|3|Kiln.psd1|minor'],
  ['bump --var env:CI=true Kiln.psd1 mi\t', 'bump|--var|env:CI=true|Kiln.psd1|minor'],
  ['bump --var=a= Kiln.psd1 mi\t', 'bump|--var=a=|Kiln.psd1|minor'],
  ['bump - mi\t', 'bump|-|minor'],
  ['bump mi\t', 'bump|mi'],

  ['convert Kil\t', 'convert|Kiln.psd1'],
  ['convert gla\t', 'convert|glaze list.json'],
  ["convert 'glaze l\t", 'convert|glaze list.json'],
  ['convert she\t', 'convert|shelf'],
  ['convert shelf/t\t', 'convert|shelf/top.psd1'],
  ['convert -o gla\t', 'convert|-o|glaze list.json'],
  ['convert --output=gla\t', 'convert|--output=glaze list.json'],
  ['check a b Kil\t', 'check|a|b|Kiln.psd1'],
  ['merge a Kil\t', 'merge|a|Kiln.psd1'],
  ['diff a Kil\t', 'diff|a|Kiln.psd1'],
  ['diff a b Kil\t', 'diff|a|b|Kil'],
  ['get Kiln.psd1 Kil\t', 'get|Kiln.psd1|Kil'],
  ['key Kil\t', 'key|Kil'],
  ['key "it\'s"\t', "key|it's"],
  ['get Kiln.psd1 \t', 'get|Kiln.psd1'],

  ['check -- --pub\t', 'check|--|--pub'],
  ['convert -- --to y\t', 'convert|--|--to|y'],
  ['bump -- --max-depth mi\t', 'bump|--|--max-depth|minor'],
];

const AWKWARD = `it's "so" [a]: \\b\\ $HOME $(mkdir ran) \`mkdir ran\` 5% !x`;
const AWKWARD_CHOICE = `a:b 'c' $(mkdir ran)`;

/** The script of a program that has other commands than psdata. */
export async function awkwardScript(shell: string) {
  let script = '';
  const stdout = { isTerminal: false, columns: undefined, write: (text) => void (script += text) };
  const stdin = { isTerminal: false, chunks: () => Readable.from([]) };
  const cone = (command) =>
    command
      .description(AWKWARD)
      .option('--hot', AWKWARD)
      .option('--how', 'it’s 900 °C')
      .addOption(new Option('--pick <a:b>').choices([AWKWARD_CHOICE]))
      .addArgument(new Argument('<size>').choices(['large']));
  const io = { stdin, stdout, stderr: stdout, env: {}, isWindows: false };
  await runProgram({ cone, completion }, ['completion', shell], io);
  return script;
}

export async function scriptOf(shell: string) {
  return (await run(['completion', shell])).stdout;
}

export async function expectCases(shell: Shell, cases: string[][]) {
  writeFiles(FILES);
  const lines = cases.map(([line = '']) => line);
  const completed = await shell.complete(await scriptOf(shell.name), lines);
  // Shells differ in whether a folder ends in a slash.
  const seen = completed.map((args, index) => [lines[index], args.join('|').replace(/\/$/, '')]);
  expect(seen).toEqual(cases);
}

export function testCompletion(shell: Shell) {
  test('Tab completes commands, flags, choices and files', () => expectCases(shell, CASES));

  test('a new command is completed, and its text stays text', async () => {
    const script = await awkwardScript(shell.name);
    expect(await shell.complete(script, ['cone l\t', 'cone --pick a\t'])).toEqual([
      ['cone', 'large'],
      ['cone', '--pick', AWKWARD_CHOICE],
    ]);
    const [commands, flags] = await shell.list(script, ['co\t', 'cone --ho\t']);
    expect(commands).toContain(shell.showsDescriptions ? AWKWARD : 'cone');
    expect(flags).toContain(shell.showsDescriptions ? AWKWARD : '--hot');
    expect(readdirSync('.')).not.toContain('ran');
  });

  test('nothing on the line is run', async () => {
    const lines = ['$(mkdir ran)', '"$(mkdir ran)"', '`mkdir ran`', 'a[$(mkdir ran)]'].flatMap(
      (code) => [
        `${code} \t`,
        `convert ${code}/\t`,
        `convert --output=${code}/\t`,
        `convert --to ${code}\t`,
        `bump --${code} ${code} \t`,
      ],
    );
    await shell.list(await scriptOf(shell.name), lines);
    expect(readdirSync('.')).not.toContain('ran');
  });
}
