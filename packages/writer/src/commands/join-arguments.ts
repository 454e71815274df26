import { pathText } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';

/** Backslashes are escapes only before a quote, and the closing quote counts. */
function escape(argument: string): string {
  return argument.replace(/\\+|"/g, (found, offset: number) => {
    if (found === '"') return '\\"';
    return (argument[offset + found.length] ?? '"') === '"' ? found + found : found;
  });
}

function quote(argument: unknown, index: number): string {
  const place = { path: pathText([index]) };
  if (typeof argument !== 'string')
    throw new PSDataError('INVALID_COMMAND', "A program's argument must be a string.", place);
  if (argument.includes('\0')) {
    const reason = "A program's argument cannot hold NUL, which would end the command line.";
    throw new PSDataError('UNSUPPORTED_VALUE', reason, place);
  }
  if (/^[^\s\x85"]+$/.test(argument)) return argument;
  return `"${escape(argument)}"`;
}

/**
 * The one string for `Start-Process -ArgumentList`, which joins a list with spaces and quotes
 * nothing. A program splits it into exactly these arguments, by the rules of the C runtime and .NET.
 * It is a value and not code: put it into a script with `ps` or `commandLine`.
 */
export function joinArguments(args: readonly string[]): string {
  if (!Array.isArray(args))
    throw new PSDataError('INVALID_COMMAND', 'The arguments must be an array of strings.');
  return Array.from(args, quote).join(' ');
}
