import { isAscii, SCRIPT_BLOCK } from '@psdata/rules/internal';
import { scanBlock } from '@psdata/syntax/internal';
import { PSDataError } from '@psdata/text';
import { requireAscii } from './ascii.js';
import type { WriterSettings } from './options.js';

function faultOf(block: string): string | undefined {
  const scan = scanBlock(block, 0);
  if ('fault' in scan) return scan.fault;
  return scan.end < block.length ? 'It has a "}" that closes nothing.' : undefined;
}

/** Throws unless the code stays inside braces, given a line end before the closing one. */
export function requireScriptBlock(code: string): void {
  const fault = faultOf(`{${code}\n}`);
  if (fault) {
    throw new PSDataError('INVALID_SCRIPT_BLOCK', `This is not one script block's code. ${fault}`);
  }
}

/** Code is written unquoted, so it must neither close its braces early nor leave them open. */
export function formatScriptBlock(code: string, settings: WriterSettings): string {
  const { ascii, castTo, explicit, languageMode, newline, quote } = settings;
  const cast = explicit ? castTo(SCRIPT_BLOCK) : '';
  if ((!ascii || isAscii(code)) && !faultOf(`{${code}}`)) return `${cast}{${code}}`;

  // The code needs escapes, or a comment on its last line would swallow the closing brace.
  requireScriptBlock(code);
  if (languageMode === 'full') return `${castTo(SCRIPT_BLOCK)}::Create(${quote(code)})`;
  if (ascii) requireAscii(code, 'the code of a script block in constrained mode');
  return `${cast}{${code}${newline}}`;
}
