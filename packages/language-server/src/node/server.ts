import { PSDataError } from '@psdata/text';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionTriggerKind,
  createConnection,
  DiagnosticSeverity,
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type Diagnostic,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { ACTION_KINDS } from '../features/code-actions.js';
import {
  codeActions,
  completions,
  diagnostics,
  foldingRanges,
  formattingEdits,
  hover,
  documentLinks,
  documentSymbols,
} from '../index.js';
import { codeLinks } from './code-links.js';
import { Workspace, type OpenFile } from './workspace.js';

export interface ServerOptions {
  /**
   * The path of a copy of the manual's `checks.md`. Each diagnostic then links to its code there.
   * @defaultValue none
   */
  readonly checksPage?: string | undefined;
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ["'", '"', '$'] },
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: Object.values(ACTION_KINDS) },
  documentFormattingProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  documentLinkProvider: {},
};

/** Settings, the file that a translation follows, and schemas. */
const WATCHED = '**/*.{psd1,json}';

function faultDiagnostic({ code, message }: PSDataError): Diagnostic {
  const start = { line: 0, character: 0 };
  return {
    range: { start, end: start },
    severity: DiagnosticSeverity.Error,
    code,
    source: 'psdata',
    message,
  };
}

/** Makes a function that has a document's diagnostics sent. Changes that arrive together are checked once. */
function publisher(
  connection: Connection,
  fileAt: (uri: string) => OpenFile | undefined,
  { checksPage }: ServerOptions,
): (uri: string) => void {
  const linkOf = codeLinks(checksPage);
  const waiting = new Set<string>();
  const diagnosticsOf = (uri: string): Diagnostic[] => {
    try {
      const file = fileAt(uri);
      if (!file || file.isIgnored) return [];
      return [
        ...(file.fault ? [faultDiagnostic(file.fault)] : []),
        ...diagnostics(file.parsed, linkOf),
      ];
    } catch (error) {
      if (error instanceof PSDataError) return [faultDiagnostic(error)];
      connection.console.error(`psdata could not check ${uri}: ${(error as Error).stack ?? ''}`);
      return [];
    }
  };
  return (uri) => {
    if (waiting.has(uri)) return;
    waiting.add(uri);
    setTimeout(() => {
      waiting.delete(uri);
      void connection.sendDiagnostics({ uri, diagnostics: diagnosticsOf(uri) });
    });
  };
}

function serveFeatures(
  connection: Connection,
  fileAt: (uri: string) => OpenFile | undefined,
): void {
  const on =
    <Params extends { textDocument: { uri: string } }, Result>(
      feature: (file: OpenFile, params: Params) => Result,
    ) =>
    (params: Params): NonNullable<Result> | null => {
      const file = fileAt(params.textDocument.uri);
      return (file && feature(file, params)) ?? null;
    };
  connection.onCompletion(on(({ parsed }, { position }) => completions(parsed, position)));
  connection.onHover(on(({ parsed }, { position }) => hover(parsed, position)));
  connection.onDocumentSymbol(on(({ parsed }) => documentSymbols(parsed)));
  connection.onFoldingRanges(on(({ parsed }) => foldingRanges(parsed)));
  connection.onDocumentLinks(on(({ parsed }) => documentLinks(parsed)));
  connection.onDocumentFormatting(
    on(({ parsed, format }, { options: { insertSpaces, tabSize } }) => {
      const ofEditor = { indent: insertSpaces ? tabSize : '\t' };
      return format ? formattingEdits(parsed, format === 'editor' ? ofEditor : format) : [];
    }),
  );
  connection.onCodeAction(
    on(({ parsed, isIgnored }, { range, context: { only, triggerKind } }) => {
      // An editor asks by itself at each move of the cursor, and then shows only quick fixes.
      const wanted =
        only ??
        (triggerKind === CodeActionTriggerKind.Automatic ? [ACTION_KINDS.quickFix] : undefined);
      return isIgnored ? [] : codeActions(parsed, range, wanted);
    }),
  );
}

/** Speaks the Language Server Protocol on standard input and output, until the editor ends the process. */
export function startServer(options: ServerOptions = {}): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace();
  const fileAt = (uri: string): OpenFile | undefined => {
    const document = documents.get(uri);
    return document && workspace.open(document);
  };
  const publish = publisher(connection, fileAt, options);
  const refresh = (): void => {
    workspace.forgetSettings();
    for (const uri of documents.keys()) publish(uri);
  };

  let canWatch = false;
  connection.onInitialize(({ capabilities }) => {
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'psdata' } };
  });
  connection.onInitialized(() => {
    if (!canWatch) return;
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: WATCHED }] })
      .catch(() => connection.console.warn('The editor does not report changes to the settings.'));
  });
  connection.onDidChangeWatchedFiles(refresh);
  documents.onDidSave(refresh);
  documents.onDidChangeContent(({ document }) => publish(document.uri));
  documents.onDidClose(({ document }) => publish(document.uri));
  serveFeatures(connection, fileAt);
  documents.listen(connection);
  connection.listen();
}
