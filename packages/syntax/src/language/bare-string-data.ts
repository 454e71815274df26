import type { Fault } from '../scanner/fault.js';

/** White space and comments, then the `key =` of a first line. */
const FIRST_ENTRY = /^(?:\s|#.*(?!.)|<#(?:[^#]|#(?!>))*#>)*(?=[\p{L}\d_][\p{L}\d_. \t-]*=)/u;
const OPENING_LENGTH = 10_000;

/** The one fault of a text of `key = value` lines, each of which PowerShell takes for a command. */
export function bareStringDataFault(text: string): Fault | undefined {
  const start = FIRST_ENTRY.exec(text.slice(0, OPENING_LENGTH))?.[0].length;
  if (start === undefined || /@\{|ConvertFrom-StringData/i.test(text.slice(start)))
    return undefined;
  const reason =
    "These key = value lines are string data, which PowerShell loads only from a string. Put the line ConvertFrom-StringData @' above them, and the line '@ below.";
  return { code: 'BARE_WORD', reason, start };
}
