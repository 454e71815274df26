import { BIG_INTEGER, DECIMAL, DOUBLE, SINGLE } from '@psdata/rules/internal';
import { asDecimal, asDouble, asInteger, type Numeric } from '../types/conversions/number-forms.js';
import { order } from '../types/descriptor.js';
import { leaf, type Value } from '../values/value.js';
import { align, decimalResult } from './decimals.js';
import { fittedInteger, operationError } from './operands.js';
import { commonType } from './widening.js';

function calculate<T extends number | bigint>(name: string, left: T, right: T): T {
  // Both are numbers or both are bigints, which TypeScript has no way to say.
  const [a, b] = [left as number, right as number];
  return (
    name === '+'
      ? a + b
      : name === '-'
        ? a - b
        : name === '*'
          ? a * b
          : name === '/'
            ? a / b
            : a % b
  ) as T;
}

function requireDivisor(name: string, divisor: bigint | string): void {
  if ('/%'.includes(name) && Number(divisor) === 0) throw operationError('This divides by zero.');
}

function integerResult(
  name: string,
  left: Numeric,
  right: Numeric,
  type: string,
): Value | undefined {
  const [a, b] = [asInteger(left, true), asInteger(right, true)];
  if (a === undefined || b === undefined) return undefined;
  requireDivisor(name, b);
  if (name === '/' && a % b && type !== BIG_INTEGER) return leaf(DOUBLE, Number(a) / Number(b));
  const value = calculate(name, a, b);
  // What overflows becomes a double. A product of 64-bit integers gets there by way of a bigint.
  const via = name === '*' && type.endsWith('64') ? BIG_INTEGER : type;
  return fittedInteger(value, type) ?? leaf(DOUBLE, asDouble({ type: via, value }));
}

/** `+ - * / %` on two numbers, or undefined if one of them does not fit the type of the result. */
export function numberResult(name: string, left: Numeric, right: Numeric): Value | undefined {
  const type = commonType(left, right);
  if (type === DOUBLE) return leaf(type, calculate(name, asDouble(left), asDouble(right)));
  if (type !== DECIMAL) return integerResult(name, left, right, type);
  const [a, b] = [asDecimal(left), asDecimal(right)];
  if (!a || !b) return undefined;
  requireDivisor(name, b);
  const digits = decimalResult(name, a, b);
  if (!digits) throw operationError('The result is too large for a [decimal]. Use a [double].');
  return leaf(type, digits);
}

export function compareNumbers(left: Numeric, right: Numeric): number {
  const type = commonType(left, right);
  if (type === DECIMAL) {
    // Here a single is widened first, so it keeps 15 digits.
    const [a, b] = [left, right].map(({ type, value }) =>
      asDecimal({ type: type === SINGLE ? DOUBLE : type, value }),
    );
    const [x, y] = a && b ? align(a, b) : [asDouble(left), asDouble(right)];
    return order(x, y);
  }
  const exact = type === DOUBLE ? asDouble : (number: Numeric) => asInteger(number, true) ?? NaN;
  return order(exact(left), exact(right));
}
