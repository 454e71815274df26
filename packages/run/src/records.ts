// Turns the fields of the host's messages into what callers see.
import { parseNodes } from '@psdata/clixml';
import type { PSNode } from '@psdata/model';
import type { Message } from './host.js';
import type { ErrorRecord, Progress } from './result.js';

/** The first line of a stack trace, such as `at fire, /kiln/fire.ps1: line 3`, in any language. */
const TOP_FRAME = /^.*?, (?:<.*>|(.*)): \S+ (\d+)\r?(?:\n|$)/;

/** What Import-Clixml reads. A little deeper, the serializer puts a notice in the place of the data. */
const MAX_DEPTH = 48;
/** It indents each level by four spaces or more. */
const DEEPEST_LINE = `\n${'    '.repeat(MAX_DEPTH)}`;

/** Takes the list of host/streams.ps1 from around a value, with null for each reference to its first item. */
function withoutList(xml: string): string {
  const items = xml.slice(0, xml.lastIndexOf('</LST>')).replace('<LST>', '</Obj>');
  return `${items.replace(/<Ref( N="[^"]*")? RefId="1" \/>/g, '<Nil$1 />')}</Objs>`;
}

export function outputOf({ fields: [xml = '', isListed] }: Message): PSNode {
  // The limit also counts levels that are reached through references, which lose nothing.
  const options = xml.includes(DEEPEST_LINE) ? { maxDepth: MAX_DEPTH - (isListed ? 1 : 0) } : {};
  return parseNodes(isListed ? withoutList(xml) : xml, options).at(-1) as PSNode;
}

export function errorOf(
  { kind, fields }: Message,
  isGenerated: boolean,
  mask: (text: string) => string,
): ErrorRecord {
  const [message = '', id = '', category = '', command, stack = '', ...position] = fields;
  // Write-Error gives the place where its caller was called, and only the stack has its own.
  const isMisplaced = command === 'Write-Error' || !Number(position[1]);
  const [file, line, column] = isMisplaced ? (TOP_FRAME.exec(stack)?.slice(1) ?? []) : position;
  const numberOf = (text?: string): number | undefined =>
    text && (file || !isGenerated) ? Number(text) : undefined;
  return {
    message: mask(message),
    id: mask(id),
    category,
    isTerminating: kind === 'failure',
    file: file ? mask(file) : undefined,
    line: numberOf(line),
    column: numberOf(column),
    scriptStackTrace: mask(stack),
  };
}

export function progressOf({ fields }: Message, mask: (text: string) => string): Progress {
  const [id, parentId, activity = '', status = '', operation, percent, seconds, type] = fields;
  const unlessNegative = (text?: string): number | undefined =>
    Number(text) < 0 ? undefined : Number(text);
  return {
    id: Number(id),
    parentId: unlessNegative(parentId),
    activity: mask(activity),
    status: mask(status),
    currentOperation: operation ? mask(operation) : undefined,
    percentComplete: unlessNegative(percent),
    secondsRemaining: unlessNegative(seconds),
    isCompleted: type === 'Completed',
  };
}
