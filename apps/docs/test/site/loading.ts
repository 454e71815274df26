import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  button,
  choose,
  editor,
  enter,
  faults,
  open,
  page,
  requests,
  server,
  soon,
  textOf,
} from './page.js';

/** A piece of each heavy part's code that survives minifying, and is in no other part. */
const PARTS = {
  editor: 'cm-scroller',
  yaml: 'tag:yaml.org,2002:',
  toml: 'Invalid TOML document',
  csv: 'CSV_INVALID_CLOSING_QUOTE',
  xml: 'unexpected close tag',
  checks: 'is not a key of a module manifest. ',
  completion: 'cm-completionLabel',
  compare: 'Match items by the key',
};

export function loading(site: string) {
  /** Pages of the manual are left out: they quote messages, and load when a link to them shows. */
  function loaded() {
    const code = requests
      .map((url) => new URL(url).pathname)
      .filter((path) => /^\/assets\/(chunks\/|playground).*\.js$/.test(path))
      .map((path) => readFileSync(join(site, path), 'utf8'))
      .join('');
    return Object.keys(PARTS).filter((name) => code.includes(PARTS[name]));
  }

  test('fetches each heavy part only when it is used', async () => {
    await open();
    await enter('JSON', '{"a": "b"}');
    await soon(() => textOf('PowerShell')).toContain("a = 'b'");
    const expected = ['editor'];
    expect(loaded()).toEqual(expected);
    async function fetches(part) {
      expected.push(part);
      await soon(loaded).toEqual(expected);
    }

    for (const [format, part] of Object.entries({
      YAML: 'yaml',
      TOML: 'toml',
      CSV: 'csv',
      CLIXML: 'xml',
    })) {
      await choose('Second format', format);
      await fetches(part);
    }
    await button('A mistake').click();
    await fetches('checks');
    await editor('PowerShell').focus();
    await fetches('completion');
    await button('Compare').click();
    await fetches('compare');
  });

  test('a page of the manual fetches none of them, and its link to the playground works', async () => {
    await open();
    requests.length = 0;
    await page.goto(`${server.origin}/reference/keys.html`, { waitUntil: 'networkidle' });
    expect(loaded()).toEqual([]);
    await page.getByRole('link', { name: 'Playground' }).first().click();
    await button('A mistake').click();
    await page.getByRole('link', { name: 'SYNTAX_ERROR' }).waitFor();
  });

  test('says so when a part cannot be fetched', async () => {
    await open();
    await page.route('**/*.js', (route) => route.abort());
    await choose('Second format', 'YAML');
    expect(await page.getByRole('alert').textContent()).toContain('reload the page');
    expect(await textOf('JSON')).toContain("O'Neil's kiln");
    await page.close();
    expect(faults.splice(0).filter((fault) => !/Failed to (load|fetch)/.test(fault))).toEqual([]);
  });
}
