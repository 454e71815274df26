import MarkdownIt from 'markdown-it';
import { fenceOf, NOT_RUN } from '../../.vitepress/fences.js';

/** What a code block asks for. `line` is that of its opening fence, from 1. */
export type Step = { readonly line: number } & (
  | { readonly kind: 'file'; readonly name: string; readonly source: string }
  | { readonly kind: 'js'; readonly source: string; readonly output: string }
  | { readonly kind: 'console'; readonly source: string }
  | { readonly kind: 'fault'; readonly reason: string }
);

/** Other names for the languages that are checked, under which a block would escape the check. */
const ALIASES = new Map([
  ...['javascript', 'mjs', 'cjs'].map((alias) => [alias, 'js'] as const),
  ...['shellsession', 'shell-session'].map((alias) => [alias, 'console'] as const),
  ...['', 'txt', 'plain', 'plaintext'].map((alias) => [alias, 'text'] as const),
]);

const STRAY_TEXT = `This text block is not right after a js block, so nothing checks it. If it is no output, open it with \`\`\`text ${NOT_RUN}.`;

/** Comments, wildcards, single quotes, variables and joined commands differ from shell to shell. */
const NOT_PORTABLE = /[^\w\s@./:=+"-]/;

function consoleFault(source: string): string | undefined {
  if (!source.startsWith('$ ')) return 'A console block starts with "$ " and a command.';
  if (!/^\$ (npm|npx|pnpm|git clone)\b/m.test(source)) return undefined;
  return 'A console block is run, and must not install anything. Use an sh block.';
}

export function extractSteps(markdown: string): Step[] {
  const blocks = new MarkdownIt({ html: true }).parse(markdown, {}).map((token) => {
    if (token.type !== 'fence') return undefined;
    return { ...fenceOf(token.info), source: token.content, line: (token.map?.[0] ?? 0) + 1 };
  });
  const isChecked = (index: number, language: string) => {
    const block = blocks[index];
    return block?.language === language && block.isRun && block.file === undefined;
  };

  return blocks.flatMap((block, index): Step[] => {
    if (!block?.isRun) return [];
    const { language, file, source, line } = block;
    const fault = (reason: string): Step[] => [{ kind: 'fault', line, reason }];
    if (file !== undefined) return [{ kind: 'file', line, name: file, source }];
    if (language === 'js') {
      const output = isChecked(index + 1, 'text') ? (blocks[index + 1]?.source ?? '') : '';
      return [{ kind: 'js', line, source, output }];
    }
    if (language === 'console') {
      const reason = consoleFault(source);
      return reason ? fault(reason) : [{ kind: 'console', line, source }];
    }
    if (language === 'sh' && NOT_PORTABLE.test(source)) {
      return fault(
        'An sh block must work as pasted in every shell. Or name its shell, as in ```bash.',
      );
    }
    if (language === 'text') return isChecked(index - 1, 'js') ? [] : fault(STRAY_TEXT);
    const proper = ALIASES.get(language);
    return proper ? fault(`Open this block with \`\`\`${proper}, so that it is checked.`) : [];
  });
}
