import { quoteString } from '@psdata/rules';
import { SCRIPT_BLOCK } from '@psdata/rules/internal';
import { scanBlock } from '@psdata/syntax/internal';
import { PSDataError } from '@psdata/text';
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
  const { castTo, explicit, languageMode, newline } = settings;
  const cast = explicit ? castTo(SCRIPT_BLOCK) : '';
  if (!faultOf(`{${code}}`)) return `${cast}{${code}}`;

  // A comment on the last line would swallow the closing brace.
  requireScriptBlock(code);
  return languageMode === 'full'
    ? `${castTo(SCRIPT_BLOCK)}::Create(${quoteString(code)})`
    : `${cast}{${code}${newline}}`;
}
