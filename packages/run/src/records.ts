// Turns the fields of the host's messages into what callers see.
import { parseNodes } from '@psdata/clixml';
import { toNode, type PSNode } from '@psdata/model';
import type { Message } from './host.js';
import type { ErrorRecord, Progress } from './result.js';

/** The first line of a stack trace, such as `at fire, /kiln/fire.ps1: line 3`, in any language. */
const TOP_FRAME = /^.*?, (?:<.*>|(.*)): \S+ (\d+)\r?(?:\n|$)/;

/** Of a list of parts, the last is the whole: see host/output.ps1. */
export function outputOf({ kind, fields: [xml = ''] }: Message): PSNode {
  const [node] = parseNodes(xml);
  return toNode(kind === 'parts' && node?.kind === 'list' ? node.children.at(-1) : node);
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
    terminating: kind === 'failure',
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
    completed: type === 'Completed',
  };
}
