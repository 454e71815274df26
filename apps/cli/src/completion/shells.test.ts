import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import {
  awkwardScript,
  CASES,
  expectCases,
  testCompletion,
  type Shell,
} from '../../test/completion.js';
import { run, useScratchFolder, writeFiles } from '../../test/run.js';

useScratchFolder();

const TYPE_KEYS = fileURLToPath(new URL('../../test/type-keys.zsh', import.meta.url));
const [LEFT, END, ERASE] = ['\x02', '\x05', '\x15'];
const RECORDER = `psdata() { printf '%s\\t' "$@" >> .seen; echo >> .seen; }`;

/** The test for bash needs version 4, where a script can turn off the offer of files. */
function isSkipped(shell: string, probe: string) {
  if (process.env.PSDATA_REQUIRE_SHELLS) return false;
  if (process.platform !== 'win32' && spawnSync(shell, ['-c', probe]).status === 0) return false;
  process.stdout.write(`The test of completion in ${shell} skipped.\n`);
  return true;
}

function start(program: string, args: string[], input = '') {
  const env = { PATH: process.env.PATH, HOME: process.cwd(), TERM: 'vt100', INPUTRC: '/dev/null' };
  const { error, stdout, stderr } = spawnSync(program, args, {
    input,
    env,
    encoding: 'utf8',
    timeout: 120_000,
    // Without a terminal of its own, an interactive bash would take over that of the tests.
    ...{ detached: true },
  });
  if (error) throw error;
  return stdout + stderr;
}

/** `type` enters lines into the shell, and gives what it shows. */
function shellOf(name: string, type: (lines: string[]) => string): Shell {
  const press = (script: string, lines: string[], keys: string) => {
    writeFiles({ '.functions/_psdata': script, '.seen': '' });
    return type(
      lines.map((line) => {
        const [before, after = ''] = line.split('\t');
        return `psdata ${before}${after}${LEFT.repeat(after.length)}${keys}`;
      }),
    );
  };
  return {
    name,
    showsDescriptions: name === 'zsh',
    complete(script, lines) {
      press(script, lines, '\t');
      const seen = readFileSync('.seen', 'utf8').split('\n').slice(0, -1);
      return seen.map((line) => line.split('\t').slice(0, -1));
    },
    list: (script, lines) => press(script, lines, `\t\t${END}${ERASE}`).split('<ready>').slice(1),
  };
}

function bash(setUp = ':') {
  const prompt = `PROMPT_COMMAND='printf "<%s>" ready >&2'`;
  const first = `${RECORDER}; set -u; ${setUp}; eval "$(cat .functions/_psdata)"; ${prompt}`;
  // Bash edits lines that come from a pipe too.
  return shellOf('bash', (lines) =>
    start('bash', ['--norc', '-i'], [first, ...lines, ''].join('\n')),
  );
}

function zsh(load: string) {
  const setUp = [
    RECORDER,
    load,
    'stty columns 200 rows 100; bindkey -e; unsetopt auto_menu',
    // Tab's usual widget expands the word first, for any command. Keys that wait hold back a list.
    "tab() { zle complete-word; zle -R }; zle -N tab; bindkey '^I' tab",
    "zle-line-init() { print -n '<ready>' }; zle -N zle-line-init",
  ];
  return shellOf('zsh', (lines) => {
    writeFiles({ '.set-up': setUp.join('\n') });
    return start('zsh', ['-f', TYPE_KEYS, 'source ./.set-up', ...lines]);
  });
}

const REDIRECTIONS = [
  ['bump < Kiln.psd1 - mi\t', 'bump|-|minor'],
  ['bump 2>/dev/null - mi\t', 'bump|-|minor'],
  ['key a < Kil\t', 'key|a'],
];

describe.skipIf(isSkipped('bash', 'type compopt'))('bash', () => {
  testCompletion(bash());
  test('a redirection is no argument', () => expectCases(bash(), REDIRECTIONS));
  test('words need not break at = and :', () =>
    expectCases(
      bash('COMP_WORDBREAKS=${COMP_WORDBREAKS//[=:]/}'),
      CASES.filter(([line]) => /--(to|var)/.test(line ?? '')),
    ));
});

describe.skipIf(isSkipped('zsh', 'zmodload zsh/zpty'))('zsh', () => {
  const compinit = 'autoload -Uz compinit; compinit -u -D';
  testCompletion(zsh(`${compinit}; source <(cat .functions/_psdata)`));
  test('the first Tab works from a file in fpath', () =>
    expectCases(zsh(`fpath=($PWD/.functions $fpath); ${compinit}`), CASES.slice(0, 4)));
});

test('the script for PowerShell is ASCII', async () => {
  expect(await awkwardScript('powershell')).toMatch(/^[\n -~]+$/);
});

test('another shell is refused', async () => {
  const { code, stdout, stderr } = await run(['completion', 'fish']);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain('Choose from powershell, bash, zsh.');
});
