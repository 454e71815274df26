import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startClient } from '../../cli/test/language-client.js';

const BUILD = fileURLToPath(new URL('../scripts/build.js', import.meta.url));

// Outside the checkout, where the extension has no node_modules.
const folder = mkdtempSync(join(tmpdir(), 'psdata-vscode-'));
const shipped = (name: string) => readFileSync(join(folder, 'extension', name), 'utf8');

beforeAll(() => {
  const vsix = join(folder, 'psdata.vsix');
  execFileSync(process.execPath, [BUILD, vsix]);
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(vsix)))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

test('it has its entry point and its notices, and claims no language', () => {
  const { main, contributes } = JSON.parse(shipped('package.json'));
  expect(shipped(main)).toContain('"server.js"');
  expect(contributes?.languages).toBeUndefined();
  expect(shipped('THIRD-PARTY-NOTICES.txt')).toMatch(/^vscode-languageclient \d/m);
  expect(shipped('THIRD-PARTY-NOTICES.txt')).toMatch(/^vscode-languageserver \d/m);
});

test('its server reports a fault, with a link to the page beside it', async () => {
  const client = await startClient(join(folder, 'extension/server.js'));
  const [finding] = (await client.open(join(folder, 'a.psd1'), '@{ 007 = 1 }')).diagnostics;
  expect(finding?.code).toBe('NUMBER_KEY');
  const link = new URL(finding?.codeDescription?.href ?? '');
  const lines = readFileSync(link, 'utf8').split('\n');
  expect(lines[Number(link.hash.slice('#L'.length)) - 1]).toContain('NUMBER_KEY');
});
