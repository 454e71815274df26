import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { useBundle } from '../../test/bundle.js';
import { useScratchFolder, writeFiles } from '../../test/run.js';

const { bin } = useBundle();
useScratchFolder();

const SCRIPT = fileURLToPath(new URL('../../test/neovim.lua', import.meta.url));
const isSkipped =
  !process.env.PSDATA_REQUIRE_NEOVIM && spawnSync('nvim', ['--version']).status !== 0;
if (isSkipped) process.stdout.write('The test in Neovim skipped: no nvim.\n');

test.skipIf(isSkipped)(
  'Neovim marks, fixes, completes and formats a file with CRLF and emoji',
  () => {
    writeFiles({
      'Kiln.psd1': "@{\r\nModuleVersion='1.0'; Copyright='😀é'; Auther='Ada'\r\n}\r\n",
    });
    const home = process.cwd();
    const env = {
      ...process.env,
      NODE: process.execPath,
      PSDATA: bin,
      XDG_CACHE_HOME: home,
      XDG_STATE_HOME: home,
    };
    execFileSync('nvim', ['--headless', '--clean', '-n', 'Kiln.psd1', '-S', SCRIPT], {
      env,
      stdio: 'ignore',
      timeout: 240_000,
    });
    expect(JSON.parse(readFileSync('seen.json', 'utf8'))).toEqual({
      marked: 'Auther',
      hover: expect.stringContaining('Who wrote'),
    });
    expect(readFileSync('Kiln.psd1', 'utf8').split('\r\n')).toEqual([
      '@{',
      "  ModuleVersion = '1.0'",
      "  Copyright = '😀é'",
      "  Author = 'Ada'",
      "  Description = 'Kiln'",
      '}',
      '',
    ]);
  },
);
