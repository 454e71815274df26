import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { useBundle } from '../../test/bundle.js';
import { startClient, typeIn } from '../../test/language-client.js';
import { useScratchFolder, writeFiles } from '../../test/run.js';

const { bin } = useBundle();
useScratchFolder();

const at = (line: number, character: number) => ({
  start: { line, character },
  end: { line, character },
});
const codesOf = (diagnostics: { code?: unknown }[]) => diagnostics.map(({ code }) => code);
const FORMAT = { options: { tabSize: 2, insertSpaces: true } };

test('follows edits after CRLF and emoji, links each code to its row, and ends when asked', async () => {
  const client = await startClient(bin);
  const document = await client.open('a.psd1', "@{\r\n a = '😀😀'\r\n}");
  expect(document.diagnostics).toEqual([]);
  const [diagnostic] = await document.change(at(1, 11), '; 007 = 1');
  expect(diagnostic?.range).toEqual({ start: at(1, 13).start, end: at(1, 16).end });
  const link = new URL(diagnostic?.codeDescription?.href ?? '');
  const row = readFileSync(fileURLToPath(link), 'utf8').split('\n')[Number(link.hash.slice(2)) - 1];
  expect(row).toMatch(/^\| `NUMBER_KEY`/);
  expect(
    await document.notify('textDocument/didClose', { textDocument: { uri: document.uri } }),
  ).toEqual([]);
  expect(await client.stop()).toBe(0);
});

test('serves each feature', async () => {
  writeFiles({ 'Kiln/Kiln.psm1': '' });
  const client = await startClient(bin);
  const { ask } = await client.open(
    'Kiln/Kiln.psd1',
    "@{\nModuleVersion = 1.10\nRootModule = 'Kiln.psm1'\n}",
  );
  const position = at(1, 17).start;
  const actions = (context: object) =>
    ask('codeAction', { range: at(1, 17), context: { diagnostics: [], ...context } });
  expect(await ask('completion', { position: at(3, 0).start })).toContainEqual(
    expect.objectContaining({ label: 'Author' }),
  );
  expect(await ask('hover', { position })).toMatchObject({
    contents: { value: expect.stringContaining('[System.Double] 1.1') },
  });
  expect(await actions({})).toMatchObject([{ kind: 'quickfix' }, { kind: 'source.fixAll.psdata' }]);
  expect(await actions({ triggerKind: 2 })).toMatchObject([{ kind: 'quickfix' }]);
  expect(await ask('formatting', FORMAT)).toMatchObject([{ newText: '  ' }, { newText: '  ' }]);
  expect(await ask('documentSymbol')).toMatchObject([
    { name: 'ModuleVersion' },
    { name: 'RootModule' },
  ]);
  expect(await ask('foldingRange')).toEqual([{ startLine: 0, endLine: 2 }]);
  expect(await ask('documentLink')).toMatchObject([
    { target: expect.stringMatching(/^file:.*\/Kiln\/Kiln\.psm1$/) },
  ]);
  expect(codesOf((await client.open('untitled:1', '@{ 007 = 1 }')).diagnostics)).toEqual([
    'NUMBER_KEY',
  ]);
});

test('notices changes to the settings and to a schema', async () => {
  const client = await startClient(bin, {
    workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  });
  await vi.waitFor(() => expect(client.registrations).toHaveLength(1), 60_000);
  const document = await client.open('a.psd1', '@{\n007 = 1\n}');
  const after = async (files: Record<string, string>) => {
    writeFiles(files);
    return codesOf(await document.notify('workspace/didChangeWatchedFiles', { changes: [] }));
  };
  const settings =
    "@{ Rules = @{ NUMBER_KEY = 'off' }; Format = @{ Indent = 'tab' }; Schemas = @{ 'a.*' = 's.json' } }";
  expect(await after({ 'psdata.config.psd1': settings, 's.json': '{}' })).toEqual([]);
  expect(await document.ask('formatting', FORMAT)).toMatchObject([{ newText: '\t' }]);
  expect(await after({ 's.json': '{ "required": ["Cone"] }' })).toEqual(['SCHEMA_MISMATCH']);
  expect(await document.ask('completion', { position: at(2, 0).start })).toMatchObject([
    { label: 'Cone' },
  ]);
  expect(await after({ 's.json': '{ "$ref": "#" }' })).toEqual(['INVALID_SCHEMA']);
  await after({ 'psdata.config.psd1': '@{}' });
  expect(await document.ask('formatting', FORMAT)).toMatchObject([{ newText: '    ' }]);
  expect(await after({ 'psdata.config.psd1': '@{ Rulez = 1 }' })).toEqual([
    'INVALID_SETTINGS',
    'NUMBER_KEY',
  ]);
  expect(await document.ask('formatting', FORMAT)).toEqual([]);
  const own = await client.open('psdata.config.psd1', '@{ Rules = @{  } }');
  expect(await own.ask('completion', { position: at(0, 14).start })).toContainEqual(
    expect.objectContaining({ label: 'NUMBER_KEY' }),
  );
  expect(await after({ 'psdata.config.psd1': "@{ Ignore = 'a.psd1' }" })).toEqual([]);
  expect(await document.ask('formatting', FORMAT)).toEqual([]);
});

test('a manifest can be typed in a character at a time', async () => {
  const client = await startClient(bin);
  const text = `<# 😀 #>\r\n@{\r\n ModuleVersion = "1.$(0)"; RequiredModules = @(@{ ModuleName = 'a'; ModuleVersion = 1.10 })\r\n Description = @'\r\né\r\n'@\r\n}`;
  expect(codesOf(await typeIn(client, 'Kiln.psd1', text))).toEqual(['MANIFEST_UNQUOTED_VERSION']);
  expect(client.logs).toEqual([]);
});

test.each([
  ['deep brackets', '@{ a = '.repeat(20_000)],
  ['a long word', `@{ ${'a'.repeat(500_000)}`],
  ['many faults', `@{ ${'a-b = ,\n'.repeat(3000)}`],
])('survives %s', async (_, text) => {
  const client = await startClient(bin);
  const document = await client.open('a.psd1', text);
  expect(document.diagnostics).not.toEqual([]);
  for (const feature of [
    'completion',
    'hover',
    'codeAction',
    'documentSymbol',
    'foldingRange',
    'documentLink',
    'formatting',
  ])
    await document.ask(feature, {
      position: at(0, 400_000).start,
      range: at(0, 4),
      context: { diagnostics: [] },
      ...FORMAT,
    });
  expect([client.logs, await client.stop()]).toEqual([[], 0]);
});
