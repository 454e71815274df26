// The syntax tree. Nodes hold offsets only; what lies between them (white space, comments, commas,
// semicolons, `=`) is found in the text. Long chains are flat, so the tree is only as deep as the
// brackets in the text.
import type { LeafValue } from '@psdata/model/internal';
import type { Position } from '@psdata/text';

export interface Span {
  readonly start: number;
  /** Past the last character. */
  readonly end: number;
}

/** A number, `$true`, `$false`, `$null`, a bare key or argument, or a string with nothing to expand. */
export type Constant = LeafValue;

/** `"a $b"` or its here-string, when it holds a variable or `$( )`. */
export interface Expandable extends Span {
  readonly kind: 'expandable';
  readonly parts: readonly (string | Variable | Subexpression)[];
}

export interface Variable extends Span {
  readonly kind: 'variable';
  /** As written, without `$` and braces: `PSScriptRoot`, `env:PATH`. */
  readonly name: string;
}

export interface Entry {
  readonly key: Expression;
  /** The offset of the `=`. */
  readonly equals: number;
  readonly value: Statement;
}

/** `@{ }` */
export interface Table extends Span {
  readonly kind: 'table';
  readonly entries: readonly Entry[];
  /** It is known to hold only valid plain literals, and is parsed when `entries` is first read. */
  readonly isDeferred?: boolean;
}

/** `@( )` */
export interface ArrayExpression extends Span {
  readonly kind: 'array';
  readonly statements: readonly Statement[];
}

/** `$( )` */
export interface Subexpression extends Span {
  readonly kind: 'subexpression';
  readonly statements: readonly Statement[];
}

/** `( )` */
export interface Parentheses extends Span {
  readonly kind: 'parentheses';
  readonly statement: Statement;
}

/** `a, b`: two items or more. `,a` is a `Prefixed`. */
export interface CommaList extends Span {
  readonly kind: 'commas';
  readonly items: readonly Expression[];
}

/** `{ }` as a value. Its code is not parsed, only scanned for its end. */
export interface ScriptBlock extends Span {
  readonly kind: 'scriptblock';
}

/** `[int]`, alone or as a cast. The span includes the brackets. */
export interface TypeLiteral extends Span {
  readonly kind: 'type';
  /** As written, without the outer brackets. */
  readonly name: string;
}

export interface Operator extends Span {
  readonly kind: 'operator';
  /** In lower case and with a plain dash: `+`, `,`, `!`, `-not`, `-ceq`, `??`. */
  readonly name: string;
}

/** Casts and unary operators before one operand, outermost first: `-not [int]'1'`, `,1`. */
export interface Prefixed extends Span {
  readonly kind: 'prefixed';
  readonly prefixes: readonly (TypeLiteral | Operator)[];
  readonly operand: Expression;
}

/** Operators of one precedence, from left to right. There is one operand more than operators. */
export interface Binary extends Span {
  readonly kind: 'binary';
  readonly operands: readonly Expression[];
  readonly operators: readonly Operator[];
}

/** `a ? b : c` */
export interface Ternary extends Span {
  readonly kind: 'ternary';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `[0]` */
export interface Index extends Span {
  readonly kind: 'index';
  readonly index: Expression;
}

/** `.Name`, `::Name`, or either with `(arguments)`. */
export interface Member extends Span {
  readonly kind: 'member';
  readonly isStatic: boolean;
  readonly name: string;
  /** Undefined for a property. */
  readonly arguments: readonly Expression[] | undefined;
}

/** Indexes and members after one target, from left to right. */
export interface Access extends Span {
  readonly kind: 'access';
  readonly target: Expression;
  readonly steps: readonly (Index | Member)[];
}

export type Expression =
  | Constant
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
  | Access;

/** `-Name`, or `-Name:argument`. */
export interface Parameter extends Span {
  readonly kind: 'parameter';
  /** As written, without the dash and the colon. */
  readonly name: string;
  readonly argument: Expression | undefined;
}

/** Any command, and so also a bare word where a value belongs. Evaluation decides about it. */
export interface Command extends Span {
  readonly kind: 'command';
  readonly name: string;
  readonly elements: readonly (Parameter | Expression)[];
  /** Nobody puts text in parentheses and forgets its quotes. */
  readonly isInParentheses: boolean;
}

/** `input | command | command`: at least one `|`. */
export interface Pipeline extends Span {
  readonly kind: 'pipeline';
  readonly input: Expression | Command;
  readonly commands: readonly Command[];
}

/** The braces of an `if` or `data`, and what is inside them. */
export interface Block extends Span {
  readonly statements: readonly Statement[];
}

export interface If extends Span {
  readonly kind: 'if';
  /** The `if` and each `elseif`. */
  readonly clauses: readonly { readonly condition: Statement; readonly body: Block }[];
  readonly otherwise: Block | undefined;
}

/** `data { }` or `data Name { }` */
export interface DataSection extends Span {
  readonly kind: 'data';
  readonly variable: string | undefined;
  readonly body: Block;
}

/** `$name = value` */
export interface Assignment extends Span {
  readonly kind: 'assignment';
  readonly target: Variable;
  readonly value: Statement;
}

export type Statement = Expression | Command | Pipeline | If | DataSection | Assignment;

export interface Script {
  readonly text: string;
  /** An empty `param()` before the statements, with its attributes. It gives no value. */
  readonly paramBlock: Span | undefined;
  readonly statements: readonly Statement[];
  /** Every `#` and `<# #>` comment outside strings and script blocks, in order, without its line end. */
  readonly comments: readonly Span[];
  /** Where an Authenticode signature block starts, if there is one. */
  readonly signature: number | undefined;
  /** Line and column of an offset, without reading the text anew for each. */
  readonly locate: (offset: number) => Position;
}
