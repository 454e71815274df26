import assert from 'node:assert/strict';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Folder, success } from './folder.js';

const CELL = 'x'.repeat(1000);
/** More than a pipe or a Spool keeps in memory. */
const RECORDS = `{"a":"${CELL}"}\n`.repeat(6000);

await test('JSON in a pipe is ASCII unless a flag says otherwise, and the rest is UTF-8', async (t) => {
  const folder = new Folder(t);
  const input = Buffer.from("\ufeff@{ Name = 'Müller' }\r\n", 'utf16le');
  const convert = (...flags) => folder.psdata(['convert', ...flags], { input });
  assert.deepEqual(await convert(), success('{\n  "Name": "M\\u00fcller"\n}\n'));
  assert.deepEqual(await convert('--no-ascii'), success('{\n  "Name": "Müller"\n}\n'));
  assert.deepEqual(await convert('--to', 'yaml'), success('Name: Müller\n'));
});

await test('pipes and redirections of cmd.exe work', async (t) => {
  const folder = new Folder(t, { 'a.psd1': "@{ Name = 'Müller' }" });
  for (const line of ['psdata convert a.psd1 | psdata get - Name', 'psdata get - Name < a.psd1'])
    assert.deepEqual(await folder.cmd(line), success('Müller\n'), line);
  assert.deepEqual(await folder.cmd('psdata get a.psd1 Name > "a b.txt"'), success());
  assert.equal(folder.read('a b.txt'), 'Müller\n');
  assert.deepEqual(await folder.cmd('psdata convert a.psd1 > NUL'), success());
  assert.deepEqual(await folder.cmd('psdata format < NUL'), success());
});

await test('a large pipe is copied to TEMP for a second pass, and leaves nothing there', async (t) => {
  const folder = new Folder(t);
  const convert = (TEMP) =>
    folder.psdata(['convert', '--from', 'jsonl', '--to', 'csv'], { input: RECORDS, env: { TEMP } });
  const { stdout, ...ending } = await convert(folder.path);
  assert.deepEqual(ending, { status: 0, stderr: '' });
  assert.ok(stdout === `"a"\n${`"${CELL}"\n`.repeat(6000)}`);
  assert.deepEqual(folder.list(), []);
  assert.match((await convert(folder.at('none'))).stderr, /a copy of <stdin> in .*\\none: /);
});

await test('a reader that closes early ends the command quietly', async (t) => {
  const child = new Folder(t, { 'a.jsonl': RECORDS }).start(['convert', 'a.jsonl', '--to', 'json']);
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
});

await test('exit codes reach cmd.exe', async (t) => {
  const folder = new Folder(t, { 'a.psd1': '@{ a = 1 }' });
  for (const [line, status, message] of [
    ['psdata check a.psd1', 0, /^$/],
    ['psdata check none\\*.psd1', 1, /none\\\*\.psd1: there is no such file or folder/],
    ['psdata convert .', 1, /it is a folder/],
    ['psdata check --none', 2, /--none/],
  ]) {
    const result = await folder.cmd(line);
    assert.equal(result.status, status, line);
    assert.match(result.stderr, message);
  }
});

/** The messages that a language server sends. */
async function* messagesOf(stream) {
  let rest = Buffer.alloc(0);
  for await (const chunk of stream) {
    rest = Buffer.concat([rest, chunk]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(rest.toString()));) {
      const end = header[0].length + Number(header[1]);
      if (rest.length < end) break;
      yield JSON.parse(rest.toString('utf8', header[0].length, end));
      rest = rest.subarray(end);
    }
  }
}

await test('lsp finds the settings and the files of a URI as VS Code spells it', async (t) => {
  const folder = new Folder(t, {
    'psdata.config.psd1': "@{ Format = @{ QuoteKeys = 'always' } }",
    'Kiln\\lib\\a b.txt': '',
  });
  const uriOf = (name) =>
    pathToFileURL(folder.at(name)).href.replace(
      /(\w):(?=\/[^/])/,
      (_, drive) => `${drive.toLowerCase()}%3A`,
    );
  const textDocument = { uri: uriOf('Kiln\\Kiln.psd1') };
  assert.match(textDocument.uri, /^file:\/\/\/[a-z]%3A\//);
  const server = folder.start(['lsp']);
  const exit = once(server, 'exit');
  const messages = messagesOf(server.stdout);
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const next = async () => (await messages.next()).value;
  const request = async (method, params) => {
    send({ id: method, method, params });
    return (await next()).result;
  };

  try {
    await request('initialize', { capabilities: {} });
    const text = "@{ ModuleVersion = '1.0'; FileList = 'lib\\a b.txt'; Auther = 'Ada' }\r\n";
    send({
      method: 'textDocument/didOpen',
      params: { textDocument: { ...textDocument, languageId: 'powershell', version: 1, text } },
    });
    const { uri, diagnostics } = (await next()).params;
    assert.equal(uri, textDocument.uri);
    assert.ok(diagnostics.some(({ message }) => message.includes('Auther')));
    const [link] = await request('textDocument/documentLink', { textDocument });
    assert.equal(link.target, uriOf('Kiln\\lib\\a b.txt'));
    const options = { insertSpaces: true, tabSize: 4 };
    const edits = await request('textDocument/formatting', { textDocument, options });
    assert.match(edits[0].newText, /'/);
    await request('shutdown');
  } finally {
    send({ method: 'exit' });
    await exit;
  }
  assert.equal(server.exitCode, 0);
});
