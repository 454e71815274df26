// The order in which casts, operators and members apply. What each one does is in @psdata/model.
import {
  applyBinary,
  applyMember,
  applyUnary,
  convert,
  genericParts,
  indexInto,
  isOfType,
  isTruthy,
  ITEM_COST,
  keyIdentity,
  leaf,
  list,
  resolveType,
  toText,
  typeAllowedIn,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import {
  ARRAY,
  BOOLEAN,
  CUSTOM_OBJECT,
  foldCase,
  HASHTABLE,
  isReservedProperty,
  NULL,
  OBJECT_ARRAY,
  ORDERED,
  PS_OBJECT,
  STRING,
} from '@psdata/rules/internal';
import type {
  Access,
  Binary,
  Expression,
  MemberAccess,
  Operator,
  Prefixed,
  TypeLiteral,
} from '@psdata/syntax';
import { notATypeReason } from '@psdata/syntax/internal';
import { excerpt } from '@psdata/text/internal';
import { evaluateMember } from './collections.js';
import { evaluate } from './evaluate.js';
import { isNoOutput, noOutput } from './no-output.js';
import type { Scope } from './scope.js';

/** The casts that hand on the members of a literal unchanged. */
const WRAPPING_CASTS: Partial<Record<Expression['kind'], readonly string[]>> = {
  table: [ORDERED, CUSTOM_OBJECT, HASHTABLE, PS_OBJECT],
  array: [ARRAY, OBJECT_ARRAY],
};

export function typeOf(scope: Scope, literal: TypeLiteral): string {
  const type = scope.types.get(literal.name) ?? resolveType(literal.name);
  if (type === undefined) throw scope.fault(literal, 'INVALID_TYPE', notATypeReason(literal.name));
  scope.types.set(literal.name, type);
  return type;
}

/** ConstrainedLanguage objects only when it gets to the type, so this is no check of the text. */
function requireAllowed(scope: Scope, literal: TypeLiteral, type: string): void {
  if (typeAllowedIn(type, scope.settings.languageMode)) return;
  const reason = `The type [${excerpt(literal.name)}] is not allowed in ${scope.settings.languageMode} language mode.`;
  throw scope.fault(literal, 'LANGUAGE_MODE', reason);
}

export function applyCast(scope: Scope, literal: TypeLiteral, value: Value): Value {
  const type = typeOf(scope, literal);
  if (/^(system\.)?(void|ref|type)$/i.test(type))
    throw scope.fault(literal, 'NOT_DATA', `A cast to [${type}] gives no data.`);
  if (value.type !== type && (type !== CUSTOM_OBJECT || value.kind === 'map'))
    requireAllowed(scope, literal, type);
  return convert(value, type, scope);
}

export function evaluatePrefixed(
  scope: Scope,
  { prefixes, operand }: Prefixed,
  keep: boolean,
): Value {
  const wraps = prefixes.every((prefix) =>
    prefix.kind === 'operator'
      ? prefix.name === ','
      : WRAPPING_CASTS[operand.kind]?.includes(typeOf(scope, prefix)),
  );
  let value = evaluateMember(scope, operand, keep && wraps);

  for (const prefix of prefixes.toReversed()) {
    scope.at = prefix.start;
    if (prefix.kind === 'type') value = applyCast(scope, prefix, value);
    else if (prefix.name !== ',') value = applyUnary(prefix.name, value, scope);
    else value = { ...list([value]), start: prefix.start, end: operand.end };
  }
  return value;
}

function applyOperator(scope: Scope, operator: Operator, left: Value, right: Expression): Value {
  const { name } = operator;
  const evaluateRight = (): Value => {
    const value = evaluate(scope, right, false);
    scope.at = operator.start;
    return value;
  };
  scope.at = operator.start;
  if (name === '??') return left.type === NULL ? evaluateRight() : left;
  if (name === '-and') return leaf(BOOLEAN, isTruthy(left) && isTruthy(evaluateRight()));
  if (name === '-or') return leaf(BOOLEAN, isTruthy(left) || isTruthy(evaluateRight()));
  if (name === '-is' || name === '-isnot') {
    const type =
      right.kind === 'type' ? typeOf(scope, right) : resolveType(toText(evaluateRight(), scope));
    if (type === undefined)
      throw scope.fault(
        right,
        'INVALID_OPERATION',
        `${name} needs a type on its right, such as [string].`,
      );
    return leaf(BOOLEAN, isOfType(left, type) === (name === '-is'));
  }
  if (name === '-as')
    throw scope.fault(
      operator,
      'NOT_DATA',
      'The operator -as is not part of the data language. Use a cast.',
    );
  const value = evaluateRight();
  const addsNothing = name === '+' && left.kind === 'list' && isNoOutput(value);
  return applyBinary(name, left, addsNothing ? list([]) : value, scope);
}

export function evaluateBinary(scope: Scope, { operands, operators }: Binary): Value {
  let left = evaluate(scope, operands[0] as Expression, false);
  // A chain of `+` grows one list of its own, as a copy for each link would take quadratic time.
  let growing: Value[] | undefined;
  operators.forEach((operator, index) => {
    const right = operands[index + 1] as Expression;
    if (growing && operator.name === '+') {
      const value = evaluate(scope, right, false);
      const added = value.kind === 'list' ? value.items : isNoOutput(value) ? [] : [value];
      scope.spend(added.length * ITEM_COST);
      for (const item of added) growing.push(item);
      return;
    }
    left = applyOperator(scope, operator, left, right);
    growing =
      operator.name === '+' && left.kind === 'list' && left.type === OBJECT_ARRAY
        ? [...left.items]
        : undefined;
    if (growing) left = list(growing);
  });
  return left;
}

function entryNamed(scope: Scope, table: MapValue, name: string): Value | undefined {
  if (genericParts(table.type) || isReservedProperty(name)) return undefined;
  scope.spend(table.keys.length);
  const identity = foldCase(name);
  return table.values[
    table.keys.findIndex((key) => key.type === STRING && keyIdentity(key) === identity)
  ];
}

function readMember(scope: Scope, target: Value | TypeLiteral, member: MemberAccess): Value {
  const values = member.arguments?.map((argument) => evaluate(scope, argument, false));
  if (target.kind === 'type' && values) requireAllowed(scope, target, typeOf(scope, target));
  scope.at = member.start;
  const owner =
    target.kind === 'type' ? { kind: target.kind, type: typeOf(scope, target) } : target;
  const entry =
    owner.kind === 'map' && !values && !member.isStatic
      ? entryNamed(scope, owner, member.name)
      : undefined;
  const value = entry ?? applyMember(owner, { ...member, arguments: values }, scope);
  if (value) return value;
  throw scope.fault(
    member,
    'NOT_DATA',
    `${excerpt(scope.text.slice(member.start, member.end))} is code, not data, and code is not run.`,
  );
}

export function evaluateAccess(scope: Scope, { target, steps }: Access): Value {
  let value = target.kind === 'type' ? target : evaluate(scope, target, false);
  for (const step of steps) {
    if (step.kind === 'member') {
      value = readMember(scope, value, step);
    } else {
      const index = evaluate(scope, step.index, false);
      scope.at = step.start;
      // The parser takes a bracket after a type for another cast, so this is a value.
      value = indexInto(value as Value, index, scope) ?? noOutput();
    }
  }
  return value as Value;
}
