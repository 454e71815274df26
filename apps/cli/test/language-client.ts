import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import {
  createMessageConnection,
  type Diagnostic,
  type PublishDiagnosticsParams,
  type Range,
} from 'vscode-languageserver-protocol/node';

/** Starts `psdata lsp`, and talks to it as an editor does. */
export async function startClient(bin: string, capabilities = {}) {
  const server = spawn(process.execPath, [bin, 'lsp', '--stdio'], {
    // Windows cannot remove the test's folder while a process stands in it.
    cwd: tmpdir(),
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void server.kill());
  const connection = createMessageConnection(server.stdout, server.stdin);
  const waiting = new Map<string, (diagnostics: Diagnostic[]) => void>();
  const [logs, registrations]: [unknown[], unknown[]] = [[], []];
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }: PublishDiagnosticsParams) => waiting.get(uri)?.(diagnostics),
  );
  connection.onNotification('window/logMessage', (log) => void logs.push(log));
  connection.onRequest('client/registerCapability', (request) => void registrations.push(request));
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities,
  });
  await connection.sendNotification('initialized', {});

  async function open(path: string, text: string) {
    const uri = path.startsWith('untitled:') ? path : pathToFileURL(path).href;
    let version = 0;
    /** Gives the diagnostics that the notification brings about. */
    const notify = (method: string, params: object) =>
      new Promise<Diagnostic[]>((resolve) => {
        waiting.set(uri, resolve);
        void connection.sendNotification(method, params);
      });
    return {
      uri,
      notify,
      diagnostics: await notify('textDocument/didOpen', {
        textDocument: { uri, languageId: 'ps1', version, text },
      }),
      change: (range: Range, typed: string) =>
        notify('textDocument/didChange', {
          textDocument: { uri, version: ++version },
          contentChanges: [{ range, text: typed }],
        }),
      ask: (feature: string, params = {}) =>
        connection.sendRequest(`textDocument/${feature}`, { textDocument: { uri }, ...params }),
    };
  }

  async function stop() {
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
    return (await once(server, 'exit'))[0] as number;
  }
  return { open, stop, logs, registrations };
}

/** Types a text into an empty document, and asks for every feature on the way. Gives the last diagnostics. */
export async function typeIn(
  client: Awaited<ReturnType<typeof startClient>>,
  path: string,
  text: string,
) {
  const document = await client.open(path, '');
  let { diagnostics } = document;
  let position = { line: 0, character: 0 };
  const features = [
    'hover',
    'codeAction',
    'documentSymbol',
    'foldingRange',
    'documentLink',
    'formatting',
  ];
  const options = { tabSize: 4, insertSpaces: true };
  for (const [index, key] of (text.match(/\r\n|[^]/gu) ?? []).entries()) {
    const range = { start: position, end: position };
    diagnostics = await document.change(range, key);
    const { line, character } = position;
    position = /[\r\n]/.test(key)
      ? { line: line + 1, character: 0 }
      : { line, character: character + key.length };
    await Promise.all([
      document.ask('completion', { position }),
      document.ask(features[index % features.length] ?? '', {
        position: range.start,
        range,
        context: { diagnostics: [] },
        options,
      }),
    ]);
  }
  return diagnostics;
}
