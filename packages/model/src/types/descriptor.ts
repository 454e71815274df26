// All that psdata knows of one .NET type. A function here gives undefined for what it refuses.
import type { PowerShellVersion } from '@psdata/rules';
import type { LanguageMode } from '../language-mode.js';
import type { LeafValue, Primitive, Value } from '../values/value.js';
import type { ConvertContext } from './conversions/context.js';
import type { Numeric } from './conversions/number-forms.js';

/**
 * The part of a descriptor that writing needs. It is an object of its own because a bundler keeps
 * or drops an object whole, and a program that only writes must not carry every type's parser.
 */
export interface TypeInfo {
  /** .NET's full name. It also resolves without `System.`. */
  readonly name: string;
  /** Short names. The first is the one to write, so it must work wherever the type exists. */
  readonly aliases?: readonly string[];
  /** The narrowest language mode that allows a cast to the type. */
  readonly languageMode: LanguageMode;
  /** Set if Windows PowerShell 5.1 lacks the type. */
  readonly since?: '7';
  /** An enum's names, each at the index that is its number. */
  readonly members?: readonly string[];
  /** Gives one text for all values that .NET's `Equals` calls equal. By default, a leaf's own text. */
  readonly equalityText?: (text: string) => string;
  /** The plain JavaScript value, if that is not what the leaf holds. */
  readonly toJS?: (value: Primitive) => Primitive | Date;
  /** The properties that the writer's `highFidelity` lists, by .NET's names. */
  readonly properties?: (text: string) => Record<string, string | number | undefined> | undefined;
  /** What to write after `[type]::`, for a value that a cast of its text would not give back. */
  readonly writeCall?: (text: string, castTo: (type: string) => string) => string | undefined;
}

/** A type that CLIXML has an element for. */
interface ClixmlElement {
  readonly tag: string;
  /** How the element's text is spelled: as a type of XML Schema, or as a cast reads it. */
  readonly content:
    | 'string'
    | 'document'
    | 'boolean'
    | 'char'
    | 'integer'
    | 'float'
    | 'double'
    | 'decimal'
    | 'dateTime'
    | 'duration'
    | 'cast';
}

/** A type that CLIXML writes as an `<Obj>`, where a cast of its `<ToString>` is not enough. */
interface ClixmlObject {
  readonly tag?: undefined;
  /** `property` gives the text of a property, if it is there and of the type that is asked for. */
  readonly read: (
    text: string,
    property: (name: string, type?: string) => string | undefined,
  ) => Primitive | undefined;
  /** The `<ToString>` and the `<Props>`. By default, the leaf's text and none. */
  readonly write?: (text: string) => {
    text: string;
    properties: Record<string, LeafValue | string | number | undefined>;
  };
}

export interface TypeDescriptor {
  readonly info: TypeInfo;
  /** A .NET struct, which cannot be `$null`. */
  readonly isStruct?: boolean;

  // Casts to the type. Each gives what a leaf holds: see `Primitive`.

  /** From a string. */
  readonly parse?: (text: string, version: PowerShellVersion) => Primitive | undefined;
  /** Set if a number converts by way of its text, as in `[version]1.5`. */
  readonly readsNumbers?: boolean;
  /** The constructor that takes a long. It goes before `readsNumbers`. */
  readonly fromInteger?: (integer: bigint) => Primitive | undefined;
  /** From any other leaf. `number` is what that leaf counts as, if it counts as a number. */
  readonly from?: (value: LeafValue, number: Numeric | undefined) => Primitive | undefined;
  /** For `cast()`, where a string stands in for a literal that JavaScript lacks. It goes before `parse`. */
  readonly fromJSText?: (text: string) => Primitive | undefined;
  /** `[type]::method('text', ...rest)`, for the calls that the writer uses. `method` is in lower case. */
  readonly readCall?: (
    method: string,
    text: string,
    rest: readonly Value[],
    context: ConvertContext,
  ) => Primitive | undefined;
  /** Ends the message of a cast that failed. */
  readonly advice?: string;
  /**
   * What each character that `parse` reads is charged against `maxSize`. At 0 the whole cast is free.
   * Without it, text of more than 1000 characters is refused unread.
   */
  readonly cost?: number;
  /** Set if PowerShell refuses every leaf that these casts refuse, so that `-eq` may answer false. */
  readonly hasAllCasts?: boolean;

  // What PowerShell computes from a value of the type.

  /** What `"$value"` gives, if that is not the leaf's own text. Undefined if only .NET knows. */
  readonly toText?: (value: Primitive) => string | undefined;
  /** The integer that a value counts as, in a type that is no number. */
  readonly toNumber?: (value: Primitive) => number | undefined;
  /** Set if .NET offers to convert the type to a number, though it is neither number nor string. */
  readonly isConvertible?: boolean;
  /** The order of two texts, or undefined if they differ and have none. Numbers need no such function. */
  readonly compare?: (left: string, right: string) => number | undefined;
  /** Set if two objects of the type are never equal, whatever they hold. */
  readonly isComparedByReference?: boolean;
  /** Set if `value[index]` runs code of the type's own. */
  readonly hasIndexer?: boolean;
  /** `value + [timespan]`, with the time span in ticks. */
  readonly addTicks?: (text: string, ticks: bigint) => string | undefined;
  /** `left - right`, as the ticks of a time span. */
  readonly subtract?: (left: string, right: string) => bigint;
  /** The `[type]::Name` that are of this type and never change, by their names in lower case. */
  readonly constants?: Readonly<Record<string, Primitive>>;

  /** By default, an `<Obj>` whose `<ToString>` is the leaf's text. */
  readonly clixml?: ClixmlElement | ClixmlObject;
}

/** -1, 0 or 1, or NaN if the two have no order. */
export function order<T extends number | bigint | string>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN;
}

/** The comparison of a type whose values can be equal, but are in no order. */
export function unordered(left: string, right: string): number | undefined {
  return left === right ? 0 : undefined;
}

/** Pairs names, separated by spaces, with digits. A missing part is -1, as in a `[version]`. */
export function numberProperties(
  names: string,
  parts: readonly (string | undefined)[],
  sign = 1,
): Record<string, number> {
  // Adding zero keeps a negative zero, which is a double, out of the result.
  return Object.fromEntries(
    names.split(' ').map((name, index) => [name, sign * Number(parts[index] ?? -1) + 0]),
  );
}
