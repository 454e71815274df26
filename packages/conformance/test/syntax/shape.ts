import { visit, type SyntaxNode, type SyntaxTree, type TokenKind } from '@psdata/syntax';

const SPELLINGS: Partial<Record<TokenKind, RegExp>> = {
  bom: /^\ufeff$/,
  whitespace: /^([^\S\r\n]|\x85)+$/,
  newline: /^(\r\n?|\n)$/,
  continuation: /^`(\r\n|[\s\x85])$/,
  comment: /^(#[^\r\n]*$|<#)/,
  open: /^([@$]?[({]|\[)$/,
  close: /^[)}\]]$/,
  equals: /^=$/,
  comma: /^,$/,
  semicolon: /^;$/,
  string: /^@?['"\u2018-\u201e]/,
  variable: /^\$/,
};

/** All that is wrong with the tokens and the ranges of a tree, whatever its text. */
export function faultsOfShape({ text, tokens, root, diagnostics }: SyntaxTree): string[] {
  const faults: string[] = [];
  let covered = 0;
  for (const { kind, start, end } of tokens) {
    if (start !== covered || end <= start) faults.push(`The token at ${start} does not follow on.`);
    const isRight =
      kind === 'unknown' ? diagnostics.length > 0 : SPELLINGS[kind]?.test(text.slice(start, end));
    if (isRight === false) faults.push(`The token at ${start} is no ${kind}.`);
    covered = end;
  }
  if (covered !== text.length) faults.push(`The tokens end at ${covered}.`);

  const reached = new Map<SyntaxNode | undefined, number>();
  visit(root, (node, parent) => {
    const { kind, start, end } = node;
    const from = reached.get(parent) ?? parent?.start ?? 0;
    if (start < from || end < start || end > (parent?.end ?? text.length))
      faults.push(`The ${kind} from ${start} to ${end} is out of place.`);
    if (kind === 'invalid' && diagnostics.length === 0) faults.push(`Nothing explains ${start}.`);
    reached.set(parent, end);
  });
  for (const { start, end } of diagnostics)
    if (start < 0 || end < start || end > text.length)
      faults.push(`A diagnostic is at ${start} to ${end}.`);
  return faults;
}
