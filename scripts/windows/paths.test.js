import assert from 'node:assert/strict';
import { join, parse } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { REPOSITORY } from '../workspace.js';
import { Folder, success } from './folder.js';

const UNTIDY = '@{a=1}';
const DUPLICATE = '@{ a = 1; A = 2 }';
const MANIFEST = "@{ ModuleVersion = '1.4.2' }";
const TREE = {
  'a.psd1': UNTIDY,
  'B.PSD1': UNTIDY,
  'notes.txt': UNTIDY,
  'src\\c.psd1': UNTIDY,
  'src\\größe [1]\\d.psd1': UNTIDY,
  'node_modules\\e.psd1': UNTIDY,
};
const IN_SRC = ['src\\c.psd1', 'src\\größe [1]\\d.psd1'];

/** `format --check` lists the untidy files that it finds. */
async function found(folder, ...paths) {
  const { stdout, stderr } = await folder.psdata(['format', '--check', ...paths]);
  assert.equal(stderr, '');
  return stdout.split('\n').slice(0, -1);
}

await test('a file is found by each spelling of its path', async (t) => {
  const folder = new Folder(t, { 'My Kiln\\Öfen.psd1': MANIFEST });
  const full = folder.at('My Kiln\\Öfen.psd1');
  for (const path of [
    '.\\My Kiln\\Öfen.psd1',
    'my kiln/öFEN.PSD1',
    full,
    full.slice(2),
    `\\\\?\\${full}`,
    `${full.slice(0, 2)}My Kiln\\Öfen.psd1`,
  ])
    assert.deepEqual(await folder.psdata(['get', path, 'ModuleVersion']), success('1.4.2\n'), path);
});

await test('files on another drive are read, found and saved', async (t) => {
  const folder = new Folder(t, { 'a.psd1': '@{ Root = $PSScriptRoot }', 'b.psd1': UNTIDY });
  if (parse(folder.path).root.toUpperCase() === parse(REPOSITORY).root.toUpperCase()) {
    t.skip('The repository and TEMP are on one drive.');
    return;
  }
  const fromAfar = (...args) => folder.psdata(args, { cwd: REPOSITORY });
  assert.deepEqual(await fromAfar('get', folder.at('a.psd1'), 'Root'), success(`${folder.path}\n`));
  assert.deepEqual(
    await fromAfar('format', '--write', folder.at('*.psd1')),
    success(`${folder.at('b.psd1')}\n`),
  );
  assert.equal(folder.read('b.psd1'), '@{ a = 1 }');
  const output = folder.at('c.psd1');
  assert.deepEqual(await fromAfar('convert', 'package.json', '-o', output), success());
  assert.deepEqual(
    await folder.psdata(['get', join(REPOSITORY, 'package.json'), 'type']),
    success('module\n'),
  );
  assert.match(folder.read('c.psd1'), /^ {4}type = 'module'$/m);
});

await test('a path of more than 260 characters is found and saved', async (t) => {
  const name = `${'long name\\'.repeat(30)}a.psd1`;
  const folder = new Folder(t, { [name]: UNTIDY });
  assert.deepEqual(await folder.psdata(['format', '--write', '.']), success(`${name}\n`));
  assert.equal(folder.read(name), '@{ a = 1 }');
});

await test('wildcards and folders stand for files', async (t) => {
  const folder = new Folder(t, TREE);
  for (const [path, files] of [
    ['*.psd1', ['B.PSD1', 'a.psd1']],
    ['src\\*.psd1', ['src\\c.psd1']],
    ['S?C\\*\\*.psd1', ['src\\größe [1]\\d.psd1']],
    ['src\\größe [1]\\*.psd1', ['src\\größe [1]\\d.psd1']],
    ['.\\**\\*.psd1', ['B.PSD1', 'a.psd1', ...IN_SRC]],
    ['**', ['B.PSD1', 'a.psd1', ...IN_SRC]],
    ['.\\src\\', IN_SRC],
  ])
    assert.deepEqual(await found(folder, path), files, path);
  // A drive with no backslash stands for its current folder.
  assert.deepEqual(await found(folder, `${folder.path.slice(0, 2)}a*`), [folder.at('a.psd1')]);
});

await test('cmd.exe leaves wildcards to the command', async (t) => {
  const folder = new Folder(t, { 'a.psd1': DUPLICATE, 'src\\b.psd1': DUPLICATE });
  const { status, stdout } = await folder.cmd('psdata check *.psd1 src\\*.psd1');
  assert.equal(status, 1);
  assert.match(stdout, /^a\.psd1:1:11: error: .*\nsrc\\b\.psd1:1:11: error: .*\n$/);
});

