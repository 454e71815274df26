// What the type and the attributes before a variable do to its value.
import { isTruthy, leaf, NULL_LEAF, type Value } from '@psdata/model/internal';
import {
  BIG_INTEGER,
  BOOLEAN,
  CUSTOM_OBJECT,
  foldCase,
  isNumericType,
  NULL,
  STRING,
} from '@psdata/rules/internal';
import type { TypeLiteral } from '@psdata/syntax';
import type { Declaration } from '@psdata/syntax/internal';
import { PSDataError } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import { evaluate } from '../evaluate/evaluate.js';
import { isNoOutput } from '../evaluate/no-output.js';
import { applyCast, typeOf } from '../evaluate/operations.js';
import type { Scope } from '../evaluate/scope.js';

type Attribute = Declaration['attributes'][number];

const NULLABLE_BOOLEAN = `System.Nullable[${BOOLEAN}]`;
const SWITCH = /^(switch|(System\.)?Management\.Automation\.SwitchParameter)$/i;
/** `Credential` changes only values that are no data to begin with. */
const LEAVES_VALUE_ALONE =
  /^(Parameter|CmdletBinding|OutputType|Alias|Allow(Null|EmptyString|EmptyCollection)|ArgumentComplet(er|ions)|SupportsWildcards|PSDefaultValue|PSTypeName|Credential|Obsolete|SuppressMessage)$/i;

/** Whether it is a boolean or a number of a fixed size. */
function isPrimitive(type: string): boolean {
  return type === BOOLEAN || (isNumericType(type) && type !== BIG_INTEGER);
}

function shortName({ name }: Attribute): string {
  return name.replace(/^.*\.|Attribute$/gi, '');
}

/** PowerShell runs these on each assignment, but not on a parameter's default. */
export function isValidation(attribute: Attribute): boolean {
  return /^Validate/i.test(shortName(attribute));
}

/** Refuses a declaration whose effect is not known. */
export function checkDeclaration(scope: Scope, { attributes, types }: Declaration): void {
  const unknown = attributes.find(
    (attribute) => !isValidation(attribute) && !LEAVES_VALUE_ALONE.test(shortName(attribute)),
  );
  if (unknown) {
    const reason = `The attribute ${excerpt(unknown.name)} may change the value, and code is not run.`;
    throw scope.fault(unknown, 'NOT_DATA', reason);
  }
  if (types[1])
    throw scope.fault(types[1], 'INVALID_TYPE', 'Give a variable one type, and cast its value.');
}

export function isMandatory(scope: Scope, { attributes }: Declaration): boolean {
  const key = foldCase('Mandatory');
  return attributes.some(({ named }) => {
    const given = named.get(key);
    return given ? isTruthy(evaluate(scope, given, false)) : named.has(key);
  });
}

/** The value of a parameter that has no default. A date or a GUID is `$null`, though a cast would fail. */
export function emptyValue(scope: Scope, literal: TypeLiteral | undefined): Value {
  const type = literal && typeOf(scope, literal);
  if (!type) return NULL_LEAF;
  if (SWITCH.test(type)) return leaf(BOOLEAN, false);
  return isPrimitive(type) || type === STRING ? applyCast(scope, literal, NULL_LEAF) : NULL_LEAF;
}

/** A variable's type converts as a cast does, but is stricter about truth, and makes no custom object. */
export function constrain(scope: Scope, literal: TypeLiteral, value: Value): Value {
  const type = typeOf(scope, literal);
  const refuse = (takes: string): never => {
    throw new PSDataError('INVALID_CAST', `A [${excerpt(literal.name)}] variable takes ${takes}.`);
  };
  if (/^\s*ordered\s*$/i.test(literal.name)) refuse('no value. Put [ordered] directly before @{ }');
  if (type === CUSTOM_OBJECT) return value;
  const isNull = value.type === NULL && !isNoOutput(value);
  if (SWITCH.test(type)) {
    if (value.type !== BOOLEAN && !isNull) refuse('only $true or $false');
    return leaf(BOOLEAN, isTruthy(value));
  }
  const isFlag = type === BOOLEAN || (type === NULLABLE_BOOLEAN && !isNull);
  if (isFlag && !isPrimitive(value.type)) refuse('only $true, $false or a number');
  return applyCast(scope, literal, value);
}
