// The nodes of the syntax tree. What lies between them (white space, comments, commas, `=`) is in
// the tokens. Long chains are flat, so the tree is only as deep as the brackets in the text.
import type { Range } from '@psdata/text';

/** A number, `$true`, `$false`, `$null`, a bare key or argument, or a string with nothing to expand. */
export interface Literal extends Range {
  readonly kind: 'literal';
  /** The .NET type's full name. `$null` has `'null'`. */
  readonly type: string;
  /** Exact: a decimal is its digits, and an integer that a number cannot hold is a bigint. */
  readonly value: null | boolean | number | bigint | string;
}

/** Text that has a diagnostic, in the place of a key, a value or a statement. It may be empty. */
export interface Invalid extends Range {
  readonly kind: 'invalid';
  /** The tables, lists and values in it that could be read all the same. */
  readonly children: readonly Statement[];
}

/** `"a $b"` or its here-string, when it holds a variable or `$( )`. */
export interface Expandable extends Range {
  readonly kind: 'expandable';
  readonly parts: readonly (string | Variable | Subexpression)[];
}

export interface Variable extends Range {
  readonly kind: 'variable';
  /** As written, without `$` and braces: `PSScriptRoot`, `env:PATH`. */
  readonly name: string;
}

/** `key = value` */
export interface Entry extends Range {
  readonly kind: 'entry';
  readonly key: Expression;
  readonly value: Statement;
}

/** `@{ }` */
export interface Table extends Range {
  readonly kind: 'table';
  readonly entries: readonly Entry[];
}

/** `@( )` */
export interface ArrayExpression extends Range {
  readonly kind: 'array';
  readonly statements: readonly Statement[];
}

/** `$( )` */
export interface Subexpression extends Range {
  readonly kind: 'subexpression';
  readonly statements: readonly Statement[];
}

/** `( )` */
export interface Parentheses extends Range {
  readonly kind: 'parentheses';
  readonly statement: Statement;
}

/** `a, b`: two items or more. `,a` is a `Prefixed`. */
export interface CommaList extends Range {
  readonly kind: 'commas';
  readonly items: readonly Expression[];
}

/** `{ }` as a value. Its code is not parsed, only scanned for its end. */
export interface ScriptBlock extends Range {
  readonly kind: 'scriptblock';
}

/** `[int]`, alone or as a cast. The span includes the brackets. */
export interface TypeLiteral extends Range {
  readonly kind: 'type';
  /** As written, without the outer brackets. */
  readonly name: string;
}

export interface Operator extends Range {
  readonly kind: 'operator';
  /** In lower case and with a plain dash: `+`, `,`, `!`, `-not`, `-ceq`, `??`. */
  readonly name: string;
}

/** Casts and unary operators before one operand, outermost first: `-not [int]'1'`, `,1`. */
export interface Prefixed extends Range {
  readonly kind: 'prefixed';
  readonly prefixes: readonly (TypeLiteral | Operator)[];
  readonly operand: Expression;
}

/** Operators of one precedence, from left to right. There is one operand more than operators. */
export interface Binary extends Range {
  readonly kind: 'binary';
  readonly operands: readonly Expression[];
  readonly operators: readonly Operator[];
}

/** `a ? b : c` */
export interface Ternary extends Range {
  readonly kind: 'ternary';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `[0]` */
export interface Index extends Range {
  readonly kind: 'index';
  readonly index: Expression;
}

/** `.Name`, `::Name`, or either with `(arguments)`. */
export interface MemberAccess extends Range {
  readonly kind: 'member';
  readonly isStatic: boolean;
  readonly name: string;
  /** Undefined for a property. */
  readonly arguments: readonly Expression[] | undefined;
}

/** Indexes and members after one target, from left to right. */
export interface Access extends Range {
  readonly kind: 'access';
  readonly target: Expression;
  readonly steps: readonly (Index | MemberAccess)[];
}

export type Expression =
  | Literal
  | Expandable
  | Variable
  | Table
  | ArrayExpression
  | Subexpression
  | Parentheses
  | CommaList
  | ScriptBlock
  | TypeLiteral
  | Prefixed
  | Binary
  | Ternary
  | Access
  | Invalid;

/** `-Name`, or `-Name:argument`. */
export interface Parameter extends Range {
  readonly kind: 'parameter';
  /** As written, without the dash and the colon. */
  readonly name: string;
  readonly argument: Expression | undefined;
}

/** Any command, and so also a bare word where a value belongs. Evaluation decides about it. */
export interface Command extends Range {
  readonly kind: 'command';
  readonly name: string;
  readonly elements: readonly (Parameter | Expression)[];
  /** Whether it stands directly in `( )`, where it is hardly text that lacks its quotes. */
  readonly isInParentheses: boolean;
}

/** `input | command | command`: at least one `|`. */
export interface Pipeline extends Range {
  readonly kind: 'pipeline';
  readonly input: Expression | Command;
  readonly commands: readonly Command[];
}

/** The braces of an `if` or `data`, and what is inside them. */
export interface Block extends Range {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

export interface If extends Range {
  readonly kind: 'if';
  /** The `if` and each `elseif`. */
  readonly clauses: readonly { readonly condition: Parentheses; readonly body: Block }[];
  readonly otherwise: Block | undefined;
}

/** `data { }` or `data Name { }` */
export interface DataSection extends Range {
  readonly kind: 'data';
  readonly variable: string | undefined;
  readonly body: Block;
}

/** `$name = value` */
export interface Assignment extends Range {
  readonly kind: 'assignment';
  readonly target: Variable;
  readonly value: Statement;
}

export type Statement = Expression | Command | Pipeline | If | DataSection | Assignment;

/** An empty `param()` before the statements, with its attributes. It gives no value. */
export interface ParamBlock extends Range {
  readonly kind: 'paramblock';
}

/** The whole text. */
export interface Script extends Range {
  readonly kind: 'script';
  readonly paramBlock: ParamBlock | undefined;
  readonly statements: readonly Statement[];
}

export type SyntaxNode =
  Script | ParamBlock | Statement | Entry | Block | Operator | Index | MemberAccess | Parameter;
