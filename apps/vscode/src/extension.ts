import { languages, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

/**
 * Data files are chosen by name, in any case. Their language stays `powershell`, which they share
 * with scripts, so that they keep their highlighting and all that other extensions give them.
 */
const DATA_FILES = ['file', 'untitled'].map((scheme) => ({
  scheme,
  pattern: '**/*.[pP][sS]{[dD]1,[sS][cC],[rR][cC]}',
}));

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): void {
  // A script activates the extension too, and needs no server.
  const startFor = (document: TextDocument): void => {
    if (client || !languages.match(DATA_FILES, document)) return;
    const server = { module: context.asAbsolutePath('server.js'), transport: TransportKind.stdio };
    client = new LanguageClient('psdata', 'psdata', server, { documentSelector: DATA_FILES });
    // The client shows a failure to start by itself.
    void client.start();
  };
  context.subscriptions.push(workspace.onDidOpenTextDocument(startFor));
  workspace.textDocuments.forEach(startFor);
}

export async function deactivate(): Promise<void> {
  await client?.dispose();
}
