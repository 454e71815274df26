import type { Value } from '@psdata/model/internal';
import { excerpt } from '@psdata/text/internal';
import type { Element } from '../xml/elements.js';
import { expectEmpty, invalid } from '../xml/faults.js';
import type { ReferenceCounts } from './reference-counts.js';

/** An object with a `RefId`. Its value is missing until it is read or referred to. */
export interface Referent {
  value: Value | undefined;
}

function markShared(value: Value): void {
  Object.assign(value, { shared: true });
  // Whoever shows a leaf's properties can meet the leaf again among them.
  if (value.extra?.properties) Object.assign(value.extra.properties, { shared: true });
}

/** Resolves `<Ref>`. All the references to an object give one and the same value. */
export class References {
  readonly #referents = new Map<string, Referent>();
  readonly #counts: ReferenceCounts | undefined;
  readonly #marksAhead: boolean;

  /**
   * With `counts`, an object is kept only until the last reference to it. `marksAhead` marks each
   * kept object as shared at once, for a caller that uses it before the references are read.
   */
  constructor(counts?: ReferenceCounts, marksAhead = false) {
    this.#counts = counts;
    this.#marksAhead = marksAhead;
  }

  open({ refId }: Element): Referent | undefined {
    if (refId === undefined || this.#counts?.isAwaited(refId) === false) return undefined;
    const referent: Referent = { value: undefined };
    this.#referents.set(refId, referent);
    return referent;
  }

  close(referent: Referent | undefined, value: Value): Value {
    if (!referent) return value;
    if (referent.value) markShared(Object.assign(referent.value, value));
    else if (this.#marksAhead) markShared(value);
    return (referent.value ??= value);
  }

  follow(element: Element): Value {
    const { refId = '', start } = element;
    expectEmpty(element);
    const referent = element.refId === undefined ? undefined : this.#referents.get(refId);
    if (!referent) {
      const reason = `No earlier <Obj> has RefId="${excerpt(refId)}". The part of the document that held it is missing.`;
      throw invalid(start, reason);
    }
    if (referent.value?.kind) markShared(referent.value);
    // An object that is still open has no kind yet. `close` fills this blank in.
    referent.value ??= {} as Value;
    this.#counts?.take(refId);
    if (this.#counts?.isAwaited(refId) === false) this.#referents.delete(refId);
    return referent.value;
  }

  /** After a fault, when objects that were still open will never be filled in. */
  forget(): void {
    this.#referents.clear();
  }
}
