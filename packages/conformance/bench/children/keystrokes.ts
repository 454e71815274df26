// Times `psdata lsp` from a keystroke to its diagnostics. Arguments: the command's file, the document's, and a count of lines.
import { stringify } from '@psdata/writer';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver-protocol/node';
import { median } from '../harness/timing.js';
import { configuration } from '../workloads/records.js';

const [command = '', file = '', wanted] = process.argv.slice(2);
const linesOf = (count: number): string[] => stringify(configuration(count)).split('\n');
const lines = linesOf(Math.ceil(Number(wanted) / (linesOf(3).length - linesOf(2).length)));
const line = lines.findIndex((text, index) => index > lines.length / 2 && text.includes('Port'));

const server = spawn(process.execPath, [command, 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
const connection = createMessageConnection(server.stdout, server.stdin);
connection.listen();
await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });

function diagnosticsAfter(method: string, params: object): Promise<PublishDiagnosticsParams> {
  return new Promise((resolve) => {
    connection.onNotification('textDocument/publishDiagnostics', resolve);
    void connection.sendNotification(method, params);
  });
}

const uri = pathToFileURL(file).href;
await diagnosticsAfter('textDocument/didOpen', {
  textDocument: { uri, version: 0, text: lines.join('\n') },
});

// The text has a syntax error after most of these keys, and none after the rest.
const keys = "Note = @{ Text = 'a' }; ".repeat(4);
const samples: number[] = [];
let faulty = 0;
for (let character = 0; character < keys.length; character++) {
  const position = { line, character };
  const start = performance.now();
  const { diagnostics } = await diagnosticsAfter('textDocument/didChange', {
    textDocument: { uri, version: character + 1 },
    contentChanges: [{ range: { start: position, end: position }, text: keys[character] }],
  });
  samples.push(performance.now() - start);
  if (diagnostics.some(({ code }) => code === 'SYNTAX_ERROR')) faulty++;
}
server.kill();
assert.ok(faulty > 0 && faulty < keys.length);
console.log(JSON.stringify({ median: median(samples), most: Math.max(...samples) }));
