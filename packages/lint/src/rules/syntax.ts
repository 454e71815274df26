import { bareStringDataError, parseScript, type Script } from '@psdata/reader/internal';
import { PSDataError } from '@psdata/text';
import type { Report } from '../codes.js';

export function parses(text: string, maxDepth: number | undefined): boolean {
  try {
    parseScript(text, { maxDepth });
    return true;
  } catch (error) {
    if (error instanceof PSDataError) return false;
    throw error;
  }
}

/** Import-PowerShellDataFile passes over code that stands outside the table, such as `param($a)`. */
function isCodeBesideTable(text: string, offset: number, maxDepth: number | undefined): boolean {
  return text.includes('@{') && parses(text.slice(0, offset), maxDepth);
}

/** Returns the tree, unless a fault stopped the parser. */
export function checkSyntax(
  text: string,
  maxDepth: number | undefined,
  report: Report,
): Script | undefined {
  const stringData = bareStringDataError(text);
  if (stringData) {
    report('NOT_DATA', stringData.offset ?? 0, stringData.reason);
    return undefined;
  }
  const onFault = ({ code, offset = 0, reason }: PSDataError): void =>
    report(code === 'DUPLICATE_KEY' || code === 'NOT_DATA' ? code : 'SYNTAX_ERROR', offset, reason);
  try {
    return parseScript(text, { maxDepth, onFault });
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    const { code, offset = 0, reason } = error;
    if (
      code === 'MAX_DEPTH' ||
      (code === 'NOT_DATA' && isCodeBesideTable(text, offset, maxDepth))
    ) {
      report('NOT_CHECKED', offset, `The file was not checked. ${reason}`);
    } else onFault(error);
    return undefined;
  }
}
