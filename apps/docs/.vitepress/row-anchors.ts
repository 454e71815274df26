import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';

/** Makes `checks.html#NUMBER_KEY` lead to the row of that code. The playground links there. */
export function rowAnchors({ core }: MarkdownRenderer): void {
  core.ruler.push('row-anchors', ({ tokens, env }) => {
    if ((env as MarkdownEnv).relativePath !== 'reference/checks.md') return;
    for (const [index, token] of tokens.entries()) {
      if (token.type !== 'tr_open') continue;
      // The row's first cell opens, and then comes its content.
      const code = /^`([A-Z][A-Z_]+)`$/.exec(tokens[index + 2]?.content ?? '')?.[1];
      if (code) token.attrSet('id', code);
    }
  });
}
