import { openSession } from '@psdata/run';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { requirePowerShell } from '../../src/powershell.js';

/** A folder and a session in it, which last as long as the test file. */
export async function setUp(env = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'psdata-run-')));
  const options = { executable: requirePowerShell().command, cwd, env };
  const session = await openSession(options);
  afterAll(async () => {
    await session.close();
    rmSync(cwd, { recursive: true });
  });
  return {
    options,
    session,
    outputOf: async (script, more = {}) => (await session.run(script, more)).output,
    write: (name, text) => {
      writeFileSync(join(cwd, name), text);
      return join(cwd, name);
    },
  };
}

/** The error of a call that must fail. */
export const failureOf = (call) =>
  call.then(
    () => Promise.reject(new Error('The call succeeded.')),
    (error) => error,
  );

/** A zombie has ended, and only waits for a parent to notice. */
export function isRunning(pid) {
  const listing = execFileSync('ps', ['-A', '-o', 'pid=,stat='], { encoding: 'utf8' });
  return new RegExp(`^ *${pid} +[^Z ]`, 'm').test(listing);
}

/** Writes the ids of a child and of a program whose parent is gone. Both would run for ten minutes. */
export const START_CHILDREN = `
  (Start-Process sleep 600 -PassThru).Id
  [int] (sh -c 'sleep 600 >/dev/null 2>&1 & echo $!')
`;
