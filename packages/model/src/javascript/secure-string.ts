import { SECURE_STRING } from '../types/names.js';
import type { LeafValue } from '../values/value.js';

/** A registered symbol, so that another copy of this package can write it too. */
const LEAF: unique symbol = /* @__PURE__ */ Symbol.for('psdata.secureString');

/**
 * A SecureString among plain values. It shows only its type's name, but is no string, so that a
 * writer cannot take that name for the password.
 */
export class SecureString {
  readonly #leaf: LeafValue;

  constructor(leaf: LeafValue) {
    this.#leaf = leaf;
  }

  get [Symbol.toStringTag](): string {
    return 'SecureString';
  }

  [LEAF](): LeafValue {
    return this.#leaf;
  }

  toString(): string {
    return SECURE_STRING;
  }

  toJSON(): string {
    return SECURE_STRING;
  }
}

export function secureLeaf(input: object): LeafValue | undefined {
  return LEAF in input ? (input as SecureString)[LEAF]() : undefined;
}
