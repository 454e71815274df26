// The PowerShell side is in host/. It is sent over standard input, so no execution policy applies
// to it and PowerShell need not be able to read this package.
import { readFileSync } from 'node:fs';

/** No double quotes: some launchers of PowerShell do not pass them on. */
const LOADER =
  '$Requests = [IO.StreamReader]::new([Console]::OpenStandardInput()); ' +
  '. ([scriptblock]::Create($Requests.ReadLine().Replace([char]0, [char]10)))';

/** With no input format, Windows PowerShell does not read standard input for itself. */
export const HOST_ARGUMENTS = [
  '-NoProfile',
  '-NonInteractive',
  '-InputFormat',
  'None',
  '-Command',
  LOADER,
];

function asOneLine(...names: string[]): string {
  const read = (name: string): string =>
    readFileSync(new URL(`./host/${name}.ps1`, import.meta.url), 'utf8');
  return `${names.map(read).join('').replace(/\r?\n/g, '\0')}\n`;
}

/** A line for the runspace that talks to Node, and one for the runspace that runs the scripts. */
export function hostSource(): string {
  return (
    asOneLine('shared', 'messages', 'children', 'call', 'main') +
    asOneLine('messages', 'isolate', 'streams')
  );
}

/** A line of the protocol, which host/messages.ps1 describes. */
export interface Message {
  readonly kind: string;
  readonly fields: readonly string[];
}

export function encodeMessage({ kind, fields }: Message): string {
  return `${[kind, ...fields.map((field) => Buffer.from(field).toString('base64'))].join(' ')}\n`;
}

export function decodeMessage(line: string): Message {
  const [kind = '', ...fields] = line.split(' ');
  return { kind, fields: fields.map((field) => Buffer.from(field, 'base64').toString()) };
}
