import { openSession, run } from '@psdata/run';
import { spawn } from 'node:child_process';
import { getEventListeners, once } from 'node:events';
import { mkdtempSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { REPOSITORY } from '../../src/powershell.js';
import { failureOf, isRunning, setUp, START_CHILDREN } from './setting.js';

const { options, session, outputOf, write } = await setUp({ KILN: 'north', TZ: undefined });

async function expectEnded(pids, count) {
  expect(pids).toEqual(Array(count).fill(expect.any(Number)));
  await expect.poll(() => pids.filter(isRunning), { timeout: 60_000 }).toEqual([]);
}

test('has the folder and the variables that it was given', async () => {
  const output = await outputOf('$PWD.Path, $env:KILN, $env:TZ, $env:HOME');
  expect(output).toEqual([options.cwd, 'north', null, process.env.HOME]);
  await expect(session.run('1', { cwd: '..' })).rejects.toThrow(
    'Give the option cwd to openSession',
  );
});

test('says why it cannot start in ConstrainedLanguage mode', async () => {
  const file = write(
    'locked.pssc',
    "@{ SchemaVersion = '2.0.0.0'; LanguageMode = 'ConstrainedLanguage' }",
  );
  const executable = [...options.executable, '-ConfigurationFile', file];
  const error = await failureOf(run('1', { executable }));
  expect(error.code).toBe('NOT_STARTED');
  expect(error.message).toContain('language mode');
});

test('keeps its state through throw and exit', async () => {
  await session.run('$cone = 6; function Get-Cone { $cone }; class Kiln { [int] $Cone }');
  await failureOf(session.run('$cone++; throw'));
  await failureOf(session.run('$cone++; exit 2'));
  expect((await session.invoke('Get-Cone')).output).toEqual([8]);
  expect(await outputOf('class Gas : Kiln { }; [Gas]::new()')).toEqual([{ Cone: 0 }]);
});

test('runs concurrent calls in the order they were made', async () => {
  await session.run('$turn = 0');
  const scripts = Array.from({ length: 50 }, (_, at) => `(++$turn); exit ${at % 2}`);
  const { signal } = new AbortController();
  const calls = scripts.map((text) => session.run(text, { reject: false, signal }));
  // Node prints a warning at the eleventh.
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  const results = await Promise.all(calls);
  expect(results).toMatchObject(scripts.map((_, at) => ({ output: [at + 1], exitCode: at % 2 })));
});

describe('stopping', () => {
  test("an abort ends the script and its children, but not the session or an earlier call's", async () => {
    const earlier = await outputOf(`${START_CHILDREN}; Start-Sleep -Milliseconds 100`);
    const controller = new AbortController();
    const pids = [];
    const onOutput = (pid) => pids.push(Number(pid)) === 3 && controller.abort('why');
    const script = `${START_CHILDREN}; sh -c 'echo $$; exec sleep 600'; $reached = 1`;
    const error = await failureOf(session.run(script, { signal: controller.signal, onOutput }));
    expect(error).toMatchObject({ code: 'ABORTED', cause: 'why' });
    await expectEnded(pids, 3);
    expect(earlier.map(isRunning)).toEqual([true, true]);
    expect(await outputOf('$reached')).toEqual([null]);
  });

  test.each(['Start-Sleep 600', 'while ($true) { }', 'while ($true) { 1 }'])(
    'a timeout ends %s, whatever reject says',
    async (script) => {
      const error = await failureOf(session.run(script, { timeout: 100, reject: false }));
      expect(error.code).toBe('TIMEOUT');
      expect(await outputOf('2')).toEqual([2]);
    },
  );

  test('a timeout ends the wait for a callback', async () => {
    const onOutput = () => new Promise(() => undefined);
    expect((await failureOf(session.run('1', { timeout: 200, onOutput }))).code).toBe('TIMEOUT');
  });

  test('a call that is aborted in the queue leaves at once, and never runs', async () => {
    const [first, second] = [new AbortController(), new AbortController()];
    const running = failureOf(session.run('Start-Sleep 600', { signal: first.signal }));
    const waiting = failureOf(session.run('$ran = 1', { signal: second.signal }));
    second.abort();
    expect((await waiting).code).toBe('ABORTED');
    first.abort();
    await running;
    expect(await outputOf('$ran')).toEqual([null]);
  });

  test('a script that cannot be stopped takes its process with it', async () => {
    await using stuck = await openSession({ ...options, timeout: 1000 });
    const { output } = await stuck.run(`$PID; ${START_CHILDREN}`, { timeout: Infinity });
    expect((await failureOf(stuck.run('[Threading.Thread]::Sleep(600000)'))).code).toBe('TIMEOUT');
    await expectEnded(output, 3);
    await expect(stuck.run('1')).rejects.toThrow('an earlier script did not stop');
  });
});

describe('the end of the process', () => {
  test('rejects the pending calls with what it last said', async () => {
    await using doomed = await openSession(options);
    const script = `${START_CHILDREN}; [Console]::Error.WriteLine('Out of clay'); [Environment]::Exit(5)`;
    const errors = await Promise.all([doomed.run(script), doomed.run('1')].map(failureOf));
    const message = 'PowerShell ended with exit code 5.\nOut of clay';
    expect(errors).toMatchObject(Array(2).fill({ code: 'PROCESS_ENDED', message }));
    await expectEnded(errors[0].result.output, 2);
  });

  test('is noticed if it comes between calls', async () => {
    await using doomed = await openSession(options);
    const { output } = await doomed.run('$PID');
    process.kill(output[0], 'SIGKILL');
    await expectEnded(output, 1);
    await expect(doomed.run('1')).rejects.toThrow('PowerShell was ended by SIGKILL.');
  });

  test('comes with close, after the pending calls', async () => {
    const closing = await openSession(options);
    const pending = closing.run(`$PID; ${START_CHILDREN}`);
    await Promise.all([closing.close(), closing.close()]);
    await expectEnded((await pending).output, 3);
    expect((await failureOf(closing.run('1'))).code).toBe('SESSION_CLOSED');
  });

  test('comes with the end of run, and leaves no temporary file', async () => {
    const TMPDIR = mkdtempSync(`${options.cwd}/temp-`);
    const { output } = await run(`$PID; ${START_CHILDREN}`, { ...options, env: { TMPDIR } });
    await expectEnded(output, 3);
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  /** A Node that opens a session, prints the ids of its processes, and never closes it. */
  async function startNode(lastStatement) {
    const code = `import { openSession } from '@psdata/run';
      const session = await openSession(${JSON.stringify(options)});
      const { output } = await session.run(${JSON.stringify(`$PID; ${START_CHILDREN}`)});
      const print = () => console.log(JSON.stringify(output));
      ${lastStatement}`;
    const flags = ['--import=tsx', '--conditions=@psdata/source', '--input-type=module'];
    const node = spawn(process.execPath, [...flags, '-e', code], {
      cwd: `${REPOSITORY}/packages/conformance`,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const exited = once(node, 'exit');
    return { node, exited, pids: JSON.parse(String(await once(node.stdout, 'data'))) };
  }

  test('comes with the end of Node, which an idle session does not delay', async () => {
    const { exited, pids } = await startNode('print()');
    expect(await exited).toEqual([0, null]);
    await expectEnded(pids, 3);
  });

  test('comes when Node is killed in the middle of a script', async () => {
    const busy = "await session.run('1; [Threading.Thread]::Sleep(600000)', { onOutput: print })";
    const { node, pids } = await startNode(busy);
    node.kill('SIGKILL');
    await expectEnded(pids, 3);
  });
});
