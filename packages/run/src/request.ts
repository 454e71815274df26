import { cast } from '@psdata/model';
import { DEFAULT_MAX_SIZE, PSDataError } from '@psdata/text';
import { commandLine, ps } from '@psdata/writer';
import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import type { FileUrl } from './options.js';
import { isCredential, textOfSecret, type Secret } from './secrets.js';

export interface Request {
  readonly script: string;
  /** The script has them as SecureStrings in `$args`, since its text can reach PowerShell's logs. */
  readonly secrets: readonly string[];
  /** Whether psdata wrote the script, so that a place in it means nothing to the caller. */
  readonly isGenerated: boolean;
}

/** Deeper than the writer goes, so that it is the one to object. */
const MAX_DEPTH = 300;

export function scriptRequest(script: string): Request {
  if (typeof script !== 'string') {
    const reason = 'The script must be a string. To put values in it, write run(ps`...`).';
    throw new PSDataError('INVALID_COMMAND', reason);
  }
  if (Buffer.byteLength(script) > DEFAULT_MAX_SIZE) {
    throw new PSDataError('MAX_SIZE', 'The script, with its values, is larger than 128 MiB.');
  }
  return { script, secrets: [], isGenerated: false };
}

/** PowerShell looks for a bare file name only on PATH. */
function commandName(command: string | FileUrl): string {
  if (command instanceof URL) return fileURLToPath(command);
  const name = command as string;
  return /^[^\\/]*\.ps1$/i.test(name) ? `./${name}` : name;
}

/** A copy of plain data, with what `replace` gives in the place of an object. */
function replacing(root: object, replace: (value: object) => unknown): object {
  const copies = new Map<object, unknown>();
  const copy = (value: unknown, depth: number): unknown => {
    if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return value;
    if (!copies.has(value)) {
      // A cycle leads back to the original, where the writer reports it.
      copies.set(value, value);
      copies.set(value, replace(value) ?? copyMembers(value, (item) => copy(item, depth + 1)));
    }
    return copies.get(value);
  };
  return copy(root, 0) as object;
}

function copyMembers(value: object, copy: (member: unknown) => unknown): unknown {
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, copy);
  if (value instanceof Map) return new Map(Array.from(value, ([key, item]) => [key, copy(item)]));
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

export function commandRequest(command: string | FileUrl, named: object = {}): Request {
  const secrets: string[] = [];
  const expressions: string[] = [];
  const argumentFor = (value: Secret): string =>
    `$args[${secrets.push(textOfSecret(value) ?? '') - 1}]`;
  const expressionFor = (value: object): string | undefined => {
    if (textOfSecret(value) !== undefined) return argumentFor(value as Secret);
    if (!isCredential(value)) return undefined;
    return `([pscredential]::new(${ps`${value.user}`}, ${argumentFor(value.password)}))`;
  };

  // The writer writes only values, so each expression goes through it as a block that no data can imitate.
  const mark = `secret-${randomUUID()}-`;
  const marked = replacing(named, (value) => {
    const expression = expressionFor(value);
    return expression && cast('scriptblock', `${mark}${expressions.push(expression) - 1}`);
  });
  const [start = '', ...rest] = commandLine(commandName(command), marked).split(`{${mark}`);
  const restored = rest.map((part) =>
    part.replace(/^(\d+)\}/, (_, index: string) => expressions[Number(index)] ?? ''),
  );
  return { ...scriptRequest(start + restored.join('')), secrets, isGenerated: true };
}
