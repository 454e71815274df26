// `node scripts/windows/wine.js PATH/TO/node.exe` runs the tests of this folder under Wine, with that
// Node for Windows. Build first. On Windows itself, give the test files to `node --test`.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** Only a guard against hangs. */
const TIMEOUT = 600_000;

const [nodeExe, ...nodeOptions] = process.argv.slice(2);
if (nodeExe === undefined || !existsSync(nodeExe)) {
  console.error('Usage: node scripts/windows/wine.js PATH/TO/node.exe [OPTIONS OF node --test]');
  process.exit(2);
}
if (spawnSync('wine', ['--version']).status !== 0) {
  console.error('Wine is not on PATH. On Debian, install the packages wine and wine64.');
  process.exit(2);
}

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(signal, () => interruption.abort());

const home = mkdtempSync(join(tmpdir(), 'psdata-wine-'));
const env = {
  PATH: process.env.PATH,
  HOME: home,
  TMPDIR: home,
  WINEPREFIX: join(home, 'prefix'),
  WINEDEBUG: '-all',
  // Wine would offer to download .NET and a browser, and would write menu entries.
  WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
  // The encoding of file names.
  LC_ALL: 'C.UTF-8',
};

/** Node for Windows cannot use a pipe of Linux, so it inherits none. */
async function wine(...args) {
  const child = spawn('wine', args, {
    env,
    cwd: import.meta.dirname,
    stdio: 'ignore',
    timeout: TIMEOUT,
    signal: interruption.signal,
  });
  const [exitCode, signal] = await once(child, 'exit');
  if (exitCode !== 0) throw new Error(`${args[0]} ended with ${exitCode ?? signal} under Wine.`);
}

async function runTests() {
  const report = join(home, 'report.txt');
  const read = () => (existsSync(report) ? readFileSync(report, 'utf8') : '');
  // Node refuses to start on the older Windows that Wine claims to be.
  await wine('winecfg', '-v', 'win10');
  await wine(
    resolve(nodeExe),
    '--test',
    '--test-reporter=spec',
    // Wine's drive Z: is the root of Linux.
    `--test-reporter-destination=Z:${report}`,
    ...nodeOptions,
    ...readdirSync(import.meta.dirname).filter((name) => name.endsWith('.test.js')),
  ).finally(() => process.stdout.write(read()));
  if (!/^ℹ pass [1-9]/m.test(read())) throw new Error('No test ran.');
}

try {
  await runTests();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  // These end the processes of this prefix alone, and wait for them.
  for (const option of ['--kill', '--wait']) spawnSync('wineserver', [option], { env });
  rmSync(home, { recursive: true, force: true });
}
