import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { checkRules } from '@psdata/lint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sidebar } from '../../.vitepress/sidebar.js';
import { DOCS, manualPages } from '../pages.js';
import { findChromium } from './chromium.js';
import { formatsAndDifferences } from './formats.js';
import { languageFeatures } from './language-features.js';
import { loading } from './loading.js';
import {
  button,
  choose,
  clipboard,
  editor,
  enter,
  marked,
  open,
  page,
  pane,
  requests,
  server,
  soon,
  styleOf,
  textOf,
  useBrowser,
} from './page.js';

const executable = findChromium();
const scratch = mkdtempSync(join(tmpdir(), 'psdata-site-'));
/** PSDATA_SITE names a site that is built already. */
const site = resolve(process.env.PSDATA_SITE ?? scratch);

beforeAll(async () => {
  if (site !== scratch) return;
  // It fails on a link to a page that does not exist.
  const vitepress = join(DOCS, 'node_modules/vitepress/bin/vitepress.js');
  await promisify(execFile)(process.execPath, [vitepress, 'build', DOCS, '--outDir', site]);
});
afterAll(() => rmSync(scratch, { recursive: true }));

test('the sidebar lists every page', () => {
  const listed = sidebar.flatMap(({ items = [] }) => items.map(({ link }) => `${link}.md`));
  const pages = manualPages().map((page) => `/${page}`);
  expect([...listed, '/index.md', '/playground.md'].sort()).toEqual(pages.sort());
});

// VitePress checks neither the part after # nor the links of its theme.
test('every link leads to a page and a heading that exist', () => {
  const html = (path) => {
    const file = join(site, path.replace(/\/$/, '/index.html'));
    return existsSync(file) ? readFileSync(file, 'utf8') : '';
  };
  const links = manualPages().flatMap((page) => {
    const from = new URL(page.replace(/md$/, 'html'), 'site:/');
    const found = [...html(from.pathname).matchAll(/<a [^>]*?href="([^"]+)"/g)];
    return found.map(([, href = '']) => ({ page, to: new URL(href, from) }));
  });
  const dead = links.filter(({ to: { protocol, pathname, hash } }) => {
    const target = hash ? ` id="${decodeURIComponent(hash.slice(1))}"` : '<html';
    return protocol === 'site:' && !html(pathname).includes(target);
  });
  expect(links.length).toBeGreaterThan(100);
  expect(dead.map(({ page, to }) => `${page}: ${to.pathname}${to.hash}`)).toEqual([]);
});

test('every code of check has a row to link to', () => {
  const html = readFileSync(join(site, 'reference/checks.html'), 'utf8');
  const rows = [...html.matchAll(/<tr id="(\w+)"/g)].map(([, code]) => code);
  expect(rows.sort()).toEqual(checkRules.map(({ code }) => code).sort());
});