await test('a file that is named in two cases counts once', async (t) => {
  const folder = new Folder(t, TREE);
  assert.deepEqual(await found(folder, 'src', 'SRC\\C.psd1'), IN_SRC);
});

await test("a module's folder may end in a backslash", async (t) => {
  const folder = new Folder(t, { 'Kiln\\Kiln.psd1': MANIFEST, 'Kiln\\Other.psd1': MANIFEST });
  assert.deepEqual(await folder.psdata(['bump', '.\\kiln\\', 'minor']), success('1.5.0\n'));
  assert.equal(folder.read('Kiln\\Kiln.psd1'), "@{ ModuleVersion = '1.5.0' }");
});

await test('a backslash before the closing quote of a folder does no harm, or is explained', async (t) => {
  const folder = new Folder(t, { 'My Kiln\\My Kiln.psd1': "@{ModuleVersion='1.4.2'}" });
  assert.deepEqual(
    await folder.cmd('psdata format --write ".\\My Kiln\\"'),
    success('My Kiln\\My Kiln.psd1\n'),
  );
  assert.deepEqual(
    await folder.cmd('psdata get --keys ".\\My Kiln\\"'),
    success('ModuleVersion\n'),
  );
  const { status, stderr } = await folder.cmd('psdata check ".\\My Kiln\\" --fix');
  assert.equal(status, 1);
  assert.match(stderr, /Leave out the backslash/);
});

await test("a manifest's files are looked for beside it", async (t) => {
  const folder = new Folder(t, {
    'Kiln\\Kiln.psd1': "@{ ModuleVersion = '1.0'; FileList = 'lib\\a.txt', 'lib\\b.txt' }",
    'Kiln\\lib\\a.txt': '',
  });
  for (const path of ['.\\Kiln\\', folder.at('Kiln\\Kiln.psd1')]) {
    const { stdout } = await folder.psdata(['check', '--publish', path]);
    assert.deepEqual(stdout.match(/\w\.txt/g), ['b.txt']);
  }
});

await test('the settings file is found upward, with its patterns and its schema', async (t) => {
  const folder = new Folder(t, {
    'PSData.Config.psd1': `@{ Ignore = 'src\\Output'; Schemas = @{ 'src\\sites\\*.psd1' = 'schemas\\site.json' } }`,
    'schemas\\site.json': '{ "$ref": "with name.json" }',
    'schemas\\with name.json': '{ "required": ["Name"] }',
    'src\\sites\\a.psd1': '@{ a = 1 }',
    'src\\output\\b.psd1': DUPLICATE,
  });
  const { stdout } = await folder.psdata(['check', '..'], { cwd: folder.at('src\\sites') });
  assert.match(stdout, /^\.\.\\sites\\a\.psd1:1:1: error: .*Name.*\[SCHEMA_MISMATCH\]\n$/);
});

await test('the settings file is known for what it is, in any case', async (t) => {
  const folder = new Folder(t, { 'PSData.Config.psd1': '@{ Ignor = 1 }' });
  const { stdout, stderr } = await folder.psdata(['check', '.']);
  assert.equal(stderr, '');
  assert.match(stdout, /^PSData\.Config\.psd1:1:4: .*\[SCHEMA_MISMATCH\]\n$/);
});

await test('each reporter spells a path as its readers need it', async (t) => {
  const name = 'my src\\ö.psd1';
  const folder = new Folder(t, { [name]: DUPLICATE });
  const report = async (reporter, path) =>
    (await folder.psdata(['check', '--reporter', reporter, path])).stdout;
  const uriOf = async (path) =>
    JSON.parse(await report('sarif', path)).runs[0].results[0].locations[0].physicalLocation
      .artifactLocation.uri;

  assert.match(await report('github', `.\\${name}`), /^::error file=my src\/ö\.psd1,line=1,/);
  assert.match(await report('github', folder.path), /^::error file=\w%3A\/[^\\]+\/ö\.psd1,/);
  assert.equal(JSON.parse(await report('json', '.'))[0].file, name);
  assert.equal(await uriOf(`.\\${name}`), 'my%20src/%C3%B6.psd1');
  assert.equal(fileURLToPath(await uriOf(folder.path)), folder.at(name));
});

await test('module prints the path of a manifest, and a statement that imports it', async (t) => {
  const folder = new Folder(t);
  const path = join(REPOSITORY, 'apps\\cli\\dist\\PSData\\PSData.psd1');
  assert.deepEqual(await folder.psdata(['module']), success(`${path}\n`));
  assert.deepEqual(await folder.psdata(['get', path, 'RootModule']), success('PSData.psm1\n'));
  const { stdout } = await folder.psdata(['module', '--import']);
  assert.match(stdout, /^Import-Module [ -~]+\\PSData\\PSData\.psd1['")]+\n$/);
});
