import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect } from 'vitest';
import { scratchFolder } from './scratch.js';

const BUILD_SCRIPT = new URL('../../../../apps/cli/scripts/build.js', import.meta.url);

// Built anew, so that a stale `dist` cannot pass.
const built = scratchFolder();
beforeAll(() => void execFileSync(process.execPath, [fileURLToPath(BUILD_SCRIPT), built]));

/** Runs the built command. A string of arguments is split at its spaces. */
export async function psdata(args: string | string[], input: string | Uint8Array = '') {
  const words = typeof args === 'string' ? args.split(' ') : args;
  const child = spawn(process.execPath, [join(built, 'psdata.js'), ...words], {
    cwd: built,
    // Other variables could colour the output or slow Node's start.
    env: { PATH: process.env.PATH },
  });
  // The command may end without reading its input.
  child.stdin.on('error', () => undefined).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}

/** What a run that succeeds with this output matches. */
export const printed = (stdout: unknown) => ({ status: 0, stdout });

/** What a run that ends on a fault in the data matches. */
export const failedWith = (code: string) => ({
  status: 1,
  stderr: expect.stringContaining(`[${code}]`),
});