describe.skipIf(!executable)('in Chromium', () => {
  useBrowser(executable, site);

  describe('language features', languageFeatures);
  describe('formats and differences', formatsAndDifferences);
  describe('loading', () => loading(site));

  test('converts both ways as you type, and loses nothing', async () => {
    await open();
    await enter('JSON', '{"b": 9007199254740993, "10": 1, "2": [true]');
    await page.keyboard.type('}');
    const expected = "@{\n    b = 9007199254740993\n    '10' = 1\n    '2' = @($true)\n}";
    await soon(() => textOf('PowerShell')).toBe(expected);

    await enter('PowerShell', '@{ z = 9007199254740993; 10 = 1kb; 2 = $null }');
    await soon(() => textOf('JSON')).toBe(
      '{\n  "z": 9007199254740993,\n  "10": 1024,\n  "2": null\n}',
    );
  });

  test('the data stays when another format is chosen', async () => {
    await open();
    await enter('JSON', '{"a": {"b": 1}}');
    await choose('First format', 'TOML');
    await soon(() => textOf('TOML')).toBe('[a]\nb = 1');
    await enter('TOML', 'c = [true]');
    await soon(() => textOf('PowerShell')).toBe('@{\n    c = @($true)\n}');
    await choose('First format', 'ConvertTo-Xml');
    await soon(() => textOf('ConvertTo-Xml')).toContain('"System.Boolean">True<');
  });

  test('every control changes the output', async () => {
    await open();
    await enter('JSON', '{"bb": [1], "a": 2}');
    const shows = (text) => soon(() => textOf('PowerShell')).toBe(text);
    await page.getByLabel('Sort keys').check();
    await page.getByLabel('Align').check();
    await choose('Indent', '2 spaces');
    await shows('@{\n  a  = 2\n  bb = @(1)\n}');
    await page.getByLabel('Expand singletons').check();
    await shows('@{\n  a  = 2\n  bb = @(\n    1\n  )\n}');
    await choose('Expand depth', 'Compact');
    await choose('Quote keys', 'Always');
    await shows("@{'a'=2;'bb'=@(1)}");

    await enter('PowerShell', "[version]'1.2' # mine");
    expect(await page.getByLabel('Explicit casts').isDisabled()).toBe(true);
    await choose('Language mode', 'Full');
    await page.getByLabel('Full type names').check();
    await shows("[System.Version]'1.2'");
    await page.getByLabel('High fidelity').check();
    await soon(() => textOf('PowerShell')).toContain("'Major'=1");
    await page.getByLabel('Explicit casts').check();
    await soon(() => textOf('PowerShell')).toContain("'Major'=[System.Int32]1");
    await choose('Language mode', 'Restricted');
    await soon(() => textOf('PowerShell')).toContain("'Major'=1");
    await button('Restore input').click();
    await shows("[version]'1.2' # mine");

    await enter('PowerShell', '$env:KILN');
    await soon(() => marked('PowerShell')).toBe('$env:KILN');
    await page.getByLabel('Keep unresolved text').check();
    await soon(() => textOf('JSON')).toBe('"$env:KILN"');
  });

  test('marks an error in place, and clears it', async () => {
    await open();
    await enter('JSON', '{\n"a": 1\n"b": 2}');
    await soon(() => marked('JSON')).toBe('"b"');
    expect(await pane('JSON').getByRole('status').textContent()).toMatch(
      /Line 3, column 1.*comma/s,
    );
    expect(await pane('PowerShell').textContent()).toContain('Out of date');
    expect(await button('Copy PowerShell').isDisabled()).toBe(true);

    await button('Line 3, column 1').click();
    await page.keyboard.type(',"c"');
    await soon(() => textOf('PowerShell')).toBe('@{\n    a = 1\n    c = 2\n}');
    expect(await marked('JSON')).toBe('');

    await button('A mistake').click();
    await soon(() => marked('PowerShell')).toBe('Font-Size');
  });

  test('undo brings back what a conversion wrote over', async () => {
    await open();
    await enter('PowerShell', '1 # mine');
    await enter('JSON', '2');
    await soon(() => textOf('PowerShell')).toBe('2');
    await editor('PowerShell').press('ControlOrMeta+z');
    await soon(() => textOf('PowerShell')).toBe('1 # mine');
    await soon(() => textOf('JSON')).toBe('1');
  });

  test('copies the exact text', async () => {
    await open();
    await enter('JSON', '[1, 2]');
    await choose('Newline', 'CRLF');
    await button('Copy PowerShell').click();
    await button('Copied PowerShell').waitFor();
    expect(await clipboard()).toBe('@(\r\n    1,\r\n    2\r\n)');
  });

  test('explains keys', async () => {
    await open();
    const answer = () => pane('Key checker').getByRole('status').textContent();
    expect(await answer()).toMatch(/Needs quotes.*'2U'.*number 2 \(System.UInt32\).*5\.1An error/s);
    await button('Font-Size').click();
    await soon(answer).toMatch(/Needs quotes.*'Font-Size'.*cannot hold "-"/s);
    await page.getByLabel('Key, without quotes').fill('U2');
    await soon(answer).toMatch(/Needs no quotes\s*@\{ U2 = 1 \}/);
  });

  test('what is typed stays text, and stays in the page', async () => {
    await open();
    const markup = '<img id=kept src=kept>{{6*7}}';
    await enter('JSON', JSON.stringify(markup));
    await soon(() => textOf('PowerShell')).toBe(`'${markup}'`);
    await enter('JSON', `{"${markup}": 1, "${markup}": 2}`);
    await pane('JSON').locator('.cm-lint-marker').hover();
    await soon(() => page.locator('.cm-tooltip-lint').textContent()).toContain(markup);
    expect(await pane('JSON').getByRole('status').textContent()).toContain(markup);
    await page.getByLabel('Key, without quotes').fill(markup);
    await soon(() => pane('Key checker').locator('code').textContent()).toContain(markup);

    expect(await page.locator('#kept').count()).toBe(0);
    expect(
      requests.filter(
        (url) =>
          !/^\/(playground\.html|logo\.svg|vp-icons\.css|assets\/[^?]+)$/.test(
            url.slice(server.origin.length),
          ),
      ),
    ).toEqual([]);
    const stored = 'JSON.stringify([location, localStorage, sessionStorage, document.cookie])';
    expect(await page.evaluate(stored)).not.toContain('kept');
  });

  test('works by keyboard alone', async () => {
    await open();
    async function tabTo(locator) {
      for (let presses = 0; presses < 60; presses++) {
        if (await locator.evaluate((element) => element.matches(':focus'))) return;
        await page.keyboard.press('Tab');
      }
      throw new Error(`Tab does not reach ${locator}.`);
    }
    await tabTo(editor('JSON'));
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('{"b":1,"a":2}');
    await tabTo(page.getByLabel('Sort keys'));
    await page.keyboard.press('Space');
    await tabTo(page.getByLabel('Key, without quotes'));
    await tabTo(button('Copy PowerShell'));
    await page.keyboard.press('Enter');
    await soon(clipboard).toBe('@{\n    a = 2\n    b = 1\n}');
  });

  test('fits a phone, long lines and errors too', async () => {
    await open({ viewport: { width: 320, height: 640 }, isMobile: true });
    await enter('PowerShell', `@{ ${'a'.repeat(200)}-b = 1 }`);
    await page.getByLabel('Key, without quotes').fill('k'.repeat(200));
    await button('Line 1').waitFor();
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
    for (const name of ['JSON', 'PowerShell']) {
      expect((await pane(name).boundingBox())?.width).toBeGreaterThan(260);
    }

    await button('Compare').click();
    await enter('After', `{"${'a'.repeat(200)}": "${'b'.repeat(200)}"}`);
    await pane('Differences').getByText('b'.repeat(200)).waitFor();
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  });

  test.each(['light', 'dark'] as const)('has legible syntax colours in %s', async (colorScheme) => {
    const luminance = (colour) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
        const channel = Number(colour.match(/\d+/g)[index]) / 255;
        return sum + weight * ((channel + 0.055) / 1.055) ** 2.4;
      }, 0.05);
    await open({ colorScheme });
    for (const name of ['JSON', 'PowerShell']) {
      const ground = luminance(await styleOf(pane(name).locator('.editor'), 'background-color'));
      expect(ground > 0.5).toBe(colorScheme === 'light');
      const tokens = [/^"?Ports"?$/, /^.application\/json.$/, /^443$/];
      const colours = await Promise.all(
        tokens.map((token) => styleOf(editor(name).getByText(token), 'color')),
      );
      expect(new Set(colours).size).toBe(3);
      for (const ink of colours.map(luminance)) {
        expect(Math.max(ink / ground, ground / ink)).toBeGreaterThan(4.5);
      }
    }
  });

  test('search finds a page', async () => {
    await open();
    await button('Search').click();
    await page.getByRole('searchbox').fill('SkipLimitCheck');
    await page.getByRole('link', { name: 'Coming from PowerShell' }).first().click();
    await page.getByRole('heading', { level: 1, name: 'Coming from PowerShell' }).waitFor();
    expect(page.url()).toContain('/reference/cmdlets');
  });
});
