import { UNRESOLVED, type Value } from '@psdata/model/internal';
import { objectTableOf } from '@psdata/reader/internal';
import type { Statement, TypeLiteral } from '@psdata/syntax';
import { converterOf } from '@psdata/syntax/internal';

/** What is left of a statement without its casts, parentheses, data sections and `PSObject`. */
export interface Unwrapped {
  readonly core: Statement;
  /** What stands directly around `core`. */
  readonly wrapper: Statement | undefined;
  readonly casts: readonly TypeLiteral[];
  readonly inDataSection: boolean;
}

function inside(statement: Statement): Statement | undefined {
  switch (statement.kind) {
    case 'parentheses':
      return statement.statement;
    case 'prefixed':
      return statement.prefixes.every(({ kind }) => kind === 'type')
        ? statement.operand
        : undefined;
    case 'data':
      return statement.body.statements.length === 1 ? statement.body.statements[0] : undefined;
    case 'command':
      return objectTableOf(statement);
    default:
      return undefined;
  }
}

export function unwrap(statement: Statement): Unwrapped {
  const casts: TypeLiteral[] = [];
  let [core, wrapper]: [Statement, Statement | undefined] = [statement, undefined];
  let inDataSection = false;
  for (let next = inside(core); next; next = inside(core)) {
    if (core.kind === 'prefixed') casts.push(...(core.prefixes as TypeLiteral[]));
    inDataSection ||= core.kind === 'data';
    [core, wrapper] = [next, core];
  }
  return { core, wrapper, casts, inDataSection };
}

/** The `a` of `,a`. */
export function afterComma(statement: Statement): Statement | undefined {
  if (statement.kind !== 'prefixed') return undefined;
  const [first, ...prefixes] = statement.prefixes;
  if (first?.kind !== 'operator' || first.name !== ',') return undefined;
  return prefixes[0] ? { ...statement, prefixes, start: prefixes[0].start } : statement.operand;
}

/** Whether a statement gives one item whatever its variables hold. */
export function isSingle({ kind }: Statement): boolean {
  return kind === 'literal' || kind === 'table' || kind === 'expandable' || kind === 'scriptblock';
}

/** Whether a statement is certain to give one item, and can stand beside a comma as it is. */
export function isLone(statement: Statement, value: Value): boolean {
  if (isSingle(statement)) return true;
  const { core, inDataSection } = unwrap(statement);
  // A command without parentheses would take the comma for its own.
  const givesOne = (isSingle(core) || !!converterOf(core)) && statement.kind !== 'command';
  return givesOne && !inDataSection && value.kind !== 'list' && value.type !== UNRESOLVED;
}
