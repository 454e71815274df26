// `# psdata-ignore CODE` turns rules off for its own line or, where it stands alone, for the next.
import type { Token } from '@psdata/syntax';
import { isTrivia, type Tokens } from '@psdata/syntax/internal';
import type { LineMap, Range } from '@psdata/text';

export interface IgnoreComment {
  /** The line that it covers. */
  readonly line: number;
  /** As written, in upper case. With none, it covers every rule. */
  readonly codes: readonly (Range & { readonly code: string })[];
}

const DIRECTIVE = /^<?#\s*psdata-ignore(?![\w-])/i;

function codesOf(text: string, from: number, end: number): IgnoreComment['codes'] {
  // A reason may follow two hyphens.
  const [list = ''] = text.slice(from, end).split(/--|#>/, 1);
  return Array.from(list.matchAll(/[^\s,:]+/g), ({ 0: code, index }) => ({
    code: code.toUpperCase(),
    start: from + index,
    end: from + index + code.length,
  }));
}

export function ignoreCommentsOf(text: string, tokens: Tokens, lines: LineMap): IgnoreComment[] {
  if (!/psdata-ignore/i.test(text)) return [];
  const lineAt = (offset: number): number => lines.positionAt(offset).line;
  const found: IgnoreComment[] = [];
  let waiting: IgnoreComment['codes'][] = [];
  let lastCode: Token | undefined;
  for (const token of tokens) {
    const { kind, start, end } = token;
    if (!isTrivia(token)) {
      found.push(...waiting.map((codes) => ({ line: lineAt(start), codes })));
      [waiting, lastCode] = [[], token];
    }
    const directive = kind === 'comment' && DIRECTIVE.exec(text.slice(start, end));
    if (!directive) continue;
    const codes = codesOf(text, start + directive[0].length, end);
    const line = lineAt(start);
    if (lastCode && lineAt(lastCode.end) === line) found.push({ line, codes });
    else waiting.push(codes);
  }
  return found;
}
