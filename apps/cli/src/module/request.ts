import { parseNodes } from '@psdata/clixml';
import type { PSMap } from '@psdata/model';
import { InvalidArgumentError } from 'commander';
import type { Flags } from '../flags/flags.js';
import { indentation, lineEnd } from '../flags/parsers.js';
import { UsageError } from '../terminal/failures.js';

/** What the module sends: the parameters that a command was given, and what it has worked out. */
export interface Request extends Flags {
  readonly command:
    | 'ConvertTo-PSData'
    | 'Export-PSData'
    | 'ConvertFrom-PSData'
    | 'Import-PSData'
    | 'Set-PSDataValue';
  /** A full name. */
  readonly file: string;
  readonly text: string;
  /** A CLIXML document. */
  readonly value: string;
  readonly depth: number;
  readonly isDepthGiven: boolean;
  /** The enums in `value` that no script can name, with spaces between. */
  readonly internalEnums: string;
  readonly key: string;
  readonly keepType?: boolean;
}

const lowerCase = (text: string): string => text.toLowerCase();

/** The parameters whose values are not yet those of their options. PowerShell ignores case. */
const PARSERS: Readonly<Record<string, (text: string) => unknown>> = {
  LanguageMode: lowerCase,
  Dialect: lowerCase,
  QuoteKeys: lowerCase,
  Unresolved: lowerCase,
  Indent: indentation,
  NewLine: lineEnd,
};

const RENAMED: Readonly<Record<string, string>> = { NewLine: 'newline', PSVersion: 'psVersion' };

function parseParameter(name: string, value: unknown): unknown {
  try {
    return PARSERS[name]?.(String(value)) ?? value;
  } catch (error) {
    throw error instanceof InvalidArgumentError
      ? new UsageError(`-${name} is not valid. ${error.message}`)
      : error;
  }
}

export function readRequest(bytes: Uint8Array): Request {
  // In Windows PowerShell, .NET puts the BOM of the console's encoding first.
  const document = bytes.subarray(bytes.indexOf('<'.charCodeAt(0)));
  const [root] = parseNodes(document, { maxSize: Infinity }) as [PSMap];
  const entries = root.children.flatMap((child): [string, unknown][] => {
    const name = String(child.name);
    if (name === 'Variable' && child.kind === 'map')
      return [['var', Object.fromEntries(child.children.map((each) => [String(each.name), each]))]];
    if (child.kind !== 'leaf' || child.value === null) return [];
    return [[RENAMED[name] ?? name.replace(/^./, lowerCase), parseParameter(name, child.value)]];
  });
  return Object.fromEntries(entries) as unknown as Request;
}
