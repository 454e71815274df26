export type { PowerShellVersion } from '@psdata/rules';
export { PSDataError, type ErrorCode, type Range } from '@psdata/text';
export { parseSyntax } from './parse-syntax.js';
export type { SyntaxOptions } from './scanner/scanner.js';
export { commentsOf, type Comments } from './tree/comments.js';
export type * from './tree/nodes.js';
export type { SyntaxDiagnostic, SyntaxTree } from './tree/syntax-tree.js';
export type { Token, TokenKind } from './tree/tokens.js';
export { nodeAt, visit, type Visitor } from './tree/visit.js';
