import assert from 'node:assert/strict';
import { chmodSync, linkSync } from 'node:fs';
import { test } from 'node:test';
import { Folder, success } from './folder.js';

const BOM = '\ufeff';
const lines = (...all) => all.map((line) => `${line}\r\n`).join('');

for (const encoding of ['utf8', 'utf16le']) {
  await test(`edits keep CRLF and the BOM of ${encoding}, and leave nothing behind`, async (t) => {
    const before = lines('@{', "  ModuleVersion='1.4.2' # Müller", '  Author = 1.2.3', '}');
    const folder = new Folder(t, { 'Kiln.psd1': Buffer.from(BOM + before, encoding) });
    for (const args of [
      ['check', '--fix', 'Kiln.psd1'],
      ['set', 'Kiln.psd1', 'Description', 'Öfen 窯'],
      ['bump', 'Kiln.psd1', 'minor'],
      ['format', '--write', 'Kiln.psd1'],
    ])
      assert.equal((await folder.psdata(args)).status, 0, args[0]);
    const after = lines(
      '@{',
      "    ModuleVersion = '1.5.0' # Müller",
      "    Author = '1.2.3'",
      "    Description = 'Öfen 窯'",
      '}',
    );
    assert.equal(folder.read('Kiln.psd1', encoding), BOM + after);
    assert.deepEqual(folder.list(), ['Kiln.psd1']);
  });
}

await test('a large file gets shorter, and keeps the case of its name and its hard link', async (t) => {
  const rest = 'x'.repeat(9000);
  const folder = new Folder(t, { 'Kiln.psd1': `@{ a = '${rest}'; b = '${rest}' }` });
  linkSync(folder.at('Kiln.psd1'), folder.at('Link.psd1'));
  assert.deepEqual(await folder.psdata(['set', 'KILN.PSD1', 'a', 'y']), success());
  assert.equal(folder.read('Link.psd1'), `@{ a = 'y'; b = '${rest}' }`);
  assert.deepEqual(folder.list(), ['Kiln.psd1', 'Link.psd1']);
});

await test('-o makes a file, and may name the input', async (t) => {
  const folder = new Folder(t, { 'in\\a.json': '{ "Name": "Müller" }' });
  const convert = (...args) => folder.psdata(['convert', '--expand-depth', '0', ...args]);
  assert.deepEqual(await convert('in\\a.json', '-o', '.\\a.psd1'), success());
  assert.equal(folder.read('a.psd1'), `${BOM}@{ Name = 'Müller' }\n`);
  assert.deepEqual(await convert('a.psd1', '--to', 'json', '-o', 'A.PSD1'), success());
  assert.deepEqual(JSON.parse(folder.read('a.psd1')), { Name: 'Müller' });
  assert.deepEqual(folder.list(), ['a.psd1', 'in', 'in\\a.json']);
});

await test('a streamed -o of more than memory holds makes a file, and replaces its input', async (t) => {
  const cell = 'x'.repeat(1000);
  const folder = new Folder(t, { 'a.jsonl': `{"a":"${cell}"}\n`.repeat(6000) });
  for (const output of ['b.csv', 'a.jsonl']) {
    const result = await folder.psdata(['convert', 'a.jsonl', '--to', 'csv', '-o', output]);
    assert.deepEqual(result, success());
    assert.ok(folder.read(output) === `"a"\n${`"${cell}"\n`.repeat(6000)}`, output);
  }
  assert.deepEqual(folder.list(), ['a.jsonl', 'b.csv']);
});

await test('-o makes no file for a folder, for NUL or for a name that Windows forbids', async (t) => {
  const folder = new Folder(t, { 'a.json': '{}', 'a.jsonl': '{}' });
  for (const input of ['a.json', 'a.jsonl']) {
    const convert = (output) => folder.psdata(['convert', input, '--to', 'jsonl', '-o', output]);
    const { status, stderr } = await convert('out\\');
    assert.equal(status, 1);
    assert.match(stderr, /Cannot write out\\: /);
    assert.match((await convert('at 12:30.txt')).stderr, /Windows allows no : in/);
    assert.deepEqual(await convert('nul'), success());
  }
  assert.deepEqual(folder.list(), ['a.json', 'a.jsonl']);
});

await test('a read-only file is an error, and stays as it is', async (t) => {
  const folder = new Folder(t, { 'a.psd1': '@{ a = 1 }' });
  chmodSync(folder.at('a.psd1'), 0o444);
  const { status, stderr } = await folder.psdata(['set', 'a.psd1', 'a', 'b']);
  assert.equal(status, 1);
  assert.match(stderr, /Cannot write a\.psd1: permission is denied/);
  assert.equal(folder.read('a.psd1'), '@{ a = 1 }');
  assert.deepEqual(folder.list(), ['a.psd1']);
});

await test('editors that start at once lose nothing, whatever case they use', async (t) => {
  const folder = new Folder(t, { 'a.psd1': '@{ L = @() }' });
  const items = ['p', 'q', 'r', 's', 't', 'u'];
  const results = await Promise.all(
    items.map((item, index) =>
      folder.psdata(['append', index % 2 ? 'A.PSD1' : 'a.psd1', 'L', item]),
    ),
  );
  assert.deepEqual(results, Array(items.length).fill(success()));
  assert.deepEqual(folder.read('a.psd1').match(/[p-u]/g).sort(), items);
  assert.deepEqual(folder.list(), ['a.psd1']);
});
