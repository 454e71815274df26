import { ps } from '@psdata/writer';
import { join } from 'node:path';
import { useBundle } from '../../../../apps/cli/test/bundle.js';
import { judge, type Answer } from '../../src/judge.js';

/** How Windows PowerShell is set up in an English console. */
const WINDOWS_SETTINGS = `
[Console]::OutputEncoding = [Text.Encoding]::GetEncoding(437)
$global:OutputEncoding = [Text.Encoding]::ASCII
$global:PSNativeCommandArgumentPassing = 'Legacy'`;

/** Builds the command, and gives a way to run scripts with its module under `WINDOWS_SETTINGS`. */
export function useModule() {
  const { bin } = useBundle();
  const manifest = join(bin, '../PSData/PSData.psd1');
  const start = ps`$node, $psdata, $manifest = ${[process.execPath, bin, manifest]}
    Set-Location (New-Item -ItemType Directory (New-Guid))
    Import-Module $manifest`;
  const run = (scripts: readonly string[], args: string[] = []): Promise<Answer[]> =>
    judge(
      scripts.map((script) => ({
        ask: 'script',
        text: [WINDOWS_SETTINGS, start, script].join('\n'),
        args,
      })),
      // Away from UTC, a date that passes through local time shows.
      { env: { TZ: 'Asia/Kathmandu' } },
    );
  return { bin, manifest, run };
}
