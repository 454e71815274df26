import type { PlainValue, PSNode } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import type { MessageStream, Progress } from './result.js';

/** An `AbortSignal`, in a form that needs the types of neither Node nor the DOM. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
}

/** A `file:` URL. */
export interface FileUrl {
  readonly href: string;
}

/** The options of one script. While a callback's promise is pending, nothing more is read. */
export interface CallOptions<T = PlainValue> {
  /**
   * The levels of properties that come back of a live .NET object. Plain data is never cut.
   * @defaultValue 1
   */
  readonly depth?: number | undefined;
  /**
   * Milliseconds after which the script is stopped. Waiting for a session's earlier calls does not count.
   * @defaultValue none
   */
  readonly timeout?: number | undefined;
  /** Stops the script. */
  readonly signal?: Signal | undefined;
  /**
   * Whether a terminating error or an exit code other than 0 rejects.
   * @defaultValue true
   */
  readonly reject?: boolean | undefined;
  /**
   * Whether the result keeps the streams. Turn it off when callbacks consume more than memory holds.
   * @defaultValue true
   */
  readonly buffer?: boolean | undefined;
  readonly onOutput?: ((value: T, node: PSNode) => unknown) | undefined;
  readonly onProgress?: ((progress: Progress) => unknown) | undefined;
  readonly onMessage?: ((text: string, stream: MessageStream) => unknown) | undefined;
}

/** The options of a script and of the process that runs it. */
export interface RunOptions<T = PlainValue> extends CallOptions<T> {
  /**
   * A name on PATH, a path, or a program with the arguments that make it start PowerShell.
   * @defaultValue `pwsh`, else `powershell.exe`
   */
  readonly executable?: string | readonly string[] | undefined;
  /** @defaultValue Node's current folder */
  readonly cwd?: string | FileUrl | undefined;
  /** Variables to add to Node's own. `undefined` removes one. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
}

type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isBetween = (value: unknown, least: number, most: number): boolean =>
  typeof value === 'number' && value >= least && value <= most;

const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];

const CALL_RULES: Record<keyof CallOptions, Rule> = {
  depth: [
    'a whole number from 1 to 48',
    (value) => Number.isInteger(value) && isBetween(value, 1, 48),
  ],
  // A longer timer would fire at once.
  timeout: [
    'from 1 to 2147483647 milliseconds, or Infinity',
    (value) => value === Infinity || isBetween(value, 1, 2 ** 31 - 1),
  ],
  signal: ['an AbortSignal', (value) => isObject(value) && 'aborted' in value],
  reject: BOOLEAN,
  buffer: BOOLEAN,
  onOutput: FUNCTION,
  onProgress: FUNCTION,
  onMessage: FUNCTION,
};

const RUN_RULES: Record<keyof RunOptions, Rule> = {
  ...CALL_RULES,
  executable: [
    'a name, a path, or an array of a program and its arguments',
    (value) => isText(value) || (Array.isArray(value) && value.length > 0 && value.every(isText)),
  ],
  cwd: ['a path or a file URL', (value) => isText(value) || value instanceof URL],
  // Node would refuse a NUL with a message that shows the value.
  env: [
    'an object of strings without NUL',
    (value) => isObject(value) && !Object.values(value).join().includes('\0'),
  ],
};

function check(options: unknown, rules: Record<string, Rule>): void {
  if (!isObject(options)) throw new PSDataError('INVALID_OPTION', 'The options must be an object.');
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (rule?.[1](value)) continue;
    // A parameter that was put among the options, such as WhatIf, must not be dropped.
    let reason = `There is no option ${name}. The options are ${Object.keys(rules).join(', ')}.`;
    if (rule) reason = `The option ${name} must be ${rule[0]}.`;
    else if (Object.hasOwn(RUN_RULES, name)) reason = `Give the option ${name} to openSession.`;
    throw new PSDataError('INVALID_OPTION', reason);
  }
}

export const checkCallOptions = (options: unknown): void => check(options, CALL_RULES);
export const checkRunOptions = (options: unknown): void => check(options, RUN_RULES);
