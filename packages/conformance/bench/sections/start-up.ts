import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { quoteString } from '@psdata/rules';
import { COMMAND, run, SCRATCH } from '../harness/children.js';
import { atLeast, ratio, type Figure } from '../harness/figures.js';
import { powerShellFor } from '../harness/powershell.js';
import { interleave } from '../harness/timing.js';
import { MANIFEST, MANIFEST_VERSION } from '../workloads/manifest.js';

const expectVersion = (output: string): void => assert.equal(output.trim(), MANIFEST_VERSION);
const get = (): void =>
  expectVersion(run(process.execPath, COMMAND, 'get', MANIFEST, 'ModuleVersion'));

export function* startUp(): Iterable<Figure> {
  // CommonJS, which Node starts sooner than an ES module.
  const script = join(SCRATCH, 'empty.cjs');
  writeFileSync(script, '');
  const empty = (): string => run(process.execPath, script);
  const node = interleave({ get, empty }, { turns: 41, warmUp: 0, runs: 1 });
  yield ratio('`psdata get` / an empty Node script', [node.get, node.empty]);

  const powerShell = powerShellFor('the start of pwsh');
  if (!powerShell) return;
  const command = `(Import-PowerShellDataFile -LiteralPath ${quoteString(MANIFEST)}).ModuleVersion`;
  const pwsh = (): void => expectVersion(powerShell('-Command', command));
  const both = interleave({ get, pwsh }, { turns: 5, warmUp: 0, runs: 1 });
  yield {
    ...ratio('`pwsh -NoProfile` / `psdata get`', [both.pwsh, both.get], atLeast(5)),
    results: { get: { psdata: { ms: both.get }, powerShell: { ms: both.pwsh } } },
  };
}
