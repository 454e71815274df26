import { expect, test } from 'vitest';
import { run } from '../../../../apps/cli/test/run.js';
import { untyped } from '../../src/description.js';
import { recorded } from '../../src/recordings.js';

const VALUES = [
  "[ordered]@{ Name = 'Kiln'; Port = 80; None = $null; On = $true; Rate = 1.256; Empty = @() }",
  "[ordered]@{ List = 1..6; Few = 'a', $null; Map = [ordered]@{ a = 1; b = 'x' }; Object = [pscustomobject]@{ a = 1; b = 'x' } }",
  '[ordered]@{ Long = \'word \' * 30; Lines = "a`nb" }',
  "[pscustomobject]@{ Name = 'Kiln'; Port = 80; On = $true; Version = [version]'1.2' }",
  "[pscustomobject]@{ Name = 'Kiln'; Port = 80; On = $true; Cones = 1..6; Glaze = 'Ash' }",
  "[pscustomobject]@{ Name = 'Kiln'; Port = 80; Tag = 'a' }, [pscustomobject]@{ Name = '日本語'; Port = 65535; Tag = $null }",
  "[pscustomobject]@{ A = 'a' * 20; B = 'b' * 50 }",
  "1, 'two', $true",
];

const answers = await recorded(
  'cli-table',
  VALUES.map((value) => ({ ask: 'script', text: `${value} | Out-String -Width 60` })),
);

test.each(VALUES.map((value, index) => [value, untyped(answers[index].value) as string]))(
  '%s is shown as by PowerShell',
  async (stdin, shown) => {
    const args = ['inspect', '--from', 'psd1', '--style', 'table', '--width', '60'];
    // PowerShell pads some lines, and puts blank ones around a table.
    const lines = shown.replace(/ +$/gm, '').replace(/^\n+|\n+$/g, '');
    expect((await run(args, { stdin })).stdout).toBe(`${lines}\n`);
  },
);
