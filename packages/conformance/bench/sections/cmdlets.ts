import { join } from 'node:path';
import type { Input } from '../children/read-file.js';
import { inChild, PACKAGE, SCRATCH } from '../harness/children.js';
import { atLeast, ratio, type Figure } from '../harness/figures.js';
import { powerShellFor } from '../harness/powershell.js';
import { MANIFEST } from '../workloads/manifest.js';
import { RECORDS } from '../workloads/records.js';
import { recordFiles, times } from './records.js';

const SCRIPT = join(PACKAGE, 'bench/children/cmdlets.ps1');

type CmdletTimes = Record<Input | 'write', number>;

function timeCmdlets(section: 'dataFile' | 'clixml', records: string): CmdletTimes | undefined {
  const powerShell = powerShellFor(`the ${section} figures`);
  if (!powerShell) return undefined;
  const answer = powerShell('-File', SCRIPT, section, records, String(RECORDS), MANIFEST, SCRATCH);
  return JSON.parse(answer) as CmdletTimes;
}

const timeReading = (input: Input, file: string): number =>
  inChild('read-file', input, file) as number;

export function* dataFile(): Iterable<Figure> {
  const { psd1 } = recordFiles(RECORDS);
  const theirs = timeCmdlets('dataFile', psd1);
  if (!theirs) return;
  const name = 'Import-PowerShellDataFile / `readDataFile`';
  yield {
    ...ratio(`${name}, records`, [theirs.records, timeReading('records', psd1)], atLeast(10)),
    results: { read: { powerShell: { ms: theirs.records } } },
  };
  yield ratio(
    `${name}, manifest`,
    [theirs.manifest, timeReading('manifest', MANIFEST)],
    atLeast(10),
  );
  yield {
    ...ratio('ConvertTo-Json / `stringify`', [theirs.write, times('stringify', RECORDS).ours]),
    results: { write: { powerShell: { ms: theirs.write } } },
  };
}

const EXPORTS = [
  ['list', 'clixmlList', 'records in one list'],
  ['objects', 'clixmlObjects', 'records as objects'],
] as const;

export function* clixml(): Iterable<Figure> {
  const theirs = timeCmdlets('clixml', recordFiles(RECORDS).psd1);
  if (!theirs) return;
  for (const [input, task, shape] of EXPORTS) {
    const ours = timeReading(input, join(SCRATCH, `${input}.xml`));
    yield {
      ...ratio(`Import-Clixml / CLIXML \`parse\`, ${shape}`, [theirs[input], ours], atLeast(2)),
      results: { [task]: { psdata: { ms: ours }, powerShell: { ms: theirs[input] } } },
    };
  }
}
