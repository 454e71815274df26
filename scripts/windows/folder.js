import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { REPOSITORY } from '../workspace.js';

assert.equal(process.platform, 'win32', 'These tests need Windows. On Linux, run wine.js.');

export const COMMAND = join(REPOSITORY, 'apps', 'cli', 'dist', 'psdata.js');

/** TEMP may hold short names, such as RUNNER~1. */
const TEMP = await realpath(tmpdir());

/** What a process printed, and its exit code. */
export async function resultOf(child) {
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  return { status, stdout, stderr };
}

export const success = (stdout = '') => ({ status: 0, stdout, stderr: '' });

/** A user's folder, which lasts as long as one test. Its name has a space, and is not ASCII. */
export class Folder {
  constructor(test, files = {}) {
    this.path = mkdtempSync(join(TEMP, 'psdata Töpfer 窯 '));
    test.after(() => rm(this.path, { recursive: true, maxRetries: 5 }));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.at(name)), { recursive: true });
      writeFileSync(this.at(name), content);
    }
  }

  at(name) {
    return join(this.path, name);
  }

  read(name, encoding = 'utf8') {
    return readFileSync(this.at(name), encoding);
  }

  /** All that is in it, at any depth. */
  list() {
    return readdirSync(this.path, { recursive: true }).sort();
  }

  /** Starts the command in this folder, with no shell. */
  start(args, { env, cwd = this.path } = {}) {
    return spawn(process.execPath, [COMMAND, ...args], { cwd, env: { ...process.env, ...env } });
  }

  psdata(args, { input, ...options } = {}) {
    const child = this.start(args, options);
    // A command that fails need not read to the end.
    child.stdin.on('error', () => undefined).end(input);
    return resultOf(child);
  }

  /** Runs a line in cmd.exe, where `psdata` is a batch file, as npm installs it. */
  cmd(line) {
    writeFileSync(this.at('psdata.cmd'), '@"%PSDATA_NODE%" "%PSDATA_COMMAND%" %*\r\n');
    const env = { ...process.env, PSDATA_NODE: process.execPath, PSDATA_COMMAND: COMMAND };
    const child = spawn(line, { shell: true, cwd: this.path, env });
    child.stdin.end();
    return resultOf(child);
  }
}
