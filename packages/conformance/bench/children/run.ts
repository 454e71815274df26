// Times @psdata/run. Arguments: what to measure, then the command that starts PowerShell.
import { openSession, ps, run, type Session } from '@psdata/run';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { median } from '../harness/timing.js';

export interface Times {
  readonly bare: number;
  readonly cold: number;
  readonly warm: number;
}

/** Megabytes in use after the first 2,000 calls, and after 10,000 more. */
export type Memory = Record<'node' | 'powerShell', [before: number, after: number]>;

const [what, program = '', ...args] = process.argv.slice(2);
const executable = [program, ...args];

async function time(count: number, task: (index: number) => unknown): Promise<number[]> {
  const samples = [];
  for (let index = 0; index < count; index++) {
    const start = performance.now();
    await task(index);
    samples.push(performance.now() - start);
  }
  return samples;
}

let calls = 0;
/** Each script is new, so that PowerShell cannot reuse one that it has compiled. */
async function call(session: Session): Promise<void> {
  assert.deepEqual((await session.run(ps`${{ Id: ++calls }}`)).output, [{ Id: calls }]);
}

async function times(): Promise<Times> {
  const startBare = (): void =>
    assert.equal(
      String(execFileSync(program, [...args, '-NoProfile', '-Command', '1'])).trim(),
      '1',
    );
  const startCold = async (): Promise<void> =>
    assert.deepEqual((await run('1', { executable })).output, [1]);
  const [bare, cold]: [number[], number[]] = [[], []];
  for (let turn = 0; turn < 5; turn++) {
    // PowerShell compiles ahead what its last start needed, so the first of each turn is not counted.
    bare.push(...(await time(3, startBare)).slice(1));
    cold.push(...(await time(3, startCold)).slice(1));
  }
  await using session = await openSession({ executable });
  const warm = (await time(2000, () => call(session))).slice(1000);
  return { bare: median(bare), cold: median(cold), warm: median(warm) };
}

async function memory(): Promise<Memory> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  await using session = await openSession({ executable });
  async function after(count: number): Promise<[node: number, powerShell: number]> {
    for (let index = 0; index < count; index++) await call(session);
    // PowerShell keeps up to 1,024 compiled scripts, and then drops them all. Its low point is what counts.
    let least = Infinity;
    for (let index = 0; index < 1024; index++) {
      await call(session);
      if (index % 64) continue;
      const [bytes = NaN] = (await session.run<number>('[GC]::GetTotalMemory($true)')).output;
      least = Math.min(least, bytes);
    }
    collect();
    return [process.memoryUsage().heapUsed / 1e6, least / 1e6];
  }
  const first = await after(976);
  const last = await after(8976);
  return { node: [first[0], last[0]], powerShell: [first[1], last[1]] };
}

console.log(JSON.stringify(await (what === 'times' ? times() : memory())));
